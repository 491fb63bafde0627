import { expect, test } from '@jest/globals';
import { jetAt } from '../../../core/curve/bezier.js';
import { figureOf } from '../../../core/curve/figure.js';
import { sampleField } from '../../../core/distance/field.js';
import { distance, shape } from '../../../core/index.js';

const BOX = 'M 0 0 H 80 V 40 H 0 Z';
const RING = 'M -10 0 A 10 10 0 0 0 10 0 A 10 10 0 0 0 -10 0 Z M -4 0 A 4 4 0 0 0 4 0 A 4 4 0 0 0 -4 0 Z';
const toBox = (x, y) => {
  const [dx, dy] = [Math.abs(x - 40) - 40, Math.abs(y - 20) - 20];
  return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(0, Math.max(dx, dy));
};
const toRing = (x, y) => Math.abs(Math.hypot(x, y) - 7) - 3;
const scatter = (reach) =>
  Array.from({ length: 200 }, (_, i) => ({ x: reach * Math.sin(i * 1.7), y: reach * Math.cos(i * 2.9) }));

function expectHolds({ lower, upper }, truth, tolerance, slack = 0) {
  expect(lower).toBeLessThanOrEqual(truth + slack);
  expect(upper).toBeGreaterThanOrEqual(truth - slack);
  expect(upper - lower).toBeLessThanOrEqual(tolerance);
}

test.each([
  ['a box', BOX, 'nonzero', toBox, 100],
  [
    'overlapping boxes, without their hidden edges',
    'M 0 0 H 50 V 40 H 0 Z M 30 0 H 80 V 40 H 30 Z',
    'nonzero',
    toBox,
    100,
  ],
  ['a ring', RING, 'evenodd', toRing, 14],
  ['a ring filled in', RING, 'nonzero', (x, y) => Math.hypot(x, y) - 10, 14],
])('the interval holds the closed form for %s', (_, path, fillRule, truth, reach) => {
  const art = shape(path);
  for (const point of scatter(reach)) {
    const found = distance(art, point, { fillRule, tolerance: 1e-4 });
    expectHolds(found, truth(point.x, point.y), 1e-4);
    const { x, y } = found.nearest;
    expect(Math.abs(truth(x, y))).toBeLessThan(1e-4);
    expect(Math.hypot(x - point.x, y - point.y)).toBeCloseTo(Math.abs(truth(point.x, point.y)), 3);
  }
});

test('the distance to a looped cubic agrees with brute force', () => {
  const art = shape('M 0 0 C 90 60 -40 60 50 0');
  const dots = Array.from({ length: 20001 }, (_, i) => jetAt(art.contours[0].segments[0], i / 20000));
  for (const point of scatter(60).slice(0, 40)) {
    const truth = Math.min(...dots.map(({ x, y }) => Math.hypot(x - point.x, y - point.y)));
    expectHolds(distance(art, point, { of: 'curves', tolerance: 1e-3 }), truth, 1e-3, 1e-4);
  }
});

test('on the edge the interval spans zero, and curves have no negative side', () => {
  const edge = distance(BOX, { x: 80, y: 7 }, { tolerance: 1e-3 });
  expectHolds(edge, 0, 1e-3);
  expect(edge.lower * edge.upper).toBeLessThan(0);
  expect(distance(BOX, { x: 80, y: 7 }, { of: 'curves' }).lower).toBe(0);
  expectHolds(distance(BOX, { x: 70, y: 20 }, { of: 'curves' }), 10, 0.05);
});

test('far from the origin, the answer is in the caller’s space', () => {
  const found = distance('M 1e6 1e6 h 8 v 8 h -8 Z', { x: 1e6 + 11, y: 1e6 + 12 });
  expectHolds(found, 5, 0.05);
  expect(found.nearest).toEqual({ x: expect.closeTo(1e6 + 8, 2), y: expect.closeTo(1e6 + 8, 2) });
});

test('bad input names its cause', () => {
  expect(() => distance(BOX, { x: NaN, y: 0 })).toThrow(/x coordinate/);
  expect(() => distance(BOX, undefined)).toThrow(/point must be \[x, y\] or \{ x, y \}/);
  expect(() => distance(BOX, { x: 0, y: 0 }, { tolerance: 0 })).toThrow(/tolerance/);
  expect(() => distance('M 0 0 L 9 0', { x: 0, y: 0 })).toThrow(/no area/);
});

const withLine = { fills: figureOf(BOX, 'nonzero').fills, curves: [shape('M 40 20 H 200')] };
const toBoxWithLine = (x, y) => Math.min(toBox(x, y), Math.hypot(Math.max(0, 40 - x), y - 20));

test.each([
  ['a ring', figureOf(RING, 'evenodd'), toRing, { x: -15, y: -14, pixel: 0.1, width: 301, height: 277 }, 3.5],
  ['a box and a line out of it', withLine, toBoxWithLine, { x: -30, y: -30, pixel: 0.7, width: 250, height: 150 }, 25],
  ['one row', figureOf(BOX, 'nonzero'), toBox, { x: -9, y: 3, pixel: 1, width: 99, height: 1 }, 5],
])('every sample of the field of %s is within the tolerance', (_, figure, truth, grid, range) => {
  const tolerance = grid.pixel / 4;
  const errors = sampleField(figure, grid, { range, tolerance }).map((value, at) => {
    const exact = truth(
      grid.x + ((at % grid.width) + 0.5) * grid.pixel,
      grid.y + (Math.floor(at / grid.width) + 0.5) * grid.pixel,
    );
    return Math.abs(value - Math.max(-range, Math.min(range, exact)));
  });
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(tolerance);
});

test.each([
  ['a sliver', 'M0 0H100V50L200 50L200 50.0005L100 50.0005V100H0Z', [200, 51], 0.9995],
  ['a crack', 'M0 0H50V100H0Z M50.0002 0H100V100H50.0002Z', [48, 50], -2],
  ['a speck', 'M0 0H100V100H0Z M200 0h0.0002v0.0002h-0.0002Z', [200, -3], 3],
  ['an edge that two parts share', 'M0 0H50V100H0Z M50 0H100V100H50Z', [48, 50], -48],
])('%s is counted as it is given', (_, source, point, truth) => {
  const { lower, upper } = distance(source, point);
  expect([lower <= truth, truth <= upper, upper - lower <= 0.05]).toEqual([true, true, true]);
});

test('a query on a kept shape does not read its segments again', () => {
  let reads = 0;
  const contours = shape(BOX).contours;
  const kept = {
    get contours() {
      reads++;
      return contours;
    },
  };
  distance(kept, [1, 2]);
  const first = reads;
  distance(kept, [3, 4]);
  expect(reads - first).toBeLessThanOrEqual(1);
});
