// Automatic lengths, which suit the size of the artwork and how rough it is.
import { endDirection } from '../../core/curve/bezier.js';
import { frameOf } from '../../core/curve/frame.js';
import { type Figure, segmentCount } from '../../core/curve/shape.js';
import { polygonLength } from '../../core/curve/simple-pieces.js';
import { clamp } from '../../core/numeric/plane.js';
import { edges } from '../common/edges.js';
import { median, roundAmount } from '../common/numbers.js';
import { SMOOTH_SCHEMA } from './settings.js';

/** As shares of the size: the width for clean art, the most for rough art, the width of Near, and a blob's padding. */
const [CLEAN, ROUGHEST, NEAR, PADDING] = [1 / 800, 1 / 70, 1 / 100, 1 / 20];
/** Art is rough if it has this many kinks, and the shorter ones of their sides are under this share of its size. */
const [MANY_KINKS, SHORT_SIDE] = [24, 1 / 30];
/** The cosine of 15°. */
const KINKED = 0.966;
/** Jitter and steps reach about as far as their sides are long. */
const OF_SIDE = 0.85;

const rounded = (px: number): number =>
  clamp(roundAmount(Math.max(px, SMOOTH_SCHEMA.within.min)), SMOOTH_SCHEMA.within.min, SMOOTH_SCHEMA.within.max);
const sizeOf = (figures: readonly Figure[]): number => median(figures.map((figure) => frameOf(figure).size));

/** The shorter side of each kink. */
function kinkSides(figure: Figure): number[] {
  return edges(figure).contours.flatMap(({ segments }) =>
    segments.slice(1).flatMap((after, i) => {
      const [u, v] = [endDirection(segments[i], 1), endDirection(after, 0)];
      return u.x * v.x + u.y * v.y < KINKED ? [Math.min(polygonLength(segments[i]), polygonLength(after))] : [];
    }),
  );
}

/** Just above the roughness of a trace, and too little to see on art that is clean. */
export function widthFor(figures: readonly Figure[], mode: string): number {
  const size = sizeOf(figures);
  const least = (mode === 'near' ? NEAR : CLEAN) * size;
  const sides = figures.flatMap(kinkSides);
  const segments = figures.reduce((sum, figure) => sum + segmentCount(edges(figure)), 0);
  const side = median(sides);
  const isRough = sides.length >= MANY_KINKS && 3 * sides.length > segments && side < SHORT_SIDE * size;
  return rounded(isRough ? clamp(OF_SIDE * side, least, ROUGHEST * size) : least);
}

export const paddingFor = (figures: readonly Figure[]): number => rounded(PADDING * sizeOf(figures));
