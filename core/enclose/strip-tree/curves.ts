// The curves that a strip tree takes, and Bézier segments as such curves.
import { type Bezier, degreeOf, portion } from '../../curve/bezier.js';
import { polygonLength } from '../../curve/simple-pieces.js';
import { emptyBounds, includePoints } from '../../numeric/plane.js';
import { AffineCurve, bezierFormula, formulaBehind } from '../../spatial/affine-curve.js';
import { BoundedBezier } from '../../spatial/bounded-bezier.js';
import type { BoundedCurve } from '../../spatial/enclosure.js';

export interface StripCurve extends BoundedCurve {
  /** A line, which halving cannot bound any better. */
  readonly straight?: boolean;
  /** True only if the piece is proven to be defined throughout, with no pole or jump. */
  isContinuous(from: number, to: number): boolean;
  /** No continuous piece is longer than this, which may be Infinity. */
  lengthAtMost(from: number, to: number): number;
}

/** What bounds a Bézier piece: its control points, or affine arithmetic. */
export const STRIP_METHODS = ['hull', 'affine'] as const;
export type StripMethod = (typeof STRIP_METHODS)[number];

export function stripCurveOf(segment: Bezier, method: StripMethod): StripCurve {
  const formula = formulaBehind(segment);
  if (formula) return formula;
  const { points, weights } = segment;
  const bounded =
    method === 'hull'
      ? new BoundedBezier(segment)
      : new AffineCurve(bezierFormula(segment), 0, 1, includePoints(emptyBounds(), points));
  // Cutting moves each control point by some roundings for each degree, and uneven weights magnify that of the cut.
  const unevenness = weights ? Math.max(...weights) / Math.min(...weights) : 1;
  const rounding = 16 * points.length ** 2 * Number.EPSILON * unevenness * Math.max(...points.map(Math.abs));
  return {
    straight: degreeOf(segment) === 1 && (method === 'hull' || !weights),
    enclose: (from, to, out, at) => bounded.enclose(from, to, out, at),
    locate: (t, x, y) => bounded.locate(t, x, y),
    isContinuous: () => true,
    // Subdivision only cuts corners off the control polygon.
    lengthAtMost: (from, to) => polygonLength(portion(segment, from, to)) + rounding,
  };
}
