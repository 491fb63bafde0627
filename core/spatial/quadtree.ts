// `explore` of Oliveira and de Figueiredo, "Robust Approximation of Offsets and Bisectors of Plane Curves", section 4.
import { EquidistError } from '../errors.js';
import type { Bounds } from '../numeric/plane.js';

/** Boxes in one answer: 16 MB and some seconds of work, against the finest size that can be asked for. */
export const MAX_BOXES = 500_000;
/** Often enough to cancel promptly, and seldom enough to cost nothing. */
const TESTS_PER_REPORT = 512;

/** True only if the closed box is proven to hold no point of the set that is sought. */
export type EmptinessTest = (x0: number, y0: number, x1: number, y1: number) => boolean;

export function tooManyBoxes(size: number): EquidistError {
  return new EquidistError(
    'too-large',
    `A box size of ${size} is too fine for a result this large (the limit is ${MAX_BOXES} boxes). Use a larger size.`,
  );
}

/**
 * Equal squares with diagonals under `size`, as x0, y0, x1, y1, …, that hold every point of the set in the region.
 * Their side is a power of two and their corners are multiples of it, so neighbours meet exactly.
 */
export function exploreQuadtree(
  [left, top, right, bottom]: Readonly<Bounds>,
  size: number,
  isEmpty: EmptinessTest,
  onProgress?: (done: number) => void,
): Float64Array {
  let leaf = 2 ** Math.ceil(Math.log2(size));
  while (leaf * Math.SQRT2 >= size) leaf /= 2;
  // A curve that spans the region would alone pass the limit.
  if (2 * Math.max(right - left, bottom - top) > MAX_BOXES * leaf) throw tooManyBoxes(size);
  // A spare box on each side covers any rounding in the region's bounds.
  const [x0, y0] = [left, top].map((low) => (Math.floor(low / leaf) - 1) * leaf);
  let root = leaf;
  while (x0 + root < right + leaf || y0 + root < bottom + leaf) root *= 2;

  const boxes: number[] = [];
  let tests = 0;
  const explore = (x: number, y: number, side: number, done: number): void => {
    if (tests++ % TESTS_PER_REPORT === 0) onProgress?.(done);
    if (isEmpty(x, y, x + side, y + side)) return;
    if (side === leaf) {
      if (boxes.push(x, y, x + side, y + side) > 4 * MAX_BOXES) throw tooManyBoxes(size);
      return;
    }
    const half = side / 2;
    for (let i = 0; i < 4; i++) explore(x + (i & 1) * half, y + (i >> 1) * half, half, done + i * (half / root) ** 2);
  };
  explore(x0, y0, root, 0);
  return Float64Array.from(boxes);
}
