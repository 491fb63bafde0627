import { expect, test } from '@jest/globals';
import { intersect } from '../../../core/index.js';
import { conditionNumber } from '../../../core/intersect/condition.js';
import { forAll } from '../../support/for-all.js';
import { crossingPair, curve, distance, moved, path, show } from './pairs.js';

function expectCondition(a, b, parameter, condition) {
  const { points } = intersect(path(curve(a)), path(curve(b)));
  expect(points).toHaveLength(1);
  expect(points[0].s).toBeCloseTo(parameter, 9);
  expect(points[0].t).toBeCloseTo(parameter, 9);
  expect(points[0].condition / condition).toBeCloseTo(1, 9);
}

const nearest = (a, b, point) =>
  intersect(path(a), path(b)).points.sort((p, q) => distance(p, point) - distance(q, point))[0];

test('Hermes 5.1: a line and a line of degree 2', () => {
  expectCondition([0, 0, 2, 2], [0, 2, 0, 2, 4, -2], 0.5, Math.sqrt(202) / 8);
});

test.each([0, 1, 1000, 1e6, 1e9])('Hermes 5.2: lines moved by %d', (d) => {
  expectCondition([d, d, d + 1, d + 1], [d, d + 1, d + 1, d], 0.5, Math.SQRT2 * (2 * d + 1));
});

test.each([1, 0.1, 1e-3, 2 ** -20])('Hermes 5.3: lines that close in, r = %d', (r) => {
  expectCondition([0, 1, 1, 1], [0, 1 + r, 1, 1], 1, Math.sqrt(4 / r ** 2 + 4 / r + 2));
});

test('at s = t = 0 the number is absolute, and without a crossing angle it is infinite', () => {
  expectCondition([3, 4, 4, 4], [3, 4, 3, 5], 0, 10);
  expect(conditionNumber(curve([-1, 1, 0, -1, 1, 1]), 0.5, curve([-1, 0, 1, 0]), 0.5)).toBe(Infinity);
  expect(conditionNumber(curve([0, 0, 0, 0, 1, 1]), 0, curve([-1, 0, 1, 0]), 0.5)).toBe(Infinity);
});

test('the worst change of the control points moves (s, t) as the number predicts, also with weights', () => {
  const EPSILON = 1e-8;
  forAll((random) => {
    const pair = crossingPair(random);
    const [a, b] = [pair.a, pair.b].map((segment) => moved(segment, -50, -30));
    const point = { x: pair.point.x - 50, y: pair.point.y - 30 };
    const nudged = ({ points, weights }, sign) =>
      curve(
        points.map((value, i) => value + EPSILON * Math.abs(value) * sign(i % 2)),
        weights,
      );
    const check = () => {
      const { s, t, condition } = nearest(a, b, point);
      const share = (sign) => {
        const after = nearest(
          nudged(a, sign),
          nudged(b, (axis) => -sign(axis)),
          point,
        );
        return Math.hypot(after.s - s, after.t - t) / Math.hypot(s, t) / EPSILON / condition;
      };
      const worst = Math.max(...[() => 1, (axis) => (axis ? -1 : 1)].map(share));
      const any = share(() => 2 * random() - 1);
      return Math.abs(worst - 1) < 1e-4 && any < 1 ? [] : [`moved ${worst} and ${any} of the prediction`];
    };
    return [show(a, b), check];
  }, 60);
});

test('sensitivity is the same anywhere on the page, while the condition number grows', () => {
  forAll((random) => {
    const { a, b, point, sine } = crossingPair(random);
    const check = () => {
      const here = nearest(a, b, point);
      const there = nearest(moved(a, 1e5, -1e5), moved(b, 1e5, -1e5), { x: point.x + 1e5, y: point.y - 1e5 });
      expect(here.sensitivity * sine).toBeCloseTo(1, 6);
      expect(there.sensitivity / here.sensitivity).toBeCloseTo(1, 6);
      expect(there.condition).toBeGreaterThan(100 * here.condition);
      return [];
    };
    return [show(a, b), check];
  }, 30);
});
