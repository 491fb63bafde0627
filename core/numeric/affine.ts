// Affine arithmetic, as in de Figueiredo, Stolfi and Velho, "Approximating Parametric Curves with Strip Trees using
// Affine Arithmetic": the forms, and their sums and products. Every result holds in spite of rounding.
import * as I from './interval.js';
import { type Interval, interval, roundDown, roundUp } from './interval.js';

/**
 * A quantity that is within `error` of centre + Σ terms[i] · ε(symbols[i]), where each ε is an unknown from −1 to 1
 * that other forms may share. One with no bound, or no value, has no terms and an infinite error.
 */
export interface Affine {
  readonly centre: number;
  /** In rising order. */
  readonly symbols: readonly number[];
  readonly terms: readonly number[];
  readonly error: number;
  /** Also holds the quantity, and knows what a form cannot: that a square is not negative, say. NaN if it has no value. */
  readonly range: Readonly<Interval>;
  /** Proven to have a value, and no jump or pole, for all inputs. If not, the form holds whatever values there are. */
  readonly continuous: boolean;
}

/** Beyond this many, the smaller half of the terms join the error: time per operation, against lost correlation. */
const MAX_TERMS = 48;
/** Covers all that underflows in one operation, and is itself a normal double, which is quicker. */
const TINY = 1e-300;

let lastSymbol = 0;

/** Bounds a sum of this many products of positive numbers, given its value in doubles. */
function upperSum(sum: number, count: number): number {
  return sum * (1 + (count + 4) * Number.EPSILON);
}

/** The furthest that the form reaches from its centre. */
export function radiusOf({ terms, error }: Pick<Affine, 'terms' | 'error'>): number {
  let sum = error;
  for (const term of terms) sum += Math.abs(term);
  return upperSum(sum, terms.length);
}

export function constant(value: number): Affine {
  if (!Number.isFinite(value)) return anyIn(interval(NaN));
  return { centre: value, symbols: [], terms: [], error: 0, range: interval(value), continuous: true };
}

/** A middle of the range, and a radius about it that reaches both ends. */
export function centred({ lo, hi }: Interval): [centre: number, radius: number] {
  const centre = lo / 2 + hi / 2;
  return [centre, roundUp(Math.max(hi - centre, centre - lo))];
}

/** A quantity in this range that depends on no other. A variable is one of these. */
export function anyIn(range: Interval, continuous = true): Affine {
  const [centre, radius] = centred(range);
  if (Number.isFinite(radius)) return { centre, symbols: [++lastSymbol], terms: [radius], error: 0, range, continuous };
  return { centre: 0, symbols: [], terms: [], error: Infinity, range, continuous: continuous && range.lo <= range.hi };
}

/** Visits each symbol of either form, in order, with its term in each. */
export function eachSymbol(a: Affine, b: Affine, visit: (p: number, q: number, symbol: number) => void): void {
  for (let i = 0, k = 0; i < a.symbols.length || k < b.symbols.length;) {
    const inA = i < a.symbols.length ? a.symbols[i] : Infinity;
    const inB = k < b.symbols.length ? b.symbols[k] : Infinity;
    visit(inA <= inB ? a.terms[i++] : 0, inB <= inA ? b.terms[k++] : 0, Math.min(inA, inB));
  }
}

function condensed(form: Affine): Affine {
  if (form.terms.length <= MAX_TERMS) return form;
  const cut = form.terms.map(Math.abs).sort((p, q) => q - p)[MAX_TERMS / 2];
  // The oldest symbol is the variable's.
  const kept = (_: number, i: number): boolean => i === 0 || Math.abs(form.terms[i]) > cut;
  const error = radiusOf({ terms: form.terms.filter((term, i) => !kept(term, i)), error: form.error });
  return { ...form, symbols: form.symbols.filter(kept), terms: form.terms.filter(kept), error };
}

/** α·a + β·b + shift, give or take `slack`, which gets a new symbol. `range` is what intervals say of the result. */
export function combine(
  alpha: number,
  a: Affine,
  beta: number,
  b: Affine,
  shift: number,
  slack: number,
  range: Interval,
): Affine {
  const continuous = a.continuous && b.continuous;
  const symbols: number[] = [];
  const terms: number[] = [];
  let size = Math.abs(alpha * a.centre) + Math.abs(beta * b.centre) + Math.abs(shift);
  eachSymbol(a, b, (p, q, symbol) => {
    const term = alpha * p + beta * q;
    size += Math.abs(alpha * p) + Math.abs(beta * q);
    if (term === 0) return;
    symbols.push(symbol);
    terms.push(term);
  });
  if (slack !== 0) {
    symbols.push(++lastSymbol);
    terms.push(slack);
  }
  const centre = alpha * a.centre + beta * b.centre + shift;
  // No part of the centre or of a term is rounded more than three times, by ε/2 each.
  const error = upperSum(Math.abs(alpha) * a.error + Math.abs(beta) * b.error + 2 * Number.EPSILON * size + TINY, 4);
  const radius = radiusOf({ terms, error });
  if (!Number.isFinite(centre + radius)) return anyIn(range, continuous);
  const both = interval(Math.max(range.lo, roundDown(centre - radius)), Math.min(range.hi, roundUp(centre + radius)));
  // Two bounds on the same values can miss each other only if there are none.
  if (!(both.lo <= both.hi)) return anyIn(interval(NaN));
  return condensed({ centre, symbols, terms, error, range: both, continuous });
}

export function negate(a: Affine): Affine {
  return { ...a, centre: -a.centre, terms: a.terms.map((term) => -term), range: I.negate(a.range) };
}

export function add(a: Affine, b: Affine): Affine {
  return combine(1, a, 1, b, 0, 0, I.add(a.range, b.range));
}

export function subtract(a: Affine, b: Affine): Affine {
  return combine(1, a, -1, b, 0, 0, I.subtract(a.range, b.range));
}

export function multiply(a: Affine, b: Affine): Affine {
  // A shared symbol's ε² lies from 0 to 1, so half of its product is known and only half is slack.
  let known = 0;
  let saved = 0;
  eachSymbol(a, b, (p, q) => {
    known += (p * q) / 2;
    saved += Math.abs(p * q) / 2;
  });
  const spread = radiusOf(a) * radiusOf(b);
  const middle = a.centre * b.centre;
  const rounding = Number.EPSILON * ((a.terms.length + b.terms.length + 4) * spread + 2 * Math.abs(middle));
  const range = a === b ? I.square(a.range) : I.multiply(a.range, b.range);
  return combine(b.centre, a, a.centre, b, known - middle, spread - saved + rounding, range);
}
