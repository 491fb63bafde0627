import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { endDirection, jetAt } from '../../../core/curve/bezier.js';
import { checkShape } from '../../../core/curve/check-shape.js';
import { readPath } from '../../../core/curve/read-path.js';
import { roundVertices } from '../../../core/redraw/fillet/vertices.js';
import { cases } from '../../support/seeds.js';

function round(data, radius) {
  const [contour] = readPath(data).contours;
  const radii = Array.isArray(radius) ? radius : contour.segments.map(() => radius);
  return checkShape({ contours: [roundVertices(contour, radii)] }).contours[0].segments;
}
const starts = (segments) => segments.map(({ points }) => points.slice(0, 2).map((v) => +v.toFixed(7) + 0));

function worstKink(segments) {
  const kinks = segments.slice(1).map((segment, i) => {
    const [u, v] = [endDirection(segments[i], 1), endDirection(segment, 0)];
    return Math.hypot(u.x - v.x, u.y - v.y);
  });
  return Math.max(...kinks);
}

test('a square with too large a radius becomes its inscribed circle', () => {
  const segments = round('M0 0H10V10H0Z', 99);
  expect(segments).toHaveLength(4);
  for (const segment of segments)
    for (const t of [0, 0.3, 0.5])
      expect(Math.hypot(jetAt(segment, t).x - 5, jetAt(segment, t).y - 5)).toBeCloseTo(5, 9);
});

test('each vertex has its own radius, and ends stay', () => {
  expect(starts(round('M0 0H10V10H20', [5, 2, 0]))).toEqual([
    [0, 0],
    [8, 0],
    [10, 2],
    [10, 10],
  ]);
});

test('two corners share a short side, and may use the whole of an end side', () => {
  expect(starts(round('M0 4.5V0H7V4.5', 4))).toEqual([
    [0, 4.5],
    [0, 3.5],
    [3.5, 0],
    [7, 3.5],
  ]);
  expect(starts(round('M0 0H3V9', 5))).toEqual([
    [0, 0],
    [3, 3],
  ]);
});

test('a line and a circle get the arc of the closed form', () => {
  // The centre is 2 from the line y = 0 and 12 from the origin, so it lies at x = √140.
  const segments = round('M30 0H10A10 10 0 0 1 0 10', 2);
  const x = Math.sqrt(140);
  expect(segments[1].points[0]).toBeCloseTo(x, 7);
  expect(segments.at(-1).points[0]).toBeCloseTo((x * 10) / 12, 7);
  expect(worstKink(segments)).toBeLessThan(1e-6);
});

test('smooth joins, reversals and empty segments are left alone', () => {
  for (const data of ['M0 0H5H9', 'M0 0H5H2', 'M0 0H5H5V5'])
    expect(round(data, 2)).toEqual(readPath(data).contours[0].segments);
});

test('random zigzags of lines and curves come out smooth', () => {
  const side = fc.tuple(fc.integer({ min: 5, max: 40 }), fc.integer({ min: 20, max: 40 }), fc.boolean());
  const property = fc.property(fc.array(side, { minLength: 2 }), fc.integer({ min: 1, max: 60 }), (sides, radius) => {
    const commands = sides.map(([x, height, curved], i) => {
      const y = i % 2 ? height : -height;
      return curved ? `c0 0 ${x / 2 + 2} ${y / 2} ${x} ${y}` : `l${x} ${y}`;
    });
    expect(worstKink(round(`M0 0${commands.join('')}`, radius))).toBeLessThan(1e-4);
  });
  fc.assert(property, cases(5));
});
