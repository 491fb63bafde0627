// The selection with each job done, for the picker's tiles. It has an engine of its own, and is the first to give way.
import { segmentCount, shapesOf } from '../../core/curve/shape.js';
import { BARE_PATHS } from '../../tools/sources/sources.js';
import { type Answer, type Engine, type Job, sourcesFor } from '../run/job.js';

/** A job that takes longer gets its stock picture. More would keep the tiles after it waiting. */
export const TILE_PATIENCE_MS = 800;
/** A larger selection cannot be made out in a tile, and would be slow to draw in so many. */
const [MAX_LAYERS, MAX_SEGMENTS] = [12, 1500];

export function fitsInTile(layers: Job['layers']): boolean {
  if (layers.length === 0 || layers.length > MAX_LAYERS) return false;
  const shapes = shapesOf(sourcesFor(layers).figure(layers, BARE_PATHS));
  return shapes.reduce((sum, shape) => sum + segmentCount(shape), 0) <= MAX_SEGMENTS;
}

const keyOf = ({ tool, settings }: Job): string => JSON.stringify([tool, settings]);

export class Thumbnails {
  private engine: Engine | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Null for a job that was too slow, or had nothing to draw. */
  private readonly answers = new WeakMap<Job['layers'], Map<string, Answer | null>>();

  constructor(private readonly newEngine: () => Engine) {}

  answerTo(job: Job): Answer | null | undefined {
    return this.answers.get(job.layers)?.get(keyOf(job));
  }

  /** Works through the jobs that have no answer yet, until `stop`. */
  start(jobs: readonly Job[], onAnswer: () => void): void {
    const job = jobs.find((each) => this.answerTo(each) === undefined);
    if (!job) return;
    const finish = (answer: Answer | null): void => {
      this.stop();
      const known = this.answers.get(job.layers) ?? new Map<string, Answer | null>();
      this.answers.set(job.layers, known.set(keyOf(job), answer?.items.some(({ layer }) => layer) ? answer : null));
      onAnswer();
      this.start(jobs, onAnswer);
    };
    this.timer = setTimeout(() => finish(null), TILE_PATIENCE_MS);
    (this.engine ??= this.newEngine()).start(job, { progress() {}, answer: finish });
  }

  stop(): void {
    clearTimeout(this.timer);
    this.engine?.stop();
  }
}
