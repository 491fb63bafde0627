import { expect } from '@jest/globals';
import { seeded } from './random.js';

/** Cases in each test. Set EQUIDIST_RUNS for a longer search. */
export const RUNS = Number(process.env.EQUIDIST_RUNS ?? 8);

/** Runs seeded cases, each of which gives its inputs and a check, and fails with the inputs of those that are wrong. */
export function forAll(makeCase, runs = RUNS) {
  const failures = [];
  for (let seed = 1; seed <= runs; seed++) {
    const [inputs, check] = makeCase(seeded(seed));
    try {
      const [fault] = check();
      if (fault) failures.push(`${inputs}: ${fault}`);
    } catch (error) {
      failures.push(`${inputs}: ${error}`);
    }
  }
  expect(failures).toEqual([]);
}
