import { expect, test } from '@jest/globals';
import { offset, offsetBoxes, outline, shape } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { circle, rectangle } from '../../support/paths.js';

const LOOP = 'M 0 0 C 150 100 -50 100 100 0';
const BLOBS = `M 0 0 C 60 -40 40 70 90 10 L 70 80 Q 40 30 10 70 Z ${circle(85, 60, 22)}`;

const edges = (path: string) => new EdgeSet(edgesOf(flatten(path, 1e-4), false));
const cornersOf = (boxes) => Array.from({ length: boxes.length / 2 }, (_, i) => [boxes[2 * i], boxes[2 * i + 1]]);

function outside(boxes, points: number[][], slack = 0) {
  return points.filter(([x, y]) => {
    for (let i = 0; i < boxes.length; i += 4)
      if (boxes[i] <= x + slack && boxes[i + 1] <= y + slack && boxes[i + 2] >= x - slack && boxes[i + 3] >= y - slack)
        return false;
    return true;
  });
}

test.each([7, -7, 0, 0.1, -0.1])('a circle far from the origin, offset by %d, gives one ring of boxes', (distance) => {
  const { boxes } = offsetBoxes(circle(1e5, -3e4, 20), distance, { size: 0.5 });
  const radius = 20 + distance;
  const exact = Array.from({ length: 720 }, (_, i) => [1e5 + radius * Math.cos(i), -3e4 + radius * Math.sin(i)]);
  expect(outside(boxes, exact)).toEqual([]);
  expect(Math.hypot(boxes[2] - boxes[0], boxes[3] - boxes[1])).toBeLessThan(0.5);
  const errors = cornersOf(boxes).map(([x, y]) => Math.abs(Math.hypot(x - 1e5, y + 3e4) - radius));
  expect(Math.max(...errors)).toBeLessThan(1.01 + (Math.abs(distance) < 1 ? 2 * Math.abs(distance) : 0));
});

test('an offset that is a single point or line is held, and one that is nothing has no boxes', () => {
  expect(outside(offsetBoxes(circle(3, 4, 10), -10, { size: 0.2 }).boxes, [[3, 4]])).toEqual([]);
  const spine = [10, 17.3, 30].map((x) => [x, 10]);
  expect(outside(offsetBoxes(rectangle(0, 0, 40, 20), -10).boxes, spine)).toEqual([]);
  expect(offsetBoxes(rectangle(0, 0, 40, 20), -11).boxes).toHaveLength(0);
  expect(offsetBoxes('', 3).boxes).toHaveLength(0);
});

test.each([3, 15, 40])('the boxes hold the normal offsets by %d that nothing else is nearer to', (r) => {
  const curve = edges(LOOP);
  const points = Array.from({ length: 1001 }, (_, i) => i / 1000).flatMap((t) => {
    const s = 1 - t;
    const [x, y] = [450 * s * s * t - 150 * s * t * t + 100 * t ** 3, 300 * s * t];
    const [dx, dy] = [450 * s * s - 1200 * s * t + 450 * t * t, 300 * (s - t)];
    return [r, -r].map((d) => [x - (d * dy) / Math.hypot(dx, dy), y + (d * dx) / Math.hypot(dx, dy)]);
  });
  const exact = points.filter(([x, y]) => curve.distance(x, y) > r - 2e-4);
  expect(exact.length).toBeGreaterThan(300);
  expect(exact.length).toBeLessThan(points.length);
  const { boxes } = offsetBoxes(LOOP, r, { of: 'curves', size: 0.5 });
  expect(outside(boxes, exact)).toEqual([]);
  expect(cornersOf(boxes).filter(([x, y]) => Math.abs(curve.distance(x, y) - r) > 1)).toEqual([]);
});

test.each([
  [BLOBS, 6, {}],
  [BLOBS, -4, {}],
  [BLOBS, -3, { fillRule: 'evenodd' }],
  [LOOP, 12, { of: 'curves' }],
])('boxes and fitted result agree both ways: %#', (path, distance, options) => {
  const { pathData } = (options.of ? outline : offset)(path, distance, { ...options, tolerance: 0.005 });
  const { boxes } = offsetBoxes(path, distance, { ...options, size: 0.25 });
  const fitted = edges(pathData);
  const points = flatten(pathData, 0.002).flatMap(cornersOf);
  expect(points.length).toBeGreaterThan(50);
  expect(outside(boxes, points, 0.005)).toEqual([]);
  // Twice the size in distance, which reaches further past the tip of a sharp corner.
  expect(cornersOf(boxes).filter(([x, y]) => fitted.distance(x, y) > 1)).toEqual([]);
});

test('over 99% of bounds come from the cache, and a shape keeps its tree for the next distance', () => {
  const kept = shape(LOOP);
  const [first, next] = [20, 21].map((r) => offsetBoxes(kept, r, { of: 'curves', size: 0.5 }).cache);
  expect(first.misses).toBeGreaterThan(500);
  expect(first.hits / (first.hits + first.misses)).toBeGreaterThan(0.99);
  expect(next.misses).toBe(0);
});

test('progress rises, and throwing from it cancels', () => {
  const shares: number[] = [];
  offsetBoxes(BLOBS, 5, { onProgress: (done) => shares.push(done) });
  expect(new Set(shares).size).toBeGreaterThan(5);
  expect(shares).toEqual(shares.filter((done) => done < 1).sort((a, b) => a - b));
  const onProgress = () => {
    throw new Error('stop');
  };
  expect(() => offsetBoxes(BLOBS, 5, { onProgress })).toThrow('stop');
});

test('bad and absurd arguments are named', () => {
  expect(() => offsetBoxes(LOOP, NaN)).toThrow(/distance/);
  expect(() => offsetBoxes(LOOP, -1, { of: 'curves' })).toThrow(/0 or more/);
  expect(() => offsetBoxes(LOOP, 1, { size: 0 })).toThrow(/box size/);
  expect(() => offsetBoxes(LOOP, 1, { of: 'edges' })).toThrow(/fill, curves/);
  for (const size of [1e-4, 1e-300]) expect(() => offsetBoxes(LOOP, 1, { size })).toThrow(/limit is 500000 boxes/);
});
