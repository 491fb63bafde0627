import { expect } from '@jest/globals';
import fc from 'fast-check';
import { EquidistError } from '../../core/errors.js';
import { cases } from '../support/seeds.js';

/** Enough to meet each kind of fault, and few enough to take a fraction of a second. */
const RUNS = 600;

export function check<T>(arbitrary: fc.Arbitrary<T>, holds: (value: T) => void, numRuns = RUNS): void {
  fc.assert(
    fc.property(arbitrary, (value) => void holds(value)),
    cases(20, numRuns),
  );
}

/** The value, or undefined after an EquidistError with one of these codes. Anything else is thrown on. */
export function valueOrRefusal<T>(read: () => T, ...codes: string[]): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof EquidistError)) throw error;
    expect(codes).toContain(error.code);
    expect(error.message).toMatch(/^[A-Z].*\.$/s);
    return undefined;
  }
}

/** Pieces of a language in any order, with now and then any character at all. */
export function jumble(pieces: string[]): fc.Arbitrary<string> {
  const stray = fc.string({ unit: 'binary', maxLength: 1 });
  const unit = fc.oneof({ arbitrary: fc.constantFrom(...pieces), weight: 20 }, { arbitrary: stray, weight: 1 });
  return fc.array(unit, { maxLength: 12 }).map((parts) => parts.join(''));
}

/** Good text with a few characters replaced, which gets further into a reader than noise does. */
export function damaged(good: fc.Arbitrary<string>, pieces: string[]): fc.Arbitrary<string> {
  return fc.tuple(good, fc.nat(), fc.nat(3), fc.constantFrom('', ...pieces)).map(([text, place, cut, piece]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + piece + text.slice(at + cut);
  });
}
