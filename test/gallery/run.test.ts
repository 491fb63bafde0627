import { expect, test } from '@jest/globals';
import { readArguments } from '../../gallery/arguments.js';
import type { Job } from '../../gallery/job.js';
import { Pool } from '../../gallery/pool.js';

const JOBS = [
  { number: 1, name: 'sticker' },
  { number: 14, name: 'offset' },
] as Job[];

test('jobs are named by word or number', () => {
  expect(readArguments(['14', 'offset', '--seed', '0', '--count=3'], JOBS)).toEqual({
    jobs: [JOBS[1]],
    seed: 0,
    count: 3,
  });
  expect(readArguments([], JOBS)).toEqual({ jobs: JOBS, seed: expect.any(Number) });
});

test.each([
  ['13', 'There is no job "13"'],
  ['--count 0', '--count takes a whole number from 1'],
  ['--seed 1.5', '--seed takes a whole number'],
  ['--fast', '--fast'],
])('%s is refused', (line, message) => {
  expect(() => readArguments(line.split(' '), JOBS)).toThrow(message);
});

test('a piece that hangs or crashes fails by name, and the run goes on', async () => {
  const script = `
    import { parentPort } from 'node:worker_threads';
    parentPort.on('message', ({ job }) => {
      const trial = { name: job, faults: [] };
      parentPort.postMessage({ trial, done: false });
      while (job === 'hangs');
      if (job === 'crashes') throw new Error('no memory');
      parentPort.postMessage({ trial, done: true });
    });`;
  const pool = new Pool(new URL(`data:text/javascript,${encodeURIComponent(script)}`), 3000);
  const trials = await pool.run(['hangs', 'crashes', 'works'].map((job) => ({ job, seed: 1, index: 0 })));
  await pool.close();
  expect(trials).toEqual([
    { name: 'hangs', faults: [{ reason: 'hung: stopped after 3 s' }] },
    { name: 'crashes', faults: [{ reason: 'crashed: no memory' }] },
    { name: 'works', faults: [] },
  ]);
});
