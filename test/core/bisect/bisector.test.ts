import { describe, expect, test } from '@jest/globals';
import { bisector, territories } from '../../../core/index.js';
import { along, curveFaults } from '../../support/equidistance.js';
import { areaOf } from '../../support/flatten.js';
import { circle, contourCount, nodesOf, rectangle } from '../../support/paths.js';

const BOUNDS = [-60, -50, 110, 120];
const LINE = 'M -500 0 H 500';
const dense = (from, to, at) => along(from, to, at, 4000);
const ray = (x, y, angle) => dense(0, 250, (t) => [x + t * Math.cos(angle), y + t * Math.sin(angle)]);
/** The branch about the focus (2c, 0), with the other focus at the origin. */
const hyperbola = (c, a) => dense(-3, 3, (t) => [c + a * Math.cosh(t), Math.sqrt(c * c - a * a) * Math.sinh(t)]);
const ellipse = (c, a) => dense(0, 2 * Math.PI, (t) => [c + a * Math.cos(t), Math.sqrt(a * a - c * c) * Math.sin(t)]);
const CROSS = [0, 1, 2, 3].map((i) => ray(0, 0, Math.atan2(3, 4) / 2 + (i * Math.PI) / 2));

describe.each([0.05, 0.002])('closed forms at a tolerance of %f', (tolerance) => {
  test.each([
    ['a point and a line: a parabola', { x: 0, y: 20 }, LINE, [dense(-80, 80, (x) => [x, (x * x) / 40 + 10])]],
    ['a point in a circle: an ellipse', { x: 30, y: 0 }, circle(0, 0, 50), [ellipse(15, 25)]],
    ['a circle and its centre: a circle', { x: 0, y: 0 }, circle(0, 0, 50), [ellipse(0, 25)]],
    ['a point outside a circle: a hyperbola', { x: 60, y: 0 }, circle(0, 0, 20), [hyperbola(30, 10)]],
    ['circles apart: a hyperbola', circle(0, 0, 20), circle(60, 0, 10), [hyperbola(30, 5)]],
    ['nested circles: an ellipse', circle(0, 0, 50), circle(20, 0, 10), [ellipse(10, 30)]],
    ['crossing circles: both', circle(0, 0, 40), circle(50, 0, 30), [hyperbola(25, 5), ellipse(25, 35)]],
    ['two points: a line', { x: 0, y: 0 }, { x: 40, y: 20 }, [dense(-80, 80, (t) => [20 - t, 10 + 2 * t])]],
    ['crossing lines: both bisectors of their angle', LINE, 'M -400 -300 L 400 300', CROSS],
  ])('%s', (_, a, b, truth) => {
    for (const [first, second] of [
      [a, b],
      [b, a],
    ]) {
      const result = bisector(first, second, { bounds: BOUNDS, tolerance });
      expect(result.tolerance).toBe(tolerance);
      expect(curveFaults(truth, result.pathData, tolerance, BOUNDS)).toEqual([]);
      expect(result.nodes).toBeLessThanOrEqual(tolerance === 0.05 ? 16 : 28);
    }
  });
});

test('the centre of a square gives four parabolas that meet in sharp corners', () => {
  const { pathData, nodes } = bisector({ x: 0, y: 0 }, rectangle(-50, -50, 50, 50));
  const corner = 50 * (Math.SQRT2 - 1);
  expect([nodes, contourCount(pathData), pathData.endsWith('Z')]).toEqual([4, 1, true]);
  for (const value of nodesOf(pathData).flatMap((node) => node.split(' ')))
    expect(Math.abs(Math.abs(Number(value)) - corner)).toBeLessThan(0.05);
});

test.each([
  [
    'a shared corner gives the bisector of its angle',
    'M 0 0 H 100',
    'M 0 0 V 100',
    [1, 5].map((i) => ray(0, 0, (i * Math.PI) / 4)),
  ],
  [
    'a shared edge gives that edge, run on',
    rectangle(0, 0, 30, 60),
    rectangle(30, 0, 60, 60),
    [ray(30, -60, Math.PI / 2)],
  ],
])('%s', (_, a, b, truth) => {
  const { pathData, tolerance } = bisector(a, b, { bounds: BOUNDS });
  expect(curveFaults(truth, pathData, tolerance, BOUNDS)).toEqual([]);
});

test('bounds that the bisector does not reach give nothing, and belong to one shape', () => {
  const points = [
    { x: 0, y: 0 },
    { x: 100, y: 0 },
  ];
  expect(bisector(...points, { bounds: [60, 0, 70, 10] })).toMatchObject({ pathData: '', nodes: 0 });
  expect(territories(points, { bounds: [60, 0, 70, 10] }).map(({ pathData }) => areaOf(pathData))).toEqual([0, 100]);
});

test('four points in a square get a quarter each', () => {
  const points = [25, 75].flatMap((x) => [25, 75].map((y) => ({ x, y })));
  for (const { pathData, nodes } of territories(points, { bounds: [0, 0, 100, 100] })) {
    expect(areaOf(pathData)).toBeCloseTo(2500, 0);
    expect(nodes).toBe(4);
  }
});

test.each([
  ['invalid-shape', '', {}],
  ['invalid-shape', 'M 0 0 L 1', {}],
  ['invalid-shape', null, {}],
  ['invalid-option', { x: NaN, y: 0 }, {}],
  ['invalid-option', { x: 1 }, {}],
  ['invalid-option', LINE, { bounds: [0, 0, 1] }],
  ['invalid-option', LINE, { bounds: [5, 0, 1, 1] }],
  ['invalid-option', LINE, { bounds: [0, 0, Infinity, 1] }],
  ['invalid-option', LINE, { tolerance: 0 }],
  ['too-large', LINE, { tolerance: 1e-12 }],
  ['too-large', { x: 1e13, y: 0 }, {}],
])('%s for %j with %j', (code, a, options) => {
  expect(() => bisector(a, { x: 0, y: 9 }, options)).toThrow(expect.objectContaining({ code }));
  expect(() => territories([LINE, a], options)).toThrow(expect.objectContaining({ code }));
});

test.each([[[]], [LINE], [undefined]])('territories of %j are refused', (shapes) => {
  expect(() => territories(shapes)).toThrow(expect.objectContaining({ code: 'invalid-shape' }));
});
