import { expect, test } from '@jest/globals';
import { EquidistError, bezier, intersect, selfIntersections } from '../../../core/index.js';
import { circle, rectangle, roundedRectangle } from '../../support/paths.js';
import { curve, differences, distance, path, polylineCrossings, samples } from './pairs.js';

const NOTHING = { points: [], overlaps: [], nearMisses: [] };
const kinds = (a, b, options?) => intersect(a, b, options).points.map(({ kind }) => kind);

test('two circles cross at (3, ±4), within the radius', () => {
  const { points } = intersect(circle(0, 0, 5), circle(6, 0, 5));
  expect(points.map(({ y }) => Math.round(y))).toEqual([4, -4]);
  for (const point of points) {
    expect(distance(point, { x: 3, y: Math.round(point.y) })).toBeLessThanOrEqual(point.radius);
    expect(point.radius).toBeLessThan(1e-11);
  }
});

test('two cubics can cross nine times', () => {
  const wave = [0, -1, 1 / 3, 5, 2 / 3, -5, 1, 1].map((value, i) => (i % 2 ? 1.1 * value : 2 * value - 1));
  const turned = wave.map((_, i) => wave[i ^ 1]);
  expect(kinds(path(curve(wave)), path(curve(turned)))).toEqual(Array(9).fill('crossing'));
});

test.each([
  ['a path ends on a line', 'M 5 5 L 5 0', ['endpoint']],
  ['a corner rests on a line', 'M 2 5 L 5 0 L 8 5', ['endpoint']],
  ['a corner passes through a line', 'M 2 5 L 5 0 L 4 -5', ['crossing']],
  ['a closed contour starts on a line', 'M 5 0 L 6 5 L 20 5 L 20 -5 L 6 -5 Z', ['crossing']],
  ['a node is doubled on a line', 'M 5 5 L 5 0 L 5 0 L 5 -5', ['crossing']],
  ['a circle rests on a line', circle(5, 3, 3), ['tangent']],
  ['a circle dips through a line', circle(5.5, 3 - 1e-8, 3), ['crossing', 'crossing']],
  ['a circle clears a line', circle(5, 3 + 1e-8, 3), []],
])('%s', (_, other, expected) => {
  expect(kinds('M 0 0 H 10', other)).toEqual(expected);
  expect(kinds(other, 'M 0 0 H 10')).toEqual(expected);
});

test('curves within the given precision touch', () => {
  for (const y of [3 - 1e-5, 3 + 1e-5])
    expect(kinds('M 0 0 H 10', circle(5, y, 3), { precision: 1e-4 })).toEqual(['tangent']);
});

test('a simple contour does not meet itself at its nodes, nor nearly', () => {
  for (const contour of [rectangle(0, 0, 30, 20), circle(0, 0, 9), roundedRectangle(0, 0, 30, 20, 4)])
    expect(selfIntersections(contour, { gap: 1 })).toEqual(NOTHING);
});

test('a loop, a bow tie and two contours of one shape', () => {
  const at = (x, y) => ({ x, y });
  expect(differences(selfIntersections('M -10 0 C 30 35 -30 35 10 0'), [at(0, 10.5)], 1e-9)).toEqual([]);
  expect(differences(selfIntersections('M 0 0 L 8 8 V 0 L 0 8 Z'), [at(4, 4)], 1e-9)).toEqual([]);
  const squares = `${rectangle(0, 0, 4, 4)} ${rectangle(2, 2, 6, 6)}`;
  expect(differences(selfIntersections(squares), [at(4, 2), at(2, 4)], 1e-9)).toEqual([]);
});

test('a thin loop beside a sharp corner is a crossing', () => {
  const first = curve([19.382, 77.643, 85.04, 47.485, 96.112, 62.652], [1, 0.5, 1]);
  const second = curve([96.112, 62.652, 26.419, 4.686, 34.876, 24.578, 20.15, 70.187, 3.297, 84.973]);
  const expected = polylineCrossings(samples(first, 500).slice(0, -1), samples(second, 500).slice(1));
  expect(expected).toHaveLength(1);
  const third = curve([3.297, 84.973, 26.161, 1.498, 85.242, 25.046, 29.57, 29.796, 32.392, 62.256]);
  for (const shape of [path(first, second), path(first, second, third)])
    expect(selfIntersections(shape).points.filter((point) => distance(point, expected[0]) < 0.01)).toHaveLength(1);
});

test('a near miss is reported once, midway, and not beside a crossing', () => {
  expect(intersect(circle(0, 0, 5), circle(10.2, 0, 5), { gap: 0.5 }).nearMisses).toMatchObject([
    { x: expect.closeTo(5.1, 6), y: expect.closeTo(0, 4), gap: expect.closeTo(0.2, 9) },
  ]);
  expect(intersect(rectangle(0, 0, 9, 9), rectangle(9.2, 0, 20, 9), { gap: 0.5 }).nearMisses).toHaveLength(1);
  expect(intersect('M 0 0 H 50 H 99', 'M 0 -1 L 40 -0.1 L 99 1', { gap: 0.5 }).nearMisses).toEqual([]);
  expect(selfIntersections('M 0 0 H 9 V 9 H 0 V 0.2', { gap: 0.5 }).nearMisses).toMatchObject([
    { gap: expect.closeTo(0.2, 9) },
  ]);
});

test('an empty shape meets nothing', () => {
  expect(intersect('', circle(0, 0, 5))).toEqual(NOTHING);
  expect(selfIntersections('')).toEqual(NOTHING);
});

const LINE = 'M 0 0 L 1 1';
test.each([
  ['malformed path data', 'invalid-shape', () => intersect(LINE, 'M 0 0 L 1')],
  ['a missing shape', 'invalid-shape', () => intersect(LINE, undefined)],
  ['NaN in a point', 'invalid-shape', () => selfIntersections(path(curve([0, 0, NaN, 1])))],
  ['a negative weight', 'invalid-shape', () => intersect(path(curve([0, 0, 1, 1], [1, -1])), LINE)],
  ['an absurd coordinate', 'too-large', () => intersect(LINE, 'M 0 0 L 1e200 0')],
  ['an absurd degree', 'too-large', () => selfIntersections(bezier(Array.from({ length: 500 }, (_, i) => [i, 0])))],
  ['a negative gap', 'invalid-option', () => intersect(LINE, LINE, { gap: -1 })],
  ['a gap of NaN', 'invalid-option', () => selfIntersections(LINE, { gap: NaN })],
  ['a precision that is text', 'invalid-option', () => intersect(LINE, LINE, { precision: '1' })],
])('%s is refused', (_, code, call) => {
  expect(call).toThrow(EquidistError);
  expect(call).toThrow(expect.objectContaining({ code }));
});
