import { combine, derivative, product, subdivide, valueAt } from '../numeric/bernstein.js';
import { type Matrix, type Point, norm } from '../numeric/plane.js';

/** A rational Bézier segment on 0 ≤ t ≤ 1, of degree 1 or more. */
export interface Bezier {
  /** Control points: x₀, y₀, x₁, y₁, … */
  readonly points: readonly number[];
  /** One positive weight a point, or null for a polynomial segment. */
  readonly weights: readonly number[] | null;
}

/** A point with the curve's first derivative there. */
export interface Jet extends Point {
  dx: number;
  dy: number;
}

export function polynomial(points: readonly number[]): Bezier {
  return { points, weights: null };
}

export function degreeOf(curve: Bezier): number {
  return curve.points.length / 2 - 1;
}

export function startOf({ points }: Bezier): Point {
  return { x: points[0], y: points[1] };
}

export function endOf({ points }: Bezier): Point {
  return { x: points[points.length - 2], y: points[points.length - 1] };
}

/** From its start to its end. */
export function chordOf({ points: p }: Bezier): Point {
  return { x: p[p.length - 2] - p[0], y: p[p.length - 1] - p[1] };
}

/** The unit vector along its chord, or along x if its ends meet. */
export function axisOf(curve: Bezier): Point {
  const { x, y } = chordOf(curve);
  const length = norm(x, y);
  return length ? { x: x / length, y: y / length } : { x: 1, y: 0 };
}

/** The Bernstein coefficients of w·x, w·y and w. */
export function homogeneous({ points, weights }: Bezier): [number[], number[], number[]] {
  const w = weights ? weights.slice() : new Array<number>(points.length / 2).fill(1);
  return [w.map((weight, i) => weight * points[2 * i]), w.map((weight, i) => weight * points[2 * i + 1]), w];
}

/** Polynomials that point along the tangent: the derivative, times w² for a rational segment. */
export function hodograph(curve: Bezier): [number[], number[]] {
  const [x, y, w] = homogeneous(curve);
  if (!curve.weights) return [derivative(x), derivative(y)];
  const numerator = (c: number[]): number[] => combine(product(derivative(c), w), -1, product(c, derivative(w)));
  return [numerator(x), numerator(y)];
}

/** Every circle and SVG arc is made of conics, which makes them worth a case of their own. */
function conicJet(p: readonly number[], w: readonly number[], t: number): Jet {
  const s = 1 - t;
  const first = s * w[0] + t * w[1];
  const second = s * w[1] + t * w[2];
  const ax = (s * w[0] * p[0] + t * w[1] * p[2]) / first;
  const ay = (s * w[0] * p[1] + t * w[1] * p[3]) / first;
  const bx = (s * w[1] * p[2] + t * w[2] * p[4]) / second;
  const by = (s * w[1] * p[3] + t * w[2] * p[5]) / second;
  const total = s * first + t * second;
  const share = (t * second) / total;
  const rate = (2 * first * second) / (total * total);
  return {
    x: (1 - share) * ax + share * bx,
    y: (1 - share) * ay + share * by,
    dx: rate * (bx - ax),
    dy: rate * (by - ay),
  };
}

export function jetAt(curve: Bezier, t: number): Jet {
  const p = curve.points;
  const s = 1 - t;
  if (curve.weights && p.length === 6) return conicJet(p, curve.weights, t);
  if (curve.weights || p.length > 8) {
    const [x, y, w] = homogeneous(curve).map((c) => [valueAt(c, t), valueAt(derivative(c), t)]);
    const px = x[0] / w[0];
    const py = y[0] / w[0];
    return { x: px, y: py, dx: (x[1] - px * w[1]) / w[0], dy: (y[1] - py * w[1]) / w[0] };
  }
  // The last two points of de Casteljau's scheme span the tangent.
  let ax = p[0];
  let ay = p[1];
  let bx = p[2];
  let by = p[3];
  if (p.length === 6) {
    ax = s * p[0] + t * p[2];
    ay = s * p[1] + t * p[3];
    bx = s * p[2] + t * p[4];
    by = s * p[3] + t * p[5];
  } else if (p.length === 8) {
    ax = s * s * p[0] + 2 * s * t * p[2] + t * t * p[4];
    ay = s * s * p[1] + 2 * s * t * p[3] + t * t * p[5];
    bx = s * s * p[2] + 2 * s * t * p[4] + t * t * p[6];
    by = s * s * p[3] + 2 * s * t * p[5] + t * t * p[7];
  }
  const degree = p.length / 2 - 1;
  return { x: s * ax + t * bx, y: s * ay + t * by, dx: degree * (bx - ax), dy: degree * (by - ay) };
}

