// A logo stands out on a blob of a colour that suits it.
import { blobFaults } from '../checks/border.js';
import { type Job, artOf } from '../job.js';
import { LOGOS, chooseIcon } from '../pieces/icons.js';

const PADDING = 12;

export const blob: Job = {
  number: 10,
  name: 'blob',
  count: 120,
  choose: (random) => chooseIcon(random, LOGOS),
  async judge(piece, use) {
    const result = await use('blob', piece, { padding: PADDING });
    return { result, faults: blobFaults(artOf(piece), result.made, PADDING, piece.backdrop) };
  },
};
