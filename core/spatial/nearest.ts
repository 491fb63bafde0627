// Distance from a point to curves, by the best-first search in section 6 of de Figueiredo, Stolfi and Velho,
// "Approximating Parametric Curves with Strip Trees using Affine Arithmetic". Where they stop at a fixed depth,
// this splits until the bounds are within a tolerance.
import type { Shape } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import { hypot, interval, subtract } from '../numeric/interval.js';
import { MinQueue } from '../numeric/min-queue.js';
import { clamp } from '../numeric/plane.js';
import { finiteNumber, positiveNumber } from '../options.js';
import { squaredGap } from './box-tree.js';
import { type CacheTree, cacheTreeOf } from './cache-tree.js';
import { ACROSS0, ACROSS1, ENCLOSURE_SIZE, deflate, greatestDistance, leastDistance, shareAlong } from './enclosure.js';

/**
 * Splits in one query, besides a few for each curve. It limits time and memory where a whole arc is equally far:
 * the centre of a circle is resolved to about 1e-9 of the radius.
 */
const MAX_SPLITS = 2 ** 18;
const SPLITS_PER_CURVE = 4;

export interface DistanceBounds {
  /** The true distance is at least `lower` and at most `upper`. Both are infinite for a shape with no segments. */
  lower: number;
  upper: number;
  /** The nearest point found, which is no further than `upper`. */
  x: number;
  y: number;
  /** Its segment, counted through all contours (−1 if there is none), and its parameter there. */
  segment: number;
  t: number;
}

/** Holds nodes of the cache tree as they are, and nodes of the hierarchy above it as their complements. */
const queue = new MinQueue();
const footX = interval(0);
const footY = interval(0);
const gapX = interval(0);
const gapY = interval(0);

/** Bounds the distance to a shape's curves, to within the tolerance. Pass `out` to save an allocation. */
export function distanceBounds(
  shape: Shape,
  x: number,
  y: number,
  tolerance: number,
  out?: DistanceBounds,
): DistanceBounds {
  finiteNumber('x coordinate', x);
  finiteNumber('y coordinate', y);
  return treeDistanceBounds(cacheTreeOf(shape), x, y, positiveNumber('tolerance', tolerance), out);
}

export function treeDistanceBounds(
  tree: CacheTree,
  x: number,
  y: number,
  tolerance: number,
  out: DistanceBounds = { lower: 0, upper: 0, x: 0, y: 0, segment: 0, t: 0 },
): DistanceBounds {
  out.lower = out.upper = Infinity;
  out.x = out.y = out.t = NaN;
  out.segment = -1;
  if (tree.curves.length === 0) return out;
  const { boxes, right, first, end, order } = tree.top;
  let splitsLeft = MAX_SPLITS + SPLITS_PER_CURVE * tree.curves.length;
  // Some piece lies wholly within this distance, so none beyond it need be queued.
  let cutoff = Infinity;
  tree.trim();
  queue.clear();
  queue.push(~0, 0);

  for (;;) {
    out.lower = Math.min(queue.lowestKey, out.upper);
    if (out.upper - out.lower <= tolerance) return out;
    const node = queue.pop();
    if (node >= 0) {
      const at = ENCLOSURE_SIZE * node;
      if (tree.enclosures[at + ACROSS1] - tree.enclosures[at + ACROSS0] <= tolerance) tryFoot(tree, node, x, y, out);
      if (out.upper - out.lower <= tolerance) return out;
      const child = splitsLeft-- > 0 ? tree.split(node) : 0;
      if (!child) throw unresolved(x, y, tolerance);
      cutoff = enqueue(tree, child + 1, x, y, enqueue(tree, child, x, y, Math.min(cutoff, out.upper)));
    } else if (right[~node]) {
      queue.push(~(~node + 1), deflate(Math.sqrt(squaredGap(boxes, ~node + 1, x, y, x, y))));
      queue.push(~right[~node], deflate(Math.sqrt(squaredGap(boxes, right[~node], x, y, x, y))));
    } else {
      tree.hits += end[~node] - first[~node];
      for (let i = first[~node]; i < end[~node]; i++) cutoff = enqueue(tree, order[i], x, y, cutoff);
    }
  }
}

/** Queues a node unless it lies beyond the cutoff, and returns the new cutoff. */
function enqueue({ enclosures }: CacheTree, node: number, x: number, y: number, cutoff: number): number {
  const least = leastDistance(enclosures, ENCLOSURE_SIZE * node, x, y);
  if (least > cutoff) return cutoff;
  queue.push(node, least);
  return Math.min(cutoff, greatestDistance(enclosures, ENCLOSURE_SIZE * node, x, y));
}

/** Tries the point of a thin piece that lies about level with (x, y). On a line it is the nearest. */
function tryFoot(tree: CacheTree, node: number, x: number, y: number, best: DistanceBounds): void {
  const share = clamp(shareAlong(tree.enclosures, ENCLOSURE_SIZE * node, x, y), 0, 1);
  const t = tree.from[node] + share * (tree.to[node] - tree.from[node]);
  tree.curves[tree.curveOf[node]].locate(t, footX, footY);
  gapX.lo = gapX.hi = x;
  gapY.lo = gapY.hi = y;
  const { hi } = hypot(subtract(footX, gapX, gapX), subtract(footY, gapY, gapY), gapX);
  if (!(hi < best.upper)) return;
  best.upper = hi;
  best.x = (footX.lo + footX.hi) / 2;
  best.y = (footY.lo + footY.hi) / 2;
  best.segment = tree.curveOf[node];
  best.t = t;
}

function unresolved(x: number, y: number, tolerance: number): EquidistError {
  return new EquidistError(
    'unresolved',
    `The distance from (${x}, ${y}) cannot be found to within ${tolerance}. Use a larger tolerance.`,
  );
}
