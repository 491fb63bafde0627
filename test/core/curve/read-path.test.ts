import { describe, expect, test } from '@jest/globals';
import { jetAt } from '../../../core/curve/bezier.js';
import { bezier, toShape } from '../../../core/curve/input.js';
import { readPath } from '../../../core/curve/read-path.js';
import { EquidistError } from '../../../core/errors.js';
import { MAX_DEGREE, MAX_PATH_LENGTH, MAX_SEGMENTS } from '../../../core/limits.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { describeSource } from '../../support/paths.js';
import { randomArcs, seeded } from '../../support/random.js';

const segmentsOf = (data) => readPath(data).contours.flatMap(({ segments }) => segments);
const error = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

test.each([
  ['lines', 'M1 2 L3 4 H5 V6', 'M 1 2 L 3 4 L 5 4 L 5 6'],
  ['relative lines', 'm1 2 l3 4 h5 v6', 'M 1 2 L 4 6 L 9 6 L 9 12'],
  ['cubics', 'M1 1 C1 2 3 4 5 5 S8 9 9 9', 'M 1 1 C 1 2 3 4 5 5 C 7 6 8 9 9 9'],
  ['relative cubics', 'M1 1 c0 1 2 3 4 4 s3 4 4 4', 'M 1 1 C 1 2 3 4 5 5 C 7 6 8 9 9 9'],
  ['quadratics', 'M0 0 Q1 1 2 0 T4 0 t2 0 q1 2 3 4', 'M 0 0 Q 1 1 2 0 Q 3 -1 4 0 Q 5 1 6 0 Q 7 2 9 4'],
  ['S and T with nothing to mirror', 'M0 0 Q1 1 2 0 S3 3 4 0 T6 0', 'M 0 0 Q 1 1 2 0 C 2 0 3 3 4 0 Q 4 0 6 0'],
  ['lines implied by a move', 'm1 1 2 0 0 2 M7 7 8 9', 'M 1 1 L 3 1 L 3 3 M 7 7 L 8 9'],
  ['repeated arguments', 'M0 0 h1 2 V3 4 q1 0 1 1 1 0 1 1', 'M 0 0 L 1 0 L 3 0 L 3 3 L 3 4 Q 4 4 4 5 Q 5 5 5 6'],
  ['a closing line', 'M0 0 H4 V3 z', 'M 0 0 L 4 0 L 4 3 L 0 0 Z'],
  ['a contour that is already closed', 'M0 0 H4 V3 L0 0 Z Z', 'M 0 0 L 4 0 L 4 3 L 0 0 Z'],
  ['drawing on after Z', 'M1 1 H4 Z l0 5 z m1 1 h1', 'M 1 1 L 4 1 L 1 1 Z M 1 1 L 1 6 L 1 1 Z M 2 2 L 3 2'],
  ['a lone move as nothing, and a closed one as a dot', 'M5 5 M1 1 Z M9 9', 'M 1 1 L 1 1 Z'],
  ['packed numbers', 'M.5.5-1-2+3+4 1e1-1E-1,2.,\t3\r\n', 'M 0.5 0.5 L -1 -2 L 3 4 L 10 -0.1 L 2 3'],
  ['leading zeros', 'M007-01.5L00 100 1e-02,010 00.5+09', 'M 7 -1.5 L 0 100 L 0.01 10 L 0.5 9'],
  ['a leading zero straight after a sign', 'M-01-02L+03 04', 'M -1 -2 L 3 4'],
  ['an arc with a zero radius', 'M0 0 A0 5 0 0 1 3 4', 'M 0 0 L 3 4'],
  ['an arc to its own start', 'M0 0 A5 5 0 1 1 0 0 H1', 'M 0 0 L 1 0'],
  ['no data', '', ''],
  ['blank data', ' \n', ''],
])('reads %s', (_, data, expected) => expect(describeSource(readPath(data))).toBe(expected));

describe('arcs', () => {
  test.each([
    ['packed flags', 'M0 0a5 5 0 0110 0', 'M0 0 A5 5 0 0 1 10 0'],
    ['packed flags before a point', 'M0 0a5 5 0 10.5.5', 'M0 0 A5 5 0 1 0 0.5 0.5'],
    ['packed flags among leading zeros', 'M00 0a05 005 00 0008 01', 'M0 0 A5 5 0 0 0 8 1'],
    ['negative radii', 'M0 0A-8-6 0 0 1 10 0', 'M0 0 A8 6 0 0 1 10 0'],
    ['repeats', 'M0 0a5 5 0 0 1 10 0 5 5 0 0 0 10 0', 'M0 0 A5 5 0 0 1 10 0 A5 5 0 0 0 20 0'],
  ])('%s', (_, data, plain) => expect(readPath(data)).toEqual(readPath(plain)));

  test.each([
    ['a half circle', 'M5 0 A5 5 0 0 1 -5 0', 2, (x, y) => Math.hypot(x, y) / 5],
    ['three quarters', 'M5 0 A5 5 0 1 0 0 5', 3, (x, y) => Math.hypot(x, y) / 5],
    ['radii that are too small', 'M6 0 A2 1 0 0 1 -6 0', 2, (x, y) => Math.hypot(x / 6, y / 3)],
    ['a turned ellipse', 'M0 8 A8 2 90 0 1 -2 0', 1, (x, y) => Math.hypot(x / 2, y / 8)],
    ['a very flat arc', 'M0 0 A1e9 1e9 0 0 1 2 0', 1, (x, y) => 1 + y + (x * (2 - x)) / 2e9],
  ])('%s lies exactly on its conic', (_, data, count, level) => {
    expect(segmentsOf(data)).toHaveLength(count);
    for (const segment of segmentsOf(data))
      for (const t of [0, 0.2, 0.5, 0.9, 1]) expect(level(jetAt(segment, t).x, jetAt(segment, t).y)).toBeCloseTo(1, 13);
  });

  test("random arcs follow the specification's centre parameterisation", () => {
    const random = seeded(1);
    for (let run = 0; run < 30; run++) {
      const data = randomArcs(random, false, run % 2 ? 25 : 0);
      const reference = new EdgeSet(edgesOf(flatten(data, 1e-3), false));
      const points = segmentsOf(data).flatMap((segment) => [0.3, 0.8].map((t) => jetAt(segment, t)));
      expect(Math.max(0, ...points.map(({ x, y }) => reference.distance(x, y)))).toBeLessThan(1.1e-3);
    }
  });
});

