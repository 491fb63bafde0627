// Only the lighter icon shows, with every part whole.
import { weightFaults } from '../checks/weight.js';
import { type Job, artOf, lengthOf, shown } from '../job.js';
import { type Weighed, chooseWeighed } from '../pieces/weights.js';

export const lighter: Job<Weighed> = {
  number: 4,
  name: 'lighter',
  count: 150,
  choose: chooseWeighed,
  async judge(piece, use) {
    const result = await use('weight', piece, { direction: 'lighter', ...piece.typed });
    return { result, faults: weightFaults(artOf(piece), shown(piece, result), lengthOf(result, 'amount'), 'lighter') };
  },
};
