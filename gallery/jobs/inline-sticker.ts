// An inline, and then a sticker round the word with its inline.
import { stickerFaults } from '../checks/border.js';
import { inlineFaults } from '../checks/inline.js';
import { type Job, artOf, lengthOf, unless } from '../job.js';
import { SCRIPT, chooseWord } from '../pieces/words.js';

export const inlineSticker: Job = {
  number: 18,
  name: 'inline-sticker',
  count: 50,
  choose: (random) => chooseWord(random, SCRIPT),
  async judge(piece, use) {
    const inline = await use('inline', piece);
    const sticker = await use('sticker', { ...piece, layers: [...piece.layers, inline.made] });
    const hidesOriginal = inline.hidesOriginal || sticker.hidesOriginal;
    const faults = [
      ...inlineFaults(artOf(piece), inline.made, lengthOf(inline, 'inset')),
      ...stickerFaults(artOf(piece), sticker.made, lengthOf(sticker, 'distance')),
      ...unless(!hidesOriginal, 'the word is hidden'),
    ];
    return { result: { ...sticker, made: [...sticker.made, ...inline.made], hidesOriginal }, faults };
  },
};
