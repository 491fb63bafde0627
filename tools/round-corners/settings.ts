import { CORNERS } from '../../core/offset/options.js';
import { UNITS, automaticLength } from '../common/lengths.js';
import { type Field, type SettingsOf, automaticNumber, choice } from '../common/settings.js';
import { SUBJECT_SCHEMA } from '../sources/subjects.js';
import { REPLACING_SCHEMA } from '../style/settings.js';

/** Null rounds line art along its paths, and anything else as it is painted. */
const includeStrokes: Field<boolean | null> = {
  initial: null,
  accepts: (value) => value === null || typeof value === 'boolean',
};

export const ROUND_CORNERS_SCHEMA = {
  unit: choice(UNITS),
  radius: automaticLength(0),
  corners: choice(CORNERS),
  /** `melt` shrinks and grows back, which also removes thin parts. */
  method: choice(['fillet', 'melt'] as const),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  ...SUBJECT_SCHEMA,
  includeStrokes,
  ...REPLACING_SCHEMA,
};

export type RoundCornersSettings = SettingsOf<typeof ROUND_CORNERS_SCHEMA>;
