// Checks on finished curves. They use neither the solver, nor slefes, nor cells.
import { type Bezier, jetAt, split } from '../curve/bezier.js';
import { distanceToEdge, edgesOf, flatten, strayFrom } from '../curve/polyline.js';
import type { Contour, Shape } from '../curve/shape.js';
import { intersectAll } from '../intersect/intersect.js';
import type { Point } from '../numeric/plane.js';
import { EdgeTree } from '../spatial/edge-tree.js';
import { blocked } from './result.js';

/** A piece this many halvings small that is still in doubt counts as a failure. */
const MAX_DEPTH = 40;

export function contacts(a: Shape, b: Shape): Point[] {
  const { points, overlaps } = intersectAll([a, b]);
  return [...points, ...overlaps.map(({ from }) => from)];
}

export function refuse(at: Point | undefined): void {
  if (at) throw blocked('No smooth curve could be confirmed', at);
}

/** A point of `from` that may be further than `limit` from `to`. What lies near one edge is convex, so control points decide. */
export function strayPoint(from: Contour, to: Contour, limit: number, precision: number): Point | undefined {
  const line = flatten(to, precision);
  const edges = new EdgeTree(edgesOf([line[0], ...line]));
  const reach = limit - precision;
  const search = (curve: Bezier, depth: number): Point | undefined => {
    const middle = jetAt(curve, 0.5);
    const near = edges.near(middle, middle, reach).filter((edge) => distanceToEdge(middle, edge) <= reach);
    if (near.length === 0 || depth === MAX_DEPTH) return middle;
    if (near.some((edge) => strayFrom(curve, edge) <= reach)) return undefined;
    const [first, second] = split(curve, 0.5);
    return search(first, depth + 1) ?? search(second, depth + 1);
  };
  for (const segment of from.segments) {
    const stray = search(segment, 0);
    if (stray) return stray;
  }
  return undefined;
}

/** A place where a shape that meets no wall comes within `gap` of one. */
export function tooNear(shape: Shape, walls: readonly Contour[], gap: number): Point | undefined {
  return intersectAll([shape, { contours: walls }], { gap }).nearMisses[0];
}
