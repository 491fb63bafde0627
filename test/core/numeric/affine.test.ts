import { expect, test } from '@jest/globals';
import { AFFINE as A, DOUBLES, INTERVALS, SLOPED } from '../../../core/numeric/affine-arithmetic.js';
import { anyIn, radiusOf } from '../../../core/numeric/affine.js';
import { interval } from '../../../core/numeric/interval.js';
import { atMost, exact, holds, minus, over, plus, times } from '../../support/exact.js';
import { between, pick, seeded } from '../../support/random.js';

const variable = (lo, hi) => anyIn(interval(lo, hi));
const near = (...values) => values.map((value) => expect.closeTo(value, 12));

test('the paper’s line and parabola have its forms', () => {
  const line = A.add(A.constant(1), A.multiply(A.constant(4), variable(0, 1)));
  expect([line.centre, line.terms[0], radiusOf(line)]).toEqual(near(3, 2, 2));
  const t = variable(0, 2);
  expect([t.centre, ...t.terms]).toEqual(near(1, 1));
  for (const x of [A.power(t, 2), A.multiply(t, t)]) {
    expect([x.centre, ...x.terms, x.error]).toEqual(near(1.5, 2, 0.5, 0));
    expect(x.symbols[0]).toBe(t.symbols[0]);
  }
  expect(radiusOf(A.subtract(t, t))).toBeLessThan(1e-14);
});

test.each([
  ['1/t', (m, t) => m.divide(m.constant(1), t), -1, 1, -Infinity, Infinity],
  ['t⁻²', (m, t) => m.power(t, -2), -1, 2, 0.25, Infinity],
  ['√t', (m, t) => m.sqrt(t), -1, 4, 0, 2],
  ['t^1.5', (m, t) => m.power(t, 1.5), -9, 4, 0, 8],
  ['log t', (m, t) => m.log(t), -1, 1, -Infinity, 0],
  ['tan t', (m, t) => m.tan(t), 1, 2, -Infinity, Infinity],
  ['atan(1/t)', (m, t) => m.atan(m.power(t, -1)), -1, 1, -Math.PI / 2, Math.PI / 2],
  ['sin(1/t)', (m, t) => m.sin(m.power(t, -1)), 0, 1, -1, 1],
])('%s holds the values that there are, and is not called continuous', (_, f, from, to, lo, hi) => {
  const form = f(A, variable(from, to));
  expect(form.continuous).toBe(false);
  for (const range of [form.range, f(INTERVALS, interval(from, to))])
    expect([range.lo, range.hi]).toEqual(near(lo, hi));
});

test('no value stays no value', () => {
  for (const name of ['negate', 'abs', 'sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'atan'])
    expect(A.add(A.constant(1), A[name](A.log(variable(-2, -1))))).toMatchObject({
      range: { lo: NaN, hi: NaN },
      continuous: false,
    });
});

function expression(random, depth, unary, exponents) {
  const value = Math.round(between(random, -300, 300)) / 100;
  if (depth === 0) return random() < 0.7 ? (_, t) => t : (m) => m.constant(value);
  const name = pick(random, ['add', 'subtract', 'multiply', 'divide', 'power', 'unary', 'unary']);
  const [a, b] = [0, 1].map(() => expression(random, depth - 1, unary, exponents));
  const [f, exponent] = [pick(random, unary), pick(random, exponents)];
  if (name === 'power') return (m, t) => m.power(a(m, t), exponent);
  return name === 'unary' ? (m, t) => m[f](a(m, t)) : (m, t) => m[name](a(m, t), b(m, t));
}

/** What a form leaves open once t is known: its line in t, and a radius about it. */
function givenT(form, t) {
  const shared = form.symbols[0] === t.symbols[0];
  return [shared ? form.terms[0] : 0, radiusOf({ terms: form.terms.slice(shared ? 1 : 0), error: form.error })];
}

test('rational expressions hold their exact values, over ranges down to a few doubles', () => {
  const power = (a, n) => (n < 0 ? over(exact(1), power(a, -n)) : [a[0] ** BigInt(n), a[1] ** BigInt(n)]);
  const abs = ([n, d]) => [n < 0n ? -n : n, d];
  const EXACT = { constant: exact, add: plus, subtract: minus, multiply: times, divide: over, power, abs };
  let checked = 0;
  for (let seed = 1; seed <= 600; seed++) {
    const random = seeded(seed);
    const f = expression(random, 3, ['abs'], [2, 3, -1, -2]);
    const lo = between(random, -2, 2);
    const t = variable(lo, lo + pick(random, [2, 0.1, 1e-8, 1e-15]));
    const form = f(A, t);
    if (!form.continuous) continue;
    const [slope, rest] = givenT(form, t);
    for (const at of [lo, t.centre, t.range.hi]) {
      const value = f(EXACT, exact(at));
      const noise = over(minus(exact(at), exact(t.centre)), exact(t.terms[0]));
      const miss = abs(minus(value, plus(exact(form.centre), times(exact(slope), noise))));
      expect([seed, atMost(miss, exact(rest)), holds(form.range.lo, form.range.hi, value)]).toEqual([seed, true, true]);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(1000);
});

const UNARY = ['negate', 'abs', 'sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'atan'];

test('any expression holds its values in doubles, as an interval and as a form', () => {
  const faults = [];
  let checked = 0;
  for (let seed = 1; seed <= 3000; seed++) {
    const random = seeded(seed);
    const f = expression(random, 1 + (seed % 3), UNARY, [0, 2, 3, 4, -1, -3, 0.3, 2.5, -0.7]);
    const lo = between(random, -5, 5);
    const t = variable(lo, lo + pick(random, [7, 1, 0.1, 1e-4]));
    const [form, range] = [f(A, t), f(INTERVALS, t.range)];
    const [slope, rest] = givenT(form, t);
    for (let i = 0; i < 10; i++) {
      const at = between(random, lo, t.range.hi);
      // Doubles carry on through a pole, as in atan(1/0), where the reals have no value.
      let defined = true;
      const watch =
        (g) =>
        (...given) => ((defined &&= Number.isFinite(g(...given))), g(...given));
      const value = f(Object.fromEntries(Object.entries(DOUBLES).map(([name, g]) => [name, watch(g)])), at);
      if (!defined) continue;
      const miss = Math.abs(value - form.centre - (slope / t.terms[0]) * (at - t.centre));
      if (!(miss <= rest) || ![range, form.range].every(({ lo, hi }) => lo <= value && value <= hi)) faults.push(seed);
      checked++;
    }
  }
  expect(faults).toEqual([]);
  expect(checked).toBeGreaterThan(20000);
});

test.each([...UNARY, 3, -2, 0.3, 2.5])('%s has its derivative, and slack of second order', (name) => {
  const f = (m, t) => (typeof name === 'number' ? m.power(t, name) : m[name](t));
  const t = variable(0.7 - 1e-5, 0.7 + 1e-5);
  const [value, slope] = f(SLOPED, [t, A.constant(1)]);
  expect(slope.centre).toBeCloseTo((f(DOUBLES, 0.7 + 1e-6) - f(DOUBLES, 0.7 - 1e-6)) / 2e-6, 6);
  expect(givenT(value, t)[1]).toBeLessThan(1e-9);
});
