import { expect, test } from '@jest/globals';
import { outline } from '../../../core/index.js';
import { areaOf } from '../../support/flatten.js';
import { regionFaults } from '../../support/oracle.js';
import { circle, contourCount, rectangle } from '../../support/paths.js';

const bars = (...spans) => spans.map(([from, to]) => rectangle(from, -1, to, 1)).join('');

test.each([
  [{ dashes: [10, 5] }, bars([0, 10], [15, 25], [30, 35])],
  [{ dashes: [10] }, bars([0, 10], [20, 30])],
  [{ dashes: [10, 5], dashOffset: 4 }, bars([0, 6], [11, 21], [26, 35])],
  [{ dashes: [10, 5], dashOffset: -4 }, bars([4, 14], [19, 29], [34, 35])],
  [{ dashes: [0, 0] }, bars([0, 35])],
  [{ dashes: [0, 20], cap: 'round' as const }, circle(0, 0, 1) + circle(20, 0, 1)],
])('a line with %j', (options, expected) => {
  const { pathData, tolerance } = outline('M 0 0 H 35', 1, { cap: 'butt', ...options });
  expect(regionFaults(expected, pathData, tolerance)).toEqual([]);
});

test('dashes go by length along a curve', () => {
  const { pathData } = outline(circle(0, 0, 50), 2, { cap: 'butt', dashes: [7.5 * Math.PI, 2.5 * Math.PI] });
  expect(contourCount(pathData)).toBe(10);
  expect(Math.abs(areaOf(pathData)) / (400 * Math.PI)).toBeCloseTo(0.75, 2);
});

test('bad dashes are refused at once', () => {
  expect(() => outline('M 0 0 H 9', 1, { dashes: [1, -1] })).toThrow(/dash or gap/);
  expect(() => outline('M 0 0 H 9', 1, { dashes: [1e-9] })).toThrow(/dashes/);
});
