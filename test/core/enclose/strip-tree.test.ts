import { expect, test } from '@jest/globals';
import { jetAt } from '../../../core/curve/bezier.js';
import { toShape } from '../../../core/curve/input.js';
import { stripTree, stripTreeOf } from '../../../core/enclose/strip-tree/strip-tree.js';
import { AFFINE, DOUBLES } from '../../../core/numeric/affine-arithmetic.js';
import { anyIn } from '../../../core/numeric/affine.js';
import { AffineCurve } from '../../../core/spatial/affine-curve.js';
import { narrowestRectangle, zonotopeOf } from '../../../core/spatial/zonotope.js';
import { KINDS, between, randomSegment, randomSource, seeded } from '../../support/random.js';

const polar = (radius) => (m, t) => {
  const r = radius(m, t);
  return [m.multiply(r, m.cos(t)), m.multiply(r, m.sin(t))];
};
const wave = (m, k, t) => m.sin(m.multiply(m.constant(k), t));
const circle = (m, t) => [m.cos(t), m.sin(t)];
const spiral = polar((m, t) => m.multiply(m.constant(0.1), t));
const butterfly = polar((m, t) => m.add(m.add(wave(m, 2, t), wave(m, 5, t)), m.constant(2)));
const treeOf = (formula, from, to, options) => stripTreeOf([[new AffineCurve(formula, from, to)]], options);

const isIn = ({ corners }, x, y) =>
  corners.every((a, i) => (corners[(i + 1) % 4].x - a.x) * (y - a.y) >= (corners[(i + 1) % 4].y - a.y) * (x - a.x));

function sampledLength(at, steps) {
  const points = Array.from({ length: steps + 1 }, (_, i) => at(i / steps));
  return points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
}

test('the narrowest rectangle of the paper’s parabola lies along (2, 1)', () => {
  const t = anyIn({ lo: 0, hi: 2 });
  const { axis, along, across } = narrowestRectangle(zonotopeOf(AFFINE.power(t, 2), t));
  expect([axis.x, axis.y, along, across]).toEqual([2, 1, 6, 0.5].map((v) => expect.closeTo(v / Math.sqrt(5), 12)));
});

test.each([
  ['circle', circle, 2 * Math.PI, [0, 1, 2, 3], 2 * Math.PI],
  ['spiral', spiral, 45, [5, 6, 7, 8], 0.05 * (45 * Math.hypot(1, 45) + Math.asinh(45))],
  ['butterfly', butterfly, 2 * Math.PI, [3, 4, 5, 6], sampledLength((s) => butterfly(DOUBLES, 2 * Math.PI * s), 1e5)],
])('the paper’s levels hold its %s and its length, and widths quarter', (_, formula, end, levels, length) => {
  for (const level of levels) {
    const tree = treeOf(formula, 0, end, { level });
    expect(tree.strips).toHaveLength(2 ** level);
    const missed = (strip) =>
      Array.from({ length: 33 }, (_, i) => strip.from + ((strip.to - strip.from) * i) / 32).some(
        (s) => !isIn(strip, ...formula(DOUBLES, end * s)),
      );
    expect(tree.strips.filter(missed)).toEqual([]);
    expect(tree.length().atLeast).toBeLessThan(length);
    expect(tree.length().atMost).toBeGreaterThan(length);
  }
  const [coarse, fine] = [9, 10].map((level) => treeOf(formula, 0, end, { level }));
  expect(coarse.width / fine.width).toBeCloseTo(4, 0);
  const { atLeast, atMost } = fine.length();
  expect([atLeast < length, length < atMost, atMost / atLeast < 1.003]).toEqual([true, true, true]);
});

test('the butterfly’s inside is where the radius is less than its own, undecided only in a strip', () => {
  const tree = treeOf(butterfly, 0, 2 * Math.PI, { width: 0.02 });
  expect(tree.width).toBeLessThanOrEqual(0.02);
  const random = seeded(1);
  for (let i = 0; i < 500; i++) {
    const [angle, share] = [between(random, 0, 2 * Math.PI), between(random, 0.5, 1.5)];
    const [x, y] = butterfly(DOUBLES, angle).map((value) => value * share);
    const side = tree.side({ x, y });
    if (side === 'undecided') expect(tree.strips.some((strip) => isIn(strip, x, y))).toBe(true);
    else expect(side).toBe(share < 1 ? 'inside' : 'outside');
  }
  expect(tree.side({ x: 2, y: 0 })).toBe('undecided');
});