export function split(curve: Bezier, t: number): [Bezier, Bezier] {
  if (curve.weights) {
    const [x, y, w] = homogeneous(curve).map((c) => subdivide(c, t));
    const half = (side: number): number[] => w[side].flatMap((weight, i) => [x[side][i] / weight, y[side][i] / weight]);
    const [left, right] = [half(0), half(1)];
    // Dividing by the weights must not move the ends.
    left.splice(0, 2, ...curve.points.slice(0, 2));
    right.splice(-2, 2, ...curve.points.slice(-2));
    return [
      { points: left, weights: w[0] },
      { points: right, weights: w[1] },
    ];
  }
  const right = curve.points.slice();
  const left = curve.points.slice();
  for (let n = right.length - 2, k = 2; n > 0; n -= 2, k += 2) {
    for (let i = 0; i < n; i++) right[i] += t * (right[i + 2] - right[i]);
    left[k] = right[0];
    left[k + 1] = right[1];
  }
  return [polynomial(left), polynomial(right)];
}

/** The part between two parameters, running backwards if `to` is the smaller. */
export function portion(curve: Bezier, from: number, to: number): Bezier {
  if (from > to) return reverse(portion(curve, to, from));
  const head = to === 1 ? curve : split(curve, to)[0];
  return from === 0 ? head : split(head, from / to)[1];
}

export function reverse({ points, weights }: Bezier): Bezier {
  const reversed = points.slice();
  for (let i = 0; i < points.length; i++) reversed[i] = points[points.length - 2 - i + 2 * (i % 2)];
  return { points: reversed, weights: weights && weights.slice().reverse() };
}

export function transform({ points, weights }: Bezier, m: Matrix): Bezier {
  const moved = points.slice();
  for (let i = 0; i < points.length; i += 2) {
    moved[i] = m[0] * points[i] + m[2] * points[i + 1] + m[4];
    moved[i + 1] = m[1] * points[i] + m[3] * points[i + 1] + m[5];
  }
  return { points: moved, weights };
}

/** The curve with its ends moved. No point of it moves further than they do. */
export function withEnds(curve: Bezier, start: Point, end: Point): Bezier {
  const p = curve.points;
  const last = p.length - 2;
  if (p[0] === start.x && p[1] === start.y && p[last] === end.x && p[last + 1] === end.y) return curve;
  const points = p.slice();
  // A retracted handle stays retracted.
  for (let i = 0; i < last && p[i] === p[0] && p[i + 1] === p[1]; i += 2) points.splice(i, 2, start.x, start.y);
  for (let i = last; i > 0 && p[i] === p[last] && p[i + 1] === p[last + 1]; i -= 2) points.splice(i, 2, end.x, end.y);
  return { points, weights: curve.weights };
}

/** The unit direction of travel at an end. Handles no longer than `negligible` are passed over. */
export function endDirection({ points: p }: Bezier, end: 0 | 1, negligible = 0): Point {
  const origin = end ? p.length - 2 : 0;
  const step = end ? -2 : 2;
  for (let i = origin + step; i >= 0 && i < p.length; i += step) {
    const dx = p[i] - p[origin];
    const dy = p[i + 1] - p[origin + 1];
    const length = norm(dx, dy) * (end ? -1 : 1);
    if (Math.abs(length) > (i === p.length - 2 - origin ? 0 : negligible)) return { x: dx / length, y: dy / length };
  }
  return { x: 1, y: 0 };
}

/** A place is a segment's number plus a parameter. The very end belongs to the last segment. */
export function splitPlace(segments: readonly Bezier[], place: number): { segment: number; t: number } {
  const segment = Math.min(Math.floor(place), segments.length - 1);
  return { segment, t: place - segment };
}

export function jetAtPlace(segments: readonly Bezier[], place: number): Jet {
  const { segment, t } = splitPlace(segments, place);
  return jetAt(segments[segment], t);
}

/** The part of some curves between two places. */
export function partBetween(curves: readonly Bezier[], from: number, to: number): Bezier[] {
  const parts: Bezier[] = [];
  for (let i = Math.floor(from); i < to; i++)
    parts.push(portion(curves[i], Math.max(0, from - i), Math.min(1, to - i)));
  return from < to ? parts : [];
}
