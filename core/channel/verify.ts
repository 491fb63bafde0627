// Checks on finished curves. They use neither the solver, nor slefes, nor cells.
import type { Contour, Shape } from '../curve/shape.js';
import { intersectAll } from '../intersect/intersect.js';
import type { Point } from '../numeric/plane.js';
import { blocked } from './result.js';

export function contacts(a: Shape, b: Shape): Point[] {
  const { points, overlaps } = intersectAll([a, b]);
  return [...points, ...overlaps.map(({ from }) => from)];
}

export function refuse(at: Point | undefined): void {
  if (at) throw blocked('No smooth curve could be confirmed', at);
}

/** A place where a shape that meets no wall comes within `gap` of one. */
export function tooNear(shape: Shape, walls: readonly Contour[], gap: number): Point | undefined {
  return intersectAll([shape, { contours: walls }], { gap }).nearMisses[0];
}
