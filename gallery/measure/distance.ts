// Euclidean distance transforms, by Felzenszwalb and Huttenlocher's lower envelope of parabolas.
import { type Grid, type Mask, countOf, not } from './grid.js';

/** In cells: further than any grid is wide. */
const FAR = 1e5;

/** In px, from each cell to the mask's edge; 0 within it. */
export function distanceTo({ width, height, cell }: Grid, mask: Mask): Float32Array {
  const field = new Float32Array(mask.length);
  for (let i = 0; i < mask.length; i++) field[i] = mask[i] ? 0 : i < width ? FAR : field[i - width] + 1;
  for (let i = mask.length - width - 1; i >= 0; i--) field[i] = Math.min(field[i], field[i + width] + 1);
  const [heights, sites, starts] = [new Float64Array(width), new Int32Array(width), new Float64Array(width + 1)];
  for (let row = 0; row < height * width; row += width) {
    for (let x = 0; x < width; x++) heights[x] = field[row + x] * field[row + x];
    sites[0] = 0;
    starts[0] = -Infinity;
    starts[1] = Infinity;
    for (let x = 1, k = 0; x < width; x++) {
      let start;
      for (; ; k--) {
        const site = sites[k];
        start = (heights[x] + x * x - heights[site] - site * site) / (2 * (x - site));
        if (start > starts[k]) break;
      }
      sites[++k] = x;
      starts[k] = start;
      starts[k + 1] = Infinity;
    }
    for (let x = 0, k = 0; x < width; x++) {
      while (starts[k + 1] < x) k++;
      const across = x - sites[k];
      field[row + x] = cell * Math.max(0, Math.sqrt(across * across + heights[sites[k]]) - 0.5);
    }
  }
  return field;
}

/** In px, from each cell of the mask to its edge; 0 outside it. */
export const depthIn = (grid: Grid, mask: Mask): Float32Array => distanceTo(grid, not(mask));

export const greatest = (field: Float32Array): number => field.reduce((most, value) => Math.max(most, value), 0);

/** The mean width of a mask's strokes: across a band, the mean depth is a quarter of its width. */
export const strokeWidth = (mask: Mask, depth: Float32Array): number =>
  (4 * depth.reduce((sum, value) => sum + value, 0)) / countOf(mask);

/** In px, from the cells of `from` to each cell, by steps to its eight neighbours within `through`. 0 if there is no way. */
export function distanceThrough({ width, cell }: Grid, from: Mask, through: Mask): Float32Array {
  const field = new Float32Array(from.length);
  const steps = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  const queue: number[] = [];
  from.forEach((value, i) => value && queue.push(i));
  for (const i of queue)
    for (const step of steps) {
      const next = i + step;
      if (!through[next] || from[next] || field[next] > 0) continue;
      field[next] = field[i] + cell;
      queue.push(next);
    }
  return field;
}