test.each([
  ['L1 1', 0],
  ['  L1 1', 2],
  ['1 1', 0],
  ['M0 0 L1', 7],
  ['M0 0 X1 1', 5],
  ['M0 0 L1 NaN', 8],
  ['M0 0 L1 Infinity', 8],
  ['M0 0 L1 1e', 10],
  ['M0 0 L1 .', 8],
  ['M0 0 L1 -', 9],
  ['M0 0 L1,,1', 8],
  ['M0 0 A1 1 0 2 0 5 5', 12],
  ['M0 0 R1 1 2 2', 5],
  ['M0 0 Z 1', 7],
  ['M00 007 L1 #', 11],
])('%j is malformed at position %i', (data, position) => {
  expect(() => readPath(data)).toThrow(EquidistError);
  expect(() => readPath(data)).toThrow(error('invalid-shape', `position ${position} `));
});

test('limits are errors that say so', () => {
  for (const data of ['M0 0 L1e13 0', 'M0 0 L1e999 0', 'M0 0 h9e11 9e11', 'M0 0 A1e13 1 0 0 0 1 1'])
    expect(() => readPath(data)).toThrow(error('too-large', 'limit'));
  expect(() => readPath(' '.repeat(MAX_PATH_LENGTH + 1))).toThrow(error('too-large', 'limit'));
  const segments = new Array(MAX_SEGMENTS + 1).fill({ points: [0, 0, 0, 0], weights: null });
  expect(() => toShape({ contours: [{ segments, closed: false }] })).toThrow(error('too-large', 'segments'));
  const points = (count) => Array.from({ length: count }, (_, i) => [i, i % 2]);
  expect(bezier(points(MAX_DEGREE + 1)).contours).toHaveLength(1);
  expect(() => bezier(points(MAX_DEGREE + 2))).toThrow(error('too-large', 'degree'));
  expect(() => bezier(points(2), [1, 1e9])).toThrow(error('too-large', 'weights'));
});

test('shapes and curves that make no sense are refused', () => {
  const line = (...points) => ({ points, weights: null });
  const [start, end] = [
    [0, 0],
    [1, 1],
  ];
  const broken = [
    { segments: [line(0, 0, 1, 1), line(2, 2, 3, 3)], closed: false },
    { segments: [line(0, 0, 1, 1)], closed: true },
    { segments: [line(0, 0, 1)], closed: false },
    { segments: [null], closed: false },
    null,
  ];
  for (const shape of [null, undefined, 5, {}, [], ...broken.map((contour) => ({ contours: [contour] }))])
    expect(() => toShape(shape)).toThrow(error('invalid-shape'));
  for (const points of [null, [], [start], [start, [1]], [start, [1, NaN]], [start, [1, '1']], [0, 0, 1, 1]])
    expect(() => bezier(points)).toThrow(error('invalid-shape'));
  for (const weights of [[1], [1, 0], [1, -1], [1, NaN], [1, Infinity], 'ab'])
    expect(() => bezier([start, end], weights)).toThrow(error('invalid-shape', 'weights'));
});

test('long data reads the same as short, and its errors keep their position', () => {
  const data = 'm1 1' + 'l2 0v1h-2zm3 0'.repeat(3000);
  const { contours } = readPath(data);
  expect(contours.map(({ segments }) => segments[0].points[0])).toEqual(
    Array.from({ length: 3000 }, (_, i) => 1 + 3 * i),
  );
  expect(() => readPath(`${data}L5,,5`)).toThrow(`position ${data.length + 3} `);
  expect(() => readPath(`${data}L5 .`)).toThrow(`position ${data.length + 3} `);
});

test('a smooth curve mirrors the handle before it, however far into the data', () => {
  const [{ segments }] = readPath('M0 0c1 1 2 1 3 0' + 's2 1 3 0'.repeat(3000)).contours;
  expect(segments.slice(1).every(({ points }) => points[2] === points[0] + 1 && points[3] === -1)).toBe(true);
});
