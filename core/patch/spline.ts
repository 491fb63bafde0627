// Clamped B-splines on [0, 1] with pieces of equal length, as weights that turn control values into Bézier pieces.
import { subdivide } from '../numeric/bernstein.js';
import { tabulate } from '../numeric/space.js';

export interface SplineBasis {
  /** For each control value, the parameter at which it would sample a straight line. NaN for degree 0. */
  sites: number[];
  /** [piece][Bézier coefficient][control value]. */
  weights: number[][][];
}

/** Derivatives up to order `smoothness`, which is below the degree, are continuous. */
export function splineBasis(degree: number, pieces: number, smoothness: number): SplineBasis {
  const repeats = degree - smoothness;
  const count = degree + 1 + (pieces - 1) * repeats;
  const knots = tabulate(count + degree - 1, (k) =>
    Math.max(0, Math.min(pieces, Math.floor((k - degree) / repeats) + 1)),
  );
  const blossom = (piece: number, atEnd: number): number[] => {
    const first = piece * repeats;
    const rows: number[][] = tabulate(degree + 1, (i) => tabulate(count, (k) => +(k === first + i)));
    for (let level = 0; level < degree; level++)
      for (let i = 0; i < degree - level; i++) {
        const [from, to] = [knots[first + i + level], knots[first + i + degree]];
        const share = (piece + +(level < atEnd) - from) / (to - from);
        rows[i] = rows[i].map((weight, k) => (1 - share) * weight + share * rows[i + 1][k]);
      }
    return rows[0];
  };
  return {
    sites: tabulate(count, (k) => knots.slice(k, k + degree).reduce((sum, knot) => sum + knot, 0) / (degree * pieces)),
    weights: tabulate(pieces, (piece) => tabulate(degree + 1, (i) => blossom(piece, i))),
  };
}

export function blend(weights: readonly number[], values: readonly number[]): number {
  return weights.reduce((sum, weight, k) => sum + weight * values[k], 0);
}

/** The polynomial on [from, to], stretched to [0, 1]. */
export function restrict(coefficients: readonly number[], from: number, to: number): number[] {
  return subdivide(subdivide(coefficients, to)[0], to > 0 ? from / to : 0)[1];
}
