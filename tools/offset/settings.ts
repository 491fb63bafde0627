import { CAPS, CORNERS, JOINS } from '../../core/offset/options.js';
import { UNITS } from '../common/lengths.js';
import { type SettingsOf, automaticNumber, choice, flag, number, wholeNumber } from '../common/settings.js';

/** Lengths are in px, whatever `unit` shows them in. */
export const OFFSET_SCHEMA = {
  mode: choice(['offset', 'round'] as const),
  unit: choice(UNITS),
  /** At the limits, Figma's own coordinates are in steps of 0.008 px. */
  distance: number(8, { min: -100_000, max: 100_000 }),
  join: choice(JOINS),
  miterLimit: number(4, { min: 1, max: 1000 }),
  cap: choice(CAPS),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  layers: choice(['separate', 'united'] as const),
  includeStrokes: flag(false),
  fillHoles: flag(false),
  /** Beyond the limit, neighbouring tints differ by less than the eye can tell. */
  steps: wholeNumber(1, { min: 1, max: 100 }),
  spacing: choice(['even', 'widening', 'narrowing'] as const),
  side: choice(['both', 'left', 'right'] as const),
  radius: number(8, { min: 0, max: 100_000 }),
  corners: choice(CORNERS),
  showProof: flag(false),
  writeProof: flag(false),
};

export type OffsetSettings = SettingsOf<typeof OFFSET_SCHEMA>;
