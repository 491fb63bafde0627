// The ways in which callers hand over a shape.
import { EquidistError } from '../errors.js';
import { type PointInput, pairOf } from '../options.js';
import { checkShape } from './check-shape.js';
import { readPath } from './read-path.js';
import type { Shape } from './shape.js';

/** SVG path data, the library's own shape value, or a result that has `pathData`. */
export type ShapeInput = string | Shape | { readonly pathData: string };

/** A shape never changes, so a query on a kept one need not read it all again. */
const checked = new WeakSet<Shape>();

/**
 * Reads path data once. Passing the value to later calls lets them share the work done on it.
 *
 * @example
 * shape('M 0 0 H 100 V 50 H 0 Z').contours[0].segments.length;
 * // → 4
 * @throws An `EquidistError` with the code `invalid-shape` or `too-large`.
 */
export function toShape(input: ShapeInput): Shape {
  if (typeof input === 'string') return readPath(input);
  const { pathData, contours } = (input ?? {}) as Partial<Shape & { pathData: unknown }>;
  if (typeof pathData === 'string' && !Array.isArray(contours)) return readPath(pathData);
  if (!checked.has(input as Shape)) checked.add(checkShape(input as Shape));
  return input as Shape;
}

/**
 * A shape of one Bézier segment of any degree, rational if weights are given.
 *
 * @example
 * offset(bezier([[0, 0], [50, 100], [100, 0]]), 0).pathData;
 * // → 'M 0 0 L 100 0 C 66.6667 66.6667 33.3333 66.6667 0 0 Z'
 * @throws An `EquidistError` with the code `invalid-shape` or `too-large`.
 */
export function bezier(points: readonly PointInput[], weights?: readonly number[]): Shape {
  const pairs = Array.isArray(points) ? Array.from(points, pairOf) : [null];
  if (!pairs.every((pair) => pair !== null))
    throw new EquidistError('invalid-shape', 'The points of a curve must be an array of [x, y] or { x, y }.');
  const segment = { points: pairs.flat(), weights: Array.isArray(weights) ? weights.slice() : (weights ?? null) };
  return checkShape({ contours: [{ segments: [segment], closed: false }] });
}
