// What is in front at any point of the screen, from the triangles themselves and not from samples.
import type { Bounds } from '../../../core/numeric/plane.js';
import { DEPTH, type Facets, type Grid, STRIDE, gridOver } from './facets.js';

/** Cells across the scene. More take longer to fill, and fewer to search. */
const CELLS = 200;
/** A facet hides nothing closer to its plane than this, in px: rounding, and curves drawn on flat faces. */
const SKIN = 0.02;
/** No facet counts as steeper than this, so that one seen edge on still hides what is far behind it. */
const STEEPEST = 40;

export class Sight {
  private readonly grid: Grid;
  private readonly starts: Int32Array;
  private readonly members: Int32Array;

  constructor(
    readonly facets: Facets,
    bounds: Bounds,
  ) {
    const grid = (this.grid = gridOver(bounds, CELLS, 1));
    const starts = (this.starts = new Int32Array(grid.width * grid.height + 1));
    facets.scan(grid, 0.5, (_, row, first, last) => {
      for (let column = first; column <= last; column++) starts[row * grid.width + column]++;
    });
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    const members = (this.members = new Int32Array(starts[starts.length - 1]));
    facets.scan(grid, 0.5, (facet, row, first, last) => {
      for (let column = first; column <= last; column++) members[--starts[row * grid.width + column]] = facet;
    });
  }

  /** Points off the grid fall in its first cell, and no facet covers them. */
  private cell(x: number, y: number): number {
    const { grid } = this;
    const column = Math.round((x - grid.x) / grid.step);
    const row = Math.round((y - grid.y) / grid.step);
    return column >= 0 && row >= 0 && column < grid.width && row < grid.height ? row * grid.width + column : 0;
  }

  /** The nearest facet, or −1. */
  front(x: number, y: number): number {
    const { facets, starts, members } = this;
    let front = -1;
    let nearest = -Infinity;
    for (let cell = this.cell(x, y), i = starts[cell]; i < starts[cell + 1]; i++) {
      if (!facets.covers(members[i], x, y)) continue;
      const depth = facets.value(members[i], DEPTH, x, y);
      if (depth <= nearest) continue;
      nearest = depth;
      front = members[i];
    }
    return front;
  }

  /** Whether a point shows. One within `lenience` bulges of a facet lies on the surface, and is not behind it. */
  shows(x: number, y: number, z: number, lenience: number): boolean {
    const { facets, starts, members } = this;
    for (let cell = this.cell(x, y), i = starts[cell]; i < starts[cell + 1]; i++) {
      const facet = members[i];
      if (facets.covers(facet, x, y) && facets.value(facet, DEPTH, x, y) - z > allowance(facets, facet, lenience))
        return false;
    }
    return true;
  }
}

/** How far behind a facet a point may be and still lie on the surface. `blur` is how far off its place may be. */
export function allowance(facets: Facets, facet: number, lenience: number, blur = 0): number {
  const at = STRIDE * facet + DEPTH;
  const steepness = Math.sqrt(1 + facets.planes[at] ** 2 + facets.planes[at + 1] ** 2);
  return (SKIN + blur + lenience * facets.bulges[facet]) * Math.min(steepness, STEEPEST);
}
