// The guaranteed distance from a point to a figure, negative inside its fills.
import { figureOf } from '../curve/figure.js';
import type { ShapeInput } from '../curve/input.js';
import { FILL_RULES, type FillRule } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import type { Point } from '../numeric/plane.js';
import { type PointInput, checkOptions, checkPoint, oneOf } from '../options.js';
import { WELD_SHARE } from '../region/boundary.js';
import { type Prepared, prepare } from '../region/prepare.js';
import { insideTest, seamsOf, wholeShape } from '../region/whole-shape.js';
import { cacheTreeOf } from '../spatial/cache-tree.js';
import { type DistanceBounds, treeDistanceBounds } from '../spatial/nearest.js';
import { finestTolerance } from '../tolerance.js';

/** The search's share of the tolerance. An interval that spans zero is twice as wide, welding included, and still fits. */
const SEARCH_SHARE = 1 / 4;

export interface DistanceOptions {
  /** To the edge of the fill, and negative inside it, or to the curves as drawn. The fill by default. */
  of?: 'fill' | 'curves';
  fillRule?: FillRule;
  /** The most that `upper` may exceed `lower` by, unless a sliver too thin to resolve lies nearer than the edge. */
  tolerance?: number;
}

export interface DistanceResult {
  /** The true distance is at least `lower` and at most `upper`. They span zero where the side is in doubt. */
  lower: number;
  upper: number;
  /** A point of the edge or curves that is nearest, to within the tolerance. */
  nearest: Point;
}

/** Unsigned bounds and the side, relative to the frame's origin. As in an offset, curves inside a fill do not count. */
export function searchOf(prepared: Prepared): (x: number, y: number) => DistanceBounds & { inside: boolean } {
  const whole = wholeShape(prepared);
  if (whole.contours.length === 0)
    throw new EquidistError('invalid-shape', 'The shape is empty or its fill has no area, so it has no distance.');
  const isInside = insideTest(prepared.boundary);
  const [inner, outer] = [cacheTreeOf(prepared.boundary), cacheTreeOf(whole)];
  const found = { lower: 0, upper: 0, x: 0, y: 0, segment: 0, t: 0, inside: false };
  return (x, y) => {
    found.inside = isInside(x, y);
    treeDistanceBounds(found.inside ? inner : outer, x, y, SEARCH_SHARE * prepared.tolerance, found);
    return found;
  };
}

function boundsAt(prepared: Prepared, point: Point, ofCurves: boolean): DistanceResult {
  const { origin, size } = prepared.frame;
  const [x, y] = [point.x - origin.x, point.y - origin.y];
  const found = searchOf(prepared)(x, y);
  // Moving to the frame rounds the point and the shape, and the sums below round too.
  const rounding = Number.EPSILON * (Math.abs(x) + Math.abs(y) + found.upper + 10 * size);
  const slack = rounding + (ofCurves ? 0 : WELD_SHARE * prepared.tolerance + prepared.overdrift);
  const seams = seamsOf(prepared);
  const toSeam = { lower: Infinity, upper: 0, x: 0, y: 0, segment: 0, t: 0 };
  if (seams.contours.length > 0)
    treeDistanceBounds(cacheTreeOf(seams), x, y, SEARCH_SHARE * prepared.tolerance, toSeam);
  const [least, most] = [Math.min(found.lower, toSeam.lower) - slack, found.upper + slack];
  const nearest = { x: found.x + origin.x, y: found.y + origin.y };
  if (least <= 0) return { lower: ofCurves ? 0 : -most, upper: most, nearest };
  return found.inside ? { lower: -most, upper: -least, nearest } : { lower: least, upper: most, nearest };
}

/**
 * Bounds on the distance from a point to the edge of a shape's fill (negative: inside it) or to its curves.
 *
 * @example
 * const { lower, upper } = distance('M 0 0 H 100 V 50 H 0 Z', [120, 10]);
 * lower <= 20 && 20 <= upper;
 * // → true
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large` or `unresolved`.
 */
export function distance(shape: ShapeInput, point: PointInput, options?: DistanceOptions): DistanceResult {
  checkOptions(options);
  const fillRule = oneOf('fill rule', options?.fillRule, FILL_RULES);
  const ofCurves = oneOf('option "of"', options?.of, ['fill', 'curves']) === 'curves';
  const at = checkPoint(point);
  const figure = figureOf(shape, ofCurves ? 'curves' : fillRule);
  const prepared = prepare(figure, 0, { tolerance: options?.tolerance });
  const bounds = boundsAt(prepared, at, ofCurves);
  if (bounds.upper - bounds.lower <= prepared.tolerance) return bounds;
  try {
    // Welding has closed a sliver or a crack that may be the nearest thing. Less welding will mostly tell.
    return boundsAt(prepare(figure, 0, { tolerance: finestTolerance(prepared.frame) }), at, ofCurves);
  } catch (error) {
    if (error instanceof EquidistError) return bounds;
    throw error;
  }
}
