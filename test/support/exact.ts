// Exact rational arithmetic, to check claims about rounding. Fractions are not reduced; denominators are positive.
import type { PlainSegment } from './flatten.js';

export type Rational = readonly [numerator: bigint, denominator: bigint];

export function exact(value: number): Rational {
  if (!Number.isFinite(value)) throw new Error(`${value} is not rational.`);
  let shift = 0n;
  for (; !Number.isInteger(value); shift++) value *= 2;
  return [BigInt(value), 1n << shift];
}

export const plus = ([a, b]: Rational, [c, d]: Rational): Rational => (b === d ? [a + c, b] : [a * d + c * b, b * d]);
export const minus = (a: Rational, [c, d]: Rational) => plus(a, [-c, d]);
export const times = ([a, b]: Rational, [c, d]: Rational): Rational => [a * c, b * d];
export const over = (a: Rational, [c, d]: Rational) => times(a, c < 0n ? [-d, -c] : [d, c]);
export const atMost = ([a, b]: Rational, [c, d]: Rational) => a * d <= c * b;

export function holds(lo: number, hi: number, value: Rational): boolean {
  return (lo === -Infinity || atMost(exact(lo), value)) && (hi === Infinity || atMost(value, exact(hi)));
}

/** The point of a rational Bézier segment, by the Bernstein sum. */
export function exactPoint({ points, weights }: PlainSegment, t: number): Rational[] {
  const [part, whole] = exact(t);
  const degree = BigInt(points.length / 2 - 1);
  const commonScale = (values: readonly number[]): [bigint[], bigint] => {
    const fractions = values.map(exact);
    const scale = fractions.reduce((most, [, d]) => (d > most ? d : most), 1n);
    return [fractions.map(([n, d]) => n * (scale / d)), scale];
  };
  const [coordinates, scale] = commonScale(points);
  const scaledWeights = weights && commonScale(weights)[0];
  let [x, y, w, binomial] = [0n, 0n, 0n, 1n];
  for (let i = 0, k = 0n; k <= degree; i++, k++) {
    const term = binomial * part ** k * (whole - part) ** (degree - k) * (scaledWeights?.[i] ?? 1n);
    [x, y, w] = [x + term * coordinates[2 * i], y + term * coordinates[2 * i + 1], w + term];
    binomial = (binomial * (degree - k)) / (k + 1n);
  }
  return [x, y].map((value) => [value, w * scale]);
}
