import { describe, expect, test } from '@jest/globals';
import { offset, outline } from '../../../core/index.js';
import { inflate, referenceOffset, referenceOutline } from '../../support/clipper.js';
import { forAll } from '../../support/for-all.js';
import { regionFaults } from '../../support/oracle.js';
import { circle, nodesOf, polygon, polyline, rectangle, roundedRectangle } from '../../support/paths.js';
import { integer, pick, randomPoint } from '../../support/random.js';

const tolerance = 0.02;
const square = rectangle(0, 0, 100, 100);
const elbow = 'M0 0 H100 V100';
const quarter = 'M50 0 A50 50 0 0 1 0 50';
const ell = 'M0 0 H100 V50 H50 V100 H0 Z';
const octagon = 'M0 -10 H100 L110 0 V100 L100 110 H0 L-10 100 V0 Z';
/** Two arcs of radius 50 about (0, ±30). At (±40, 0) the miter is 1.25 times the distance. */
const lens = 'M-40 0 A50 50 0 0 1 40 0 A50 50 0 0 1 -40 0 Z';

describe('closed forms', () => {
  test.each([
    ['a mitered square', square, 10, { join: 'miter' }, rectangle(-10, -10, 110, 110)],
    ['a bevelled square', square, 10, { join: 'bevel' }, octagon],
    ['a limit just over √2', square, 10, { join: 'miter', miterLimit: 1.415 }, rectangle(-10, -10, 110, 110)],
    ['a limit just under √2', square, 10, { join: 'miter', miterLimit: 1.414 }, octagon],
    ['a mitered 3-4-5 triangle', 'M0 0 H40 L0 30 Z', 10, { join: 'miter' }, 'M-10 -10 H70 L-10 50 Z'],
    [
      'one corner over the limit',
      'M0 0 H40 L0 30 Z',
      10,
      { join: 'miter', miterLimit: 3 },
      'M-10 -10 H40 L46 8 L-10 50 Z',
    ],
    ['an inner corner, mitered', ell, -10, { join: 'miter' }, 'M10 10 H90 V40 H40 V90 H10 Z'],
    ['an inner corner, bevelled', ell, -10, { join: 'bevel' }, 'M10 10 H90 V40 H50 L40 50 V90 H10 Z'],
    ['a bevel between arcs', lens, 10, { join: 'bevel' }, 'M-48 -6 A60 60 0 0 1 48 -6 V6 A60 60 0 0 1 -48 6 Z'],
    [
      'a miter between arcs',
      lens,
      12,
      { join: 'miter' },
      'M-49.6 -7.2 A62 62 0 0 1 49.6 -7.2 L55 0 49.6 7.2 A62 62 0 0 1 -49.6 7.2 L-55 0Z',
    ],
    ['no join where a curve is smooth', circle(0, 0, 5), 40, { join: 'bevel' }, circle(0, 0, 45)],
  ])('offset: %s', (_, source, distance, options, expected) =>
    expect(regionFaults(expected, offset(source, distance, { ...options, tolerance }).pathData, tolerance)).toEqual([]),
  );

  test.each([
    ['round caps', 'M0 0 H100', {}, roundedRectangle(-10, -10, 110, 10, 10)],
    ['butt caps', 'M0 0 L80 60', { cap: 'butt' }, 'M6 -8 L86 52 L74 68 L-6 8 Z'],
    ['square caps', 'M0 0 L80 60', { cap: 'square' }, 'M-2 -14 L94 58 L82 74 L-14 2 Z'],
    ['butt caps on a line shorter than the distance', 'M0 0 H1', { cap: 'butt' }, rectangle(0, -10, 1, 10)],
    ['butt caps with retracted handles', 'M0 0 C0 0 100 0 100 0', { cap: 'butt' }, rectangle(0, -10, 100, 10)],
    ['butt caps on an arc', quarter, { cap: 'butt' }, 'M60 0 A60 60 0 0 1 0 60 V40 A40 40 0 0 0 40 0 Z'],
    [
      'square caps on an arc',
      quarter,
      { cap: 'square' },
      'M60 -10 V0 A60 60 0 0 1 0 60 H-10 V40 H0 A40 40 0 0 0 40 0 V-10 Z',
    ],
    [
      'butt caps on an arc tighter than the distance',
      'M4 0 A4 4 0 0 1 0 4',
      { cap: 'butt' },
      'M0 0 H14 A14 14 0 0 1 0 14 Z M0 0 H-6 A6 6 0 0 1 0 -6 Z',
    ],
    ['a mitered elbow', elbow, { cap: 'butt', join: 'miter' }, 'M0 -10 H110 V100 H90 V10 H0 Z'],
    ['a bevelled elbow', elbow, { cap: 'square', join: 'bevel' }, 'M-10 -10 H100 L110 0 V110 H90 V10 H-10 Z'],
    ['a round elbow with butt caps', elbow, { cap: 'butt' }, 'M0 -10 H100 A10 10 0 0 1 110 0 V100 H90 V10 H0 Z'],
    ['a line that doubles back', 'M0 0 H100 H50', { cap: 'butt', join: 'miter' }, rectangle(0, -10, 100, 10)],
    ['no caps on a closed path', square, { cap: 'square', join: 'bevel' }, `${octagon} M10 10 V90 H90 V10 Z`],
    ['a round dot', 'M5 5 Z', {}, circle(5, 5, 10)],
    ['a square dot', 'M5 5 h0', { cap: 'square' }, rectangle(-5, -5, 15, 15)],
    ['no dot with butt caps', 'M5 5 h0', { cap: 'butt' }, ''],
  ])('outline: %s', (_, source, options, expected) =>
    expect(regionFaults(expected, outline(source, 10, { ...options, tolerance }).pathData, tolerance)).toEqual([]),
  );

  test('the miter limit is 4 by default', () => {
    const corners = (halfBase) =>
      nodesOf(offset(`M0 0 L100 ${halfBase} V${-halfBase} Z`, 5, { join: 'miter' }).pathData);
    // A miter of 4 has a half base of 100 / √15 = 25.8.
    expect([corners(26).length, corners(25.6).length]).toEqual([3, 4]);
  });
});

