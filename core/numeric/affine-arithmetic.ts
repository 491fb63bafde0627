// One interface over doubles, intervals and affine forms, so that a formula is written once and evaluated in any.
import * as F from './affine-functions.js';
import * as A from './affine.js';
import type { Affine } from './affine.js';
import * as I from './interval.js';

type Unary = 'negate' | 'abs' | 'sqrt' | 'exp' | 'log' | 'sin' | 'cos' | 'tan' | 'atan';
type Binary = 'add' | 'subtract' | 'multiply' | 'divide';

export interface Arithmetic<T> extends Record<Unary, (a: T) => T>, Record<Binary, (a: T, b: T) => T> {
  /** Exactly this double. */
  constant(value: number): T;
  /** For an exponent that varies, take exp(exponent · log a). */
  power(a: T, exponent: number): T;
}

export const DOUBLES: Arithmetic<number> = {
  constant: (value) => value,
  negate: (a) => -a,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, exponent) => (Number.isNaN(a) ? NaN : a ** exponent),
  abs: Math.abs,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  atan: Math.atan,
};

export const INTERVALS: Arithmetic<I.Interval> = {
  ...I,
  constant: (value) => I.interval(Number.isFinite(value) ? value : NaN),
};

export const AFFINE: Arithmetic<Affine> = { ...A, ...F };

/** A quantity, and its derivative wherever it has one. */
type Sloped = readonly [value: Affine, slope: Affine];

const [ZERO, ONE, TWO] = [0, 1, 2].map(A.constant);

function chained(f: (a: Affine) => Affine, derivative: (a: Affine, value: Affine) => Affine): (a: Sloped) => Sloped {
  return ([a, slope]) => {
    const value = f(a);
    return [value, slope === ZERO ? ZERO : A.multiply(derivative(a, value), slope)];
  };
}

const onePlusSquare = (a: Affine): Affine => A.add(ONE, F.power(a, 2));

function slopedPower(base: Sloped, p: number): Sloped {
  // p − 1 is exact in the first case.
  const lower = (a: Affine, value: Affine): Affine =>
    (p >= 0.5 || p % 1 === 0) && Math.abs(p) < Number.MAX_SAFE_INTEGER ? F.power(a, p - 1) : F.divide(value, a);
  return chained(
    (a) => F.power(a, p),
    (a, value) => A.multiply(A.constant(p), lower(a, value)),
  )(base);
}

/** Affine forms that carry their derivatives along, by the chain rule. */
export const SLOPED: Arithmetic<Sloped> = {
  constant: (value) => [A.constant(value), ZERO],
  negate: ([a, da]) => [A.negate(a), A.negate(da)],
  add: ([a, da], [b, db]) => [A.add(a, b), A.add(da, db)],
  subtract: ([a, da], [b, db]) => [A.subtract(a, b), A.subtract(da, db)],
  multiply: ([a, da], [b, db]) => [A.multiply(a, b), A.add(A.multiply(da, b), A.multiply(a, db))],
  divide: (a, b) => SLOPED.multiply(a, slopedPower(b, -1)),
  power: slopedPower,
  abs: chained(F.abs, ({ range }) =>
    A.anyIn(I.interval(range.lo >= 0 ? 1 : -1, range.hi > 0 || range.lo >= 0 ? 1 : -1)),
  ),
  sqrt: chained(F.sqrt, (_, root) => F.power(A.multiply(TWO, root), -1)),
  exp: chained(F.exp, (_, value) => value),
  log: chained(F.log, (a) => F.power(a, -1)),
  sin: chained(F.sin, F.cos),
  cos: chained(F.cos, (a) => A.negate(F.sin(a))),
  tan: chained(F.tan, (_, value) => onePlusSquare(value)),
  atan: chained(F.atan, (a) => F.power(onePlusSquare(a), -1)),
};
