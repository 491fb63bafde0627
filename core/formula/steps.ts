// A formula as a list of steps in the few operations that every arithmetic has.
import { type Arithmetic, DOUBLES } from '../numeric/affine-arithmetic.js';

export type Operation = Exclude<keyof Arithmetic<number>, 'constant' | 'power'>;

/** `a` and `b` are earlier steps. `value` is the constant, the variable's index or the exponent. */
export interface Step {
  readonly op: Operation | 'constant' | 'variable' | 'power';
  readonly a: number;
  readonly b: number;
  readonly value: number;
  /** The result, if it depends on no variable. */
  readonly fixed?: number;
}

export function perform<T>({ op, value }: Step, arithmetic: Arithmetic<T>, a: T, b: T, variables: readonly T[]): T {
  if (op === 'variable') return variables[value];
  if (op === 'constant') return arithmetic.constant(value);
  if (op === 'power') return arithmetic.power(a, value);
  // The interval functions would take a further argument as the place for their result.
  if (op === 'add' || op === 'subtract' || op === 'multiply' || op === 'divide') return arithmetic[op](a, b);
  return arithmetic[op](a);
}

/** Odd roots up to this one are taken of negative numbers too. */
const MAX_ODD_ROOT = 99;
/** An odd root is a·|a|^(p − 1). Adding this to |a| makes it 0 at 0, and is lost in rounding elsewhere. */
const NEAR_ZERO = 1e-290;

/** Each step is listed once: that saves work, and affine forms then know that its uses are the same quantity. */
export class Steps {
  readonly list: Step[] = [];
  private readonly known = new Map<string, number>();

  add(op: Step['op'], a = -1, b = a, value = 0): number {
    const key = `${op} ${a} ${b} ${value}`;
    if (!this.known.has(key)) {
      const step = { op, a, b, value };
      const [p, q] = a < 0 ? [0, 0] : [this.list[a].fixed, this.list[b].fixed];
      const varies = op === 'variable' || p === undefined || q === undefined;
      this.known.set(key, this.list.push(varies ? step : { ...step, fixed: perform(step, DOUBLES, p, q, []) }) - 1);
    }
    return this.known.get(key)!;
  }

  constant(value: number): number {
    return this.add('constant', -1, -1, value);
  }

  half(a: number): number {
    return this.add('multiply', this.constant(0.5), a);
  }

  /** 1 + a or 1 − a. */
  one(op: 'add' | 'subtract' | 'divide', a: number): number {
    return this.add(op, this.constant(1), a);
  }

  power(base: number, exponent: number): number {
    const p = this.list[exponent].fixed;
    if (p === undefined)
      return this.add(
        'exp',
        this.list[base].fixed === Math.E ? exponent : this.add('multiply', exponent, this.add('log', base)),
      );
    const raised = (a: number, by: number): number => this.add('power', a, a, by);
    const size = (): number => this.add('abs', base);
    for (let root = 3; root <= MAX_ODD_ROOT && !Number.isInteger(p); root += 2) {
      const top = Math.round(p * root);
      if (top / root !== p) continue;
      if (top % 2 === 0) return raised(size(), p);
      return this.add('multiply', base, raised(this.add('add', size(), this.constant(p > 0 ? NEAR_ZERO : 0)), p - 1));
    }
    return raised(base, p);
  }
}

/** Takes as many arguments as it declares after the steps. */
type Definition = (s: Steps, a: number, b: number) => number;

const basic =
  (op: Operation): Definition =>
  (s, a) =>
    s.add(op, a);
const hyperbolic = (s: Steps, op: Operation, a: number): number =>
  s.half(s.add(op, s.add('exp', a), s.add('exp', s.add('negate', a))));
const extreme = (s: Steps, op: Operation, a: number, b: number): number =>
  s.half(s.add(op, s.add('add', a, b), s.add('abs', s.add('subtract', a, b))));
const logarithm = (s: Steps, a: number, ofBase: number): number => s.add('divide', s.add('log', a), s.constant(ofBase));
const cbrt: Definition = (s, a) => s.power(a, s.constant(1 / 3));
const sign: Definition = (s, a) => s.add('divide', a, s.add('abs', a));

/** By the half angle, which has no pole at ±1. */
function asin(s: Steps, a: number): number {
  const cosine = s.add('sqrt', s.one('subtract', s.add('multiply', a, a)));
  return s.add('multiply', s.constant(2), s.add('atan', s.add('divide', a, s.one('add', cosine))));
}
const acos: Definition = (s, a) => s.add('subtract', s.constant(Math.PI / 2), asin(s, a));

export const FUNCTIONS = new Map<string, Definition>([
  ...(['abs', 'sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'atan'] as const).map((op) => [op, basic(op)] as const),
  ...Object.entries<Definition>({
    '|': basic('abs'),
    '√': basic('sqrt'),
    '∛': cbrt,
    ln: basic('log'),
    arctan: basic('atan'),
    arcsin: asin,
    arccos: acos,
    sgn: sign,
    cbrt,
    asin,
    acos,
    sign,
    log2: (s, a) => logarithm(s, a, Math.LN2),
    log10: (s, a) => logarithm(s, a, Math.LN10),
    sec: (s, a) => s.one('divide', s.add('cos', a)),
    csc: (s, a) => s.one('divide', s.add('sin', a)),
    cot: (s, a) => s.add('divide', s.add('cos', a), s.add('sin', a)),
    sinh: (s, a) => hyperbolic(s, 'subtract', a),
    cosh: (s, a) => hyperbolic(s, 'add', a),
    sech: (s, a) => s.one('divide', hyperbolic(s, 'add', a)),
    tanh: (s, a) => s.one('subtract', s.add('divide', s.constant(2), s.one('add', s.add('exp', s.add('add', a, a))))),
    min: (s, a, b) => extreme(s, 'subtract', a, b),
    max: (s, a, b) => extreme(s, 'add', a, b),
    pow: (s, a, b) => s.power(a, b),
  }),
]);
