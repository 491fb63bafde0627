// Exact polynomials in two variables, with whole coefficients.

/** Coefficients that are not zero. The key of firstⁱ·secondʲ is i · STRIDE + j. */
export type Polynomial = ReadonlyMap<number, bigint>;

export const STRIDE = 1024;
/** The longest integers whose divisor is sought, in bits: the size of a form, against a second or so of work. */
const MAX_GCD_BITS = 50_000;

/** Thrown where exact work would take too long. */
export class TooComplex extends Error {}

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);
export const bitsOf = (n: bigint): number => 4 * magnitude(n).toString(16).length;
export const monomial = (c: bigint, key = 0): Polynomial => new Map(c === 0n ? [] : [[key, c]]);
export const leadingKey = (p: Polynomial): number => Math.max(...p.keys());
export const heightOf = (p: Polynomial): bigint =>
  [...p.values()].reduce((most, c) => (magnitude(c) > most ? magnitude(c) : most), 0n);

export function exponentsOf(key: number): [number, number] {
  return [Math.floor(key / STRIDE), key % STRIDE];
}

function accumulate(sum: Map<number, bigint>, p: Polynomial, factor: bigint, shift: number): Map<number, bigint> {
  for (const [key, c] of p) {
    const value = (sum.get(key + shift) ?? 0n) + factor * c;
    if (value === 0n) sum.delete(key + shift);
    else sum.set(key + shift, value);
  }
  return sum;
}

/** a + factor · b. */
export function plus(a: Polynomial, b: Polynomial, factor = 1n): Polynomial {
  return accumulate(new Map(a), b, factor, 0);
}

export function times(a: Polynomial, b: Polynomial): Polynomial {
  const sum = new Map<number, bigint>();
  for (const [key, c] of a) accumulate(sum, b, c, key);
  return sum;
}

/** Null unless b divides a. */
export function quotient(a: Polynomial, b: Polynomial): Polynomial | null {
  const [rest, result] = [new Map(a), new Map<number, bigint>()];
  const lead = leadingKey(b);
  const highest = Math.max(...[...a.keys()].map((key) => key % STRIDE));
  while (rest.size > 0) {
    const key = leadingKey(rest);
    const second = key % STRIDE;
    if (key < lead || second < lead % STRIDE || second > highest || rest.get(key)! % b.get(lead)! !== 0n) return null;
    result.set(key - lead, rest.get(key)! / b.get(lead)!);
    accumulate(rest, b, -result.get(key - lead)!, key - lead);
  }
  return result;
}

function wholeGcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

const contentOf = (p: Polynomial): bigint => [...p.values()].reduce(wholeGcd, 0n);
const divided = (p: Polynomial, by: bigint): Polynomial => new Map([...p].map(([key, c]) => [key, c / by]));

/**
 * The greatest common divisor, after Char, Geddes and Gonnet, "GCDHEU: Heuristic Polynomial GCD Algorithm Based on
 * Integer GCD Computation". A large integer stands in for a variable, and the digits of the divisor in that base are
 * its coefficients. If they divide both polynomials they are proven right; if not, a larger base is tried.
 */
export function gcd(a: Polynomial, b: Polynomial): Polynomial {
  if (a.size === 0 || b.size === 0) return a.size === 0 ? b : a;
  const [ofA, ofB] = [contentOf(a), contentOf(b)];
  const content = monomial(wholeGcd(ofA, ofB));
  if (leadingKey(a) === 0 || leadingKey(b) === 0) return content;
  const pair = [divided(a, ofA), divided(b, ofB)];
  const top = Math.max(leadingKey(a), leadingKey(b));
  const unit = top >= STRIDE ? STRIDE : 1;
  const [p, q] = pair.map(heightOf);
  for (let base = 2n * (p < q ? p : q) + 29n; ; base = (base * 73794n) / 2701n + 1n) {
    if (bitsOf(base) * Math.floor(top / unit) > MAX_GCD_BITS) throw new TooComplex();
    const [first, second] = pair.map((own) => {
      const sum = new Map<number, bigint>();
      for (const [key, c] of own) accumulate(sum, monomial(c), base ** BigInt(Math.floor(key / unit)), key % unit);
      return sum;
    });
    const digits = new Map<number, bigint>();
    for (const [start, c] of gcd(first, second))
      for (let rest = c, key = start; rest !== 0n; key += unit) {
        let digit = ((rest % base) + base) % base;
        if (2n * digit > base) digit -= base;
        if (digit !== 0n) digits.set(key, digit);
        rest = (rest - digit) / base;
      }
    const divisor = divided(digits, contentOf(digits));
    if (pair.every((own) => quotient(own, divisor))) return times(divisor, content);
  }
}

/** The ratio of two integers of any size, to within a rounding or two. */
export function ratioOf(top: bigint, bottom: bigint): number {
  const [p, q] = [top, bottom].map((n) => Math.max(0, bitsOf(n) - 128));
  return top === 0n ? 0 : (Number(top >> BigInt(p)) / Number(bottom >> BigInt(q))) * 2 ** (p - q);
}
