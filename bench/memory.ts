import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { EngineName } from './engines/index.js';
import type { Job } from './job.js';

/** Peak resident megabytes of a new process, Node included, that runs the jobs once on one engine. */
export function peakMemory(engine: EngineName, jobs: readonly Job[]): number {
  const child = fileURLToPath(new URL('memory-child.mjs', import.meta.url));
  return Number(execFileSync(process.execPath, [child, engine], { input: JSON.stringify(jobs), encoding: 'utf8' }));
}
