// An inline that can be seen on script lettering.
import { inlineFaults } from '../checks/inline.js';
import { type Job, artOf, lengthOf } from '../job.js';
import { SCRIPT, chooseWord } from '../pieces/words.js';

export const inline: Job = {
  number: 6,
  name: 'inline',
  count: 100,
  choose: (random) => chooseWord(random, SCRIPT),
  async judge(piece, use) {
    const result = await use('inline', piece);
    return { result, faults: inlineFaults(artOf(piece), result.made, lengthOf(result, 'inset')) };
  },
};
