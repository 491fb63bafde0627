import { type Bezier, type Jet, jetAt, polynomial } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { type Point, clamp, norm } from '../numeric/plane.js';

/** The last index at which a rising list is at most `value`, kept to the start of one of its intervals. */
export function intervalOf(list: readonly number[], value: number): number {
  let [low, high] = [0, list.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (list[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * A C² cubic B-spline. Control point k belongs to knot k. An open spline also has points −1 and count + 1, which
 * are its ends. In a closed one, indices and parameters wrap round.
 */
export class Spline {
  readonly count: number;
  readonly controls: Point[] = [];
  private readonly curves: (Bezier | undefined)[] = [];
  private readonly blends: number[][][] = [];

  /** `control` gets a knot and the lengths of the pieces before and after it. */
  constructor(
    readonly knots: readonly number[],
    readonly closed: boolean,
    control: (u: number, before: number, after: number) => Point,
  ) {
    this.count = knots.length - 1;
    for (let k = closed ? 0 : -1; k < this.count + (closed ? 0 : 2); k++)
      this.controls.push(control(knots[clamp(k, 0, this.count)], this.span(k - 1), this.span(k)));
  }

  wrap(k: number): number {
    return this.closed ? ((k % this.count) + this.count) % this.count : k;
  }

  /** Where control point k is in `controls`. */
  slot(k: number): number {
    return this.closed ? this.wrap(k) : k + 1;
  }

  span(piece: number): number {
    const j = this.wrap(piece);
    return j < 0 || j >= this.count ? 0 : this.knots[j + 1] - this.knots[j];
  }

  move(slot: number, to: Point): void {
    this.controls[slot] = to;
    const k = this.closed ? slot : slot - 1;
    for (let j = k - 2; j <= k + 1; j++) if (this.wrap(j) >= 0) this.curves[this.wrap(j)] = undefined;
  }

  /** The four Bézier points of piece j, as weights of control points j − 1 … j + 2. */
  weights(j: number): number[][] {
    if (this.blends[j]) return this.blends[j];
    const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((i) => this.span(j + i));
    const mix = (p: number[], q: number[], share: number): number[] => p.map((v, i) => v + share * (q[i] - v));
    const first = mix([0, 1, 0, 0], [0, 0, 1, 0], b / (b + c + d));
    const second = mix([0, 1, 0, 0], [0, 0, 1, 0], (b + c) / (b + c + d));
    const before = mix([1, 0, 0, 0], [0, 1, 0, 0], (a + b) / (a + b + c));
    const after = mix([0, 0, 1, 0], [0, 0, 0, 1], c / (c + d + e));
    return (this.blends[j] = [mix(before, first, b / (b + c)), first, second, mix(second, after, c / (c + d))]);
  }

  piece(j: number): Bezier {
    const known = this.curves[j];
    if (known) return known;
    const weights = this.weights(j);
    const points = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let i = 0; i < 4; i++) {
      const { x, y } = this.controls[this.slot(j - 1 + i)];
      for (let k = 0; k < 4; k++) {
        points[2 * k] += weights[k][i] * x;
        points[2 * k + 1] += weights[k][i] * y;
      }
    }
    return (this.curves[j] = polynomial(points));
  }

  /** The point at u, with the derivative by u. */
  at(u: number): Jet {
    const j = intervalOf(this.knots, u);
    const span = this.span(j);
    const { x, y, dx, dy } = jetAt(this.piece(j), (u - this.knots[j]) / span);
    return { x, y, dx: dx / span, dy: dy / span };
  }

  /** Roughly how far the curve would move without knot k: the jump in its third derivative, over the pieces beside it. */
  needOf(k: number): number {
    const [before, after] = [k - 1, k].map((j) => {
      const p = this.piece(j).points;
      return [0, 1].map((axis) => (p[6 + axis] - 3 * p[4 + axis] + 3 * p[2 + axis] - p[axis]) / this.span(j) ** 3);
    });
    const [a, b] = [this.span(k - 1), this.span(k)];
    return norm(after[0] - before[0], after[1] - before[1]) * ((a * b) / (a + b)) ** 3;
  }

  /** The same curve if knots are only added, and otherwise a like one. Each control point is a blossom. */
  withKnots(knots: readonly number[]): Spline {
    return new Spline(knots, this.closed, (u, before, after) => {
      const j = intervalOf(this.knots, u);
      const span = this.span(j);
      const t = (u - this.knots[j]) / span;
      const p = this.piece(j).points;
      const bend = (i: number): number =>
        (before * after * ((1 - t) * (p[i] - 2 * p[i + 2] + p[i + 4]) + t * (p[i + 2] - 2 * p[i + 4] + p[i + 6]))) /
        span ** 2;
      const { x, y, dx, dy } = this.at(u);
      return { x: x + (dx * (after - before)) / 3 - bend(0), y: y + (dy * (after - before)) / 3 - bend(1) };
    });
  }

  toContour(): Contour {
    const all = this.knots.slice(1).map((_, j) => this.piece(j).points);
    // Neighbours compute their shared node separately, and must agree to the last bit.
    const segments = all.map((p, j) =>
      polynomial(j + 1 < all.length || this.closed ? [...p.slice(0, 6), ...all[this.wrap(j + 1)].slice(0, 2)] : p),
    );
    return { segments, closed: this.closed };
  }
}
