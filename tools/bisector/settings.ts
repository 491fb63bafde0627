import { type SettingsOf, automaticNumber, flag, number } from '../common/settings.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** Further out, the layer is a speck in its own result. */
const POINT_RANGE = { min: -100, max: 100 };

export const BISECTOR_SCHEMA = {
  /** From the middle of the layer, in its longer sides, so that the point moves and scales with it. */
  pointX: number(0.3, POINT_RANGE),
  pointY: number(-0.7, POINT_RANGE),
  /** In percent of the longer side. With none, the bounds of level lines would have no height. */
  margin: number(25, { min: 1, max: 1000 }),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  includeStrokes: flag(false),
  showProof: flag(false),
  writeProof: flag(false),
  ...STYLE_SCHEMA,
};

export type BisectorSettings = SettingsOf<typeof BISECTOR_SCHEMA>;
