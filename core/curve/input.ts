// The ways in which callers hand over a shape.
import { EquidistError } from '../errors.js';
import { checkShape } from './check-shape.js';
import { readPath } from './read-path.js';
import type { Shape } from './shape.js';

/** SVG path data, or the library's own shape value. */
export type ShapeInput = string | Shape;

/** Reads path data once. Passing the value to later calls lets them share the work done on it. */
export function toShape(input: ShapeInput): Shape {
  return typeof input === 'string' ? readPath(input) : checkShape(input);
}

/** A shape of one Bézier segment of any degree, rational if weights are given. */
export function bezier(points: readonly (readonly number[])[], weights?: readonly number[]): Shape {
  if (!Array.isArray(points) || !points.every((point) => Array.isArray(point) && point.length === 2))
    throw new EquidistError('invalid-shape', 'The points of a curve must be an array of [x, y] pairs.');
  const segment = { points: points.flat(), weights: Array.isArray(weights) ? weights.slice() : (weights ?? null) };
  return checkShape({ contours: [{ segments: [segment], closed: false }] });
}
