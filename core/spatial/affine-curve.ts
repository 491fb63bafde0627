// Any parametric curve as the cache tree wants it, bounded by affine arithmetic.
import type { Bezier } from '../curve/bezier.js';
import { type Formula, originOf } from '../formula/pieces.js';
import { AFFINE, type Arithmetic, INTERVALS, SLOPED } from '../numeric/affine-arithmetic.js';
import { type Affine, anyIn, constant, radiusOf } from '../numeric/affine.js';
import { type Interval, add, interval, multiply, subtract } from '../numeric/interval.js';
import type { Bounds } from '../numeric/plane.js';
import type { BoundedCurve } from './enclosure.js';
import { narrowestRectangle, zonotopeOf } from './zonotope.js';

export type { Formula };

const PLANE: Bounds = [-Infinity, -Infinity, Infinity, Infinity];
/** The enclosure of a piece with no point: every range is empty. */
const NOWHERE = [Infinity, Infinity, -Infinity, -Infinity, 0, 0, 1, 0, Infinity, -Infinity, Infinity, -Infinity];

/** A piece with no bound gets an infinite enclosure. One that is defined in part gets an enclosure of that part. */
export class AffineCurve implements BoundedCurve {
  /** The formula's parameter runs from `start` up to `end`. `bounds` are any that the curve is known to keep within. */
  constructor(
    private readonly formula: Formula,
    private readonly start = 0,
    private readonly end = 1,
    private readonly bounds: Readonly<Bounds> = PLANE,
  ) {}

  /** The formula's parameter at a share of the way. It never falls as the share rises, so pieces leave no gap. */
  parameterAt(share: number): number {
    return share === 1 ? this.end : Math.min(this.end, this.start + share * (this.end - this.start));
  }

  enclose(from: number, to: number, out: Float64Array, at: number): void {
    const [x, y] = this.formula(AFFINE, this.variable(from, to));
    const x0 = Math.max(x.range.lo, this.bounds[0]);
    const y0 = Math.max(y.range.lo, this.bounds[1]);
    const x1 = Math.min(x.range.hi, this.bounds[2]);
    const y1 = Math.min(y.range.hi, this.bounds[3]);
    if (!(x0 <= x1 && y0 <= y1)) return out.set(NOWHERE, at);
    // The box serves as the strip too, unless the zonotope gives a narrower one.
    let strip = x1 - x0 >= y1 - y0 ? [0, 0, 1, 0, x0, x1, y0, y1] : [0, 0, 0, 1, y0, y1, -x1, -x0];
    if (x.error + y.error < Infinity) {
      const { axis, along, across } = narrowestRectangle(zonotopeOf(x, y));
      if (2 * across <= Math.min(x1 - x0, y1 - y0))
        strip = [x.centre, y.centre, axis.x, axis.y, -along, along, -across, across];
    }
    out.set([x0, y0, x1, y1, ...strip], at);
  }

  locate(t: number, x: Interval, y: Interval): void {
    const point = this.formula(INTERVALS, interval(this.parameterAt(t)));
    Object.assign(x, point[0]);
    Object.assign(y, point[1]);
  }

  /** True only if the piece is proven to be defined throughout, with no pole or jump. */
  isContinuous(from: number, to: number): boolean {
    return this.formula(AFFINE, this.variable(from, to)).every(({ continuous }) => continuous);
  }

  /** Bounds the length of a continuous piece by integrating its speed. Infinity where the speed has no bound. */
  lengthAtMost(from: number, to: number): number {
    const t = this.variable(from, to);
    const [[, dx], [, dy]] = this.formula(SLOPED, [t, constant(1)]);
    const speed = AFFINE.sqrt(AFFINE.abs(AFFINE.add(AFFINE.power(dx, 2), AFFINE.power(dy, 2))));
    // The term in t itself averages out over the form's whole span, which leaves a bound of second order.
    const rest = { terms: speed.terms.filter((_, i) => speed.symbols[i] !== t.symbols[0]), error: speed.error };
    const span = subtract(interval(t.range.hi), interval(t.range.lo));
    const lopsided = subtract(
      subtract(interval(t.range.hi), interval(t.centre)),
      subtract(interval(t.centre), interval(t.range.lo)),
    );
    const drift = multiply(interval(-radiusOf(speed), radiusOf(speed)), lopsided);
    const byMean = add(multiply(span, add(interval(speed.centre), interval(0, radiusOf(rest)))), drift).hi;
    const most = Math.min(byMean, multiply(span, speed.range).hi);
    return most >= 0 ? most : Infinity;
  }

  private variable(from: number, to: number): Affine {
    return anyIn(interval(this.parameterAt(from), this.parameterAt(to)));
  }
}

/** The formula's own curve, if the segment stands in for one. */
export function formulaBehind(segment: Bezier): AffineCurve | undefined {
  const origin = originOf(segment);
  return origin && new AffineCurve(origin.formula, ...origin.range);
}

/** A Bézier segment by de Casteljau's scheme. */
export function bezierFormula({ points, weights }: Bezier): Formula {
  return <T>({ add, subtract, multiply, divide, constant }: Arithmetic<T>, t: T) => {
    // As s·a + t·b, errors are averaged. As a + t·(b − a), they could triple with each degree.
    const s = subtract(constant(1), t);
    const blend = (values: T[]): T => {
      for (let n = values.length - 1; n > 0; n--)
        for (let i = 0; i < n; i++) values[i] = add(multiply(s, values[i]), multiply(t, values[i + 1]));
      return values[0];
    };
    const weight = weights && blend(weights.map((value) => constant(value)));
    const coordinate = (axis: number): T => {
      // From the start of the segment, or a quotient's slack would grow with the distance from the origin.
      const start = constant(points[axis]);
      const steps = points.filter((_, i) => i % 2 === axis).map((value) => subtract(constant(value), start));
      if (!weights || weight === null) return add(start, blend(steps));
      return add(start, divide(blend(steps.map((step, i) => multiply(constant(weights[i]), step))), weight));
    };
    return [coordinate(0), coordinate(1)];
  };
}
