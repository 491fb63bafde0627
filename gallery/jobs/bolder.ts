// Every stroke is wider, and every gap and hole is still open.
import { weightFaults } from '../checks/weight.js';
import { type Job, artOf, lengthOf, shown } from '../job.js';
import { type Weighed, chooseWeighed } from '../pieces/weights.js';

export const bolder: Job<Weighed> = {
  number: 3,
  name: 'bolder',
  count: 150,
  choose: chooseWeighed,
  async judge(piece, use) {
    const result = await use('weight', piece, { direction: 'bolder', ...piece.typed });
    return { result, faults: weightFaults(artOf(piece), shown(piece, result), lengthOf(result, 'amount'), 'bolder') };
  },
};
