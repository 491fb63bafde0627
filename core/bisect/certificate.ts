// Boxes that are proven to hold a bisector, by section 5 of Oliveira and de Figueiredo, "Robust Approximation of
// Offsets and Bisectors of Plane Curves". docs/reference/guarantees.md says exactly what is proven.
import type { ShapeInput } from '../curve/input.js';
import { type Shape, controlBounds } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import { hypot, interval, subtract } from '../numeric/interval.js';
import { type Point, extent, norm } from '../numeric/plane.js';
import type { OffsetBoxes } from '../offset/certificate.js';
import { type PointInput, checkBounds, checkOptions, positiveNumber } from '../options.js';
import { BoxDistance } from '../spatial/box-distance.js';
import { type CacheTree, cacheTreeOf } from '../spatial/cache-tree.js';
import { deflate, inflate } from '../spatial/enclosure.js';
import { treeDistanceBounds } from '../spatial/nearest.js';
import { type EmptinessTest, exploreQuadtree } from '../spatial/quadtree.js';
import { siteShape } from './bisector.js';

/** The default size as a share of the bounds': fine to the eye, yet within the limit on boxes if they fill the bounds. */
const DEFAULT_SIZE_SHARE = 1 / 200;
/** A box's centre is measured to this share of its diagonal. Less gives a narrower band and longer searches. */
const SEARCH_SHARE = 1 / 8;
/** The finest size as a share of the largest coordinate. It keeps corners exact and rounding far below a box. */
const FINEST_SHARE = 1e-11;

export interface BisectorBoxesOptions {
  /** The part of the plane to search: [x0, y0, x1, y1]. */
  bounds: readonly number[];
  /** Each box's diagonal is less than this. By default 1/200 of the longer side of the bounds. */
  size?: number;
  /** Called now and then with the share done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

export type BisectorBoxes = OffsetBoxes;

interface Search {
  readonly isEmpty: EmptinessTest;
  /** Bounds on pieces of curve that were needed so far, whether they were read or computed. */
  readonly needed: () => number;
}

/** The paper's test: D(X, T) against D(X, p₀). */
function pointSearch(point: Point, tree: CacheTree, size: number): Search {
  const curves = new BoxDistance(tree, size);
  const [px, py] = [interval(point.x), interval(point.y)];
  return {
    isEmpty(x0, y0, x1, y1) {
      const level = hypot(subtract(interval(x0, x1), px), subtract(interval(y0, y1), py));
      return curves.compare(x0, y0, x1, y1, level) !== 'undecided';
    },
    needed: () => curves.evaluations,
  };
}

/** From a box's centre to any point of it, each distance changes by at most half the diagonal. */
function shapeSearch(a: CacheTree, b: CacheTree): Search {
  const total = (): number => [...new Set([a, b])].reduce((sum, { hits, misses }) => sum + hits + misses, 0);
  const before = total();
  return {
    isEmpty(x0, y0, x1, y1) {
      const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
      const diagonal = inflate(norm(x1 - x0, y1 - y0));
      const toA = treeDistanceBounds(a, x, y, SEARCH_SHARE * diagonal);
      const toB = treeDistanceBounds(b, x, y, SEARCH_SHARE * diagonal);
      return deflate(Math.max(toA.lower - toB.upper, toB.lower - toA.upper)) > diagonal;
    },
    needed: () => total() - before,
  };
}

function asPoint(shape: Shape): Point | null {
  const [x, y, x1, y1] = controlBounds([shape]);
  return x === x1 && y === y1 ? { x, y } : null;
}

/**
 * Boxes that are proven to hold every point of the bounds that is equally far from two shapes or points.
 *
 * @example
 * const { boxes } = bisectorBoxes([0, 0], [10, 0], { bounds: [-20, -20, 20, 20], size: 4 });
 * boxes.every((edge, i) => i % 2 === 1 || Math.abs(edge - 5) < 8);
 * // → true
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option` or `too-large`.
 */
export function bisectorBoxes(
  a: ShapeInput | PointInput,
  b: ShapeInput | PointInput,
  options: BisectorBoxesOptions,
): BisectorBoxes {
  checkOptions(options);
  const shapes = [siteShape(a), siteShape(b)];
  const bounds = checkBounds(options?.bounds);
  const size = positiveNumber('box size', options.size ?? DEFAULT_SIZE_SHARE * extent(bounds));
  const finest = Math.max(1e-30, FINEST_SHARE * Math.max(...[...bounds, ...controlBounds(shapes)].map(Math.abs)));
  if (size < finest)
    throw new EquidistError(
      'too-large',
      `A box size of ${size} is too fine for coordinates this large. Use ${(1.05 * finest).toPrecision(2)} or more.`,
    );

  const trees = shapes.map(cacheTreeOf);
  const computed = (): number => [...new Set(trees)].reduce((sum, { misses }) => sum + misses, 0);
  const computedBefore = computed();
  const [pointA, pointB] = shapes.map(asPoint);
  const point = pointA ?? pointB;
  const search = point ? pointSearch(point, trees[pointA ? 1 : 0], size) : shapeSearch(trees[0], trees[1]);
  const [left, top, right, bottom] = bounds;
  const isEmpty: EmptinessTest = (x0, y0, x1, y1) =>
    x1 <= left || y1 <= top || x0 >= right || y0 >= bottom || search.isEmpty(x0, y0, x1, y1);
  const boxes = exploreQuadtree(bounds, size, isEmpty, options.onProgress);
  const misses = computed() - computedBefore;
  return { boxes, size, cache: { hits: Math.max(0, search.needed() - misses), misses } };
}
