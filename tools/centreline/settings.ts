import { type SettingsOf, automaticNumber, choice, flag, formerly, number } from '../common/settings.js';
import { SCAN_SCHEMA } from '../sources/scans.js';
import { STYLE_SCHEMA } from '../style/settings.js';

export const CENTRELINE_SCHEMA = {
  /** In radii at the fork. The default drops the twig of any corner over 72°, and keeps sharper points. */
  prune: number(0.7, { min: 0, max: 100 }),
  /** Has no effect while `prune` is 0, which asks for the true axis. */
  straighten: flag(true),
  /** One network of branches, a path for each stroke of the pen, or a filled shape with the measured widths. */
  lines: formerly('network', choice(['network', 'strokes', 'widths'] as const)),
  /** In percent of the measured widths. */
  boldness: formerly(100, number(100, { min: 1, max: 1000 })),
  markThinnest: flag(false),
  markLargest: flag(false),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  includeStrokes: flag(false),
  ...SCAN_SCHEMA,
  ...STYLE_SCHEMA,
};

export type CentrelineSettings = SettingsOf<typeof CENTRELINE_SCHEMA>;
