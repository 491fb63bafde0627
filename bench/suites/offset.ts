// Icons and glyphs, beside the peers: right, few segments and fast.
import { raceClipper } from '../beside-clipper.js';
import { artworkJobs, countSegments } from '../corpus/index.js';
import { type EngineName, loadEngines } from '../engines/index.js';
import { median, quantile, race, sum } from '../measure.js';
import { peakMemory } from '../memory.js';
import { NOT_MEASURED, figure, percent, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';
import { isRight } from '../verdict.js';

export const offsetSuite: Suite = {
  packages: ['paper', 'canvaskit-wasm', 'clipper2-wasm'],
  async run({ quick }) {
    const jobs = artworkJobs();
    const names: EngineName[] = quick ? ['equidist', 'clipper'] : ['equidist', 'paper', 'skia', 'clipper'];
    const engines = await loadEngines(names);
    const lanes = race(
      engines.map(({ run }) => run),
      jobs,
    );
    const rows = engines.map((engine, index) => {
      const { results, times } = lanes[index];
      // Shown, so that a fault in how we call a peer cannot pass for the peer's own.
      const errors = results.filter((result) => result instanceof Error);
      for (const message of new Set(errors.map(String))) console.error(`${engine.name}: ${message}`);
      const right = quick ? undefined : jobs.filter((job, i) => isRight(engine, job, results[i])).length;
      // Nothing is left of some art, which says nothing about economy.
      const growth = results.flatMap((result, i) =>
        result instanceof Error || result === '' ? [] : [countSegments(result) / countSegments(jobs[i].pathData)],
      );
      return {
        engine: engine.name,
        right: right === undefined ? NOT_MEASURED : `${right} (${percent(right, jobs.length)})`,
        'gave up': errors.length,
        'segments out / in, median': median(growth),
        p95: quantile(growth, 0.95),
        'median ms': median(times),
        'total ms': sum(times),
        'total / ours': ratio(sum(times), sum(lanes[0].times)),
      };
    });
    const [ours, theirs] = (quick ? lanes : await raceClipper(jobs, quick)).map(({ times }) => sum(times));
    const notes = [
      `${jobs.length} jobs. Equidist's peak memory: ${figure(peakMemory('equidist', jobs))} MB.`,
      `When only the two take turns, Clipper2's total is ${ratio(theirs, ours)} ours.`,
    ];
    return `${table(rows)}\n\n${notes.join(' ')}`;
  },
};
