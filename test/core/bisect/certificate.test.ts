import { expect, test } from '@jest/globals';
import { bisectorBoxes } from '../../../core/bisect/certificate.js';
import { bisector, shape } from '../../../core/index.js';
import { along, distanceTo, isWithin, probes, samplesOf, signChanges } from '../../support/equidistance.js';
import { worstOver } from '../../support/equidistance.js';
import { forAll } from '../../support/for-all.js';
import { circle, describeSource, rectangle } from '../../support/paths.js';
import { KINDS, pick, randomPoint, randomSource } from '../../support/random.js';

const BOUNDS = [-60, -50, 110, 120];

/** The points that are not within `slack` of a box. */
function uncovered(boxes, points, slack = 0) {
  const side = boxes[2] - boxes[0];
  const cell = (x, y) => 1e6 * Math.floor(x / side) + Math.floor(y / side);
  const cells = new Set();
  for (let i = 0; i < boxes.length; i += 4) cells.add(cell(boxes[i], boxes[i + 1]));
  const steps = [-slack - 1e-12, slack];
  return points.filter(([x, y]) => !steps.some((dx) => steps.some((dy) => cells.has(cell(x + dx, y + dy)))));
}

function unequal(a, b, { boxes, size }) {
  const [toA, toB] = [a, b].map((site) => distanceTo(site, 1e-3));
  const corners = Array.from({ length: boxes.length / 2 }, (_, i) => [boxes[2 * i], boxes[2 * i + 1]]);
  return worstOver('unequal', corners, (x, y) => Math.abs(toA(x, y) - toB(x, y)), 3 * size);
}

const hyperbola = (t) => [30 + 5 * Math.cosh(t), Math.sqrt(875) * Math.sinh(t)];
test.each([
  ['a parabola', { x: 0, y: 20 }, 'M -500 0 H 500', (t) => [20 * t, 10 * t * t + 10]],
  ['an ellipse', circle(0, 0, 50), { x: 30, y: 0 }, (t) => [15 + 25 * Math.cos(t), 20 * Math.sin(t)]],
  ['a line', { x: 0, y: 0 }, { x: 64, y: 0 }, (t) => [32, 40 * t]],
  ['the hyperbola of two circles', circle(0, 0, 20), circle(60, 0, 10), hyperbola],
])('the boxes hold %s and keep close to it', (_, a, b, at) => {
  const result = bisectorBoxes(a, b, { bounds: BOUNDS, size: 1 });
  const points = along(-4, 4, at, 4000).filter((point) => isWithin(BOUNDS, point));
  expect(points.length).toBeGreaterThan(1000);
  expect(uncovered(result.boxes, points)).toEqual([]);
  expect(unequal(a, b, result)).toEqual([]);
  expect(result.boxes[2] - result.boxes[0]).toBe(0.5);
  expect(result.boxes.every((value, i) => value >= BOUNDS[i % 2] - 0.5 && value <= BOUNDS[2 + (i % 2)] + 0.5)).toBe(
    true,
  );
});

test.each(['a point', 'a shape'])('with %s, the boxes hold the brute-force and the fitted bisector', (other) => {
  forAll((random) => {
    const a = randomSource(random, pick(random, KINDS), random() < 0.5);
    const [x, y] = randomPoint(random);
    const b = other === 'a point' ? { x, y } : randomSource(random, pick(random, KINDS), random() < 0.5);
    const check = () => {
      const result = bisectorBoxes(a, b, { bounds: BOUNDS, size: 3 });
      const [toA, toB] = [a, b].map((site) => distanceTo(site, 1e-3));
      const roots = signChanges((x, y) => toA(x, y) - toB(x, y), BOUNDS, 0, 20).map(([root]) => root);
      const { pathData, tolerance } = bisector(a, b, { bounds: BOUNDS });
      const outside = [
        ...uncovered(result.boxes, roots, 0.01),
        ...uncovered(result.boxes, samplesOf(pathData, 1, 0.01), tolerance),
      ];
      return [...outside.map((point) => `no box at ${point}`), ...unequal(a, b, result)];
    };
    return [`${describeSource(a)} and ${JSON.stringify(b)}`, check];
  }, 4);
});

test('an area that is equally far is filled with boxes', () => {
  const [a, b] = ['M 0 0 L 100 20', 'M 0 0 L 20 100'];
  const result = bisectorBoxes(a, b, { bounds: BOUNDS, size: 3 });
  expect(uncovered(result.boxes, probes([-60, -50, 0, 0], 30))).toEqual([]);
  expect(unequal(a, b, result)).toEqual([]);
});

test('boxes that fill the bounds stay within the limit at the default size', () => {
  // The side of a box is least, for its size, just below a power of two times √2.
  const point = { x: 5, y: 5 };
  expect(bisectorBoxes(point, point, { bounds: [0, 0, 282.5, 282.5] }).boxes.length / 4).toBe(565 ** 2);
});

test('a second call reads every bound from the cache', () => {
  for (const other of [{ x: 30, y: 0 }, shape(rectangle(60, 60, 90, 90))]) {
    const ring = shape(circle(0, 0, 50));
    const [first, second] = [0, 1].map(() => bisectorBoxes(ring, other, { bounds: BOUNDS, size: 2 }).cache);
    expect(first.misses).toBeGreaterThan(0);
    expect(first.hits / (first.hits + first.misses)).toBeGreaterThan(0.95);
    expect(second.misses).toBe(0);
  }
});

test('throwing from onProgress cancels', () => {
  const onProgress = () => {
    throw new Error('stop');
  };
  expect(() => bisectorBoxes({ x: 0, y: 9 }, 'M 0 0 H 9', { bounds: BOUNDS, onProgress })).toThrow('stop');
});

test.each([
  ['invalid-option', 'M 0 0 H 9', undefined],
  ['invalid-option', 'M 0 0 H 9', { bounds: [0, 0, 0, 1] }],
  ['invalid-option', 'M 0 0 H 9', { bounds: BOUNDS, size: NaN }],
  ['invalid-option', { x: NaN, y: 0 }, { bounds: BOUNDS }],
  ['invalid-shape', '', { bounds: BOUNDS }],
  ['too-large', 'M 0 0 H 9', { bounds: BOUNDS, size: 1e-5 }],
  ['too-large', 'M 0 0 H 9', { bounds: [1e11, 0, 1e11 + 0.001, 0.001] }],
])('%s for %j with %j', (code, a, options) => {
  expect(() => bisectorBoxes(a, { x: 0, y: 9 }, options)).toThrow(expect.objectContaining({ code }));
});