/** A polygon that winds once round the origin, and so does not cross itself. */
function star(random) {
  const count = integer(random, 4, 10);
  return Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * (i + 0.7 * random())) / count, integer(random, 20, 60)];
    return [Math.cos(angle), Math.sin(angle)].map((value) => Math.round(10 * radius * value) / 10);
  });
}

function zigzag(random, grid) {
  const points = Array.from({ length: integer(random, 3, 6) }, () => randomPoint(random, grid));
  return [...new Map(points.map((point) => [point.join(), point])).values()];
}

describe("against Clipper2's offset", () => {
  test.each(['Miter', 'Round'])('%s joins', (join) =>
    forAll((random) => {
      const [points, distance] = [star(random), pick(random, [-6, -2, 3, 12])];
      const result = () => offset(polygon(points), distance, { join: join.toLowerCase(), miterLimit: 1e4, tolerance });
      const reference = inflate(points, distance, join, 'Polygon');
      return [`${polygon(points)} by ${distance}`, () => regionFaults(reference, result().pathData, tolerance)];
    }),
  );

  test.each(['Butt', 'Square'])('%s caps', (cap) =>
    forAll((random) => {
      const points = star(random);
      const result = () =>
        outline(polyline(points), 3, { join: 'miter', miterLimit: 1e4, cap: cap.toLowerCase(), tolerance });
      return [polyline(points), () => regionFaults(inflate(points, 3, 'Miter', cap), result().pathData, tolerance)];
    }),
  );
});

describe.each([
  { join: 'bevel', miterLimit: 4 },
  { join: 'miter', miterLimit: 1.5 },
  { join: 'miter', miterLimit: 4 },
])("against Clipper2's union of sweeps and corners: %j", (style) => {
  test.each([1, -0.5])('offset by %f times the distance', (factor) =>
    forAll((random) => {
      const [points, distance] = [star(random), factor * pick(random, [4, 15, 40])];
      const result = () => offset(polygon(points), distance, { ...style, tolerance }).pathData;
      const reference = referenceOffset(points, distance, style);
      return [`${polygon(points)} by ${distance}`, () => regionFaults(reference, result(), tolerance)];
    }),
  );

  test.each([0, 25])('outline, grid %i', (grid) =>
    forAll((random) => {
      const [points, distance, closed] = [zigzag(random, grid), pick(random, [3, 12.5, 25]), random() < 0.3];
      const options = { ...style, cap: pick(random, ['butt', 'square']), tolerance };
      const source = (closed ? polygon : polyline)(points);
      const reference = referenceOutline(points, closed, distance, options);
      const check = () => regionFaults(reference, outline(source, distance, options).pathData, tolerance);
      return [`${source} by ${distance}, ${options.cap}`, check];
    }),
  );
});
