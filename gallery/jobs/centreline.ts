// Lettering and line icons go back to strokes.
import { centrelineFaults } from '../checks/centreline.js';
import { type Job, artOf } from '../job.js';
import { LINE_ICONS, chooseIcon } from '../pieces/icons.js';
import { pick } from '../pieces/random.js';
import { CONDENSED, SANS, SCRIPT, SLAB, THIN, chooseWord } from '../pieces/words.js';
import { asHairlines } from '../views.js';

/** Type that a pen could have drawn, by kind. Black and high-contrast faces have no one right answer. */
const PEN_FONTS = [SLAB, SCRIPT, [...SANS, ...THIN, ...CONDENSED]];
/** The share of pieces that are icons, read by the outlines of their strokes. */
const OF_ICONS = 0.3;

export const centreline: Job = {
  number: 9,
  name: 'centreline',
  count: 80,
  choose: (random) =>
    random() < OF_ICONS ? chooseIcon(random, LINE_ICONS) : chooseWord(random, pick(random, PEN_FONTS)),
  async judge(piece, use) {
    const result = await use('centreline', piece, { includeStrokes: true });
    return { result, view: asHairlines(piece, result), faults: centrelineFaults(artOf(piece), result.made) };
  },
};
