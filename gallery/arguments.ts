// The command line.
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import type { Job } from './job.js';

export const USAGE = 'npm run gallery -- [JOB...] [--seed N] [--count N]';

export interface Request {
  jobs: readonly Job[];
  seed: number;
  count?: number;
}

/** New seeds are short enough to type. */
const SEEDS = 1_000_000;

function wholeNumber(option: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${option} takes a whole number from ${least}, not "${text}".`);
}

/** It throws an error whose message is for the user. */
export function readArguments(args: string[], all: readonly Job[]): Request {
  const options = { seed: { type: 'string' }, count: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const named = positionals.map((word) => {
    const job = all.find(({ name, number }) => word === name || word === String(number));
    if (job) return job;
    const known = all.map(({ number, name }) => `${number} ${name}`).join(', ');
    throw new Error(`There is no job "${word}". The jobs are ${known}.`);
  });
  return {
    jobs: named.length > 0 ? [...new Set(named)] : all,
    seed: wholeNumber('seed', values.seed, 0) ?? randomInt(SEEDS),
    count: wholeNumber('count', values.count, 1),
  };
}
