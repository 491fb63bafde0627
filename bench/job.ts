import { offsetFaults, outlineFaults } from '../test/support/oracle.js';
import type { Source } from '../test/support/flatten.js';

export const TOLERANCE = 0.05;

/** One offset, with round joins and caps. */
export interface Job {
  readonly name: string;
  readonly operation: 'offset' | 'outline';
  /** Absolute M, L, Q, C and Z with single spaces, filled by the nonzero rule. */
  readonly pathData: string;
  readonly distance: number;
}

export interface Engine {
  readonly name: string;
  /** Path data in and out, keeping nothing for the next job. */
  run(job: Job): string;
  /** An untimed step that puts a result in the form that the oracle expects. */
  forOracle?(pathData: string): Source;
}

/** What the oracle finds wrong with a result: nothing, for a right one. */
export function faultsOf({ operation, pathData, distance }: Job, result: Source): string[] {
  return (operation === 'offset' ? offsetFaults : outlineFaults)(pathData, distance, result, TOLERANCE);
}
