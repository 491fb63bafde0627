import { SIDES } from '../../core/channel/support.js';
import { NARROWEST } from '../common/fitted.js';
import { LONGEST, UNITS, automaticLength } from '../common/lengths.js';
import { type SettingsOf, choice, flag, formerly, number, sized } from '../common/settings.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** Lengths are in px, whatever `unit` shows them in. */
export const SMOOTH_CURVE_SCHEMA = {
  unit: choice(UNITS),
  mode: choice(['near', 'between', 'beside'] as const),
  within: formerly(4, automaticLength(NARROWEST)),
  /** A curve near a path keeps straight edges straight, and neither folds nor crosses. */
  keepsForm: formerly(false, flag(true)),
  clearance: sized(number(0, { min: 0, max: LONGEST })),
  side: formerly('outside', choice([...SIDES.slice(1), SIDES[0]])),
  /** In percent. */
  smoothness: number(50, { min: 0, max: 100 }),
  ...STYLE_SCHEMA,
};

export type SmoothCurveSettings = SettingsOf<typeof SMOOTH_CURVE_SCHEMA>;
