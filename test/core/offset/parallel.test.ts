import { expect, test } from '@jest/globals';
import { parallel } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { contourCount } from '../../support/paths.js';
import { sideCase } from '../../support/stroke-cases.js';

const edges = (data) => new EdgeSet(edgesOf(flatten(data, 0.0005), false));

test.each([
  ['M 0 0 H 100', 10, {}, 'M 0 10 L 100 10'],
  ['M 0 0 H 100', -10, {}, 'M 0 -10 L 100 -10'],
  ['M 0 0 H 100 V 100', 10, {}, 'M 0 10 L 90 10 L 90 100'],
  ['M 0 0 H 100 V 100', -10, { join: 'miter' }, 'M 0 -10 L 110 -10 L 110 100'],
  ['M 0 0 H 100 V 100', -10, { join: 'bevel' }, 'M 0 -10 L 100 -10 L 110 0 L 110 100'],
  ['M 0 0 H 100 V 100', 0, {}, 'M 0 0 L 100 0 L 100 100'],
  ['M 0 0 H 100 V 10 H 0', 10, {}, ''],
  ['M 0 0 A 50 50 0 0 1 50 50', 10, {}, 'M 0 10 C 22.0914 10 40 27.9086 40 50'],
])('%s at %d', (path, distance, options, expected) => {
  expect(parallel(path, distance, { ...options, tolerance: 0.05 }).pathData).toBe(expected);
});

test('inside a parabola, past its curvature, there is a corner on the axis and no loop', () => {
  // y = x²/50 has the radius 25 at its vertex, and a disc of radius 60 rests at y = (60² + 25²)/50.
  const parabola = 'M -100 200 Q 0 -200 100 200';
  const { pathData, error } = parallel(parabola, 60, { tolerance: 0.01 });
  expect(pathData.match(/[MZ]/g)).toEqual(['M']);
  const [source, result] = [edges(parabola), edges(pathData)];
  expect(result.distance(0, 84.5)).toBeLessThan(0.01);
  for (let i = 0; i < result.edges.length; i += 4) {
    const [x, y, nextX] = result.edges.slice(i, i + 3);
    expect(Math.abs(source.distance(x, y) - 60)).toBeLessThan(error + 0.001);
    expect(nextX).toBeGreaterThan(x);
  }
});

test('one side of a closed path is closed', () => {
  const { pathData, nodes } = parallel('M 0 0 H 100 V 100 H 0 Z', 10);
  expect([pathData.endsWith('Z'), nodes]).toEqual([true, 4]);
  expect(edges(pathData).bounds).toEqual([10, 10, 90, 90]);
});

test.each([
  ['M 0 0 H 100 H 0', -10, 'M 0 -10 L 100 -10 L 100 10 L 0 10'],
  ['M 0 0 H 100 H 0', 10, 'M 0 10 L 100 10 L 100 -10 L 0 -10'],
  ['M 0 0 H 100 V 50 V 0 H 200', -10, 'M 0 -10 L 200 -10'],
  ['M 0 0 H 100 V 50 V 0 H 200', 10, 'M 0 10 L 90 10 L 90 50 L 110 50 L 110 10 L 200 10'],
])('%s, which retraces itself, at %d', (path, distance, expected) => {
  for (const crossings of ['break', 'keep'] as const)
    expect(parallel(path, distance, { join: 'miter', crossings }).pathData).toBe(expected);
});

test('a curve that is retraced with other nodes has one line all round it', () => {
  const there = 'M 0 0 C 30 40 70 40 100 0';
  const { pathData } = parallel(`${there} C 85 20 67.5 30 50 30 C 32.5 30 15 20 0 0`, 8);
  expect(contourCount(pathData)).toBe(1);
  for (const y of [22, 38]) expect(edges(pathData).distance(50, y)).toBeLessThan(0.05);
});

test.each([0.2, 0.05, 0.02, 0.001])(
  'the tip of a cusp belongs to the outer side alone, at tolerance %d',
  (tolerance) => {
    const [inner, outer] = [10, -10].map(
      (distance) => parallel('M20 30C90 80 70 60 40 50', distance, { tolerance }).pathData,
    );
    // The cusp is at (67.5, 62.5), and points along (4, 3).
    const [toInner, toOuter] = [inner, outer].map((data) => edges(data).distance(75.5, 68.5));
    expect([contourCount(inner), contourCount(outer), toInner > 10, toOuter < tolerance]).toEqual([1, 1, true, true]);
  },
);

test('a line that crosses itself breaks into pieces in the order of its source, or is kept whole', () => {
  const loop = 'M 0 0 H 100 V 50 H 50 V -50';
  const side = (distance, crossings) => parallel(loop, distance, { join: 'miter', crossings }).pathData;
  expect(side(5, 'keep')).toBe('M 0 5 L 95 5 L 95 45 L 55 45 L 55 -50');
  expect(side(-5, 'keep')).toBe('M 0 -5 L 105 -5 L 105 55 L 45 55 L 45 -50');
  const starts = flatten(side(5, 'break'), 1).map(([x, y]) => [x, y].map(Math.round));
  expect(starts).toEqual([
    [0, 5],
    [55, 5],
    [55, -5],
  ]);
});

test('a whole line follows a spiral whose turns are nearer than the distance', () => {
  const spiral = 'M 0 0 H 100 V 100 H 4 V 4 H 96 V 96 H 8';
  expect(parallel(spiral, 10, { crossings: 'keep' }).pathData).toBe(
    'M 0 10 L 90 10 L 90 90 L 14 90 L 14 14 L 86 14 L 86 86 L 8 86',
  );
});

test('the sides of random paths keep their distance, or are one piece', () => forAll(sideCase, 60));

test('the tip of a hairpin stays on its own side where another part of the line crosses it', () => {
  const path = 'M 34 58 L 46 29 C 33 87 95 96 74 41 C 88 40 94 0 63 66';
  const [inner, outer] = [24, -24].map((distance) => edges(parallel(path, distance).pathData));
  // 24 px from the tip at 46, 29, and from nothing nearer.
  const beyondTip = [46 - 0.28 * 24, 29 - 0.96 * 24];
  expect(outer.distance(...beyondTip)).toBeLessThan(0.05);
  expect(inner.distance(...beyondTip)).toBeGreaterThan(10);
});
