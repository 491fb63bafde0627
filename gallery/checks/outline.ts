// Outlined strokes: one clean area for each colour, which together look as the art did.
import { type Fault, faultAt, unless } from '../job.js';
import { depthIn } from '../measure/distance.js';
import { Grid } from '../measure/grid.js';
import type { Mark } from '../measure/marks.js';
import { colourMap } from './colour.js';
import { oneAreaFaults, sameAreaFaults } from './offset.js';

export function outlineFaults(art: Mark[], result: Mark[]): Fault[] {
  if (result.length === 0) return [{ reason: 'nothing is made' }];
  const grid = Grid.around(art);
  const [before, after] = [colourMap(grid, art), colourMap(grid, result)];
  const changed = depthIn(
    grid,
    grid.where((i) => before[i] !== after[i]),
  );
  const recoloured = grid.worst((i) => changed[i] - grid.slack / 2);
  return [
    ...unless(new Set(result.map(({ fill }) => fill)).size === result.length, 'a colour has several paths'),
    ...unless(!result.some(({ stroke }) => stroke), 'a stroke is left'),
    ...result.flatMap((mark) => oneAreaFaults([mark])),
    ...sameAreaFaults(art, result),
    ...faultAt(recoloured, 'a colour changes'),
  ];
}
