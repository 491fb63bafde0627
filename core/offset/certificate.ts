// Boxes that are proven to hold the round offset. docs/reference/guarantees.md says exactly what is proven.
import { figureOf } from '../curve/figure.js';
import { frameOf } from '../curve/frame.js';
import type { ShapeInput } from '../curve/input.js';
import { FILL_RULES, type Figure, type FillRule, controlBounds } from '../curve/shape.js';
import { add, interval } from '../numeric/interval.js';
import type { Bounds } from '../numeric/plane.js';
import { checkOptions, finiteNumber, invalidOption, oneOf, positiveNumber } from '../options.js';
import { WELD_SHARE } from '../region/boundary.js';
import { prepare } from '../region/prepare.js';
import { insideTest, wholeShape } from '../region/whole-shape.js';
import { BoxDistance } from '../spatial/box-distance.js';
import { type CacheTree, cacheTreeOf } from '../spatial/cache-tree.js';
import { type EmptinessTest, MAX_BOXES, exploreQuadtree, tooManyBoxes } from '../spatial/quadtree.js';

/** The default size as a share of the result's: fine to the eye, at some thousands of boxes. */
const DEFAULT_SIZE_SHARE = 1 / 256;
/** The true boundary's tolerance as a share of the size. Welding within it widens the band of boxes by under 1%. */
const BOUNDARY_SHARE = 1 / 8;
/** A box is given a side only if it is this share of the size clear of the boundary, far beyond any rounding. */
const CLEAR_SHARE = 1 / 4;

export interface OffsetBoxesOptions {
  /** Each box's diagonal is less than this. By default 1/256 of the result's longer side. */
  size?: number;
  /** The offset of the fill, as `offset` gives, or of the curves, as `outline` gives. The fill by default. */
  of?: 'fill' | 'curves';
  fillRule?: FillRule;
  /** Called now and then with the share done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

export interface OffsetBoxes {
  /** x0, y0, x1, y1 of each box. They are equal squares that do not overlap. */
  boxes: Float64Array;
  /** The size that was applied. */
  size: number;
  /** Bounds on pieces of curve that this call read from the cache tree, and that it had to compute. */
  cache: { hits: number; misses: number };
}

/** Trees whose roots an earlier call has counted among its misses. */
const counted = new WeakSet<CacheTree>();

/** Boxes round the outline that `offsetFigure` fits with round joins and caps. `fillHoles` acts on the source only. */
export function boxesOfFigure(
  figure: Figure,
  distance: number,
  options: Pick<OffsetBoxesOptions, 'size' | 'onProgress'> & { fillHoles?: boolean } = {},
): OffsetBoxes {
  const radius = Math.abs(finiteNumber('distance', distance));
  const filled = figure.fills.length > 0;
  const grows = !filled || distance > 0;
  const growth = grows ? radius : 0;
  const frame = frameOf(figure);
  const size = positiveNumber('box size', options.size ?? DEFAULT_SIZE_SHARE * (frame.size + 2 * growth || 1));
  if (frame.size + growth > MAX_BOXES * size) throw tooManyBoxes(size);
  // A power of two, so that a dragged distance mostly keeps its boundary and tree.
  const tolerance = 2 ** Math.floor(Math.log2(BOUNDARY_SHARE * size));
  const prepared = prepare(figure, growth, { tolerance, fillHoles: options.fillHoles });
  const shape = grows ? wholeShape(prepared) : prepared.boundary;
  if (shape.contours.length === 0) return { boxes: new Float64Array(), size, cache: { hits: 0, misses: 0 } };

  const tree = cacheTreeOf(shape);
  const missedBefore = counted.has(tree) ? tree.misses : 0;
  counted.add(tree);
  const curves = new BoxDistance(tree, size);
  const weld = filled ? WELD_SHARE * prepared.tolerance + prepared.overdrift : 0;
  const level = add(interval(radius), interval(-weld, weld));
  const clearance = interval(0, CLEAR_SHARE * size);
  const isInside = filled && distance !== 0 ? insideTest(prepared.boundary) : null;
  const isEmpty: EmptinessTest = (x0, y0, x1, y1) =>
    curves.compare(x0, y0, x1, y1, level) !== 'undecided' ||
    (isInside?.((x0 + x1) / 2, (y0 + y1) / 2) === grows && curves.compare(x0, y0, x1, y1, clearance) === 'further');

  const region = controlBounds([shape]).map((edge, i) => edge + (i < 2 ? -growth : growth)) as Bounds;
  const local = exploreQuadtree(region, size, isEmpty, options.onProgress);
  // Exact: the origin and the corners are multiples of powers of two, well within a double's digits.
  const boxes = local.map((value, i) => value + (i & 1 ? frame.origin.y : frame.origin.x));
  const misses = tree.misses - missedBefore;
  return { boxes, size, cache: { hits: Math.max(0, curves.evaluations - misses), misses } };
}

/**
 * Boxes that are proven to hold every point at a distance from a shape's fill (negative: inside it) or curves.
 *
 * @example
 * const { boxes } = offsetBoxes('M 0 0 H 100 V 50 H 0 Z', 10, { size: 4 }); // x0, y0, x1, y1 of each
 * Math.min(...boxes) <= -10;
 * // → true
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large` or `unresolved`.
 */
export function offsetBoxes(input: ShapeInput, distance: number, options?: OffsetBoxesOptions): OffsetBoxes {
  checkOptions(options);
  const fillRule = oneOf('fill rule', options?.fillRule, FILL_RULES);
  const ofCurves = oneOf('option "of"', options?.of, ['fill', 'curves']) === 'curves';
  if (ofCurves && distance < 0) throw invalidOption('distance from curves', '0 or more', distance);
  const figure = figureOf(input, ofCurves ? 'curves' : fillRule);
  return boxesOfFigure(figure, distance, { size: options?.size, onProgress: options?.onProgress });
}
