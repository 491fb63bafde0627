// How time and memory grow with the number of segments, beside Clipper2.
import { raceClipper } from '../beside-clipper.js';
import { countSegments, filledIcons, roughPolygon, sheet, smoothContour } from '../corpus/index.js';
import { loadEngines } from '../engines/index.js';
import type { Job } from '../job.js';
import { peakMemory } from '../memory.js';
import { NOT_MEASURED, count, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';
import { isRight } from '../verdict.js';

const [SMALL, LARGE] = [2000, 20_000];
const DISTANCE = 4;

export const scaleSuite: Suite = {
  packages: ['clipper2-wasm'],
  async run({ quick }) {
    // The large sheet repeats the icons of the small one, so that the two differ in size alone.
    const icons = filledIcons(100);
    let total = 0;
    const enough = icons.slice(0, icons.findIndex(({ pathData }) => (total += countSegments(pathData)) >= SMALL) + 1);
    const art = [sheet(enough, SMALL), sheet(enough, LARGE), smoothContour(LARGE), roughPolygon(LARGE)];
    const jobs = art.map((piece): Job => ({ ...piece, operation: 'offset', distance: DISTANCE }));
    const [ours, theirs] = await raceClipper(jobs, quick);
    const [engine] = await loadEngines(['equidist']);
    const rows = jobs.map((job, i) => ({
      art: job.name,
      'segments in': count(countSegments(job.pathData)),
      right: quick ? NOT_MEASURED : isRight(engine, job, ours.results[i]) ? 'yes' : 'no',
      'segments out': count(countSegments(ours.results[i])),
      ms: ours.times[i],
      'peak MB': peakMemory('equidist', [job]),
      'Clipper2 segments': count(countSegments(theirs.results[i])),
      'Clipper2 ms': theirs.times[i],
      'Clipper2 MB': quick ? NOT_MEASURED : peakMemory('clipper', [job]),
      'Clipper2 time / ours': ratio(theirs.times[i], ours.times[i]),
    }));
    const [ourGrowth, theirGrowth] = [ours, theirs].map(({ times }) => ratio(times[1], times[0]));
    return `${table(rows)}\n\nThe large sheet takes ${ourGrowth} the time of the small one; for Clipper2, ${theirGrowth}.`;
  },
};
