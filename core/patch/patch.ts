// Bézier patches in space: their point enclosures and mid-patches (Peters, sections 3.1 and 4.2).
import { MAX_SLEFE_PIECES, slefeOf } from '../enclose/slefe.js';
import { MAX_DEGREE } from '../limits.js';
import { valueAt } from '../numeric/bernstein.js';
import { AXES, type Grid, type TriangleMesh, type Vector } from '../numeric/space.js';
import { checkGrid, checkVector, gridMesh, length, minus, tabulate } from '../numeric/space.js';
import { type Pieces, checkPieces, tensorBound } from './tensor-slefe.js';

/** Control points [x, y, z], as [i][j] with i along s and j along t. */
export type Patch = Grid<Vector>;

/** An axis-parallel box. A patch point lies in the bilinear blend of the four boxes of its cell. */
export interface PointEnclosure {
  centre: Vector;
  radius: Vector;
}

export interface MidPatch {
  mesh: TriangleMesh;
  /** No patch point is further than this from the mesh's point of the same parameters. */
  error: number;
}

export function checkPatch(patch: unknown): Patch {
  return checkGrid('patch', patch, [2, MAX_DEGREE + 1], checkVector);
}

const coordinate = (patch: Patch, axis: number): number[][] => patch.map((row) => row.map((point) => point[axis]));

export function tensorValue(grid: Grid<number>, s: number, t: number): number {
  const column = grid.map((row) => valueAt(row, t));
  return valueAt(column, s);
}

export function patchPoint(patch: Patch, s: number, t: number): number[] {
  return AXES.map((axis) => tensorValue(coordinate(patch, axis), s, t));
}

export function pointEnclosures(patch: Patch, pieces: readonly number[]): PointEnclosure[][] {
  const [lower, upper] = (['lower', 'upper'] as const).map((side) =>
    AXES.map((axis) => tensorBound(coordinate(patch, axis), pieces, side)),
  );
  return tabulate(pieces[0] + 1, (i) =>
    tabulate(pieces[1] + 1, (j) => ({
      centre: AXES.map((axis) => (upper[axis][i][j] + lower[axis][i][j]) / 2),
      radius: AXES.map((axis) => (upper[axis][i][j] - lower[axis][i][j]) / 2),
    })),
  );
}

function midPath(curve: readonly Vector[], pieces: number): Vector[] {
  const slefes = AXES.map((axis) => curve.map((point) => point[axis])).map((values) => slefeOf(values, pieces));
  const path: Vector[] = tabulate(pieces + 1, (j) => slefes.map(({ lower, upper }) => (lower[j] + upper[j]) / 2));
  return [curve[0], ...path.slice(1, -1), curve[curve.length - 1]];
}

/**
 * The middle of the slefes. Each edge depends on that edge of the patch alone, so that neighbours join.
 *
 * @example
 * const patch = [[[0, 0, 0], [0, 1, 0]], [[1, 0, 0], [1, 1, 1]]];
 * midPatch(patch, 2).mesh.positions.slice(-3);
 * // → [1, 1, 1]
 * @throws An `EquidistError` with the code `invalid-option` or `too-large`.
 */
export function midPatch(patch: Patch, pieces: Pieces): MidPatch {
  const controls = checkPatch(patch);
  const [n, m] = checkPieces(pieces, MAX_SLEFE_PIECES);
  const boxes = pointEnclosures(controls, [n, m]);
  const points = boxes.map((row) => row.map(({ centre }) => centre));
  for (const end of [0, 1]) {
    points[end * n] = midPath(controls[end * (controls.length - 1)], m);
    const edge = controls.map((row) => row[end * (row.length - 1)]);
    midPath(edge, n).forEach((point, i) => (points[i][end * m] = point));
  }
  const reach = boxes.map((row, i) =>
    row.map(({ centre, radius }, j) => length(minus(centre, points[i][j]).map((d, k) => Math.abs(d) + radius[k]))),
  );
  let error = 0;
  for (let i = 0; i < n; i++)
    for (let j = 0; j < m; j++) {
      // A bilinear facet is within a quarter of its twist of its two triangles.
      const twist = length(minus(minus(points[i + 1][j + 1], points[i + 1][j]), minus(points[i][j + 1], points[i][j])));
      const furthest = Math.max(reach[i][j], reach[i + 1][j], reach[i][j + 1], reach[i + 1][j + 1]);
      error = Math.max(error, furthest + twist / 4);
    }
  return { mesh: gridMesh(points), error };
}
