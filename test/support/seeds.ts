// Settings for long runs of the property tests, outside CI.

function setting(name: string, usual: number, least: number): number {
  const value = Number(process.env[name] || usual);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`${name} must be a whole number of ${least} or more.`);
}

/** Each property is tried on this many times as many cases. */
export const MORE_SEEDS = setting('EQUIDIST_SEEDS', 1, 1);
/** Added to every seed, for other cases than the usual ones. */
export const FIRST_SEED = setting('EQUIDIST_FIRST_SEED', 0, 0);

/** For fast-check's `assert`. */
export const cases = (seed: number, numRuns = 100) => ({ seed: FIRST_SEED + seed, numRuns: MORE_SEEDS * numRuns });
