import { expect, test } from '@jest/globals';
import * as I from '../../../core/numeric/interval.js';
import { atMost, exact, holds, minus, over, plus, times } from '../../support/exact.js';
import { between, integer, pick, seeded } from '../../support/random.js';

const { interval } = I;
const SPECIAL = [0, 1, 2, 0.1, 1 / 3, 1 - 2 ** -53, 1 + 2 ** -52, 2 ** -1022, Number.MIN_VALUE, Number.MAX_VALUE];

function samples(seed, count) {
  const random = seeded(seed);
  const number = () => {
    const exponent = pick(random, [0, integer(random, -60, 60), integer(random, -1074, 1022)]);
    const size = random() < 0.2 ? pick(random, SPECIAL) : (between(random, 1, 2) + random() * 2 ** -32) * 2 ** exponent;
    return random() < 0.5 ? size : -size;
  };
  const range = () => (random() < 0.3 ? interval(number()) : interval(...[number(), number()].sort((a, b) => a - b)));
  return Array.from({ length: count }, () => [range(), range()]);
}
const members = ({ lo, hi }) => (lo < 0 && hi > 0 ? [lo, 0, hi] : [lo, hi]);

test.each([
  ['add', plus, (a, b) => a + b],
  ['subtract', minus, (a, b) => a - b],
  ['multiply', times, (a, b) => a * b],
  ['divide', over, (a, b) => a / b],
])('%s holds the exact results, and little more', (name, exactly, roughly) => {
  const wrong = samples(1, 600).filter(([a, b]) => {
    const { lo, hi } = I[name](a, b);
    if (name === 'divide' && b.lo <= 0 && b.hi >= 0) return lo !== -Infinity || hi !== Infinity;
    const pairs = members(a).flatMap((x) => members(b).map((y) => [x, y]));
    const rough = pairs.map(([x, y]) => roughly(x, y));
    const slack = (value) => Math.abs(value) * 2 ** -51 + 2 * Number.MIN_VALUE;
    const [least, most] = [Math.min(...rough), Math.max(...rough)];
    const loose = lo < least - slack(least) || hi > most + slack(most);
    return loose || !pairs.every(([x, y]) => holds(lo, hi, exactly(exact(x), exact(y))));
  });
  expect(wrong).toEqual([]);
});

test('square, sqrt and hypot hold the exact results', () => {
  const squared = (x) => times(exact(x), exact(x));
  const holdsRoot = ({ lo, hi }, value) =>
    lo >= 0 && atMost(squared(lo), value) && (hi === Infinity || atMost(value, squared(hi)));
  const wrong = samples(2, 400).filter(([a, b]) =>
    members(a).some(
      (x) =>
        !holds(I.square(a).lo, I.square(a).hi, squared(x)) ||
        (x >= 0 && !holdsRoot(I.sqrt(a), exact(x))) ||
        members(b).some((y) => !holdsRoot(I.hypot(a, b), plus(squared(x), squared(y)))),
    ),
  );
  expect(wrong).toEqual([]);
});

test('rounding always moves, also at powers of two and at the ends of the range', () => {
  for (const x of [...SPECIAL, ...SPECIAL.map((value) => -value)]) {
    expect(I.roundDown(x)).toBeLessThan(x);
    expect(I.roundUp(x)).toBeGreaterThan(x);
  }
  expect([I.roundDown(1), I.roundUp(1)]).toEqual([1 - 2 ** -53, 1 + 2 ** -52]);
  expect([I.roundDown(Infinity), I.roundUp(Infinity)]).toEqual([Number.MAX_VALUE, Infinity]);
});

test('a square is never negative', () => {
  expect(I.square(interval(-2, 3))).toEqual(interval(0, I.roundUp(9)));
  expect(I.sqrt(interval(-2, 4))).toEqual(interval(0, I.roundUp(2)));
});

test('unbounded operands give bounds, and operands with no value give none', () => {
  const tiny = Number.MIN_VALUE;
  expect(I.multiply(interval(0), interval(-Infinity, Infinity))).toEqual(interval(-tiny, tiny));
  expect(I.divide(interval(1, Infinity), interval(1, Infinity))).toEqual(interval(-tiny, Infinity));
  const none = I.sqrt(interval(-2, -1));
  for (const name of ['add', 'subtract', 'multiply', 'divide', 'hypot'])
    expect([I[name](none, interval(0)), I[name](interval(0), none)]).toEqual([interval(NaN), interval(NaN)]);
});

test('the result may be written over an operand', () => {
  for (const name of ['add', 'subtract', 'multiply', 'divide', 'hypot'])
    for (const target of [0, 1]) {
      const operands = [interval(-2, 3), interval(5, 7)];
      const expected = I[name](...operands);
      I[name](...operands, operands[target]);
      expect(operands[target]).toEqual(expected);
    }
});
