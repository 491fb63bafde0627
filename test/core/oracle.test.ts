import { describe, expect, test } from '@jest/globals';
import { EdgeSet, edgesOf } from '../support/edge-set.js';
import { areaOf, flatten, squaredDistanceToEdge } from '../support/flatten.js';
import { figureFaults, offsetFaults, outlineFaults } from '../support/oracle.js';
import { circle, rectangle, roundedRectangle } from '../support/paths.js';
import { randomPoint, randomShape, seeded } from '../support/random.js';
import { SignedDistance } from '../support/signed-distance.js';

const TOLERANCE = 0.05;
const square = rectangle(0, 0, 100, 100);
const grown = roundedRectangle(-10, -10, 110, 110, 10);
const shrunk = rectangle(10, 10, 90, 90);
const halves = (gap) => rectangle(0, 0, 50, 100) + rectangle(50 + gap, 0, 100, 100);
const shrunkHalves = (gap) => rectangle(10, 10, 40, 90) + rectangle(60 + gap, 10, 90, 90);
const spiked = 'M 0 0 H 100 V 50 H 160 H 100 V 100 H 0 Z';
const nested = square + rectangle(30, 30, 70, 70);

describe('accepts', () => {
  test.each([
    ['a grown square', square, 10, grown],
    ['a shrunk square', square, -10, shrunk],
    ['an error just within the tolerance', circle(0, 0, 50), 10, circle(0, 0, 60.049)],
    ['nothing, for a shape that vanishes', square, -51, ''],
    ['a shared edge as no boundary', halves(0), -10, shrunk],
    ['an edge shared in part', rectangle(0, 0, 50, 100) + 'M50 0H100V30H50Z M50 30H100V100H50Z', -10, shrunk],
    ['overlapping contours', rectangle(0, 0, 70, 100) + rectangle(30, 0, 100, 100), -10, shrunk],
    ['a contour inside the fill', nested, -10, shrunk],
    ['a spike as no part of the fill', spiked, 10, grown],
    ['a thin gap closed', halves(0.009), -10, shrunk],
    ['a thin gap open', halves(0.009), -10, shrunkHalves(0.009)],
    ['a thin sliver dropped', square + rectangle(200, 0, 200.009, 50), 10, grown],
    ['a thin sliver kept', rectangle(0, 0, 0.009, 50), 10, roundedRectangle(-10, -10, 10.009, 60, 10)],
    ['a self-crossing contour', 'M0 0 L100 100 V0 L0 100Z', 0, 'M0 0 L50 50 L0 100Z M100 0 V100 L50 50Z'],
  ])('%s', (_, source, distance, result) => expect(offsetFaults(source, distance, result, TOLERANCE)).toEqual([]));
});

describe('rejects', () => {
  test.each([
    ['an error just over the tolerance', circle(0, 0, 50), 10, circle(0, 0, 60.053)],
    ['the same error inward', circle(0, 0, 50), 10, circle(0, 0, 59.947)],
    ['mitered corners', square, 10, rectangle(-10, -10, 110, 110)],
    ['a narrow bump', square, -10, 'M10 10 H50 l.01 -.07 l.01 .07 H90 V90 H10Z'],
    ['an empty result', square, 10, ''],
    ['a missing speck', circle(3, 7, 10.1), -10, ''],
    ['a missing pinhole', square + circle(43, 57, 10.1, 0), 10, grown],
    ['a missing island', square + circle(300, 0, 0.5), 10, grown],
    ['a stray speck', square, 10, grown + circle(200, 0, 0.001)],
    ['a hole that runs the wrong way', square + circle(50, 50, 20, 0), 10, grown + circle(50, 50, 10)],
    ['a doubled contour', square, 10, grown + grown],
    ['a scar along a shared edge', halves(0), -10, shrunkHalves(0)],
    ['a gap closed that is not thin', halves(0.011), -10, shrunk],
    ['a grown spike', 'M 0 0 H 100 H 0 Z', 10, roundedRectangle(-10, -10, 110, 10, 10)],
    ['a grown curved spike', 'M0 0 Q50 1e-3 100 0 Q50 1e-3 0 0Z', 10, roundedRectangle(-10, -10, 110, 10, 10)],
  ])('%s', (_, source, distance, result) => expect(offsetFaults(source, distance, result, TOLERANCE)).not.toEqual([]));
});

