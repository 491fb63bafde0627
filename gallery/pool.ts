// Shares pieces among workers, and replaces a worker that hangs or dies.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Order, Report, Trial } from './trial.js';

/** In ms: a piece that has no verdict by then has hung. */
const DEADLINE = 30_000;
/** Each worker holds its own copy of the icon sets, so more would trade much memory for little time. */
const MOST_WORKERS = 4;

const UNCHOSEN: Trial = { name: '?', size: 0, backdrop: '#ffffff', before: [], after: [], markers: [], faults: [] };

export class Pool {
  private readonly workers = new Array<Worker | undefined>(Math.min(MOST_WORKERS, availableParallelism()));

  constructor(
    private readonly script: URL,
    private readonly deadline = DEADLINE,
  ) {}

  /** Trials come in the order of their orders. */
  async run(orders: readonly Order[]): Promise<Trial[]> {
    const trials: Trial[] = [];
    let next = 0;
    const work = async (slot: number): Promise<void> => {
      for (let i; (i = next++) < orders.length;) trials[i] = await this.attempt(slot, orders[i]);
    };
    await Promise.all(Array.from(this.workers.keys(), work));
    return trials;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker?.terminate()));
  }

  private attempt(slot: number, order: Order): Promise<Trial> {
    const worker = (this.workers[slot] ??= new Worker(this.script));
    return new Promise((resolve) => {
      let known = UNCHOSEN;
      let cause = 'the worker stopped';
      const finish = (trial: Trial): void => {
        clearTimeout(timer);
        worker.off('message', onReport).off('error', onError).off('exit', onExit);
        resolve(trial);
      };
      const abandon = (reason: string): void => {
        this.workers[slot] = undefined;
        void worker.terminate();
        finish({ ...known, faults: [{ reason }] });
      };
      const onReport = ({ trial, done }: Report): void => (done ? finish(trial) : void (known = trial));
      const onError = (error: Error): void => void (cause = error.message);
      // An error can overtake the worker's last report, but its exit cannot.
      const onExit = (): void => abandon(`crashed: ${cause}`);
      const timer = setTimeout(() => abandon(`hung: stopped after ${this.deadline / 1000} s`), this.deadline);
      worker.on('message', onReport).on('error', onError).on('exit', onExit).postMessage(order);
    });
  }
}
