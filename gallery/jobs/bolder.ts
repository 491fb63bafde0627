// Every stroke is wider, and every gap and hole is still open.
import { weightFaults } from '../checks/weight.js';
import { type Job, artOf, lengthOf, shown } from '../job.js';
import { ICONS, chooseIcon } from '../pieces/icons.js';

export const bolder: Job = {
  number: 3,
  name: 'bolder',
  count: 100,
  choose: (random) => chooseIcon(random, ICONS),
  async judge(piece, use) {
    const result = await use('weight', piece, { direction: 'bolder' });
    return { result, faults: weightFaults(artOf(piece), shown(piece, result), lengthOf(result, 'amount'), 'bolder') };
  },
};
