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

function outward(lo: number, hi: number, out: Interval): Interval {
  out.lo = roundDown(lo);
  out.hi = roundUp(hi);
  return out;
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