test('a point on a spike that runs through a fill is inside', () => {
  const shape = 'M75 100 L0 75 V50 L50 25 Z M75 0 L100 50 L25 75 L100 50 Z';
  const source = new SignedDistance({ fills: [{ shape, fillRule: 'evenodd' }] }, 0.001, 0.01);
  for (let x = 30; x < 60; x += 0.37) expect(source.range(x, 75 - (x - 25) / 3)[1]).toBeLessThan(0);
});

test('tells the fill rules apart', () => {
  const framed =
    shrunk + 'M30 20 A10 10 0 0 0 20 30 V70 A10 10 0 0 0 30 80 H70 A10 10 0 0 0 80 70 V30 A10 10 0 0 0 70 20Z';
  expect(offsetFaults(nested, -10, framed, TOLERANCE, 'evenodd')).toEqual([]);
  expect(offsetFaults(nested, -10, framed, TOLERANCE, 'nonzero')).not.toEqual([]);
  expect(offsetFaults(nested, -10, shrunk, TOLERANCE, 'evenodd')).not.toEqual([]);
});

test('measures from curves, not from what they enclose', () => {
  expect(outlineFaults(circle(0, 0, 50), 5, circle(0, 0, 55) + circle(0, 0, 45, 0), TOLERANCE)).toEqual([]);
  expect(outlineFaults(circle(0, 0, 50), 5, circle(0, 0, 55), TOLERANCE)).not.toEqual([]);
  expect(outlineFaults('M0 0 H100', 5, roundedRectangle(-5, -5, 105, 5, 5), TOLERANCE)).toEqual([]);
  expect(outlineFaults('M0 0 H100', 5, rectangle(0, -5, 100, 5), TOLERANCE)).not.toEqual([]);
});

test('applies clips', () => {
  const clipped = (keep) => ({ fills: [{ shape: square, clip: { shape: rectangle(50, -9, 200, 200), keep } }] });
  expect(figureFaults(clipped('inside'), -10, rectangle(60, 10, 90, 90), TOLERANCE)).toEqual([]);
  expect(figureFaults(clipped('outside'), -10, rectangle(10, 10, 40, 90), TOLERANCE)).toEqual([]);
  expect(figureFaults(clipped('outside'), -10, shrunk, TOLERANCE)).not.toEqual([]);
});

test('flattens to the known areas', () => {
  expect(areaOf('M0 0 A20 10 0 1 0 40 0 a20 10 0 1 0-40 0')).toBeCloseTo(200 * Math.PI, 1);
  expect(areaOf('M0 0 Q15 30 30 0')).toBeCloseTo(300, 1);
  const quarter = { points: [10, 0, 10, 10, 0, 10], weights: [1, Math.SQRT1_2, 1] };
  expect(areaOf({ contours: [{ segments: [quarter], closed: false }] })).toBeCloseTo(25 * Math.PI - 50, 2);
});

test('skipping edges by their boxes changes no distance', () => {
  const random = seeded(1);
  const edges = edgesOf(flatten(randomShape(random, 'cubic', true), 0.01), true);
  const set = new EdgeSet(edges);
  for (let i = 0; i < 100; i++) {
    const [x, y] = randomPoint(random);
    const all = edges.map((_, k) => (k % 4 ? Infinity : squaredDistanceToEdge(x, y, ...edges.slice(k, k + 4))));
    expect(set.distance(x, y)).toBeCloseTo(Math.sqrt(Math.min(...all)), 12);
  }
});
