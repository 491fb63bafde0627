// Five opaque rings round a word.
import { ringFaults } from '../checks/rings.js';
import { type Job, artOf, lengthOf } from '../job.js';
import { chooseWord } from '../pieces/words.js';

export const rings: Job = {
  number: 5,
  name: 'rings',
  count: 100,
  choose: (random) => chooseWord(random),
  async judge(piece, use) {
    const result = await use('rings', piece);
    return { result, faults: ringFaults(artOf(piece), result.made, lengthOf(result, 'distance'), piece.backdrop) };
  },
};
