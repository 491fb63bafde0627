import { expect, test } from '@jest/globals';
import { parallel } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';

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
