import { UNITS } from '../common/lengths.js';
import { type SettingsOf, automaticNumber, choice, text } from '../common/settings.js';
import type { Preset } from '../common/tool.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** `one` is broad at the path's start, and `swell` is never a point. */
export const PROFILES = { both: '0:0 50:100 100:0', one: '0:100 100:0', swell: '0:25 50:100 100:25' };

export const TAPER_SCHEMA = {
  preset: choice(['none', 'both', 'one', 'swell'] as const),
  unit: choice(UNITS),
  /** In px, across the whole line, at a stop of 100%. */
  width: automaticNumber({ min: 0, max: 100_000 }),
  /** See stops.ts. */
  stops: text(PROFILES.both, 4000),
  between: choice(['smooth', 'straight'] as const),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  ...STYLE_SCHEMA,
};

export type TaperSettings = SettingsOf<typeof TAPER_SCHEMA>;

const preset = (id: keyof typeof PROFILES, label: string, hint: string): Preset<TaperSettings> => ({
  id,
  label,
  hint: `${hint}, and hide the original`,
  // The original's even stroke would blunt the points.
  settings: { stops: PROFILES[id], hideOriginal: true },
});

export const TAPER_PRESETS = [
  preset('both', 'Taper both ends', 'Draw a brush line with two points'),
  preset('one', 'Taper one end', 'Draw a line that runs out to a point'),
  preset('swell', 'Swell', 'Draw a line that is broad in the middle'),
];
