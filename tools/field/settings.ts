import { clamp } from '../../core/numeric/plane.js';
import { MAX_IMAGE_SIDE } from '../../protocol/messages.js';
import { UNITS, automaticLength } from '../common/lengths.js';
import { roundUp } from '../common/numbers.js';
import { type SettingsOf, automaticNumber, choice, flag, formerly } from '../common/settings.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** In px. */
const SHORTEST = 0.01;
/** An automatic range is at least this share of the selection's size: room to see the field, with the shape still large. */
const RANGE_SHARE = 1 / 8;
/** Lines each way at the automatic spacing. The automatic range divides by it into round numbers. */
const AUTOMATIC_LINES = 5;

export const RESOLUTIONS = { min: 16, max: MAX_IMAGE_SIDE, whole: true };
/** An automatic image has two pixels to the px, as a sharp screen does, in these steps and within these limits. */
const [DENSITY, RESOLUTION_STEP, COARSEST, FINEST] = [2, 64, 256, 2048];

export const resolutionFor = (side: number): number =>
  clamp(RESOLUTION_STEP * Math.ceil((DENSITY * side) / RESOLUTION_STEP), COARSEST, FINEST);

export const FIELD_SCHEMA = {
  output: choice(['image', 'contours'] as const),
  look: choice(['colour', 'grey'] as const),
  range: automaticLength(SHORTEST),
  spacing: automaticLength(SHORTEST),
  /** Pixels along the image's longer side. */
  resolution: formerly(512, automaticNumber(RESOLUTIONS)),
  placement: formerly('above', choice(['behind', 'above'] as const)),
  sides: choice(['both', 'outside', 'inside'] as const),
  /** Shows the lengths, which are stored in px. */
  unit: choice(UNITS),
  includeStrokes: flag(false),
  ...STYLE_SCHEMA,
};

export type FieldSettings = SettingsOf<typeof FIELD_SCHEMA>;

/** The lengths in force, in px. */
export interface Scale {
  range: number;
  spacing: number;
}

export function scaleFor(settings: FieldSettings, size: number): Scale {
  const range = settings.range ?? roundUp(Math.max(SHORTEST, RANGE_SHARE * size));
  return { range, spacing: settings.spacing ?? range / AUTOMATIC_LINES };
}
