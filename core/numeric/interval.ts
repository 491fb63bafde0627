// Interval arithmetic, rounded outward: a result holds the exact result for all values in the operands.
// Each operation writes into `out` if given one, which may be an operand, so that loops need not allocate.

/** The reals from `lo` to `hi`. An infinite end means no bound; NaN at both ends means no value at all. */
export interface Interval {
  lo: number;
  hi: number;
}

/** Just over half an ulp of 1: the least relative step that always reaches the next double. */
const STEP = 2 ** -53 + 2 ** -105;

/** A double below every real that rounds to x, and at most two doubles below x. */
export function roundDown(x: number): number {
  return x === Infinity ? Number.MAX_VALUE : x - (STEP * Math.abs(x) + Number.MIN_VALUE);
}

export function roundUp(x: number): number {
  return -roundDown(-x);
}

export function interval(lo: number, hi: number = lo): Interval {
  return { lo, hi };
}

function set(lo: number, hi: number, out: Interval): Interval {
  out.lo = lo;
  out.hi = hi;
  return out;
}

function outward(lo: number, hi: number, out: Interval): Interval {
  return set(roundDown(lo), roundUp(hi), out);
}

export function add(a: Interval, b: Interval, out: Interval = interval(0)): Interval {
  return outward(a.lo + b.lo, a.hi + b.hi, out);
}

export function subtract(a: Interval, b: Interval, out: Interval = interval(0)): Interval {
  return outward(a.lo - b.hi, a.hi - b.lo, out);
}

/** An infinite end stands for finite values, which zero takes to zero. */
function times(a: number, b: number): number {
  return (a === 0 && Math.abs(b) === Infinity) || (b === 0 && Math.abs(a) === Infinity) ? 0 : a * b;
}

export function multiply(a: Interval, b: Interval, out: Interval = interval(0)): Interval {
  const p = times(a.lo, b.lo);
  const q = times(a.lo, b.hi);
  const r = times(a.hi, b.lo);
  const s = times(a.hi, b.hi);
  return outward(Math.min(p, q, r, s), Math.max(p, q, r, s), out);
}

/** A divisor that holds zero gives the whole line. */
export function divide(a: Interval, b: Interval, out: Interval = interval(0)): Interval {
  if (Number.isNaN(a.lo) || Number.isNaN(b.lo)) return outward(NaN, NaN, out);
  if (b.lo > 0) return outward(a.lo / (a.lo < 0 ? b.lo : b.hi), a.hi / (a.hi > 0 ? b.lo : b.hi), out);
  if (b.hi < 0) return outward(a.hi / (a.hi > 0 ? b.hi : b.lo), a.lo / (a.lo < 0 ? b.hi : b.lo), out);
  return outward(-Infinity, Infinity, out);
}

function nonNegative(a: Interval): Interval {
  a.lo = Math.max(0, a.lo);
  return a;
}

/** Tighter than multiplying a by itself, which takes the two factors as independent. */
export function square(a: Interval, out: Interval = interval(0)): Interval {
  const least = Math.max(0, a.lo, -a.hi);
  const most = Math.max(-a.lo, a.hi);
  return nonNegative(outward(least * least, most * most, out));
}

/** The roots of the part of a that has any. */
export function sqrt(a: Interval, out: Interval = interval(0)): Interval {
  if (a.hi < 0) return outward(NaN, NaN, out);
  return nonNegative(outward(Math.sqrt(Math.max(0, a.lo)), Math.sqrt(a.hi), out));
}

const ySquared = interval(0);

/** The lengths of the vectors in the box x × y. */
export function hypot(x: Interval, y: Interval, out: Interval = interval(0)): Interval {
  square(y, ySquared);
  return sqrt(add(square(x, out), ySquared, out), out);
}

export function negate(a: Interval, out: Interval = interval(0)): Interval {
  return set(-a.hi, -a.lo, out);
}

