import { expect, test } from '@jest/globals';
import { slefeTable } from '../../../core/enclose/slefe-table.js';
import { slefe } from '../../../core/index.js';
import { subdivide } from '../../../core/numeric/bernstein.js';
import { type Rational, exact } from '../../support/exact.js';
import { forAll } from '../../support/for-all.js';
import { between, integer, pick } from '../../support/random.js';

/** Both parts of a polynomial cut at p / q, each times q to the degree. */
function cut(c: bigint[], p: bigint, q: bigint): bigint[][] {
  const degree = c.length - 1;
  const [left, right]: bigint[][] = [[], []];
  for (let k = 0, row = c; k <= degree; k++) {
    left.push(row[0] * q ** BigInt(degree - k));
    right.unshift(row.at(-1)! * q ** BigInt(degree - k));
    row = row.slice(1).map((value, i) => (q - p) * row[i] + p * value);
  }
  return [left, right];
}

/** A proof by Bernstein coefficients, in integers. */
function neverNegative(c: bigint[], depth = 0): boolean {
  if (c.every((value) => value >= 0n)) return true;
  if (c[0] < 0n || c.at(-1)! < 0n || depth > 60) return false;
  return cut(c, 1n, 2n).every((half) => neverNegative(half, depth + 1));
}

/** Whether sign · (x − the broken line) ≥ 0 on all of [0, 1], in exact arithmetic. */
function isOneSided(x: Rational[], line: number[], sign: bigint): boolean {
  const [degree, pieces] = [BigInt(x.length - 1), BigInt(line.length - 1)];
  const all = [...x, ...line.map(exact)];
  const common = all.reduce((scale, [, d]) => (scale % d === 0n ? scale : d % scale === 0n ? d : scale * d), 1n);
  const whole = all.map(([n, d]) => n * (common / d));
  const [c, values] = [whole.slice(0, x.length), whole.slice(x.length)];
  return values.slice(1).every((end, piece) => {
    const j = BigInt(piece);
    const part = cut(cut(c, j + 1n, pieces)[0], j, j + 1n)[1];
    const scale = (pieces * (j + 1n)) ** degree;
    const lineAt = (i: bigint) => scale * ((degree - i) * values[piece] + i * end);
    return neverNegative(part.map((value, i) => sign * (degree * value - lineAt(BigInt(i)))));
  });
}

/** Sums the unit second difference twice, and takes away the chord. */
const antidifference = (degree: number, nu: number): Rational[] =>
  Array.from({ length: degree + 1 }, (_, i) => [
    BigInt(degree * Math.max(0, i - nu) - i * (degree - nu)),
    BigInt(degree),
  ]);

const widthOf = ({ lower, upper }) => Math.max(...upper.map((value, j) => value - lower[j]));

test("reproduces Peters's cubic and quadratic tables", () => {
  const { lower, upper } = slefe([0, -2 / 3, -1 / 3, 0], 3);
  [0, -10 / 27, -8 / 27, 0].forEach((value, j) => expect(upper[j]).toBeCloseTo(value, 12));
  expect(lower.map((value) => value.toFixed(10))).toEqual([
    '-0.0695214343',
    '-0.4398918047',
    '-0.3153515939',
    '-0.0087327218',
  ]);
  [-1 / 36, -1 / 4, -1 / 4, -1 / 36].forEach((value, j) => expect(slefeTable(2, 3).lower[0][j]).toBeCloseTo(value, 12));
});

test('second differences of 1 and −1 give the width 0.08857673', () => {
  const width = widthOf(slefe([0, -1 / 3, 1 / 3, 0], 3));
  expect(width.toFixed(8)).toBe('0.08857673');
  // The closed form of section 2.3.
  const beta1 = Math.sqrt(57);
  const beta2 = Math.sqrt(2 * beta1 - 10);
  expect(width).toBeCloseTo((76 * beta1 - 567 - 4.5 * beta2 * (beta1 - 9)) / 243, 12);
});

test('halving quarters the width', () => {
  const halved = (pieces: number[][]) => pieces.flatMap((c) => subdivide(c, 0.5));
  const widest = (pieces: number[][]) => Math.max(...pieces.map((c) => widthOf(slefe(c, 3))));
  expect(widest(halved([[0, 1, 0]])) / widest([[0, 1, 0]])).toBeCloseTo(0.25, 10);
  for (let level = 0, pieces = [[0, -1, 1, 0]]; level < 6; level++, pieces = halved(pieces)) {
    const ratio = widest(halved(pieces)) / widest(pieces);
    expect(Math.abs(ratio - 0.25)).toBeLessThan(level < 3 ? 0.06 : 0.015);
  }
});

test.each([2, 3, 4, 5, 6, 7, 8, 9, 12])('tables of degree %i are one-sided, in exact arithmetic', (degree) => {
  for (const pieces of [1, 2, 3, 4, 5, 6, 7, 8, 9, 16]) {
    const { lower, upper } = slefeTable(degree, pieces);
    expect([lower.length, upper.length]).toEqual([degree - 1, degree - 1]);
    for (let nu = 1; nu < degree; nu++) {
      const a = antidifference(degree, nu);
      expect([isOneSided(a, lower[nu - 1], 1n), isOneSided(a, upper[nu - 1], -1n)]).toEqual([true, true]);
      // They are tight, and the proof can fail: neither bears a move of 10⁻¹¹.
      const moved = (row: number[], by: number) => row.map((value) => value + by);
      expect(isOneSided(a, moved(lower[nu - 1], 1e-11), 1n)).toBe(false);
      expect(isOneSided(a, moved(upper[nu - 1], -1e-11), -1n)).toBe(false);
    }
  }
});

test('slefes hold their polynomials in spite of rounding', () => {
  forAll((random) => {
    const [base, spread] = [pick(random, [0, 1, 1e9]), pick(random, [1e-9, 1, 1e3])];
    const c = Array.from(
      { length: pick(random, [2, 3, 4, 4, 6, 10, 21]) },
      () => base + between(random, -spread, spread),
    );
    const pieces = integer(random, 1, 9);
    const { lower, upper } = slefe(c, pieces);
    const holds = () => isOneSided(c.map(exact), lower, 1n) && isOneSided(c.map(exact), upper, -1n);
    return [`${c} in ${pieces}`, () => (holds() ? [] : ['a bound is crossed'])];
  }, 100);
});

test('constants and lines are their own bounds', () => {
  expect(slefe([7], 2)).toEqual({ lower: [7, 7, 7], upper: [7, 7, 7] });
  expect(slefe([1, 3], 1)).toEqual({ lower: [1, 3], upper: [1, 3] });
  expect(widthOf(slefe([1, 3], 3))).toBeLessThan(1e-14);
});

test('names what is wrong with its arguments', () => {
  expect(() => slefe([], 3)).toThrow(/at least one number/);
  expect(() => slefe([0, NaN, 1], 3)).toThrow(/finite number/);
  expect(() => slefe(new Array(66).fill(0), 3)).toThrow(/degree 65/);
  for (const pieces of [0, 2.5, 1e9]) expect(() => slefe([0, 1, 0], pieces)).toThrow(/whole number/);
});
