// The ways in which artwork can be grown or shrunk. Each job that does so has controls for a few, and fixes the rest.
import { CAPS, JOINS } from '../../core/offset/options.js';
import { LONGEST, UNITS, automaticLength } from '../common/lengths.js';
import {
  type Field,
  type Settings,
  type SettingsOf,
  areAccepted,
  automaticNumber,
  choice,
  drastic,
  flag,
  formerly,
  loadSettings,
  number,
  wholeNumber,
} from '../common/settings.js';
import { SUBJECT_SCHEMA } from '../sources/subjects.js';
import { STYLE_SCHEMA } from '../style/settings.js';

/** Lengths are in px, whatever `unit` shows them in. */
export const GROWTH_SCHEMA = {
  unit: choice(UNITS),
  distance: automaticLength(-LONGEST),
  /** The size of the distance down the page, which takes the sign of `distance`. Null for a round pen. */
  distanceY: drastic(formerly(null, automaticLength(0))),
  /** In degrees, anticlockwise as in Figma. */
  penAngle: drastic(formerly(0, number(0, { min: -180, max: 180 }))),
  join: choice(JOINS),
  miterLimit: number(4, { min: 1, max: 1000 }),
  cap: choice(CAPS),
  tolerance: automaticNumber({ min: 0.0001, max: 100 }),
  /** Each coat of paint is offset by itself, and keeps its paint. */
  byColour: formerly(false, flag(false)),
  fillHoles: drastic(flag(false)),
  /** No holes, no separate parts, and no inner corner tighter than `bladeRadius`. */
  onePiece: formerly(false, flag(false)),
  bladeRadius: formerly(null, automaticLength(0)),
  cutLine: formerly(false, flag(false)),
  /** Beyond the limit, neighbouring tints differ by less than the eye can tell. */
  steps: wholeNumber(1, { min: 1, max: 100 }),
  spacing: choice(['even', 'widening', 'narrowing'] as const),
  side: choice(['both', 'left', 'right'] as const),
  crossings: formerly('break', choice(['keep', 'break'] as const)),
  showProof: drastic(flag(false)),
  writeProof: flag(false),
  ...SUBJECT_SCHEMA,
  ...STYLE_SCHEMA,
};

export type GrowthSettings = SettingsOf<typeof GROWTH_SCHEMA>;

/** With its distance chosen. */
export type Growth = GrowthSettings & { distance: number };

/** Options that an old result was made with, and that its job has no control for. They go on applying to it. */
const carried: Field<Partial<GrowthSettings> | null> = {
  initial: null,
  accepts: (value) => value === null || areAccepted(GROWTH_SCHEMA, value),
};

/** A job's own share of the options, with those that every such job has. */
export function growthFields<Key extends keyof GrowthSettings>(
  ...keys: Key[]
): Pick<typeof GROWTH_SCHEMA, Key> &
  Pick<typeof GROWTH_SCHEMA, 'unit' | 'tolerance'> &
  typeof STYLE_SCHEMA & { carried: typeof carried } {
  const own = {} as Pick<typeof GROWTH_SCHEMA, Key>;
  for (const key of keys) own[key] = GROWTH_SCHEMA[key];
  return { ...own, unit: GROWTH_SCHEMA.unit, tolerance: GROWTH_SCHEMA.tolerance, ...STYLE_SCHEMA, carried };
}

const PLAIN = loadSettings<GrowthSettings>(GROWTH_SCHEMA, undefined);

export const growthOf = (settings: Settings, fixed?: Partial<GrowthSettings>): GrowthSettings => ({
  ...PLAIN,
  ...fixed,
  ...settings,
  ...(settings.carried as Partial<GrowthSettings> | null),
});

export const allowsOvalPen = ({ onePiece, side }: GrowthSettings): boolean => !onePiece && side === 'both';

export const hasOvalPen = (settings: GrowthSettings): boolean => settings.distanceY !== null && allowsOvalPen(settings);