test('a narrow spike is not missed', () => {
  const spike = (m, t) => [t, m.exp(m.multiply(m.constant(-1e10), m.power(m.subtract(t, m.constant(0.3137)), 2)))];
  expect(treeOf(spike, 0, 1, { width: 0.01 }).strips.some((strip) => isIn(strip, 0.3137, 1))).toBe(true);
});

test('a pole is narrowed down, and nothing is claimed across it', () => {
  const tree = treeOf((m, t) => [t, m.power(t, -1)], -1, 2, { width: 0.01 });
  const unbounded = tree.strips.filter(({ width }) => width > 0.01);
  expect(unbounded).toMatchObject([
    { from: expect.closeTo(1 / 3, 12), to: expect.closeTo(1 / 3, 12), width: Infinity },
  ]);
  expect(tree.length().atMost).toBe(Infinity);
  expect(tree.side({ x: 5, y: 5 })).toBe('undecided');
});

test('pieces with no point are left out', () => {
  const { strips } = treeOf((m, t) => [t, m.sqrt(t)], -2, 1, { level: 2 });
  expect(strips.map(({ from }) => from)).toEqual([0.5, 0.75]);
});

test.each(KINDS.flatMap((kind) => ['hull', 'affine'].map((method) => [kind, method])))(
  'strips hold %s shapes and their length, by %s',
  (kind, method) => {
    for (let seed = 1; seed <= 4; seed++) {
      const shape = toShape(randomSource(seeded(seed), kind, seed > 2));
      const segments = shape.contours.flatMap((contour) => contour.segments);
      const at = (segment, t) => (({ x, y }) => [x, y])(jetAt(segment, t));
      const tree = stripTree(shape, { method, ...(seed % 2 ? { level: seed - 1 } : { width: 0.5 }) });
      expect(tree.width).toBeLessThanOrEqual(seed % 2 ? 1000 : 0.5);
      const missed = (strip) =>
        [0, 0.2, 0.5, 0.9, 1].some(
          (s) => !isIn(strip, ...at(segments[strip.segment], strip.from + s * (strip.to - strip.from))),
        );
      expect(tree.strips.filter(missed)).toEqual([]);
      const length = segments.reduce(
        (sum, segment) => sum + sampledLength((t) => at(segment, t), segment.points.length > 4 ? 1024 : 1),
        0,
      );
      expect(tree.length().atLeast).toBeLessThan(length);
      expect(tree.length().atMost).toBeGreaterThan(length);
    }
  },
);

test('affine bounds do not blow up with the degree', () => {
  const shape = { contours: [{ segments: [randomSegment(seeded(1), 40, false)], closed: false }] };
  // Bounds that had blown up would leave the control box, which is about 100 wide.
  expect(stripTree(shape, { method: 'affine', level: 5 }).width).toBeLessThan(25);
});

test('the inside test follows the fill rule, and closes open contours', () => {
  const nested = 'M 0 0 H 30 V 30 H 0 Z M 10 10 H 20 V 20 H 10';
  const sides = (fillRule) => [5, 10, 15, 40].map((x) => stripTree(nested, { fillRule }).side({ x, y: 15 }));
  expect(sides('nonzero')).toEqual(['inside', 'undecided', 'inside', 'outside']);
  expect(sides('evenodd')).toEqual(['inside', 'undecided', 'outside', 'outside']);
  expect(stripTree('').strips).toEqual([]);
});

test.each([
  [{ level: 1.5 }, /whole number/],
  [{ level: 1, width: 1 }, /not both/],
  [{ width: NaN }, /finite/],
  [{ width: 1e-12 }, /too fine/],
  [{ level: 30 }, /rectangles/],
])('%j is refused', (options, message) => expect(() => stripTree('M 0 0 Q 5 9 10 0', options)).toThrow(message));
