import { loadEngines } from './engines/index.js';
import type { Job } from './job.js';
import { race, resultsOf } from './measure.js';

interface Finish {
  readonly times: number[];
  readonly results: string[];
}

/** Our engine and Clipper2 on the same jobs, in that order. */
export async function raceClipper(jobs: readonly Job[], quick: boolean): Promise<Finish[]> {
  const engines = await loadEngines(['equidist', 'clipper']);
  const runners = engines.map(({ run }) => run);
  return race(runners, jobs, quick ? 1 : undefined).map((lane) => ({ times: lane.times, results: resultsOf(lane) }));
}
