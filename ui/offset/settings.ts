import { CAPS, JOINS } from '../../core/offset/options.js';
import { type SettingsOf, automaticNumber, choice, flag, number } from '../tool/settings.js';

export const OFFSET_SCHEMA = {
  /** At the limits, Figma's own coordinates are in steps of 0.008 px. */
  distance: number(8, { min: -100_000, max: 100_000 }),
  join: choice(JOINS),
  miterLimit: number(4, { min: 1, max: 1000 }),
  cap: choice(CAPS),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  layers: choice(['separate', 'united'] as const),
  includeStrokes: flag(false),
  fillHoles: flag(false),
};

export type OffsetSettings = SettingsOf<typeof OFFSET_SCHEMA>;
