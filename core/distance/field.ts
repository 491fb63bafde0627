// The signed distance at every pixel of a grid, with few searches.
//
// The squared distance to any set, less the squared length of the point, is concave. So two samples bound the
// distance between them from below, and their nearest points bound it from above. Rows, and the pixels of each row,
// are taken by halving, and a pixel is searched only where those bounds are too far apart.
import type { Figure } from '../curve/shape.js';
import { prepare } from '../region/prepare.js';
import { searchOf } from './signed-distance.js';

export interface Grid {
  /** The corner of the first pixel. Samples are at the pixels' centres. */
  x: number;
  y: number;
  pixel: number;
  width: number;
  height: number;
}

interface FieldOptions {
  /** Distances are cut off at this, either way. */
  range: number;
  /** Each sample is within this of the true distance. */
  tolerance: number;
  onProgress?: (done: number) => void;
}

/** What is known of a pixel: a lower bound on its distance, its side, and some point of the figure near it. */
const [LOWER, SIDE, NEAR_X, NEAR_Y, STRIDE] = [0, 1, 2, 3, 4];

/** Row by row from the top, negative inside the fills. */
export function sampleField(figure: Figure, grid: Grid, { range, tolerance, onProgress }: FieldOptions): Float32Array {
  const { pixel, width, height } = grid;
  // A power of two, so that a dragged range mostly keeps its boundary and tree.
  const prepared = prepare(figure, 0, { tolerance: 2 ** Math.floor(Math.log2(tolerance)) });
  const search = searchOf(prepared);
  const left = grid.x + pixel / 2 - prepared.frame.origin.x;
  const top = grid.y + pixel / 2 - prepared.frame.origin.y;
  const field = new Float32Array(width * height);
  let rowsDone = 0;

  /** `above` and `below` are finished rows, `up` and `down` pixels away. */
  function sampleRow(j: number, above?: Float64Array, up = 0, below?: Float64Array, down = 0): Float64Array {
    const row = new Float64Array(STRIDE * width);
    const y = top + j * pixel;

    function settle(i: number, lower: number, upper: number, side: number, nearX: number, nearY: number): true {
      row[STRIDE * i + LOWER] = lower;
      row[STRIDE * i + SIDE] = side;
      row[STRIDE * i + NEAR_X] = nearX;
      row[STRIDE * i + NEAR_Y] = nearY;
      field[j * width + i] = side * Math.min(range, (lower + upper) / 2);
      return true;
    }

    /** Settles pixel i from a sample on either side of it, `toA` and `toB` pixels away, if they suffice. */
    function infer(
      i: number,
      a: Float64Array,
      atA: number,
      toA: number,
      b: Float64Array,
      atB: number,
      toB: number,
    ): boolean {
      const lowerA = a[atA + LOWER];
      const lowerB = b[atB + LOWER];
      const side = a[atA + SIDE];
      if (side !== b[atB + SIDE] || (lowerA <= toA * pixel && lowerB <= toB * pixel)) return false;
      const squared = (toB * lowerA * lowerA + toA * lowerB * lowerB) / (toA + toB) - toA * toB * pixel * pixel;
      const lower = Math.sqrt(Math.max(0, squared));
      const x = left + i * pixel;
      const viaA = (a[atA + NEAR_X] - x) ** 2 + (a[atA + NEAR_Y] - y) ** 2;
      const viaB = (b[atB + NEAR_X] - x) ** 2 + (b[atB + NEAR_Y] - y) ** 2;
      const upper = Math.sqrt(Math.min(viaA, viaB));
      if (lower < range && upper - lower > tolerance) return false;
      return viaA < viaB
        ? settle(i, lower, upper, side, a[atA + NEAR_X], a[atA + NEAR_Y])
        : settle(i, lower, upper, side, b[atB + NEAR_X], b[atB + NEAR_Y]);
    }

    function sample(i: number, from: number, to: number): void {
      if (above && below && infer(i, above, STRIDE * i, up, below, STRIDE * i, down)) return;
      if (from < to && infer(i, row, STRIDE * from, i - from, row, STRIDE * to, to - i)) return;
      const found = search(left + i * pixel, y);
      settle(i, found.lower, found.upper, found.inside ? -1 : 1, found.x, found.y);
    }

    function sampleBetween(from: number, to: number): void {
      const middle = (from + to) >> 1;
      if (middle === from) return;
      sample(middle, from, to);
      sampleBetween(from, middle);
      sampleBetween(middle, to);
    }

    sample(0, 0, 0);
    sample(width - 1, 0, 0);
    sampleBetween(0, width - 1);
    onProgress?.(Math.min(1, ++rowsDone / height));
    return row;
  }

  function sampleRows(from: number, above: Float64Array, to: number, below: Float64Array): void {
    const middle = (from + to) >> 1;
    if (middle === from) return;
    const row = sampleRow(middle, above, middle - from, below, to - middle);
    sampleRows(from, above, middle, row);
    sampleRows(middle, row, to, below);
  }

  sampleRows(0, sampleRow(0), height - 1, sampleRow(height - 1));
  return field;
}
