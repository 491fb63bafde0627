import { UNITS, automaticLength } from '../common/lengths.js';
import { type SettingsOf, automaticNumber, choice, text } from '../common/settings.js';
import { REPLACING_SCHEMA } from '../style/settings.js';

/** `one` is broad at the path's start, and `swell` is never a point. */
export const PROFILES = { both: '0:0 50:100 100:0', one: '0:100 100:0', swell: '0:25 50:100 100:25' };

export const TAPER_SCHEMA = {
  unit: choice(UNITS),
  /** In px, across the whole line, at a stop of 100%. */
  width: automaticLength(0),
  /** See stops.ts. */
  stops: text(PROFILES.both, 4000),
  between: choice(['smooth', 'straight'] as const),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  // The original's even stroke would blunt the points.
  ...REPLACING_SCHEMA,
};

export type TaperSettings = SettingsOf<typeof TAPER_SCHEMA>;
