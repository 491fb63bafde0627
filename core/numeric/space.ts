// Vectors in space, and the checks on grids and lists of them.
import { EquidistError } from '../errors.js';
import { finiteNumber, invalidOption } from '../options.js';

/** [x, y, z]. */
export type Vector = readonly number[];
export type Grid<T> = readonly (readonly T[])[];

/** Flat arrays: x, y, z for each vertex, and three vertex numbers for each triangle. */
export interface TriangleMesh {
  positions: number[];
  triangles: number[];
}

export const AXES = [0, 1, 2];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector): number => Math.sqrt(dot(a, a));
export const minus = (a: Vector, b: Vector): number[] => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** a + factor · b. */
export function along(a: Vector, factor: number, b: Vector): number[] {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function cross(a: Vector, b: Vector): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The zero vector stays as it is. */
export function unit(a: Vector): number[] {
  const size = length(a) || 1;
  return [a[0] / size, a[1] / size, a[2] / size];
}

/** A right-handed orthonormal frame that starts with the given direction. */
export function frameAlong(direction: Vector): number[][] {
  const tangent = length(direction) > 0 ? unit(direction) : [1, 0, 0];
  const normal = unit(cross(Math.abs(tangent[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], tangent));
  return [tangent, normal, cross(tangent, normal)];
}

/** 0 … count − 1, mapped. */
export function tabulate<T>(count: number, entry: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => entry(index));
}

export function transpose<T>(grid: Grid<T>): T[][] {
  return grid[0].map((_, j) => grid.map((row) => row[j]));
}

/** Two triangles for each cell of a grid that is stored row by row, split along the diagonal from its first corner. */
export function gridTriangles(rows: number, columns: number): number[] {
  const triangles: number[] = [];
  for (let i = 0; i + 1 < rows; i++)
    for (let k = i * columns; k + 1 < (i + 1) * columns; k++)
      triangles.push(k, k + columns, k + columns + 1, k, k + columns + 1, k + 1);
  return triangles;
}

export function gridMesh(points: Grid<Vector>): TriangleMesh {
  return { positions: points.flat(2), triangles: gridTriangles(points.length, points[0].length) };
}

export function checkVector(value: unknown): number[] {
  const isNamed = typeof value === 'object' && value !== null && 'x' in value && 'y' in value && 'z' in value;
  const coordinates = isNamed ? [value.x, value.y, value.z] : value;
  if (!Array.isArray(coordinates) || coordinates.length !== 3) throw invalidOption('point', '[x, y, z]', value);
  return Array.from(coordinates, (coordinate) => finiteNumber('coordinate', coordinate));
}

/** A copy of a rectangular grid, with `least` to `most` entries each way. */
export function checkGrid<T>(
  name: string,
  value: unknown,
  [least, most]: readonly number[],
  check: (entry: unknown) => T,
): T[][] {
  const checkRow = (row: unknown): unknown[] => {
    if (!Array.isArray(row) || row.length < least)
      throw invalidOption(name, `an array of rows, at least ${least} by ${least}`, row);
    if (row.length > most)
      throw new EquidistError('too-large', `The ${name} is ${row.length} across, beyond the limit of ${most}.`);
    return Array.from(row);
  };
  const rows = checkRow(value).map(checkRow);
  if (rows.some((row) => row.length !== rows[0].length))
    throw new EquidistError('invalid-option', `The rows of the ${name} must all have the same length.`);
  return rows.map((row) => row.map(check));
}
