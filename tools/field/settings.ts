import { MAX_IMAGE_SIDE } from '../../protocol/messages.js';
import { UNITS } from '../common/lengths.js';
import { roundUp } from '../common/numbers.js';
import { type SettingsOf, automaticNumber, choice, flag, wholeNumber } from '../common/settings.js';
import { STYLE_SCHEMA } from '../style/settings.js';

const LENGTHS = { min: 0.01, max: 100_000 };
/** An automatic range is at least this share of the selection's size: room to see the field, with the shape still large. */
const RANGE_SHARE = 1 / 8;
/** Lines each way at the automatic spacing. The automatic range divides by it into round numbers. */
const AUTOMATIC_LINES = 5;

export const FIELD_SCHEMA = {
  output: choice(['image', 'contours'] as const),
  look: choice(['colour', 'grey'] as const),
  range: automaticNumber(LENGTHS),
  spacing: automaticNumber(LENGTHS),
  /** Pixels along the image's longer side. The default is sharp in the preview, and quick enough to drag. */
  resolution: wholeNumber(512, { min: 16, max: MAX_IMAGE_SIDE }),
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
  const range = settings.range ?? roundUp(Math.max(LENGTHS.min, RANGE_SHARE * size));
  return { range, spacing: settings.spacing ?? range / AUTOMATIC_LINES };
}
