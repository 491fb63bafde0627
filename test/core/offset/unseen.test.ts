// What is too small to see makes no corner.
import { expect, test } from '@jest/globals';
import { offset, outline, shape } from '../../../core/index.js';
import { offsetFigure } from '../../../core/offset/offset.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { regionFaults } from '../../support/oracle.js';
import { rectangle } from '../../support/paths.js';
import { furthestFrom } from '../../support/samples.js';
import { offsetCase, outlineCase } from '../../support/stroke-cases.js';

const tolerance = 0.05;
const CHAMFERED = 'M 0 -10 H 100 L 110 0 V 50 L 100 60 H 0 L -10 50 V 0 Z';

test.each([
  ['a chamfer', 'M 0 0 H 99.98 L 100 0.02 V 50 H 0 Z'],
  ['an overshoot', 'M 0 0 H 100.02 L 100 -0.01 V 50 H 0 Z'],
  ['a step in a side', 'M 0 0 H 50 V 0.03 H 100 V 50 H 0 Z'],
  ['a gap at the close', 'M 0 0 H 100 V 50 H 0 L 0.01 0.02 Z'],
  ['a tiny handle', 'M 0 0 C 0 -0.02 70 0 100 0 V 50 H 0 Z'],
  ['a handle that points back', 'M 0 0 C -0.5 0.001 70 0 100 0 V 50 H 0 Z'],
  ['a speck that a union leaves', `${rectangle(0, 0, 100, 50)} ${rectangle(60, 20, 100.02, 49.98)}`],
  ['a sliver of a hole', `${rectangle(0, 0, 100, 50)} M 30 20 V 30 L 30.004 30 Z`],
])('%s leaves the corners of a box as they are', (_, source) => {
  const expected = [
    [10, 'miter', rectangle(-10, -10, 110, 60)],
    [10, 'bevel', CHAMFERED],
    [-10, 'miter', rectangle(10, 10, 90, 40)],
  ] as const;
  for (const [distance, join, box] of expected) {
    const result = offset(source, distance, { join, tolerance });
    expect(regionFaults(box, result.pathData, 2 * tolerance)).toEqual([]);
    expect([result.tolerance, result.error <= tolerance, result.nodes <= 10]).toEqual([tolerance, true, true]);
  }
});

test('a tiny handle gives a butt cap no ear', () => {
  expect(outline('M20 50c0 .01 60 0 60 0', 10, { cap: 'butt' }).pathData).toBe('M 20 60 L 20 40 L 80 40 L 80 60 Z');
});

test('the tip of a cusp within a curve is round, whatever node welding leaves there', () => {
  const source = 'M30 50C80 20 90 20 40 40Z';
  const reach = (data) => new EdgeSet(edgesOf(flatten(data, 0.001), true)).bounds[2];
  expect(reach(offset(source, 10, { join: 'miter' }).pathData) - reach(source)).toBeCloseTo(10, 1);
});

test('a shape that is all smaller than the tolerance keeps its corners', () => {
  const { pathData } = offset(rectangle(0, 0, 0.01, 0.01), 10, { join: 'miter', tolerance });
  expect(regionFaults(rectangle(-10, -10, 10.01, 10.01), pathData, tolerance)).toEqual([]);
});

test('outlines with any join and cap are the sweep of their normals', () => forAll(outlineCase, 60));

test('offsets with any join are too, with or without stray segments', () => forAll(offsetCase, 60));

test('where a butt cap bares the evolute, the error is true', () => {
  const [usual, fine] = [tolerance, 0.002].map((each) =>
    outline('M40 30C60 70 70 80 60 70', 20, { cap: 'butt', tolerance: each }),
  );
  const [a, b] = [usual, fine].map(({ pathData }) => flatten(pathData, 0.001));
  expect(usual.error).toBeLessThanOrEqual(tolerance);
  expect(Math.max(furthestFrom(a, b), furthestFrom(b, a))).toBeLessThan(usual.error + fine.error);
});

test('a step that is welded away as noise counts in the error', () => {
  const stepped = shape(`${rectangle(0, 0, 50, 50)} ${rectangle(50, 0.001, 100, 50)}`);
  const figure = { fills: [{ shape: stepped, fillRule: 'nonzero', noise: 0.0015 }], curves: [] } as const;
  for (const distance of [0, 5]) {
    const result = offsetFigure(figure, distance, { tolerance: 0.0001 });
    expect([result.error >= 0.001, result.error < 0.002, result.tolerance]).toEqual([true, true, result.error]);
  }
});

test.each([
  ['a gap', 'M 0 0 H 50 M 50.004 0 H 100'],
  ['a kink', 'M 0 0 H 50 M 50 0 L 100 0.02'],
])('butt ends that meet with %s leave no crack', (_, source) => {
  const { pathData, nodes } = outline(source, 10, { cap: 'butt', tolerance });
  expect([pathData.split('M').length - 1, nodes <= 6]).toEqual([1, true]);
  expect(regionFaults(rectangle(0, -10, 100, 10), pathData, tolerance)).toEqual([]);
});

test('a slight kink between two tight arcs leaves no crack beyond their centres', () => {
  const draw = (lean) => outline(`M -2 2 A 2 2 0 0 1 0 0 A 2 2 0 0 1 2 ${2 + lean}`, 20, { cap: 'butt', tolerance });
  for (const lean of [-0.001, 0.001]) {
    const { pathData } = draw(lean);
    const edge = new EdgeSet(edgesOf(flatten(pathData, 0.001), true));
    expect(edge.distance(0, 12)).toBeGreaterThan(5);
  }
});
