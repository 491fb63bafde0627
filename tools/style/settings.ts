import {
  type Settings,
  type SettingsOf,
  automaticColor,
  automaticNumber,
  choice,
  flag,
  drastic,
  formerly,
  sized,
} from '../common/settings.js';

/** The result's look, for every tool that leaves it to the user. */
export const STYLE_SCHEMA = {
  style: formerly('source', choice(['auto', 'source', 'fill', 'line'] as const)),
  /** A series runs from `color`, nearest the source, to `endColor`. */
  color: formerly(null, automaticColor()),
  endColor: formerly(null, automaticColor()),
  /** Of a line, in px. */
  weight: formerly(null, sized(automaticNumber({ min: 0.001, max: 10_000 }))),
  hideOriginal: drastic(formerly(false, flag(false))),
};

/** For a job whose result takes the place of its source. */
export const REPLACING_SCHEMA = { ...STYLE_SCHEMA, hideOriginal: formerly(false, flag(true)) };

export type StyleSettings = SettingsOf<typeof STYLE_SCHEMA>;

export const styleOf = ({ style, color, endColor, weight }: Settings): Settings => ({ style, color, endColor, weight });

/** Whether a result would look different. The source's own style has no use for the colours. */
export function isRestyled(before: Settings, after: Settings): boolean {
  if (before.style === 'source' && after.style === 'source') return false;
  return JSON.stringify(styleOf(before)) !== JSON.stringify(styleOf(after));
}