export function abs(a: Interval, out: Interval = interval(0)): Interval {
  return set(Math.max(0, a.lo, -a.hi), Math.max(-a.lo, a.hi), out);
}

/** The language promises no accuracy for Math's functions. Engines keep within an ulp or two, and this allows eight. */
const LIBRARY_ERROR = 8 * Number.EPSILON;

/** Holds the true values of two results of a Math function, given in either order. */
function between(p: number, q: number, out: Interval): Interval {
  const lo = Math.min(p, q);
  const hi = Math.max(p, q);
  const underflow = 8 * Number.MIN_VALUE;
  return outward(
    Math.min(lo, Number.MAX_VALUE) * (1 - Math.sign(lo) * LIBRARY_ERROR) - underflow,
    Math.max(hi, -Number.MAX_VALUE) * (1 + Math.sign(hi) * LIBRARY_ERROR) + underflow,
    out,
  );
}

/** The powers of the part of a that has any: a negative base needs a whole exponent, and 0 one that is not negative. */
export function power(a: Interval, exponent: number, out: Interval = interval(0)): Interval {
  const whole = Number.isInteger(exponent);
  if (Number.isNaN(a.lo) || !Number.isFinite(exponent) || (!whole && a.hi < 0)) return set(NaN, NaN, out);
  if (exponent === 0) return set(1, 1, out);
  if (exponent === 2) return square(a, out);
  const least = Math.max(0, a.lo, -a.hi);
  const most = Math.abs(whole ? Math.max(-a.lo, a.hi) : a.hi);
  if (exponent < 0 && most === 0) return set(NaN, NaN, out);
  if (!whole || exponent % 2 === 0 || a.lo >= 0) return nonNegative(between(least ** exponent, most ** exponent, out));
  if (a.hi <= 0) return negate(nonNegative(between(least ** exponent, most ** exponent, out)), out);
  return exponent > 0 ? between(a.lo ** exponent, a.hi ** exponent, out) : set(-Infinity, Infinity, out);
}

export function exp(a: Interval, out: Interval = interval(0)): Interval {
  return nonNegative(between(Math.exp(a.lo), Math.exp(a.hi), out));
}

/** The logarithms of the part of a that has any. */
export function log(a: Interval, out: Interval = interval(0)): Interval {
  return a.hi > 0 ? between(Math.log(Math.max(0, a.lo)), Math.log(a.hi), out) : set(NaN, NaN, out);
}

/** False only if a surely holds no (k + phase) · period, for any whole k. */
function mayHold(a: Interval, phase: number, period: number): boolean {
  const slack = 4 * Number.EPSILON * (1 + Math.max(-a.lo, a.hi) / period);
  return slack === Infinity || Math.ceil(a.lo / period - phase - slack) <= a.hi / period - phase + slack;
}

function wave(f: (x: number) => number, crest: number, a: Interval, out: Interval): Interval {
  const top = mayHold(a, crest, 2 * Math.PI);
  const bottom = mayHold(a, crest + 0.5, 2 * Math.PI);
  between(f(a.lo), f(a.hi), out);
  return set(bottom ? -1 : Math.max(-1, out.lo), top ? 1 : Math.min(1, out.hi), out);
}

export function sin(a: Interval, out: Interval = interval(0)): Interval {
  return wave(Math.sin, 0.25, a, out);
}

export function cos(a: Interval, out: Interval = interval(0)): Interval {
  return wave(Math.cos, 0, a, out);
}

/** A range that may hold a pole gives the whole line. */
export function tan(a: Interval, out: Interval = interval(0)): Interval {
  return mayHold(a, 0.5, Math.PI) ? set(-Infinity, Infinity, out) : between(Math.tan(a.lo), Math.tan(a.hi), out);
}

export function atan(a: Interval, out: Interval = interval(0)): Interval {
  return between(Math.atan(a.lo), Math.atan(a.hi), out);
}
