import { expect, test } from '@jest/globals';
import { endOf, jetAt, startOf } from '../../../core/curve/bezier.js';
import { readPath } from '../../../core/curve/read-path.js';
import { writePath } from '../../../core/curve/write-path.js';
import { splitShape } from '../../../core/intersect/split.js';

const SQUARE = 'M0 0H10V10H0Z';
const pieces = (data, cuts, precision = 0) =>
  splitShape(
    readPath(data),
    cuts.map(([segment, t]) => ({ segment, t })),
    precision,
  ).map((piece) => writePath({ contours: [piece] }, 6));

test('an open path is cut in order, and not at its ends', () => {
  expect(
    pieces('M0 0H10V10', [
      [1, 1],
      [0, 0.7],
      [0, 0.2],
      [0, 0],
    ]),
  ).toEqual(['M 0 0 L 2 0', 'M 2 0 L 7 0', 'M 7 0 L 10 0 L 10 10']);
});

test('a closed path has as many pieces as cuts, wherever it begins', () => {
  expect(
    pieces(SQUARE, [
      [0, 0.5],
      [2, 0.5],
    ]),
  ).toEqual(['M 5 10 L 0 10 L 0 0 L 5 0', 'M 5 0 L 10 0 L 10 10 L 5 10']);
  for (const seam of [
    [[0, 0]],
    [[3, 1]],
    [
      [0, 0],
      [3, 1],
    ],
  ])
    expect(pieces(SQUARE, [...seam, [1, 1]])).toEqual(['M 0 0 L 10 0 L 10 10', 'M 10 10 L 0 10 L 0 0']);
});

test('segments are counted through contours, and an uncut contour stays closed', () => {
  expect(pieces(`${SQUARE}M20 0H30`, [[4, 0.5]])).toEqual([
    'M 0 0 L 10 0 L 10 10 L 0 10 Z',
    'M 20 0 L 25 0',
    'M 25 0 L 30 0',
  ]);
});

test('cuts within the precision of a node or of each other leave no slivers', () => {
  expect(
    pieces(
      'M0 0H10V10',
      [
        [0, 0.5],
        [0, 0.50001],
        [0, 0.99999],
        [1, 0.00001],
      ],
      0.001,
    ),
  ).toEqual(['M 0 0 L 5 0', 'M 5 0 L 10 0', 'M 10 0 L 10 10']);
});

test('the pieces of an arc lie on its circle and join up', () => {
  const [a, b] = splitShape(readPath('M10 0A10 10 0 0 1 0 10'), [{ segment: 0, t: 0.3 }]);
  for (const segment of [...a.segments, ...b.segments]) {
    const { x, y } = jetAt(segment, 0.4);
    expect(Math.hypot(x, y)).toBeCloseTo(10, 12);
  }
  expect(startOf(b.segments[0])).toEqual(endOf(a.segments[0]));
});
