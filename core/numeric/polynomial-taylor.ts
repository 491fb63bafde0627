// Taylor polynomials with interval coefficients: bounds on a formula's derivatives, to any order.
import { type Arithmetic, INTERVALS } from './affine-arithmetic.js';
import * as I from './interval.js';
import { type Interval, interval } from './interval.js';

/** Entry k holds the k-th derivative over k!. Those beyond the end are 0. It holds only where all is continuous. */
export type Taylor = readonly Interval[];

const ZERO = interval(0);
const at = (a: Taylor, k: number): Interval => a[k] ?? ZERO;

/** Σ weight(j) · a[j] · b[k − j], for j from `first`. */
function convolved(a: Taylor, b: Taylor, k: number, first: number, weight?: (j: number) => Interval): Interval {
  const [sum, term] = [interval(0), interval(0)];
  for (let j = Math.max(first, k - b.length + 1); j <= k && j < a.length; j++) {
    I.multiply(a[j], b[k - j], term);
    I.add(sum, weight ? I.multiply(term, weight(j), term) : term, sum);
  }
  return sum;
}

/** Entry k of the function whose derivative is a′ · b. */
const integrated = (a: Taylor, b: Taylor, k: number): Interval =>
  I.divide(convolved(a, b, k, 1, interval), interval(k));

export function taylorArithmetic(order: number): Arithmetic<Taylor> {
  const series = (length: number, entry: (k: number, earlier: Taylor) => Interval): Interval[] => {
    const result: Interval[] = [];
    while (result.length < Math.min(length, order + 1)) result.push(entry(result.length, result));
    return result;
  };
  const recurrence = (a: Taylor, value: Interval, next: (k: number, earlier: Taylor) => Interval): Taylor =>
    series(a.length === 1 ? 1 : Infinity, (k, earlier) => (k === 0 ? value : next(k, earlier)));
  const add = (a: Taylor, b: Taylor): Taylor => series(Math.max(a.length, b.length), (k) => I.add(at(a, k), at(b, k)));
  const negate = (a: Taylor): Taylor => a.map((c) => I.negate(c));
  const multiply = (a: Taylor, b: Taylor): Taylor =>
    series(a.length + b.length - 1, (k) => (k === 0 && a === b ? I.square(a[0]) : convolved(a, b, k, 0)));
  const divide = (a: Taylor, b: Taylor): Taylor =>
    series(b.length === 1 ? a.length : Infinity, (k, q) => I.divide(I.subtract(at(a, k), convolved(b, q, k, 1)), b[0]));
  const withSlope = (a: Taylor, value: Interval, slope: Taylor): Taylor =>
    recurrence(a, value, (k) => integrated(a, slope, k));
  const one = [interval(1)];
  const power = (a: Taylor, p: number): Taylor => {
    if (p === 0 || p === 1) return p === 0 ? one : a;
    if (Number.isSafeInteger(p) && p > 0) {
      // By products, which unlike the recurrence hold where a is 0.
      const root = power(a, Math.floor(p / 2));
      const square = multiply(root, root);
      return [I.power(a[0], p), ...(p % 2 === 0 ? square : multiply(square, a)).slice(1)];
    }
    return recurrence(a, I.power(a[0], p), (k, earlier) => {
      const weight = (j: number): Interval => I.subtract(I.multiply(interval(p), interval(j)), interval(k - j));
      return I.divide(convolved(a, earlier, k, 1, weight), I.multiply(interval(k), a[0]));
    });
  };
  const waves = (a: Taylor): [Taylor, Taylor] => {
    const cos = [I.cos(a[0])];
    const sin = recurrence(a, I.sin(a[0]), (k, earlier) => {
      cos.push(I.negate(integrated(a, earlier, k)));
      return integrated(a, cos, k);
    });
    return [sin, cos];
  };
  return {
    constant: (value) => [INTERVALS.constant(value)],
    subtract: (a, b) => add(a, negate(b)),
    add,
    negate,
    multiply,
    divide,
    power,
    abs: (a) =>
      a[0].lo >= 0 ? a : a[0].hi <= 0 ? negate(a) : recurrence(a, I.abs(a[0]), () => interval(-Infinity, Infinity)),
    sqrt: (a) => power(a, 0.5),
    exp: (a) => recurrence(a, I.exp(a[0]), (k, earlier) => integrated(a, earlier, k)),
    log: (a) => withSlope(a, I.log(a[0]), divide(one, a)),
    sin: (a) => waves(a)[0],
    cos: (a) => waves(a)[1],
    tan: (a) => divide(...waves(a)),
    atan: (a) => withSlope(a, I.atan(a[0]), divide(one, add(one, multiply(a, a)))),
  };
}
