// The slefe of a Bézier piece whose control points are unknown, as in section 5.1 of Peters, "Efficient One-Sided
// Linearization of Spline Geometry". It serves any degree and dimension.
import { slefeTable } from '../enclose/slefe-table.js';
import { type Form, type LinearProgram, weightedSum } from './linear-program.js';

/** The part of a second difference along a unit axis: scale · value, where size ≥ |value|. */
export interface Component {
  readonly axis: readonly number[];
  readonly scale: number;
  readonly value: Form;
  readonly size: Form;
}

export interface UnknownPiece {
  /** The first and last control points, a form for each coordinate. */
  readonly start: readonly Form[];
  readonly end: readonly Form[];
  /** Each second difference of the control points, along the axes of any orthonormal frame. */
  readonly differences: readonly (readonly Component[])[];
}

/** A vector of unknowns along the given axes, paying costs[i] for the size of part i. */
export function components(
  program: LinearProgram,
  vector: readonly Form[],
  axes: readonly (readonly number[])[],
  costs: readonly number[],
): Component[] {
  return axes.map((axis, i) => {
    const value = weightedSum(vector, axis);
    return { axis, scale: 1, value, size: program.magnitude(value, costs[i]) };
  });
}

/** The middle of the table's two broken lines for one second difference at t, and half the gap between them. */
export function tableAt(degree: number, pieces: number, row: number, t: number): [middle: number, radius: number] {
  const { lower, upper } = slefeTable(degree, pieces);
  const j = Math.max(0, Math.min(pieces - 1, Math.floor(t * pieces)));
  const share = t * pieces - j;
  const low = lower[row][j] + share * (lower[row][j + 1] - lower[row][j]);
  const high = upper[row][j] + share * (upper[row][j + 1] - upper[row][j]);
  return [(high + low) / 2, (high - low) / 2];
}

/**
 * A form that is at least normal · piece(t). It is linear in t between multiples of 1 / pieces, so a bound that holds
 * at those and at the ends of an interval holds all along it. The paper's Δ⁺ and Δ⁻ are (value ± size) / 2.
 */
export function upperBound(piece: UnknownPiece, pieces: number, normal: readonly number[], t: number): Form {
  const forms = [...piece.start, ...piece.end];
  const weights = [...normal.map((n) => n * (1 - t)), ...normal.map((n) => n * t)];
  piece.differences.forEach((parts, row) => {
    const [middle, radius] = tableAt(piece.differences.length + 1, pieces, row, t);
    for (const { axis, scale, value, size } of parts) {
      const along = scale * axis.reduce((sum, a, i) => sum + a * normal[i], 0);
      forms.push(value, size);
      weights.push(along * middle, Math.abs(along) * radius);
    }
  });
  return weightedSum(forms, weights);
}
