// Seeded choices.
import { createHash } from 'node:crypto';

/** Numbers in [0, 1). */
export type Random = () => number;

/** Each key has a stream of its own, so that a piece does not depend on which others are tried. */
export function seeded(key: string): Random {
  let counter = createHash('sha256').update(key).digest().readInt32LE();
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const between = (random: Random, low: number, high: number): number => low + (high - low) * random();

export const pick = <T>(random: Random, choices: readonly T[]): T => choices[Math.floor(random() * choices.length)];

/** Draws until something suits. */
export function firstSuitable<T>(draw: () => T | undefined | false): T {
  for (;;) {
    const drawn = draw();
    if (drawn) return drawn;
  }
}
