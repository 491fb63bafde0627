import { CAPS, CORNERS, JOINS } from '../../core/offset/options.js';
import { UNITS } from '../common/lengths.js';
import {
  type SettingsOf,
  automaticNumber,
  choice,
  flag,
  fleeting,
  formerly,
  number,
  wholeNumber,
} from '../common/settings.js';
import type { Reading } from '../sources/sources.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** Lengths are in px, whatever `unit` shows them in. */
export const OFFSET_SCHEMA = {
  /** Decides what the automatic lengths are. */
  preset: formerly('none', choice(['none', 'sticker', 'bolder', 'lighter', 'inline', 'rings', 'cut-line'] as const)),
  /** `round` shrinks and grows back, which also removes thin parts. */
  mode: choice(['offset', 'fillet', 'round'] as const),
  unit: choice(UNITS),
  /** At the limits, Figma's own coordinates are in steps of 0.008 px. */
  distance: formerly(8, automaticNumber({ min: -100_000, max: 100_000 })),
  /** The size of the distance down the page, which takes the sign of `distance`. Null for a round pen. */
  distanceY: fleeting(formerly(null, automaticNumber({ min: 0, max: 100_000 }))),
  /** In degrees, anticlockwise as in Figma. */
  penAngle: fleeting(formerly(0, number(0, { min: -180, max: 180 }))),
  join: choice(JOINS),
  miterLimit: number(4, { min: 1, max: 1000 }),
  cap: choice(CAPS),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  layers: choice(['separate', 'united'] as const),
  includeStrokes: formerly(false, flag(true)),
  /** A result that is measured from the path of a stroke is stroked too. */
  keepsStroke: formerly(false, flag(true)),
  /** Each coat of paint is offset by itself, and keeps its paint. */
  byColour: formerly(false, flag(false)),
  fillHoles: fleeting(flag(false)),
  /** No holes, no separate parts, and no inner corner tighter than `bladeRadius`. */
  onePiece: fleeting(formerly(false, flag(false))),
  /** In a drawing of closed, unfilled paths, those enclose parts and holes. It then takes the place of `onePiece`. */
  regions: fleeting(formerly(false, flag(false))),
  bladeRadius: formerly(null, automaticNumber({ min: 0, max: 100_000 })),
  cutLine: formerly(false, flag(false)),
  /** What a picture counts as: its transparency, what stands out from a plain background, or its layer's shape. */
  picture: formerly('box', choice(['alpha', 'subject', 'box'] as const)),
  /** In percent of the picture's greatest opacity. */
  threshold: formerly(50, number(50, { min: 0, max: 100 })),
  /** Beyond the limit, neighbouring tints differ by less than the eye can tell. */
  steps: wholeNumber(1, { min: 1, max: 100 }),
  spacing: choice(['even', 'widening', 'narrowing'] as const),
  side: choice(['both', 'left', 'right'] as const),
  crossings: formerly('break', choice(['keep', 'break'] as const)),
  radius: formerly(8, automaticNumber({ min: 0, max: 100_000 })),
  corners: choice(CORNERS),
  showProof: flag(false),
  writeProof: flag(false),
  ...STYLE_SCHEMA,
};

export type OffsetSettings = SettingsOf<typeof OFFSET_SCHEMA>;

/** With every automatic length chosen. */
export type FullSettings = OffsetSettings & Record<'distance' | 'radius' | 'bladeRadius', number>;

export function readingOf({ includeStrokes, picture, threshold }: OffsetSettings): Reading {
  if (picture === 'box') return { includeStrokes };
  return { includeStrokes, tracing: { threshold: threshold / 100, dropBackground: picture === 'subject' } };
}

export const allowsOvalPen = ({ mode, onePiece, side }: OffsetSettings): boolean =>
  mode === 'offset' && !onePiece && side === 'both';

export const hasOvalPen = (settings: OffsetSettings): boolean => settings.distanceY !== null && allowsOvalPen(settings);
