export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** By nearest rank. */
export function quantile(values: readonly number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.max(0, Math.ceil(share * values.length) - 1)];
}
export const median = (values: readonly number[]): number => quantile(values, 0.5);

interface Lane<Result> {
  /** For each job, what the warm-up returned, or the error that it threw. */
  readonly results: (Result | Error)[];
  /** For each job, the best time in milliseconds. */
  readonly times: number[];
}

/** Timed passes: trades the length of a run against the chance that noise spoils every one of them. */
const PASSES = 3;

export function attempt<Result>(work: () => Result): Result | Error {
  try {
    return work();
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

/**
 * Runs every job on every runner: one pass to warm up, then the timed ones.
 * The runners take turns job by job, so that a slow spell of the machine falls on all alike.
 */
export function race<Job, Result>(
  runners: readonly ((job: Job) => Result)[],
  jobs: readonly Job[],
  passes = PASSES,
): Lane<Result>[] {
  const lanes = runners.map((): Lane<Result> => ({ results: [], times: jobs.map(() => Infinity) }));
  for (let pass = 0; pass <= passes; pass++)
    jobs.forEach((job, index) => {
      for (let turn = 0; turn < runners.length; turn++) {
        const runner = (turn + pass) % runners.length;
        const { results, times } = lanes[runner];
        const start = performance.now();
        const result = attempt(() => runners[runner](job));
        if (pass === 0) results.push(result);
        else times[index] = Math.min(times[index], performance.now() - start);
      }
    });
  return lanes;
}

/** For tables in which a time would mean nothing without a result. */
export function resultsOf<Result>({ results }: Lane<Result>): Result[] {
  return results.map((result) => {
    if (result instanceof Error) throw result;
    return result;
  });
}
