import { SIDES } from '../../core/channel/support.js';
import { UNITS } from '../common/lengths.js';
import { type SettingsOf, choice, number } from '../common/settings.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** Lengths are in px, whatever `unit` shows them in. */
export const SMOOTH_SCHEMA = {
  mode: choice(['near', 'between', 'beside'] as const),
  within: number(4, { min: 0.01, max: 100_000 }),
  clearance: number(0, { min: 0, max: 100_000 }),
  unit: choice(UNITS),
  side: choice(SIDES),
  /** In percent. */
  smoothness: number(50, { min: 0, max: 100 }),
  ...STYLE_SCHEMA,
};

export type SmoothSettings = SettingsOf<typeof SMOOTH_SCHEMA>;
