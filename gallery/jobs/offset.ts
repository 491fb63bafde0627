// A plain offset of icons and logos.
import { growthCheck } from '../checks/offset.js';
import { type Job, artOf, lengthOf } from '../job.js';
import { ICONS, LOGOS, chooseIcon } from '../pieces/icons.js';

export const offset: Job = {
  number: 14,
  name: 'offset',
  count: 150,
  choose: (random) => chooseIcon(random, [...ICONS, ...LOGOS]),
  async judge(piece, use) {
    const result = await use('offset', piece);
    const distance = lengthOf(result, 'distance');
    return { result, faults: growthCheck(artOf(piece), distance)(result.made, distance) };
  },
};
