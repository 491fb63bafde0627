// Parameter lines, evenly spaced in the arc tangents of s and t so that they cover the whole plane.
import { parseFormula } from '../../../core/formula/formula.js';
import { rationalForm } from '../../../core/formula/rational.js';
import type { Box3 } from '../../../core/mesh/mesh.js';
import { subdivide } from '../../../core/numeric/bernstein.js';
import { clamp } from '../../../core/numeric/plane.js';
import { AXES, type Vector, along, dot, minus } from '../../../core/numeric/space.js';
import { invalidOption } from '../../../core/options.js';
import type { Camera } from './camera.js';
import { NUDGE, type Spot, spotsOf, zeroCurves } from './curves.js';
import type { SeenMesh } from './facets.js';
import type { SurfaceSource } from './types.js';

/** Halvings of a line. Only the piece at a pole or base point needs them all. */
const MAX_DEPTH = 44;

/** The Bernstein coefficients of X, Y, Z and W. */
type Curve = readonly (readonly number[])[];

/** Alike on both sides of 0. */
function angles(count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.PI * ((i + 0.5) / count - 0.5) + NUDGE);
}

/** The half of a line on which the free parameter runs from 0 to infinity with the given sign. */
function halfLine(polynomials: readonly Curve[], fixed: 0 | 1, value: number, sign: number): Curve {
  const sums = polynomials.map((rows) => {
    const sum: number[] = [];
    rows.forEach((row, i) =>
      row.forEach((coefficient, j) => {
        const [held, free] = fixed ? [j, i] : [i, j];
        if (coefficient) sum[free] = (sum[free] ?? 0) + coefficient * value ** held * sign ** free;
      }),
    );
    return sum;
  });
  const degree = Math.max(2, ...sums.map(({ length }) => length)) - 1;
  const binomials = [1];
  for (let k = 0; k < degree; k++) binomials.push((binomials[k] * (degree - k)) / (k + 1));
  return sums.map((sum) => binomials.map((binomial, k) => (sum[k] ?? 0) / binomial));
}

/** Adds chords within `slack` of the curve's parts in the box. It judges by control points, so it misses none. */
function flatten(curve: Curve, box: Box3, slack: number, add: (from: Vector, to: Vector) => void, depth = 0): void {
  const [x, y, z, weights] = curve;
  if (weights.every((weight) => weight * weights[0] > 0)) {
    const points = weights.map((weight, i): Vector => [x[i] / weight, y[i] / weight, z[i] / weight]);
    if (AXES.some((k) => points.every((p) => p[k] < box[k]) || points.every((p) => p[k] > box[k + 3]))) return;
    const [from, to] = [points[0], points[points.length - 1]];
    const chord = minus(to, from);
    const settled = (point: Vector): boolean => {
      const off = minus(
        point,
        along(from, clamp(dot(minus(point, from), chord) / dot(chord, chord) || 0, 0, 1), chord),
      );
      return (
        dot(off, off) < slack ** 2 && AXES.every((k) => point[k] > box[k] - slack && point[k] < box[k + 3] + slack)
      );
    };
    if (points.every(settled)) return add(from, to);
  }
  if (depth === MAX_DEPTH || weights.every((weight) => !weight)) return;
  const halves = curve.map((coefficients) => subdivide(coefficients, 0.5));
  for (const side of [0, 1])
    flatten(
      halves.map((half) => half[side]),
      box,
      slack,
      add,
      depth + 1,
    );
}

/** The lines of the surface itself, within `slack` units. */
export function exactLines({ formulas, box }: SurfaceSource, camera: Camera, count: number, slack: number): Spot[][] {
  const form = rationalForm([formulas.x, formulas.y, formulas.z].map((text) => parseFormula(text, ['s', 't'])));
  if (!form) throw invalidOption('source of a mesh', 'rational formulas', formulas);
  const polynomials = [...form.numerators, form.denominator];
  const meet = (a: Vector, b: Vector): boolean => a.every((value, k) => Math.abs(value - b[k]) <= slack);
  return angles(count).flatMap((angle) =>
    ([0, 1] as const).flatMap((fixed) => {
      const runs: Vector[][] = [];
      const add = (from: Vector, to: Vector): void => {
        const run = runs[runs.length - 1];
        if (run && meet(run[run.length - 1], from)) run.push(to);
        else runs.push([from, to]);
      };
      const [below, above] = [-1, 1].map((sign) => halfLine(polynomials, fixed, Math.tan(angle), sign));
      for (const half of [below.map((row) => row.slice().reverse()), above]) flatten(half, box, slack, add);
      // The two ends at infinity are one point.
      const last = runs[runs.length - 1];
      if (last && meet(last[last.length - 1], runs[0][0])) {
        if (runs.length > 1) runs[0] = [...runs.pop()!, ...runs[0].slice(1)];
        else last[last.length - 1] = last[0];
      }
      return runs.map((run) => spotsOf(camera.points(run.flat())));
    }),
  );
}

/** The lines as the mesh's vertices give them. They waver where the parameters change unevenly across a triangle. */
export function interpolatedLines(seen: SeenMesh, count: number): Spot[][] {
  const { parameters } = seen.mesh;
  if (!parameters?.length) return [];
  const directions = angles(count).flatMap((angle): Spot[] => [
    [Math.cos(angle), 0, -Math.sin(angle)],
    [0, Math.cos(angle), -Math.sin(angle)],
  ]);
  return zeroCurves(seen, parameters, directions);
}
