// Chooses, runs and judges pieces in a thread that can be ended if one hangs.
import { parentPort } from 'node:worker_threads';
import { type Use, artOf, shown } from './job.js';
import { JOBS } from './jobs/index.js';
import { seeded } from './pieces/random.js';
import { use } from './product/tools.js';
import type { Order, Report, Trial } from './trial.js';

/** In ms. No designer waits this long for one icon or word, and a busy machine still stays well under it. */
const TOO_SLOW = 10_000;

const report = (message: Report): void => parentPort!.postMessage(message);

async function attempt({ job: jobName, seed, index }: Order): Promise<void> {
  const job = JOBS.find(({ name }) => name === jobName)!;
  const piece = job.choose(seeded(`${seed} ${jobName} ${index}`));
  const { name, size, backdrop } = piece;
  const trial: Trial = { name, size, backdrop, before: artOf(piece), after: [], markers: [], faults: [] };
  report({ trial, done: false });
  const timed: Use = async (...request) => {
    const started = performance.now();
    const result = await use(...request);
    const taken = performance.now() - started;
    if (taken > TOO_SLOW) trial.faults.push({ reason: `too slow: ${Math.round(taken / 1000)} s` });
    return result;
  };
  try {
    const { result, faults, view } = await job.judge(piece, timed);
    trial.after = view ?? shown(piece, result);
    trial.markers = result.markers;
    trial.faults.push(...faults);
  } catch (error) {
    trial.faults.push({ reason: `error: ${error instanceof Error ? error.message : error}` });
  }
  report({ trial, done: true });
}

parentPort!.on('message', attempt);
