import { expect, test } from '@jest/globals';
import { jetAt } from '../../../core/curve/bezier.js';
import { toShape } from '../../../core/curve/input.js';
import { MinQueue } from '../../../core/numeric/min-queue.js';
import { CacheTree, cacheTreeOf } from '../../../core/spatial/cache-tree.js';
import { distanceBounds, treeDistanceBounds } from '../../../core/spatial/nearest.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { circle } from '../../support/paths.js';
import { KINDS, between, randomPoint, randomSource, seeded } from '../../support/random.js';

/** `slack` is the error of the reference. */
function expectBounds(found, distance, tolerance, slack = 0) {
  expect(found.lower).toBeLessThanOrEqual(distance + slack);
  expect(found.upper).toBeGreaterThanOrEqual(distance - slack);
  expect(found.upper - found.lower).toBeLessThanOrEqual(tolerance);
}

test.each([
  ['beside a line', 'M0 0 L80 60', 37, 34, 5, [40, 30]],
  ['past the end of a line', 'M0 0 L80 60', 85, 72, 13, [80, 60]],
  ['on a line', 'M0 0 L80 60', 20, 15, 0, [20, 15]],
  ['from a point', 'M1 1 Z', 4, 5, 5, [1, 1]],
  ['across the gap of an open contour', 'M0 0 V50 H100 V0', 12, -5, 13, [0, 0]],
  ['outside a parabola', 'M-2 4 Q0 -4 2 4', 3, 0, Math.sqrt(5), [1, 1]],
  ['at the centre of curvature of a parabola', 'M-2 4 Q0 -4 2 4', 0, 0.5, 0.5, [0, 0]],
  ['past a cusp', 'M0 0 C100 100 0 100 100 0', 50, 80, 5, [50, 75]],
  ['past the turn of a straight cubic', 'M0 0 C100 0 100 0 0 0', 78, 4, 5, [75, 0]],
  ['far from the origin', 'M1e9 1e9 l80 60', 1e9 + 37, 1e9 + 34, 5, [1e9 + 40, 1e9 + 30]],
])('%s', (_, path, x, y, distance, nearest) => {
  for (const tolerance of Math.abs(x) > 1e6 ? [1e-5] : [1, 1e-4, 1e-10])
    expectBounds(distanceBounds(toShape(path), x, y, tolerance), distance, tolerance);
  const found = distanceBounds(toShape(path), x, y, Math.abs(x) > 1e6 ? 1e-5 : 1e-10);
  expect(Math.hypot(found.x - nearest[0], found.y - nearest[1])).toBeLessThan(0.01);
});

test('a circle, from anywhere and from its centre', () => {
  const random = seeded(1);
  const shape = toShape(circle(50, 50, 30));
  for (const [x, y] of [[50, 50], [80, 50], ...Array.from({ length: 50 }, () => randomPoint(random))])
    expectBounds(distanceBounds(shape, x, y, 1e-6), Math.abs(Math.hypot(x - 50, y - 50) - 30), 1e-6, 1e-13);
});

test.each(KINDS)('agrees with brute force on %s shapes', (kind) => {
  const random = seeded(2);
  for (let run = 0; run < 6; run++) {
    const source = randomSource(random, kind, run % 2 === 0, run % 3 ? 0 : 25);
    const shape = toShape(source);
    const segments = shape.contours.flatMap((contour) => contour.segments);
    const edges = new EdgeSet(edgesOf(flatten(source, 1e-4), false));
    for (let i = 0; i < 15; i++) {
      const [x, y] = randomPoint(random, i % 2 ? 0 : 25);
      const tolerance = 10 ** between(random, -8, 1);
      const found = distanceBounds(shape, x, y, tolerance);
      expectBounds(found, edges.distance(x, y), tolerance, 1e-4);
      const point = jetAt(segments[found.segment], found.t);
      expect(Math.hypot(point.x - found.x, point.y - found.y)).toBeLessThan(1e-10);
      expect(Math.hypot(found.x - x, found.y - y)).toBeLessThanOrEqual(found.upper);
    }
  }
});

test('lines are not split, and a field of queries is answered from the cache', () => {
  const [lines, curves] = ['M0 0 L90 10 L40 100 Z', 'M0 0 C150 20 -50 80 100 100 Q0 150 0 0'].map(toShape);
  for (const shape of [lines, curves])
    for (let x = 0; x < 100; x++) for (let y = 0; y < 100; y++) distanceBounds(shape, x, y, 0.01);
  expect(cacheTreeOf(lines).nodeCount).toBe(3);
  const { hits, misses } = cacheTreeOf(curves);
  expect(hits / (hits + misses)).toBeGreaterThan(0.99);
});

test('takes any curve that can bound itself, even if it cannot at first', () => {
  const [open, pad] = [[-Infinity, Infinity], 1e-12];
  const parabola = {
    enclose(from, to, out, at) {
      const box =
        to - from > 0.3 ? [-Infinity, -Infinity, Infinity, Infinity] : [2 * from, 4 * from ** 2, 2 * to, 4 * to ** 2];
      out.set([...box, 0, 0, 1, 0, box[0], box[2], ...(to - from > 0.3 ? open : [box[1], box[3]])], at);
    },
    locate(t, x, y) {
      Object.assign(x, { lo: 2 * t, hi: 2 * t });
      Object.assign(y, { lo: 4 * t * t - pad, hi: 4 * t * t + pad });
    },
  };
  expectBounds(treeDistanceBounds(new CacheTree([parabola]), 3, 0, 1e-4), Math.sqrt(5), 1e-4);
});

test('an empty shape is infinitely far', () => {
  expect(distanceBounds(toShape(''), 0, 0, 1)).toMatchObject({ lower: Infinity, upper: Infinity, segment: -1 });
});

test('bad arguments and tolerances finer than rounding are errors, after which the tree still serves', () => {
  const shape = toShape(circle(0, 0, 30));
  expect(() => distanceBounds(shape, NaN, 0, 1)).toThrow(/x coordinate/);
  expect(() => distanceBounds(shape, 0, 0, 0)).toThrow(/tolerance/);
  expect(() => distanceBounds(shape, 0, 0, 1e-20)).toThrow(expect.objectContaining({ code: 'unresolved' }));
  expectBounds(distanceBounds(shape, 30, 40, 1e-9), 20, 1e-9, 1e-13);
  expect(cacheTreeOf(shape).nodeCount).toBeLessThan(1000);
});

test('the queue gives its items in order of key', () => {
  const random = seeded(3);
  const keys = Array.from({ length: 300 }, () => Math.floor(50 * random()));
  const queue = new MinQueue();
  keys.forEach((key, item) => queue.push(item, key));
  expect(keys.map(() => keys[queue.pop()])).toEqual([...keys].sort((a, b) => a - b));
  expect(queue.lowestKey).toBe(Infinity);
});
