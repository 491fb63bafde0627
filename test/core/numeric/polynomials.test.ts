import { describe, expect, test } from '@jest/globals';
import { combine, derivative, elevate, product, subdivide, valueAt } from '../../../core/numeric/bernstein.js';
import { bracketedRoot, signChanges } from '../../../core/numeric/roots.js';
import { between, seeded } from '../../support/random.js';

const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const sum = (c, t) =>
  c.reduce((total, value, i) => total + value * choose(c.length - 1, i) * t ** i * (1 - t) ** (c.length - 1 - i), 0);
const withRoots = (roots) => roots.reduce((c, root) => product(c, [-root, 1 - root]), [1]);

test.each([0, 1, 3, 10, 64])('Bernstein operations of degree %i agree with the sum that defines them', (degree) => {
  const random = seeded(degree);
  const [a, b] = [0, 1].map(() => Array.from({ length: degree + 1 }, () => between(random, -1, 1)));
  const [left, right] = subdivide(a, 0.3);
  for (const t of [0, 0.17, 0.5, 0.93, 1]) {
    expect(valueAt(a, t)).toBeCloseTo(sum(a, t), 12);
    expect(sum(left, t)).toBeCloseTo(sum(a, 0.3 * t), 12);
    expect(sum(right, t)).toBeCloseTo(sum(a, 0.3 + 0.7 * t), 12);
    expect(sum(derivative(a), t)).toBeCloseTo((sum(a, t + 1e-7) - sum(a, t - 1e-7)) / 2e-7, 5);
    expect(sum(product(a, b), t)).toBeCloseTo(sum(a, t) * sum(b, t), 12);
    expect(sum(combine(a, -2, b), t)).toBeCloseTo(sum(a, t) - 2 * sum(b, t), 12);
    expect(sum(elevate(a, degree + 3), t)).toBeCloseTo(sum(a, t), 12);
  }
  expect([elevate(a, degree + 3).length, elevate(a, 0).length]).toEqual([degree + 4, degree + 1]);
});

describe('signChanges', () => {
  test.each([
    ['simple roots', [0.1, 0.35, 0.8], [0.1, 0.35, 0.8]],
    ['roots where the range is halved', [0.25, 0.5, 0.75], [0.25, 0.5, 0.75]],
    ['roots at the ends and outside', [0, 1, -1, 2, 0.3], [0.3]],
    ['a close pair', [0.3, 0.30001], [0.3, 0.30001]],
    ['a root very near an end', [1e-12, 0.6], [1e-12, 0.6]],
    ['a double root, which is no change', [0.5, 0.5], []],
    ['a triple root', [0.5, 0.5, 0.5], [0.5]],
    ['a constant', [], []],
  ])('%s', (_, roots, expected) =>
    expect(signChanges(withRoots(roots))).toEqual(expected.map((root) => expect.closeTo(root, 9))),
  );

  test('the zero polynomial has none', () => expect(signChanges([0, 0, 0])).toEqual([]));
});

test.each([
  ['a simple root', Math.cos, 0, 3, Math.PI / 2],
  ['a bracket given backwards', Math.cos, 3, 0, Math.PI / 2],
  ['a flat root', (t) => (t - 0.3) ** 5, 0, 1, 0.3],
  ['a jump', (t) => (t < 0.7 ? -1 : 1), 0, 1, 0.7],
  ['a root where one end dwarfs the other', (t) => Math.exp(100 * (t - 0.3)) - 1, 0.1, 1, 0.3],
  ['a steep function', (t) => Math.exp(60 * t) - 2, 0, 1, Math.LN2 / 60],
  ['a steep function, backwards', (t) => Math.exp(60 * t) - 2, 1, 0, Math.LN2 / 60],
])('bracketedRoot finds %s', (_, f, a, b, root) => expect(bracketedRoot(f, a, b, f(a), f(b))).toBeCloseTo(root, 12));
