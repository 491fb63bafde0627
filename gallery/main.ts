// Runs each job on real art, and prints how many pieces are finished. See docs/internals/gallery.md.
import { type Request, USAGE, readArguments } from './arguments.js';
import { JOBS } from './jobs/index.js';
import { Pool } from './pool.js';
import { SHEET_FOLDER, writeSheets } from './sheet.js';

/** Failures that are printed for each job. The sheets have them all. */
const LISTED = 4;

async function runGallery({ jobs, seed, count }: Request): Promise<boolean> {
  console.log(`Seed ${seed}`);
  const pool = new Pool(new URL('worker.mjs', import.meta.url));
  let failures = 0;
  for (const { number, name, count: usual } of jobs) {
    const started = performance.now();
    const trials = await pool.run(Array.from({ length: count ?? usual }, (_, index) => ({ job: name, seed, index })));
    writeSheets(name, trials);
    const failed = trials.filter(({ faults }) => faults.length > 0);
    const tally = `${trials.length - failed.length} of ${trials.length}`.padStart(10);
    const seconds = ((performance.now() - started) / 1000).toFixed(0).padStart(3);
    console.log(`${String(number).padStart(2)} ${name.padEnd(16)}${tally} finished ${seconds} s`);
    for (const trial of failed.slice(0, LISTED))
      console.log(`     ${trial.name}, ${trial.size} px: ${trial.faults.map(({ reason }) => reason).join('; ')}`);
    if (failed.length > LISTED) console.log(`     and ${failed.length - LISTED} more`);
    failures += failed.length;
  }
  await pool.close();
  console.log(`${failures} failed with --seed ${seed}. The sheets are in ${SHEET_FOLDER}/.`);
  return failures === 0;
}

let request: Request;
try {
  request = readArguments(process.argv.slice(2), JOBS);
} catch (error) {
  console.error(`${(error as Error).message}\nUsage: ${USAGE}`);
  process.exit(2);
}
process.exitCode = (await runGallery(request)) ? 0 : 1;
