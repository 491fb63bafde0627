import { automaticLength } from '../common/lengths.js';
import { type SettingsOf, choice, flag, formerly, startingAt } from '../common/settings.js';
import { GROWTH_SCHEMA, growthFields } from '../growth/settings.js';
import { REPLACING_SCHEMA } from '../style/settings.js';

export const WEIGHT_GROWTH = { byColour: true };

export const WEIGHT_SCHEMA = {
  ...growthFields('distanceY', 'penAngle', 'miterLimit'),
  ...REPLACING_SCHEMA,
  join: startingAt('miter', GROWTH_SCHEMA.join),
  direction: choice(['bolder', 'lighter'] as const),
  /** How far each edge moves. */
  amount: automaticLength(0),
  /** Without it, or with an oval pen, each colour gets a plain offset. */
  keepsGaps: formerly(false, flag(true)),
  /** No gap closes, and no part thins, to under this. */
  gap: automaticLength(0.0001),
};

export type WeightSettings = SettingsOf<typeof WEIGHT_SCHEMA>;
