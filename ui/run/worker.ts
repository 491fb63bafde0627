// The worker's side.
import type { Tool } from '../../tools/common/tool.js';
import { type Answer, type Job, runJob } from './job.js';

/** Layers are left out while they are those of the job before. */
export type WorkerRequest = Omit<Job, 'layers'> & Partial<Job>;
export type WorkerReply = { type: 'ready' } | { type: 'progress'; done: number } | { type: 'answer'; answer: Answer };

/** Often enough for a smooth bar, without flooding the frame with messages. */
const PROGRESS_INTERVAL_MS = 50;

export function serveJobs(tools: readonly Tool[]): void {
  const reply = (message: WorkerReply): void => postMessage(message);
  let layers: Job['layers'] = [];

  addEventListener('message', async ({ data }: MessageEvent<WorkerRequest>) => {
    layers = data.layers ?? layers;
    let reported = performance.now();
    const report = (done: number): void => {
      if (performance.now() - reported < PROGRESS_INTERVAL_MS) return;
      reported = performance.now();
      reply({ type: 'progress', done });
    };
    const answer = await runJob(tools, { ...data, layers }, async (items, step) =>
      items.map((item, i) => {
        report(i / items.length);
        return step(item, (done) => report((i + done) / items.length));
      }),
    );
    reply({ type: 'answer', answer });
  });
  reply({ type: 'ready' });
}
