// Only the lighter icon shows, with every part whole.
import { weightFaults } from '../checks/weight.js';
import { type Job, artOf, lengthOf, shown } from '../job.js';
import { ICONS, chooseIcon } from '../pieces/icons.js';

export const lighter: Job = {
  number: 4,
  name: 'lighter',
  count: 100,
  choose: (random) => chooseIcon(random, ICONS),
  async judge(piece, use) {
    const result = await use('weight', piece, { direction: 'lighter' });
    return { result, faults: weightFaults(artOf(piece), shown(piece, result), lengthOf(result, 'amount'), 'lighter') };
  },
};
