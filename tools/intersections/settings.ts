import { UNITS } from '../common/lengths.js';
import { type SettingsOf, choice, flag, number } from '../common/settings.js';

export const INTERSECTIONS_SCHEMA = {
  unit: choice(UNITS),
  /** In px. The default finds gaps that the eye takes for contact at 100%. */
  gap: number(0.5, { min: 0, max: 1000 }),
  self: flag(true),
  output: choice(['markers', 'split'] as const),
};

export type IntersectionsSettings = SettingsOf<typeof INTERSECTIONS_SCHEMA>;
