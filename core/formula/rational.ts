// Formulas as quotients of polynomials in lowest terms, found exactly.
import { MAX_DEGREE } from '../limits.js';
import * as P from '../numeric/polynomial.js';
import type { Polynomial } from '../numeric/polynomial.js';
import type { Expression } from './formula.js';
import { formulaError } from './tokens.js';

/** Coefficient [i][j] multiplies firstⁱ·secondʲ. All tables of one form have the same size. */
interface RationalForm {
  numerators: number[][][];
  denominator: number[][];
}

export interface ExactForm {
  numerators: Polynomial[];
  denominator: Polynomial;
}

/** Bits in a coefficient and terms in a polynomial: what can be written, against the time to cancel it. */
const MAX_BITS = 2048;
const MAX_TERMS = 1200;

type Fraction = readonly [top: Polynomial, bottom: Polynomial];
const ONE = P.monomial(1n);

function checked(p: Polynomial): Polynomial {
  const degree = Math.max(...[...p.keys()].flatMap(P.exponentsOf));
  if (degree > MAX_DEGREE || p.size > MAX_TERMS || P.bitsOf(P.heightOf(p)) > MAX_BITS) throw new P.TooComplex();
  return p;
}

function reduced(top: Polynomial, bottom: Polynomial): Fraction {
  const common = P.gcd(top, bottom);
  return [checked(P.quotient(top, common)!), checked(P.quotient(bottom, common)!)];
}

/** The shortest decimal that gives this double, so that 0.1 is a tenth. */
function decimal(value: number): Fraction {
  const [digits, exponent] = value.toExponential().split('e');
  const shift = Number(exponent) - (digits.split('.')[1]?.length ?? 0);
  const ten = (n: number): bigint => 10n ** BigInt(Math.max(0, n));
  return reduced(P.monomial(BigInt(digits.replace('.', '')) * ten(shift)), P.monomial(ten(-shift)));
}

function raised(p: Polynomial, exponent: number): Polynomial {
  if (exponent === 0) return ONE;
  const root = raised(p, Math.floor(exponent / 2));
  const square = checked(P.times(root, root));
  return exponent % 2 === 0 ? square : checked(P.times(square, p));
}

const RATIONAL = ['variable', 'negate', 'add', 'subtract', 'multiply', 'divide'];
const isExact = ({ op, value }: Expression['steps'][number]): boolean =>
  op === 'power' ? Number.isInteger(value) : RATIONAL.includes(op);

function fractionOf(expression: Expression): Fraction {
  const known: Fraction[] = [];
  const at = (i: number): Fraction => (known[i] ??= compute(expression.steps[i]));
  const compute = (step: Expression['steps'][number]): Fraction => {
    const { op, value } = step;
    if (!isExact(step)) return decimal(step.fixed!);
    if (op === 'variable') return [P.monomial(1n, value === 0 ? P.STRIDE : 1), ONE];
    const [[a, b], [c, d]] = [at(step.a), at(step.b)];
    if ((op === 'divide' || value < 0) && c.size === 0)
      throw formulaError(expression, 0, 'this divides by something that is always zero');
    if (op === 'negate') return [P.times(a, P.monomial(-1n)), b];
    if (op === 'power')
      return value < 0 ? [raised(b, -value), raised(a, -value)] : [raised(a, value), raised(b, value)];
    if (op === 'multiply') return reduced(P.times(a, c), P.times(b, d));
    if (op === 'divide') return reduced(P.times(a, d), P.times(b, c));
    const [ofB, ofD] = reduced(b, d);
    return reduced(P.plus(P.times(a, ofD), P.times(c, ofB), op === 'add' ? 1n : -1n), P.times(b, ofD));
  };
  return at(expression.result);
}

/** Over the least common denominator. Null if any is not rational, or has more than two variables. */
export function exactForm(expressions: readonly Expression[]): ExactForm | null {
  const rational = ({ steps, variables }: Expression): boolean =>
    variables.length <= 2 && steps.every((step) => step.fixed !== undefined || isExact(step));
  if (!expressions.every(rational)) return null;
  let current = expressions[0];
  try {
    let denominator = ONE;
    const fractions = expressions.map((expression) => {
      const fraction = fractionOf((current = expression));
      denominator = checked(P.times(denominator, reduced(fraction[1], denominator)[0]));
      return fraction;
    });
    if (denominator.get(P.leadingKey(denominator))! < 0n) denominator = P.times(denominator, P.monomial(-1n));
    const numerators = fractions.map(([top, bottom]) => checked(P.times(top, P.quotient(denominator, bottom)!)));
    return { numerators, denominator };
  } catch (error) {
    if (!(error instanceof P.TooComplex)) throw error;
    const problem = `multiplied out, it has a degree over ${MAX_DEGREE}, or too many terms or digits`;
    throw formulaError(current, 0, problem, 'too-large');
  }
}

/** The exact form in doubles. Small whole coefficients stay whole; others are scaled by a power of two. */
export function rationalForm(expressions: readonly Expression[]): RationalForm | null {
  const form = exactForm(expressions);
  if (!form) return null;
  const all = [form.denominator, ...form.numerators];
  const exponents = all.flatMap((p) => [...p.keys()].map(P.exponentsOf));
  const [rows, columns] = [0, 1].map((axis) => 1 + Math.max(...exponents.map((pair) => pair[axis])));
  const bits = P.bitsOf(P.heightOf(form.denominator));
  const scale = 1n << BigInt(bits > 32 ? bits : 0);
  const [denominator, ...numerators] = all.map((p) =>
    Array.from({ length: rows }, (_, i) =>
      Array.from({ length: columns }, (_, j) => P.ratioOf(p.get(i * P.STRIDE + j) ?? 0n, scale)),
    ),
  );
  const overflowing = numerators.findIndex((table) => !table.flat().every(Number.isFinite));
  if (overflowing >= 0) throw formulaError(expressions[overflowing], 0, 'its numbers are too large', 'too-large');
  return { numerators, denominator };
}
