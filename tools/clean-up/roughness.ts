// How far a redrawn path may stray by itself, which suits the size of the artwork and how rough it is.
import { endDirection } from '../../core/curve/bezier.js';
import { type Figure, segmentCount } from '../../core/curve/shape.js';
import { polygonLength } from '../../core/curve/simple-pieces.js';
import { clamp } from '../../core/numeric/plane.js';
import { edges } from '../common/edges.js';
import { longerSideOf, roundWidth } from '../common/fitted.js';
import { LONGEST } from '../common/lengths.js';
import { median } from '../common/numbers.js';
import type { Subject } from '../common/subject.js';

/** As a share of the size: the most for rough art. */
const ROUGHEST = 1 / 70;
/** Art is rough if it has this many kinks, and the shorter ones of their sides are under this share of its size. */
const [MANY_KINKS, SHORT_SIDE] = [24, 1 / 30];
/** The cosine of 15°. */
const KINKED = 0.966;
/** Jitter reaches about as far as its sides are long. */
const OF_SIDE = 0.85;
/** Pixel steps go once the width spans a pixel's diagonal, and may be this share of the size. */
const [OF_STEP, COARSEST_STEPS] = [Math.SQRT2, 1 / 35];
/** A cosine under this makes a right angle. */
const SQUARE = 0.01;

/** Each with the shorter of its sides. */
function kinksOf(figure: Figure): { side: number; isSquare: boolean }[] {
  return edges(figure).contours.flatMap(({ segments }) =>
    segments.slice(1).flatMap((after, i) => {
      const [u, v] = [endDirection(segments[i], 1), endDirection(after, 0)];
      const [cos, side] = [u.x * v.x + u.y * v.y, Math.min(polygonLength(segments[i]), polygonLength(after))];
      return cos < KINKED ? [{ side, isSquare: Math.abs(cos) < SQUARE }] : [];
    }),
  );
}

/** Just above the roughness of a trace, and at least this share of the size. */
export function widthFor(subjects: readonly Subject[], ofSize: number): number {
  const [figures, size] = [subjects.map(({ figure }) => figure), longerSideOf(subjects)];
  const least = ofSize * size;
  const kinks = figures.flatMap(kinksOf);
  const segments = figures.reduce((sum, figure) => sum + segmentCount(edges(figure)), 0);
  const side = median(kinks.map((kink) => kink.side));
  const isRough = kinks.length >= MANY_KINKS && 3 * kinks.length > segments && side < SHORT_SIDE * size;
  if (isRough && kinks.every(({ isSquare }) => isSquare))
    return clamp(Number(Math.min(OF_STEP * side, COARSEST_STEPS * size).toPrecision(2)), roundWidth(least), LONGEST);
  return roundWidth(isRough ? clamp(OF_SIDE * side, least, ROUGHEST * size) : least);
}
