import type { Matrix } from '../../core/numeric/plane.js';

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

export const determinant = ([a, b, c, d]: Matrix): number => a * d - b * c;

/** The last matrix acts first, as in a list of transforms. */
export function compose(...matrices: Matrix[]): Matrix {
  return matrices.reduce(
    ([a, b, c, d, e, f], n) => [
      a * n[0] + c * n[1],
      b * n[0] + d * n[1],
      a * n[2] + c * n[3],
      b * n[2] + d * n[3],
      a * n[4] + c * n[5] + e,
      b * n[4] + d * n[5] + f,
    ],
    IDENTITY,
  );
}

export function inverse(matrix: Matrix): Matrix {
  const [a, b, c, d, e, f] = matrix.map((entry) => entry / determinant(matrix));
  return [d, -b, -c, a, (c * f - d * e) * determinant(matrix), (b * e - a * f) * determinant(matrix)];
}

/** The most by which a matrix lengthens anything. */
export function greatestStretch([a, b, c, d]: Matrix): number {
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
}
