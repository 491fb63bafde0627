import type { Engine, Job, Listener } from './job.js';

/** How long an outdated job may finish: that keeps the worker's trees, but delays the job that waits. */
export const PATIENCE_MS = 300;
/** The same, where the job that waits would have to redo slow work that the worker keeps. */
export const LONG_PATIENCE_MS = 2000;

/** Coalesces requests: one job runs, and only the newest waits. Answers therefore come in the order asked. */
export class Runner {
  private busy = false;
  private drafting = false;
  private waiting: [Job, Listener] | null = null;
  private patience: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly engine: Engine) {}

  request(job: Job, listener: Listener, patience = PATIENCE_MS): void {
    this.waiting = [job, listener];
    if (!this.busy) return this.startWaiting();
    // The first draft prepares what the rest reuse, so stopping each in turn would never show one.
    if (this.drafting) return;
    this.patience ??= setTimeout(() => {
      this.engine.stop();
      this.startWaiting();
    }, patience);
  }

  cancel(): void {
    this.waiting = null;
    this.engine.stop();
    this.startWaiting();
  }

  private startWaiting(): void {
    clearTimeout(this.patience);
    this.patience = undefined;
    this.busy = this.waiting !== null;
    if (!this.waiting) return;
    const [job, listener] = this.waiting;
    this.waiting = null;
    this.drafting = job.draft === true;
    this.engine.start(job, {
      progress: listener.progress,
      answer: (answer) => {
        this.startWaiting();
        listener.answer(answer);
      },
    });
  }
}
