import { expect } from '@jest/globals';
import { seeded } from './random.js';
import { FIRST_SEED, MORE_SEEDS } from './seeds.js';

/** Cases in each test. */
export const RUNS = 8;

/** Runs seeded cases, each of which gives its inputs and a check, and fails with the inputs of those that are wrong. */
export function forAll(makeCase, runs = RUNS) {
  const failures = [];
  for (let seed = 1; seed <= MORE_SEEDS * runs; seed++) {
    const [inputs, check] = makeCase(seeded(FIRST_SEED + seed));
    try {
      const [fault] = check();
      if (fault) failures.push(`${inputs}: ${fault}`);
    } catch (error) {
      failures.push(`${inputs}: ${error}`);
    }
  }
  expect(failures).toEqual([]);
}
