import { type Bezier, degreeOf } from '../curve/bezier.js';
import { MAX_DEGREE } from '../limits.js';
import { type Interval, roundDown, roundUp } from '../numeric/interval.js';
import { norm } from '../numeric/plane.js';
import type { BoundedCurve } from './enclosure.js';
import { ACROSS0, ACROSS1, ALONG0, ALONG1, FRAME_ERROR, OX, OY, UNDERFLOW, UX, UY } from './enclosure.js';
import { X0, X1, Y0, Y1 } from './enclosure.js';

// The control points of the piece in hand, measured from the start of its segment.
const xs = new Float64Array(MAX_DEGREE + 1);
const ys = new Float64Array(MAX_DEGREE + 1);
const ws = new Float64Array(MAX_DEGREE + 1);

/** Cuts a Bernstein polynomial of degree n down to the range from `from` to `to`, in place. */
function restrict(c: Float64Array, n: number, from: number, to: number): void {
  if (to < 1) for (let k = 1; k <= n; k++) for (let i = n; i >= k; i--) c[i] = (1 - to) * c[i - 1] + to * c[i];
  if (from === 0) return;
  // Not 1 − t: the error bound needs each factor to be accurate relative to its own size.
  const s = (to - from) / to;
  const t = from / to;
  for (let k = n; k > 0; k--) for (let i = 0; i < k; i++) c[i] = s * c[i] + t * c[i + 1];
}

/**
 * Bounds a rational Bézier segment by the hulls of its pieces' control points.
 *
 * Each piece is cut from the whole segment, so rounding does not build up with depth. The cut takes 2n convex
 * combinations with at most 7n + 3 roundings between them, each of ε/2 relative to a sum of positive terms. So a
 * weight is off by that share of itself, and a coordinate by (7n + 4)ε of the segment's size, whatever the weights.
 */
export class BoundedBezier implements BoundedCurve {
  private readonly curve: Bezier;
  private readonly degree: number;
  private readonly heaviest: number;
  /** Bounds the error of a piece's control point in any direction, with a change of frame. */
  private readonly error: number;

  constructor(curve: Bezier) {
    const { points, weights } = curve;
    let size = 0;
    for (let i = 2; i < points.length; i++) size = Math.max(size, Math.abs(points[i] - points[i & 1]));
    this.curve = curve;
    this.degree = degreeOf(curve);
    this.heaviest = weights ? Math.max(...weights) : 1;
    this.error = (1.5 * (7 * this.degree + 4) * Number.EPSILON + FRAME_ERROR) * size + UNDERFLOW;
  }

  enclose(from: number, to: number, out: Float64Array, at: number): void {
    const { degree } = this;
    const { points } = this.curve;
    this.cut(from, to);
    const chord = norm(xs[degree] - xs[0], ys[degree] - ys[0]);
    const ux = chord > UNDERFLOW ? (xs[degree] - xs[0]) / chord : 1;
    const uy = chord > UNDERFLOW ? (ys[degree] - ys[0]) / chord : 0;
    out[at + OX] = points[0];
    out[at + OY] = points[1];
    out[at + UX] = ux;
    out[at + UY] = uy;
    this.span(1, 0, out, at + X0, at + X1);
    this.span(0, 1, out, at + Y0, at + Y1);
    this.span(ux, uy, out, at + ALONG0, at + ALONG1);
    this.span(-uy, ux, out, at + ACROSS0, at + ACROSS1);
    for (let axis = 0; axis < 2; axis++) {
      out[at + X0 + axis] = roundDown(points[axis] + out[at + X0 + axis]);
      out[at + X1 + axis] = roundUp(points[axis] + out[at + X1 + axis]);
    }
  }

  locate(t: number, x: Interval, y: Interval): void {
    const { degree, error } = this;
    const { points } = this.curve;
    this.cut(0, t);
    x.lo = roundDown(points[0] + (xs[degree] - error));
    x.hi = roundUp(points[0] + (xs[degree] + error));
    y.lo = roundDown(points[1] + (ys[degree] - error));
    y.hi = roundUp(points[1] + (ys[degree] + error));
  }

  private cut(from: number, to: number): void {
    const { degree } = this;
    const { points, weights } = this.curve;
    for (let i = 0; i <= degree; i++) {
      ws[i] = weights ? weights[i] / this.heaviest : 1;
      xs[i] = ws[i] * (points[2 * i] - points[0]);
      ys[i] = ws[i] * (points[2 * i + 1] - points[1]);
    }
    restrict(xs, degree, from, to);
    restrict(ys, degree, from, to);
    if (!weights) return;
    restrict(ws, degree, from, to);
    for (let i = 0; i <= degree; i++) {
      xs[i] /= ws[i];
      ys[i] /= ws[i];
    }
  }

  /** Writes the padded range of the piece's control points in the direction (vx, vy). */
  private span(vx: number, vy: number, out: Float64Array, low: number, high: number): void {
    let lo = Infinity;
    let hi = -Infinity;
    for (let i = 0; i <= this.degree; i++) {
      const value = vx * xs[i] + vy * ys[i];
      if (value < lo) lo = value;
      if (value > hi) hi = value;
    }
    out[low] = lo - this.error;
    out[high] = hi + this.error;
  }
}
