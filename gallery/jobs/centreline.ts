// Lettering and line icons go back to strokes.
import { centrelineFaults } from '../checks/centreline.js';
import { type Job, artOf } from '../job.js';
import { LINE_ICONS, chooseIcon } from '../pieces/icons.js';
import { CONDENSED, SANS, SCRIPT, SLAB, THIN, chooseWord } from '../pieces/words.js';

/** Type that a pen could have drawn. Black and high-contrast faces have no one right answer. */
const PEN_FONTS = [...SANS, ...SLAB, ...SCRIPT, ...THIN, ...CONDENSED];
/** The share of pieces that are icons, read by the outlines of their strokes. */
const OF_ICONS = 0.3;

export const centreline: Job = {
  number: 9,
  name: 'centreline',
  count: 60,
  choose: (random) => (random() < OF_ICONS ? chooseIcon(random, LINE_ICONS) : chooseWord(random, PEN_FONTS)),
  async judge(piece, use) {
    const result = await use('centreline', piece, { includeStrokes: true });
    return { result, faults: centrelineFaults(artOf(piece), result.made) };
  },
};
