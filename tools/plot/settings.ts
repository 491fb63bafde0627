import { MAX_FORMULA_LENGTH } from '../../core/formula/formula.js';
import {
  type Field,
  type SettingsOf,
  automaticNumber,
  choice,
  flag,
  formerly,
  isColor,
  number,
  text,
  wholeNumber,
} from '../common/settings.js';
import { SURFACES } from './presets.js';

/** Characters in the end of a range: room for a small formula. */
const MAX_END_LENGTH = 100;

const SPHERE = SURFACES.Sphere as Record<string, string>;

const formula = (initial: string): ReturnType<typeof text> => text(initial, MAX_FORMULA_LENGTH);
const end = (initial: string): ReturnType<typeof text> => text(initial, MAX_END_LENGTH);
const color: Field<string> = {
  initial: '#4da3ff',
  accepts: isColor,
};

export const PLOT_SCHEMA = {
  kind: choice(['curve', 'surface', 'enclosure'] as const),
  /** In px: the longer side of a curve's window, or the width of the ball that a surface turns in. */
  size: number(400, { min: 8, max: 20_000 }),
  tolerance: automaticNumber({ min: 0.001, max: 10 }),

  form: choice(['parametric', 'polar'] as const),
  x: formula('sin(3t)'),
  y: formula('sin(2t)'),
  r: formula('1 − sin(θ)'),
  from: end('0'),
  to: end('2π'),
  fitWindow: flag(true),
  left: end('−4'),
  right: end('4'),
  bottom: end('−4'),
  top: end('4'),

  surfaceX: formula(SPHERE.surfaceX),
  surfaceY: formula(SPHERE.surfaceY),
  surfaceZ: formula(SPHERE.surfaceZ),
  xMin: end(SPHERE.xMin),
  xMax: end(SPHERE.xMax),
  yMin: end(SPHERE.yMin),
  yMax: end(SPHERE.yMax),
  zMin: end(SPHERE.zMin),
  zMax: end(SPHERE.zMax),
  quality: formerly('preview', choice(['fine', 'preview', 'finest'] as const)),
  seams: formerly(true, flag(false)),
  example: choice(['sheets', 'mid-patch', 'support', 'space-channel'] as const),
  pieces: wholeNumber(4, { min: 1, max: 16 }),

  style: choice(['shaded', 'lines'] as const),
  color,
  shades: wholeNumber(8, { min: 1, max: 32 }),
  lines: wholeNumber(24, { min: 0, max: 200 }),
  yaw: number(30, { min: -180, max: 180 }),
  pitch: number(25, { min: -90, max: 90 }),
};

export type PlotSettings = SettingsOf<typeof PLOT_SCHEMA>;
