// An icon's strokes and fills become one filled path for each colour, the same under both fill rules.
import { outlineFaults } from '../checks/outline.js';
import { type Job, artOf, unless } from '../job.js';
import { chooseStroked } from '../pieces/stroked.js';

export const outlineStrokes: Job = {
  number: 17,
  name: 'outline-strokes',
  count: 150,
  choose: chooseStroked,
  async judge(piece, use) {
    const result = await use('outline-strokes', piece);
    const faults = [...unless(result.hidesOriginal, 'the original shows'), ...outlineFaults(artOf(piece), result.made)];
    return { result, faults };
  },
};
