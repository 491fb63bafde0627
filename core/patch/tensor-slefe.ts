// Slefes in two variables (Peters, "Efficient One-Sided Linearization of Spline Geometry", section 2.4).
import { MAX_SLEFE_PIECES, slefeOf } from '../enclose/slefe.js';
import { MAX_DEGREE } from '../limits.js';
import { type Grid, checkGrid, transpose } from '../numeric/space.js';
import { finiteNumber, invalidOption, wholeNumber } from '../options.js';

/** Values at (s, t) = (i / pieces along s, j / pieces along t), as [i][j]. Between them the bounds are bilinear. */
export interface TensorSlefe {
  lower: number[][];
  upper: number[][];
}

/** One number for both ways, or [along s, along t]. */
export type Pieces = number | readonly [number, number];

export function checkPieces(pieces: unknown, most: number): [number, number] {
  const pair = Array.isArray(pieces) ? pieces : [pieces, pieces];
  if (pair.length !== 2) throw invalidOption('number of pieces', 'a number or a pair of numbers', pieces);
  return [wholeNumber('number of pieces', pair[0], 1, most), wholeNumber('number of pieces', pair[1], 1, most)];
}

/** One side of the slefe. The Bernstein basis is never negative, so a bound on each row's bound is a bound. */
export function tensorBound(grid: Grid<number>, pieces: readonly number[], side: keyof TensorSlefe): number[][] {
  const rows = grid.map((row) => slefeOf(row, pieces[1])[side]);
  return transpose(transpose(rows).map((column) => slefeOf(column, pieces[0])[side]));
}

/**
 * Bounds with lower ≤ x ≤ upper on the unit square in spite of rounding, for x with these Bernstein coefficients.
 *
 * @example
 * const { lower, upper } = tensorSlefe([[0, 0], [0, 4]], 2); // 4st, which is 1 in the middle
 * lower[1][1] <= 1 && 1 <= upper[1][1];
 * // → true
 * @throws An `EquidistError` with the code `invalid-option` or `too-large`.
 */
export function tensorSlefe(coefficients: Grid<number>, pieces: Pieces): TensorSlefe {
  const grid = checkGrid('grid of coefficients', coefficients, [1, MAX_DEGREE + 1], (value) =>
    finiteNumber('coefficient', value),
  );
  const counts = checkPieces(pieces, MAX_SLEFE_PIECES);
  return { lower: tensorBound(grid, counts, 'lower'), upper: tensorBound(grid, counts, 'upper') };
}
