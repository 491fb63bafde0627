// Many seeded shapes over every join and cap, for runs outside CI: `npm run long-run -- <count> <first seed>`.
import { seeded } from './support/random.js';
import { offsetCase, outlineCase, sideCase } from './support/stroke-cases.js';

const KINDS = [outlineCase, offsetCase, outlineCase, offsetCase, sideCase];
/** Along the result and along the source, each on both sides. Fewer than in the tests, to get through more shapes. */
const PROBES = 30;

const [count = 100_000, first = 1] = process.argv.slice(2).map(Number);
let failed = 0;
for (let seed = first; seed < first + count; seed++) {
  const [inputs, check] = KINDS[seed % KINDS.length](seeded(seed), PROBES);
  let faults: unknown[];
  try {
    faults = check();
  } catch (error) {
    faults = [error];
  }
  if (faults.length > 0) console.log(`seed ${seed}: ${inputs}: ${faults.length} faults, the first: ${faults[0]}`);
  failed += Math.min(1, faults.length);
}
console.log(`${failed} of ${count} shapes had a fault.`);
process.exitCode = Math.min(1, failed);
