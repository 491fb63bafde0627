import { quickLength } from '../common/quick.js';
import type { Tool } from '../common/tool.js';
import { type PictureFacts, readingOf } from '../sources/subjects.js';
import { computeRoundCorners } from './compute.js';
import { ROUND_CORNERS_SCHEMA, type RoundCornersSettings } from './settings.js';

export const roundCornersTool: Tool<RoundCornersSettings, PictureFacts> = {
  id: 'round-corners',
  label: 'Round corners',
  group: 'redraw',
  summary: 'Round every corner, and keep every part',
  emptyHint: 'Select lettering, a shape or a path to round its corners.',
  schema: ROUND_CORNERS_SCHEMA,
  ...quickLength<RoundCornersSettings>('radius', ['4', '1 mm']),
  styled: () => true,
  asOneShape: { layers: 'united' },
  reading: (settings) => readingOf({ ...settings, includeStrokes: settings.includeStrokes ?? true }),
  compute: computeRoundCorners,
};
