import { UNITS, automaticLength } from '../common/lengths.js';
import { roundAmount } from '../common/numbers.js';
import { type SettingsOf, choice, flag, formerly } from '../common/settings.js';

const GAPS = { min: 0, max: 1000 };
/** An automatic gap is this share of the artwork's size: a slip of the hand, but less than a gap that is meant. */
const GAP_OF_SIZE = 1 / 70;

export const gapFor = (size: number): number => (size > 0 ? Math.min(GAPS.max, roundAmount(GAP_OF_SIZE * size)) : 0);

export const INTERSECTIONS_SCHEMA = {
  unit: choice(UNITS),
  /** In px. */
  gap: formerly(0.5, automaticLength(GAPS.min, GAPS.max)),
  self: flag(true),
  output: choice(['markers', 'split'] as const),
};

export type IntersectionsSettings = SettingsOf<typeof INTERSECTIONS_SCHEMA>;
