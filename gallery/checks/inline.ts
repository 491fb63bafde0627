// An inline: on the letters, at its inset, along most of them, in a colour that shows on them.
// It never touches the backdrop, and in the backdrop's colour it is the classic engraved look, so that is no fault.
import { type Fault, type Made, faultAt, unless } from '../job.js';
import { depthIn, distanceTo } from '../measure/distance.js';
import { Grid, countOf } from '../measure/grid.js';
import type { Mark } from '../measure/marks.js';
import { suitFaults } from './colour.js';

/** The share of the ink that must have the inline beside it. Hairlines have no room for one. */
const ACCOMPANIED = 0.6;
/** Ink within this many insets of the inline has it beside it. */
const BESIDE = 2;
/** The least share of the ink that the inline covers, below which it is too fine to notice. */
const FINEST = 0.04;

export function inlineFaults(art: Mark[], made: Made[], inset: number): Fault[] {
  const color = made[0]?.fill;
  if (!color || made.some(({ behind }) => behind)) return [{ reason: 'no fill on top of the letters' }];
  const grid = Grid.around(art);
  const [ink, inline] = [grid.mask(art), grid.mask(made)];
  // A hairline gap between two letters is an edge too.
  const [depth, sureDepth] = [depthIn(grid, ink), depthIn(grid, grid.mask(art, 0.98))];
  const away = distanceTo(grid, inline);
  const shallow = grid.worst((i) => (inline[i] ? inset - grid.slack - depth[i] : 0));
  const missing = grid.worst((i) => (inline[i] ? 0 : sureDepth[i] - inset - 2 * grid.slack));
  const accompanied = countOf(grid.where((i) => ink[i] && away[i] <= BESIDE * inset)) / countOf(ink);
  return [
    ...faultAt(shallow, 'too near the edge'),
    ...faultAt(missing, 'missing where there is room'),
    ...unless(accompanied >= ACCOMPANIED, `along only ${Math.round(100 * accompanied)}% of the letters`),
    ...unless(countOf(inline) >= FINEST * countOf(ink), 'too fine to see'),
    ...suitFaults(color, art),
  ];
}
