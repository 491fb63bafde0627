// A brush line along a path, pointed at both ends.
import { taperFaults } from '../checks/taper.js';
import { type Job, artOf, lengthOf, unless } from '../job.js';
import { chooseStroke } from '../pieces/strokes.js';

export const taper: Job = {
  number: 12,
  name: 'taper',
  count: 100,
  choose: chooseStroke,
  async judge(piece, use) {
    const result = await use('taper', piece);
    return {
      result,
      faults: [
        ...taperFaults(artOf(piece)[0], result.made, lengthOf(result, 'width')),
        ...unless(result.hidesOriginal, 'the original blunts the points'),
      ],
    };
  },
};
