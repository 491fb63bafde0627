// One white border behind an emoji and a word.
import { stickerFaults } from '../checks/border.js';
import { type Job, artOf, lengthOf } from '../job.js';
import { boundsOf, moved } from '../measure/path.js';
import { EMOJI, chooseIcon } from '../pieces/icons.js';
import { between } from '../pieces/random.js';
import { chooseSetting } from '../pieces/setting.js';
import { FONTS, chooseWord } from '../pieces/words.js';
import { withEdge } from '../views.js';

/** As shares of the emoji's size. */
const WORD_SIZE = 0.5;
const WIDEST_SPACE = 0.3;

export const sticker: Job = {
  number: 1,
  name: 'sticker',
  count: 120,
  choose(random) {
    const setting = chooseSetting(random);
    const emoji = chooseIcon(random, EMOJI, setting);
    const word = chooseWord(random, FONTS, { ...setting, size: WORD_SIZE * setting.size });
    const [[x0, y0, x1, y1], [u0, v0, u1, v1]] = [boundsOf(artOf(emoji)), boundsOf(artOf(word))];
    const space = setting.size * between(random, 0, WIDEST_SPACE);
    const isBelow = random() < 0.5;
    const [x, y] = isBelow ? [(x0 + x1 - u0 - u1) / 2, y1 + space - v0] : [x1 + space - u0, (y0 + y1 - v0 - v1) / 2];
    const letters = artOf(word).map((mark) => ({ ...mark, path: moved(mark.path, x, y) }));
    return { ...emoji, name: `${emoji.name} and ${word.name}`, layers: [artOf(emoji), letters] };
  },
  async judge(piece, use) {
    const result = await use('sticker', piece);
    return {
      result,
      view: withEdge(piece, result),
      faults: stickerFaults(artOf(piece), result.made, lengthOf(result, 'distance')),
    };
  },
};
