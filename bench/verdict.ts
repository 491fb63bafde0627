import { type Engine, type Job, faultsOf } from './job.js';

/** Asks the oracle. Our own faults are named on standard error, since each is a bug to mend. */
export function isRight(engine: Engine, job: Job, result: string | Error): boolean {
  const faults = result instanceof Error ? [result.message] : faultsOf(job, engine.forOracle?.(result) ?? result);
  if (faults.length > 0 && engine.name === 'Equidist') console.error(`${job.name} at ${job.distance}: ${faults[0]}`);
  return faults.length === 0;
}
