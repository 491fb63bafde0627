import { expect, test } from '@jest/globals';
import { readPath } from '../../../core/curve/read-path.js';
import { interval } from '../../../core/numeric/interval.js';
import { BoundedBezier } from '../../../core/spatial/bounded-bezier.js';
import { CacheTree, cacheTreeOf } from '../../../core/spatial/cache-tree.js';
import { ACROSS0, ACROSS1, ENCLOSURE_SIZE, greatestDistance, leastDistance } from '../../../core/spatial/enclosure.js';
import { atMost, exact, exactPoint, holds, minus, plus, times } from '../../support/exact.js';
import { pick, randomSegment, seeded } from '../../support/random.js';

const enclosureOf = (tree, node) => [...tree.enclosures.subarray(ENCLOSURE_SIZE * node, ENCLOSURE_SIZE * (node + 1))];
const widthOf = (tree, node) => enclosureOf(tree, node)[ACROSS1] - enclosureOf(tree, node)[ACROSS0];

function splitTo(tree, node, depth) {
  if (depth === 0) return;
  const child = tree.split(node);
  for (const half of [child, child + 1]) splitTo(tree, half, depth - 1);
}

function encloses([x0, y0, x1, y1, ox, oy, ux, uy, along0, along1, across0, across1], [x, y]) {
  const [dx, dy] = [minus(x, exact(ox)), minus(y, exact(oy))];
  const along = plus(times(exact(ux), dx), times(exact(uy), dy));
  const across = minus(times(exact(ux), dy), times(exact(uy), dx));
  return holds(x0, x1, x) && holds(y0, y1, y) && holds(along0, along1, along) && holds(across0, across1, across);
}

test.each([
  ['lines', 1, null, 1, 0],
  ['cubics', 3, null, 1, 0],
  ['cubics far from the origin', 3, null, 1, 1e11],
  ['cubics so small that squares underflow', 3, null, 1e-170, 0],
  ['conics', 2, [0.3, 1, 7], 1, 0],
  ['extreme weights', 4, [1e-4, 1e4], 1, 0],
  ['huge weights', 2, [1e300, 1e305], 1e9, 0],
  ['degree 64', 64, [0.3, 1, 7], 1, 0],
])('bounds hold the exact points of %s, down to the last bit of the parameter', (_, degree, weights, scale, shift) => {
  const random = seeded(degree);
  for (let run = 0; run < (degree > 9 ? 1 : 4); run++) {
    const points = randomSegment(random, degree, false).points.map((value) => value * scale + shift);
    const curve = { points, weights: weights && Array.from({ length: degree + 1 }, () => pick(random, weights)) };
    const tree = new CacheTree([new BoundedBezier(curve)]);
    const path = [];
    for (let node = 0, child; (child = tree.split(node)); node = child + (run === 1 || random() < 0.5 ? 1 : 0))
      path.push(node);
    expect(path.length).toBeGreaterThan(50);
    const wrong = path.filter((node) => {
      const t = pick(random, [tree.from[node], tree.to[node], (tree.from[node] + tree.to[node]) / 2]);
      const point = exactPoint(curve, t);
      const [x, y] = [interval(0), interval(0)];
      tree.curves[0].locate(t, x, y);
      const query = [random(), random()].map((value) => 100 * value * scale + shift);
      const [dx, dy] = point.map((value, axis) => minus(value, exact(query[axis])));
      const squared = plus(times(dx, dx), times(dy, dy));
      const [least, greatest] = [leastDistance, greatestDistance]
        .map((bound) => exact(bound(tree.enclosures, ENCLOSURE_SIZE * node, ...query)))
        .map((bound) => times(bound, bound));
      const located = holds(x.lo, x.hi, point[0]) && holds(y.lo, y.hi, point[1]);
      return !(
        located &&
        encloses(enclosureOf(tree, node), point) &&
        atMost(least, squared) &&
        atMost(squared, greatest)
      );
    });
    expect(wrong).toEqual([]);
  }
});

test('halving a piece of a parabola quarters the width of its strip', () => {
  const tree = cacheTreeOf(readPath('M0 0 Q0 10 100 10'));
  let node = 0;
  for (let depth = 0; depth < 6; depth++) node = tree.split(node) + 1;
  const width = widthOf(tree, node);
  expect(width / widthOf(tree, tree.split(node))).toBeCloseTo(4, 0);
});

test('children tighten their ancestors, up to the box of the whole shape', () => {
  const tree = cacheTreeOf(readPath(`M0 0 C0 90 100 30 100 0 ${'l 10 -1 '.repeat(20)}`));
  const peak = Math.max(...Array.from({ length: 1e4 }, (_, i) => i / 1e4).map((t) => 3 * t * (1 - t) * (90 - 60 * t)));
  expect(tree.top.boxes[3]).toBeCloseTo(90, 9);
  expect(widthOf(tree, 0)).toBeCloseTo(90, 9);
  splitTo(tree, 0, 7);
  for (const bound of [tree.top.boxes[3], tree.top.itemBoxes[3]]) {
    expect(bound).toBeGreaterThanOrEqual(peak);
    expect(bound).toBeLessThan(peak + 0.01);
  }
  // A strip holds its children's corners, which stand out from the curve, so it gains less than a box does.
  expect(widthOf(tree, 0)).toBeGreaterThanOrEqual(peak);
  expect(widthOf(tree, 0)).toBeLessThan(70);
});

test('a shape has one tree, which bounds each piece once and only when asked', () => {
  const shape = readPath('M0 0 C0 90 100 30 100 0 Z');
  const tree = cacheTreeOf(shape);
  expect(cacheTreeOf(shape)).toBe(tree);
  expect([tree.nodeCount, tree.misses, tree.hits]).toEqual([2, 2, 0]);
  expect(tree.split(0)).toBe(tree.split(0));
  expect([tree.nodeCount, tree.misses, tree.hits]).toEqual([4, 4, 2]);
});
