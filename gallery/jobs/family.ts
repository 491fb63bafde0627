// Each icon of a library has a Light and a Bold, by the same two amounts as all the others.
import { type Direction, weightFaults } from '../checks/weight.js';
import { type Fault, type Job, type Made, artOf, layerName, lengthOf } from '../job.js';
import type { Mark } from '../measure/marks.js';
import { moved } from '../measure/path.js';
import { PITCH, chooseLibrary } from '../pieces/library.js';

/** Each weight, and its row on the sheet. Regular lies between them. */
const WEIGHTS: [name: string, direction: Direction, row: number][] = [
  ['Light', 'lighter', -1],
  ['Bold', 'bolder', 1],
];

export const family: Job = {
  number: 16,
  name: 'family',
  count: 20,
  choose: chooseLibrary,
  async judge(piece, use) {
    const result = await use('family', piece);
    const [faults, view]: [Fault[], Mark[]] = [[], artOf(piece)];
    for (const [name, direction, row] of WEIGHTS) {
      const down = row * PITCH * piece.size;
      piece.layers.forEach((art, i) => {
        const made: Made[] = result.made.filter(({ variant }) => variant?.name === name && variant.of === layerName(i));
        const own: Fault[] =
          made.length > 0 ? weightFaults(art, made, lengthOf(result, direction), direction) : [{ reason: 'missing' }];
        for (const { reason, at } of own)
          faults.push({ reason: `${name}: ${reason}`, at: at && [at[0], at[1] + down] });
        view.push(...made.map((mark) => ({ ...mark, path: moved(mark.path, 0, down) })));
      });
    }
    return { result, faults, view };
  },
};
