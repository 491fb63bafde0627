// The generator of slefe tables (Peters, "Efficient One-Sided Linearization of Spline Geometry", section 2.2).
import { derivative, valueAt } from '../numeric/bernstein.js';

/**
 * Row ν − 1, for ν = 1 … degree − 1, holds the values at t = j / pieces, j = 0 … pieces, of two broken lines with
 * lower ≤ a_ν ≤ upper on all of [0, 1]. The antidifference a_ν is 0 at both ends, convex, and so never positive.
 *
 * With Δ_ν = c[ν − 1] − 2c[ν] + c[ν + 1], a polynomial is x(t) = (1 − t)·c[0] + t·c[degree] + Σ Δ_ν·a_ν(t). So
 *
 *     x ≥ chord + Σ (lower[ν − 1]·max(Δ_ν, 0) + upper[ν − 1]·min(Δ_ν, 0))
 *     x ≤ chord + Σ (upper[ν − 1]·max(Δ_ν, 0) + lower[ν − 1]·min(Δ_ν, 0))
 *
 * Tables are shared between callers, who must not change them.
 */
interface SlefeTable {
  lower: number[][];
  upper: number[][];
}

/** Enough to find a point of tangency to the last bit. */
const HALVINGS = 54;

/** The Bernstein coefficients of a_ν: their second difference is 1 at ν and 0 elsewhere. */
function antidifference(degree: number, nu: number): number[] {
  return Array.from({ length: degree + 1 }, (_, i) => (Math.min(i, nu) * (Math.max(i, nu) - degree)) / degree);
}

/** The first place on the way from `from` to `to` where a test holds, or `to`. Once it holds it must go on holding. */
function firstWhere(from: number, to: number, holds: (t: number) => boolean): number {
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (from + to) / 2;
    if (holds(middle)) to = middle;
    else from = middle;
  }
  return to;
}

/** Under a convex function: the chord that sags most is lowered until it touches, and tangents go on from its ends. */
function linesBelow(a: readonly number[], breaks: readonly number[], values: readonly number[]): number[] {
  const slopes = derivative(a);
  const tangent = (at: number, t: number): number => valueAt(a, at) + valueAt(slopes, at) * (t - at);
  const sags = breaks.slice(1).map((end, j) => {
    const slope = (values[j + 1] - values[j]) / (end - breaks[j]);
    const touch = firstWhere(breaks[j], end, (t) => valueAt(slopes, t) >= slope);
    return values[j] + slope * (touch - breaks[j]) - valueAt(a, touch);
  });
  const widest = sags.indexOf(Math.max(...sags));
  const lower = values.map((value) => value - sags[widest]);
  const extend = (from: number, to: number): void => {
    const touch = firstWhere(breaks[from], breaks[to], (t) => tangent(t, breaks[from]) <= lower[from]);
    lower[to] = tangent(touch, breaks[to]);
  };
  for (let j = widest + 1; j < breaks.length - 1; j++) extend(j, j + 1);
  for (let j = widest; j > 0; j--) extend(j, j - 1);
  return lower;
}

function generate(degree: number, pieces: number): SlefeTable {
  const breaks = Array.from({ length: pieces + 1 }, (_, j) => j / pieces);
  // Values and slopes are below the degree, and each takes a few roundings for each degree.
  const margin = 8 * degree * degree * Number.EPSILON;
  const table: SlefeTable = { lower: [], upper: [] };
  for (let nu = 1; nu < degree; nu++) {
    if (2 * nu > degree) {
      for (const rows of [table.lower, table.upper]) rows.push(rows[degree - nu - 1].slice().reverse());
      continue;
    }
    const a = antidifference(degree, nu);
    const values = breaks.map((t) => valueAt(a, t));
    table.lower.push(linesBelow(a, breaks, values).map((value) => value - margin));
    table.upper.push(values.map((value, j) => (j === 0 || j === pieces ? 0 : value + margin)));
  }
  return table;
}

const tables: SlefeTable[][] = [];

/** Made on first use, and kept. Degrees 0 and 1 have no rows. */
export function slefeTable(degree: number, pieces: number): SlefeTable {
  return ((tables[degree] ??= [])[pieces] ??= generate(degree, pieces));
}
