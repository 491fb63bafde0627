// Brute force for patches and space curves, from the Bernstein basis itself.

const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

export const polynomial = (c: readonly number[], t: number): number =>
  c.reduce((sum, value, i) => sum + value * choose(c.length - 1, i) * t ** i * (1 - t) ** (c.length - 1 - i), 0);

export const surfaceValue = (grid: number[][], s: number, t: number): number =>
  polynomial(
    grid.map((row) => polynomial(row, t)),
    s,
  );

const curvePoint = (controls: number[][], t: number): number[] =>
  [0, 1, 2].map((axis) =>
    polynomial(
      controls.map((point) => point[axis]),
      t,
    ),
  );

export const surfacePoint = (patch: number[][][], s: number, t: number): number[] =>
  curvePoint(
    patch.map((row) => curvePoint(row, t)),
    s,
  );

export function gridOf<T>(rows: number, columns: number, entry: (i: number, j: number) => T): T[][] {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
}

/** The cell of an even grid that holds u, and how far along it u is. */
export function cellAt(u: number, cells: number): number[] {
  const cell = Math.min(cells - 1, Math.floor(u * cells));
  return [cell, u * cells - cell];
}

export function bilinear(grid: number[][], s: number, t: number): number {
  const [[i, u], [j, v]] = [cellAt(s, grid.length - 1), cellAt(t, grid[0].length - 1)];
  return surfaceValue([grid[i].slice(j, j + 2), grid[i + 1].slice(j, j + 2)], u, v);
}

export const apart = (p: number[], q: number[]): number => Math.hypot(...p.map((value, k) => value - q[k]));

function distanceToPolyline(p: number[], path: number[][]): number {
  const distances = path.slice(1).map((b, k) => {
    const [toA, toB, edge] = [apart(p, path[k]), apart(p, b), apart(path[k], b)];
    const foot = (toA * toA - toB * toB + edge * edge) / (2 * edge);
    return foot > 0 && foot < edge ? Math.sqrt(Math.max(0, toA * toA - foot * foot)) : Math.min(toA, toB);
  });
  return Math.min(...distances);
}

/** The furthest that samples of the pieces are from the polyline. */
export function strayOf(pieces: number[][][], path: number[][], samples = 100): number {
  return Math.max(
    ...gridOf(pieces.length, samples + 1, (k, j) =>
      distanceToPolyline(curvePoint(pieces[k], j / samples), path),
    ).flat(),
  );
}
