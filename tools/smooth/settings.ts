import { SIDES } from '../../core/channel/support.js';
import { CORNER_ANGLE } from '../../core/redraw/simplify/simplify.js';
import { UNITS } from '../common/lengths.js';
import { type SettingsOf, automaticNumber, choice, flag, formerly, number } from '../common/settings.js';
import type { Reading } from '../sources/sources.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** Lengths are in px, whatever `unit` shows them in. */
export const SMOOTH_SCHEMA = {
  preset: formerly('none', choice(['none', 'clean-up', 'blob'] as const)),
  mode: formerly('near', choice(['simplify', 'near', 'between', 'beside', 'blob'] as const)),
  within: formerly(4, automaticNumber({ min: 0.01, max: 100_000 })),
  /** In degrees. */
  cornerAngle: formerly(CORNER_ANGLE, number(CORNER_ANGLE, { min: 0, max: 180 })),
  /** Near keeps straight edges straight, and neither folds nor crosses. */
  keepsForm: formerly(false, flag(true)),
  clearance: number(0, { min: 0, max: 100_000 }),
  padding: formerly(0, automaticNumber({ min: 0, max: 100_000 })),
  unit: choice(UNITS),
  side: formerly('outside', choice([...SIDES.slice(1), SIDES[0]])),
  /** In percent. */
  smoothness: number(50, { min: 0, max: 100 }),
  ...STYLE_SCHEMA,
};

export type SmoothSettings = SettingsOf<typeof SMOOTH_SCHEMA>;

/** A blob stays clear of all that is painted. The other modes are about the paths. */
export const readingOf = ({ mode }: Pick<SmoothSettings, 'mode'>): Reading => ({ includeStrokes: mode === 'blob' });
