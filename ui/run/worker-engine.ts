import { errorNotice } from '../../tools/common/outcome.js';
import type { Engine, Job, Listener } from './job.js';
import type { WorkerReply, WorkerRequest } from './worker.js';

/** Runs jobs in a worker, or on the fallback once a worker has been refused. */
export class WorkerEngine implements Engine {
  private worker: Worker | null = null;
  private refused = false;
  private sentLayers: Job['layers'] | null = null;
  private running: { job: Job; listener: Listener } | null = null;

  constructor(
    private readonly createWorker: () => Worker,
    private readonly fallback: Engine,
  ) {
    this.launch();
  }

  start(job: Job, listener: Listener): void {
    if (!this.worker && !this.refused) this.launch();
    if (!this.worker) return this.fallback.start(job, listener);
    this.running = { job, listener };
    const request: WorkerRequest = job.layers === this.sentLayers ? { ...job, layers: undefined } : job;
    this.sentLayers = job.layers;
    this.worker.postMessage(request);
  }

  /** A busy worker reads no messages, so the only way to stop it is to end it. */
  stop(): void {
    if (this.running) this.discardWorker();
    this.fallback.stop();
  }

  private discardWorker(): void {
    this.worker?.terminate();
    this.worker = this.sentLayers = this.running = null;
  }

  private launch(): void {
    let worker: Worker;
    try {
      worker = this.worker = this.createWorker();
    } catch {
      this.refused = true;
      return;
    }
    let ready = false;
    worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
      if (worker !== this.worker) return;
      const listener = this.running?.listener;
      if (data.type === 'ready') ready = true;
      else if (data.type === 'progress') listener?.progress(data.done);
      else {
        this.running = null;
        listener?.answer(data.answer);
      }
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker !== this.worker) return;
      const { running } = this;
      this.discardWorker();
      // A job that brought a working worker down would do the same to the frame.
      if (ready) return running?.listener.answer({ items: [], notice: errorNotice(event.message), milliseconds: 0 });
      this.refused = true;
      if (running) this.fallback.start(running.job, running.listener);
    };
  }
}
