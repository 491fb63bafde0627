// Whether a spline surface is above a bilinear barrier, decided without solver or slefes.
import { elevate, subdivide } from '../numeric/bernstein.js';
import { type Grid, tabulate, transpose } from '../numeric/space.js';
import { restrict } from './spline.js';

/** Each halving quarters the gap between coefficients and values; this many see a millionth of the heights' range. */
const MAX_DEPTH = 14;

/** Applies one map along t, and another along s. */
function bothWays(grid: Grid<number>, map: (values: readonly number[], way: number) => number[]): number[][] {
  return transpose(transpose(grid.map((row) => map(row, 1))).map((column) => map(column, 0)));
}

function isPositive(grid: Grid<number>, depth: number): boolean {
  if (grid.every((row) => row.every((value) => value >= 0))) return true;
  if (depth === MAX_DEPTH || !(grid[0][0] >= 0)) return false;
  return [0, 1, 2, 3].every((quarter) =>
    isPositive(
      bothWays(grid, (values, way) => subdivide(values, 0.5)[(quarter >> way) & 1]),
      depth + 1,
    ),
  );
}

/** Where a piece and a cell overlap along one way: their numbers, and the overlap in the parameter of each. */
function overlaps(pieces: number, cells: number): { piece: number; cell: number; ranges: number[][] }[] {
  return tabulate(pieces * cells, (k) => ({ piece: k % pieces, cell: Math.floor(k / pieces) })).flatMap(
    ({ piece, cell }) => {
      const ends = [Math.max(piece * cells, cell * pieces), Math.min((piece + 1) * cells, (cell + 1) * pieces)];
      const ranges = [ends.map((end) => end / cells - piece), ends.map((end) => end / pieces - cell)];
      return ends[0] < ends[1] ? [{ piece, cell, ranges }] : [];
    },
  );
}

export function isAbove(patches: Grid<Grid<number>>, barrier: Grid<number>): boolean {
  const degree = patches[0][0].length - 1;
  const alongT = overlaps(patches[0].length, barrier[0].length - 1);
  return overlaps(patches.length, barrier.length - 1).every((s) =>
    alongT.every((t) => {
      const cell = barrier.slice(s.cell, s.cell + 2).map((row) => row.slice(t.cell, t.cell + 2));
      const [top, bottom] = [patches[s.piece][t.piece], cell].map((grid, k) =>
        bothWays(grid, (values, way) => {
          const [from, to] = [s, t][way].ranges[k];
          return elevate(restrict(values, from, to), degree);
        }),
      );
      const gap = top.map((row, i) => row.map((value, j) => value - bottom[i][j]));
      return isPositive(gap, 0);
    }),
  );
}
