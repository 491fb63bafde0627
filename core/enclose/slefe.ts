// Two broken lines that sandwich a polynomial.
import { EquidistError } from '../errors.js';
import { MAX_DEGREE } from '../limits.js';
import { finiteNumber, invalidOption, wholeNumber } from '../options.js';
import { slefeTable } from './slefe-table.js';

/** Values at t = j / pieces, for j = 0 … pieces. */
export interface Slefe {
  lower: number[];
  upper: number[];
}

/** Keeps the largest table to about a second's work. Beyond it, subdividing the polynomial is cheaper. */
export const MAX_SLEFE_PIECES = 128;
/** Covers products that underflow. */
const UNDERFLOW = 1e-300;

/** `slefe` without the checks on its arguments. */
export function slefeOf(c: readonly number[], pieces: number): Slefe {
  const degree = c.length - 1;
  const table = slefeTable(degree, pieces);
  let size = 0;
  for (const value of c) size = Math.max(size, Math.abs(value));
  const [lower, upper]: number[][] = [[], []];
  for (let j = 0; j <= pieces; j++) {
    let [low, high] = [0, 0];
    for (let nu = 1; nu < degree; nu++) {
      const difference = c[nu - 1] - c[nu] + (c[nu + 1] - c[nu]);
      const below = table.lower[nu - 1][j] * difference;
      const above = table.upper[nu - 1][j] * difference;
      low += Math.min(below, above);
      high += Math.max(below, above);
    }
    const atEnd = j === 0 || j === pieces;
    const chord = j === pieces ? c[degree] : c[0] + (j / pieces) * (c[degree] - c[0]);
    // A difference is at most 4·size and a column of the table sums to under degree²/4. Each sum rounds degree times.
    const exact = degree < 2 && (atEnd || c[0] === c[degree]);
    const rounding = exact ? 0 : (degree ** 3 + 4 * degree * degree) * Number.EPSILON * size + UNDERFLOW;
    lower.push(chord + low - rounding);
    upper.push(chord + high + rounding);
  }
  return { lower, upper };
}

/**
 * Broken lines with lower ≤ x ≤ upper on [0, 1] in spite of rounding, for x with these Bernstein coefficients.
 *
 * @example
 * const { lower, upper } = slefe([0, 2, 0], 2); // 4t(1 − t), which is 1 at t = ½
 * lower[1] <= 1 && 1 <= upper[1];
 * // → true
 * @throws An `EquidistError` with the code `invalid-option` or `too-large`.
 */
export function slefe(coefficients: readonly number[], pieces: number): Slefe {
  if (!Array.isArray(coefficients) || coefficients.length === 0)
    throw invalidOption('coefficients', 'an array of at least one number', coefficients);
  if (coefficients.length > MAX_DEGREE + 1)
    throw new EquidistError(
      'too-large',
      `A polynomial of degree ${coefficients.length - 1} is beyond the limit of ${MAX_DEGREE}.`,
    );
  const checked = Array.from(coefficients, (value) => finiteNumber('coefficient', value));
  return slefeOf(checked, wholeNumber('number of pieces', pieces, 1, MAX_SLEFE_PIECES));
}
