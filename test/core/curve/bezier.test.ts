import { describe, expect, test } from '@jest/globals';
import * as B from '../../../core/curve/bezier.js';
import { readPath } from '../../../core/curve/read-path.js';
import { controlBounds, segmentCount, transformShape } from '../../../core/curve/shape.js';
import { valueAt } from '../../../core/numeric/bernstein.js';
import { exactPoint } from '../../support/exact.js';
import { randomSegment, seeded } from '../../support/random.js';

const pointOf = (curve, t) => exactPoint(curve, t).map(([n, d]) => Number((n << 64n) / d) / 2 ** 64);
const near = (values, digits = 10) => values.map((value) => expect.closeTo(value, digits));

describe.each([1, 2, 3, 4, 9].flatMap((degree) => [false, true].map((rational) => [degree, rational])))(
  'degree %i, rational: %s',
  (degree, rational) => {
    const curve = randomSegment(seeded(degree), degree, rational);

    test('points, derivatives and tangent directions are those of the exact Bernstein sum', () => {
      for (const t of [0, 0.3, 0.5, 1]) {
        const { x, y, dx, dy } = B.jetAt(curve, t);
        const [before, after] = [pointOf(curve, t - 2 ** -24), pointOf(curve, t + 2 ** -24)];
        expect([x, y]).toEqual(near(pointOf(curve, t)));
        expect([dx, dy]).toEqual(
          near(
            [0, 1].map((k) => (after[k] - before[k]) * 2 ** 23),
            3,
          ),
        );
        const [hx, hy] = B.hodograph(curve).map((c) => valueAt(c, t));
        expect(Math.atan2(hy, hx)).toBeCloseTo(Math.atan2(dy, dx), 9);
      }
    });

    test('parts, reversals and images trace the same points', () => {
      const [left, right] = B.split(curve, 0.25);
      const [x, y] = pointOf(curve, 0.4);
      for (const [part, t] of [
        [right, 0.2],
        [B.reverse(curve), 0.6],
        [B.portion(curve, 0.2, 0.7), 0.4],
        [B.portion(curve, 0.7, 0.2), 0.6],
      ])
        expect(pointOf(part, t)).toEqual(near([x, y]));
      expect(pointOf(left, 0.4)).toEqual(near(pointOf(curve, 0.1)));
      expect([B.startOf(left), B.endOf(left), B.endOf(right)]).toEqual([
        B.startOf(curve),
        B.startOf(right),
        B.endOf(curve),
      ]);
      expect(pointOf(B.transform(curve, [1, 2, 3, 4, 5, 6]), 0.4)).toEqual(near([x + 3 * y + 5, 2 * x + 4 * y + 6]));
    });
  },
);

test('retracted handles give way to the next point, and move with their end', () => {
  const curve = B.polynomial([0, 0, 0, 0, 3, 4, 3, 4]);
  for (const end of [0, 1]) expect(B.endDirection(curve, end)).toEqual({ x: 0.6, y: 0.8 });
  expect(B.endDirection(B.polynomial([0, 0, 1e-9, 0, 0, 5, 9, 9]), 0, 1e-6)).toEqual({ x: 0, y: 1 });
  expect(B.withEnds(curve, { x: 1, y: 1 }, { x: 5, y: 5 }).points).toEqual([1, 1, 1, 1, 5, 5, 5, 5]);
});

test('shapes are counted, bounded and moved whole', () => {
  const shape = readPath('M0 0 Q5 9 10 0 Z M-3 1 h1');
  expect(segmentCount(shape)).toBe(3);
  expect(controlBounds([shape, transformShape(shape, [2, 0, 0, 1, 1, -4])])).toEqual([-5, -4, 21, 9]);
});
