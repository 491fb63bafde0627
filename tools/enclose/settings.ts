import { UNITS, automaticLength } from '../common/lengths.js';
import { type SettingsOf, choice, flag, wholeNumber } from '../common/settings.js';
import { STYLE_SCHEMA } from '../style/settings.js';

export const ENCLOSE_SCHEMA = {
  family: choice(['polygon', 'sleeve', 'pieces'] as const),
  // Each family remembers its own kind.
  polygon: choice(['outside', 'inside', 'best'] as const),
  sleeve: choice(['band', 'middle'] as const),
  pieces: choice(['strips', 'affine', 'boxes', 'hulls'] as const),
  polygonBy: choice(['width', 'points'] as const),
  stripsBy: choice(['level', 'width'] as const),
  width: automaticLength(0.001, 10_000),
  /** For each layer. */
  points: wholeNumber(24, { min: 3, max: 10_000 }),
  level: wholeNumber(1, { min: 0, max: 8 }),
  /** Shows the lengths, which are stored in px. */
  unit: choice(UNITS),
  includeStrokes: flag(false),
  ...STYLE_SCHEMA,
};

export type EncloseSettings = SettingsOf<typeof ENCLOSE_SCHEMA>;
export type Kind = EncloseSettings[EncloseSettings['family']];

export const kindOf = (settings: EncloseSettings): Kind => settings[settings.family];

export const isStrips = (kind: Kind): boolean => kind === 'strips' || kind === 'affine';

/** The one setting that decides how close the result is. */
export function measureOf({ family, pieces, polygonBy, stripsBy }: EncloseSettings): 'width' | 'points' | 'level' {
  if (family === 'pieces') return isStrips(pieces) ? stripsBy : 'level';
  return family === 'polygon' ? polygonBy : 'width';
}
