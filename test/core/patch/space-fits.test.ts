import { expect, test } from '@jest/globals';
import { fitSpaceChannel } from '../../../core/patch/space-channel.js';
import { isAbove } from '../../../core/patch/support-check.js';
import { fitSupportSurface } from '../../../core/patch/support-surface.js';
import { ENCLOSURE_EXAMPLES } from '../../../tools/plot/examples.js';
import { between, integer, seeded } from '../../support/random.js';
import { bilinear, cellAt, gridOf, strayOf, surfaceValue } from './oracle.js';

/** Differences up to this order agree where two pieces of equal length meet. */
function expectJoined(before, after, order) {
  for (let k = 0; k <= order; k++) {
    expect(after[0]).toBeCloseTo(before[before.length - 1], 8);
    [before, after] = [before, after].map((c) => c.slice(1).map((value, i) => value - c[i]));
  }
}

test('a support surface is smooth, and above its barrier by the gap that it states', () => {
  const random = seeded(1);
  for (let run = 0; run < 8; run++) {
    const barrier = gridOf(integer(random, 2, 7), integer(random, 2, 7), () => between(random, -5, 5));
    const [degree, n, m] = [2 + (run % 4), integer(random, 1, 4), integer(random, 1, 4)];
    const { patches, meanGap } = fitSupportSurface(barrier, { degree, pieces: [n, m] });
    const gaps = gridOf(61, 61, (i, j) => {
      const [[a, u], [b, v]] = [cellAt(i / 60, n), cellAt(j / 60, m)];
      return surfaceValue(patches[a][b], u, v) - bilinear(barrier, i / 60, j / 60);
    }).flat();
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0);
    expect(Math.min(...gaps)).toBeLessThan(0.1);
    expect(Math.abs(gaps.reduce((sum, gap) => sum + gap) / gaps.length - meanGap)).toBeLessThan(0.1);
    for (let k = 0; k <= degree; k++) {
      for (let b = 1; b < m; b++) expectJoined(patches[0][b - 1][k], patches[0][b][k], degree - 1);
      const column = (a) => patches[a][0].map((row) => row[k]);
      for (let a = 1; a < n; a++) expectJoined(column(a - 1), column(a), degree - 1);
    }
  }
});

test('a barrier that is itself smooth is followed closely', () => {
  expect(fitSupportSurface(gridOf(4, 4, (i, j) => (i * j) / 9)).meanGap).toBeLessThan(0.005);
  expect(fitSupportSurface(gridOf(3, 3, () => 7)).meanGap).toBeLessThan(1e-9);
});

test('the final check sees a dip between the corners', () => {
  // The middle of this patch is 1 + (c − 1) / 4.
  const dipped = (c) => [[gridOf(3, 3, (i, j) => (i === 1 && j === 1 ? c : 1))]];
  expect(
    isAbove(
      dipped(-2.99),
      gridOf(4, 4, () => 0),
    ),
  ).toBe(true);
  expect(
    isAbove(
      dipped(-3.01),
      gridOf(4, 4, () => 0),
    ),
  ).toBe(false);
});

test('a space curve is smooth, joins the ends, and stays in its tube', () => {
  const random = seeded(2);
  for (let run = 0; run < 12; run++) {
    const path = [[500, -20, 3]];
    for (let k = integer(random, 1, 5); k > 0; k--)
      path.push(path[path.length - 1].map((value) => value + between(random, -10, 10)));
    const degree = 2 + (run % 6);
    const [smoothness, radius, count] = [Math.max(1, degree - 1 - (run % 2)), between(random, 1, 2), 3 * path.length];
    const { pieces } = fitSpaceChannel(path, { radius, degree, smoothness, pieces: count });
    expect(pieces.map((piece) => piece.length)).toEqual(Array(count).fill(degree + 1));
    expect([pieces[0][0], pieces[count - 1][degree]]).toEqual([path[0], path[path.length - 1]]);
    expect(strayOf(pieces, path)).toBeLessThanOrEqual(radius);
    for (const axis of [0, 1, 2]) {
      const values = pieces.map((piece) => piece.map((point) => point[axis]));
      for (let k = 1; k < count; k++) expectJoined(values[k - 1], values[k], smoothness);
    }
  }
});

test('a curve does not bend where the tube lets it go straight', () => {
  const path = gridOf(7, 3, (k, axis) => [10 * k, k % 2, 0][axis]);
  const { pieces } = fitSpaceChannel(path, { radius: 2 });
  expect(strayOf(pieces, [path[0], path[6]])).toBeLessThan(1e-3);
});

test('impossible and bad requests get clear errors', () => {
  const zigzag = gridOf(7, 3, (k, axis) => [k, 5 * (k % 2), 0][axis]);
  expect(() => fitSpaceChannel(zigzag, { radius: 0.1, pieces: 1 })).toThrow(/stays in the tube near \(/);
  expect(() => fitSpaceChannel(zigzag, { radius: 0 })).toThrow(/radius/);
  expect(() => fitSpaceChannel(zigzag, { radius: 1, pieces: 1000 })).toThrow(/from 1 to 64/);
  expect(() => fitSpaceChannel([zigzag[0], zigzag[0]], { radius: 1 })).toThrow(/two different points/);
  expect(() => fitSupportSurface(gridOf(2, 2, () => Infinity))).toThrow(/finite/);
  expect(() => fitSupportSurface(zigzag, { pieces: 13 })).toThrow(/from 1 to 12/);
});

test.each(ENCLOSURE_EXAMPLES)('the example $id keeps to its box', ({ box, build }) => {
  const { meshes, lines } = build(4).scene;
  const values = [...meshes.flatMap(({ mesh }) => mesh.positions), ...lines.flatMap(({ points }) => points)];
  expect(values.length).toBeGreaterThan(100);
  expect(values.filter((value, k) => !(value >= box[k % 3] && value <= box[3 + (k % 3)]))).toEqual([]);
});
