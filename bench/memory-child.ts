// Runs the jobs on standard input on one engine, and prints this process's peak memory in megabytes.
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { ENGINES, type EngineName } from './engines/index.js';
import type { Job } from './job.js';
import { attempt } from './measure.js';

const engine = await ENGINES[process.argv[2] as EngineName]();
for (const job of JSON.parse(await text(process.stdin)) as Job[]) attempt(() => engine.run(job));
// On Linux, maxRSS starts from the size of the parent process; VmHWM is this one's own.
const kibibytes =
  process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
    : process.resourceUsage().maxRSS;
console.log((kibibytes * 1024) / 1e6);
