import { expect, test } from '@jest/globals';
import { jetAt } from '../../../core/curve/bezier.js';
import { proveCrossing } from '../../../core/intersect/krawczyk.js';
import { atMost, exact, exactPoint, minus, plus, times } from '../../support/exact.js';
import { forAll } from '../../support/for-all.js';
import { integer, pick } from '../../support/random.js';
import { anyCurve, crossingPair, curve, moved, show } from './pairs.js';

/** Decided in exact arithmetic. */
function isWithin(radius, { x, y }, truth) {
  const [dx, dy] = [x, y].map((value, k) => minus(exact(value), truth[k]));
  return atMost(plus(times(dx, dx), times(dy, dy)), times(exact(radius), exact(radius)));
}

test('the radius holds the exact point, also from a rough start and far from the origin', () => {
  forAll((random) => {
    // Whole coordinates and parameters in eighths keep the moved curve exact.
    const whole = () => curve(anyCurve(random).points.map(Math.round));
    const far = pick(random, [0, 1e6]);
    const [a, other, s, t] = [moved(whole(), far, far), whole(), integer(random, 1, 7) / 8, integer(random, 1, 7) / 8];
    const [p, q] = [jetAt(a, s), jetAt(other, t)];
    const b = moved(other, p.x - q.x, p.y - q.y);
    const error = pick(random, [0, 1e-15, 1e-12, 1e-8]);
    const check = () => {
      const radius = proveCrossing(a, s + error, b, t - error);
      if (radius === null || radius > 1e-8 + 1e3 * error) return [`radius ${radius}`];
      return isWithin(radius, jetAt(a, s + error), exactPoint(a, s)) ? [] : ['the point is outside'];
    };
    return [show(a, s, b, t, error), check];
  }, 200);
});

test('a rational arc meets a line at (3, 4), within the radius', () => {
  const arc = curve([5, 0, 5, 5, 0, 5], [1, 1, 2]);
  for (const error of [0, 1e-14, 1e-10, 1e-5]) {
    const radius = proveCrossing(arc, 0.5 + error, curve([0, 0, 9, 12]), 1 / 3);
    expect(radius).toBeLessThan(1e-12 + 10 * error);
    expect(isWithin(radius, jetAt(arc, 0.5 + error), [exact(3), exact(4)])).toBe(true);
  }
});

test('clear crossings of any degree and weights are proved', () => {
  forAll((random) => {
    const { a, s, b, t } = crossingPair(random);
    return [show(a, s, b, t), () => ((proveCrossing(a, s, b, t) ?? 1) < 1e-10 ? [] : ['no tight proof'])];
  }, 200);
  const zigzag = curve(Array.from({ length: 65 }, (_, i) => [i, i % 2]).flat());
  expect(proveCrossing(zigzag, 0.5, curve([32, 0, 32, 1]), 0.5) ?? 1).toBeLessThan(1e-10);
});

test('nothing is proved at a tangency, a near miss, an overlap, beyond an end, or of NaN', () => {
  const parabola = curve([-1, 1, 0, -1, 1, 1]);
  const level = (y) => curve([-1, y, 1, y]);
  for (const y of [0, -1e-14, -1e-6])
    for (const s of [0.5, 0.5 + 1e-9, 0.501]) expect(proveCrossing(parabola, s, level(y), s)).toBeNull();
  expect(proveCrossing(parabola, 0.3, parabola, 0.3)).toBeNull();
  expect(proveCrossing(level(0), 0.5, curve([0, 1e-20, 0, 1]), 0)).toBeNull();
  expect(proveCrossing(curve([0, -1, 0, -1e-20]), 1, level(0), 0.5)).toBeNull();
  expect(proveCrossing(parabola, NaN, level(0.25), 0.25)).toBeNull();
});
