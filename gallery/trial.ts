// One piece put through one job, as the worker reports it.
import type { Fault } from './job.js';
import type { Mark, Point } from './measure/marks.js';

export interface Order {
  job: string;
  seed: number;
  index: number;
}

export interface Trial {
  name: string;
  size: number;
  backdrop: string;
  before: Mark[];
  after: Mark[];
  markers: Point[];
  faults: Fault[];
}

/** The piece is reported before it is tried, so that one which hangs can still be named and drawn. */
export interface Report {
  trial: Trial;
  done: boolean;
}
