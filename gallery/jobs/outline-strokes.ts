// A line icon's strokes become one filled path, the same under both fill rules.
import { oneAreaFaults, sameAreaFaults } from '../checks/offset.js';
import { type Job, artOf } from '../job.js';
import { LINE_ICONS, chooseIcon } from '../pieces/icons.js';

export const outlineStrokes: Job = {
  number: 17,
  name: 'outline-strokes',
  count: 100,
  choose: (random) => chooseIcon(random, LINE_ICONS),
  async judge(piece, use) {
    const result = await use('offset', piece, { distance: 0 });
    return { result, faults: [...oneAreaFaults(result.made), ...sameAreaFaults(artOf(piece), result.made)] };
  },
};
