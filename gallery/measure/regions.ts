// The connected regions of a mask, and their outlines.
import type { Point } from './marks.js';
import type { Grid, Mask } from './grid.js';
import type { Polyline } from './path.js';

export interface Regions {
  /** For each cell, its region's index, or -1. */
  labels: Int32Array;
  /** For each region, its number of cells and the first of them. */
  sizes: number[];
  firsts: number[];
}

/** Cells that share a side are connected. */
export function regionsOf({ width }: Grid, mask: Mask): Regions {
  const regions: Regions = { labels: new Int32Array(mask.length).fill(-1), sizes: [], firsts: [] };
  const { labels, sizes, firsts } = regions;
  const queue = new Int32Array(mask.length);
  let end = 0;
  const visit = (i: number): void => {
    if (!mask[i] || labels[i] >= 0) return;
    labels[i] = sizes.length;
    queue[end++] = i;
  };
  for (let first = 0; first < mask.length; first++) {
    if (!mask[first] || labels[first] >= 0) continue;
    end = 0;
    visit(first);
    for (let next = 0; next < end; next++) {
      const i = queue[next];
      if (i % width > 0) visit(i - 1);
      if (i % width < width - 1) visit(i + 1);
      if (i >= width) visit(i - width);
      if (i + width < mask.length) visit(i + width);
    }
    sizes.push(end);
    firsts.push(first);
  }
  return regions;
}

/** Loops along the sides of the cells, a point for each side. The mask must not touch the grid's border. */
export function outlinesOf(grid: Grid, mask: Mask): Polyline[] {
  const { width } = grid;
  // A cell's index also names its top left corner.
  const exits = new Map<number, number[]>();
  const add = (from: number, to: number): void => void exits.set(from, [...(exits.get(from) ?? []), to]);
  for (let i = 0; i < mask.length; i++) {
    if (!mask[i]) continue;
    if (!mask[i - width]) add(i, i + 1);
    if (!mask[i + 1]) add(i + 1, i + 1 + width);
    if (!mask[i + width]) add(i + 1 + width, i + width);
    if (!mask[i - 1]) add(i + width, i);
  }
  const loops: Polyline[] = [];
  for (const start of exits.keys()) {
    const loop: Point[] = [];
    for (let at: number | undefined = start; at !== undefined; at = exits.get(at)?.pop())
      loop.push(grid.place(at % width, Math.floor(at / width)));
    if (loop.length > 1) loops.push(loop);
  }
  return loops;
}
