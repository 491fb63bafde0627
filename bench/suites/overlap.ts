// Stacks and tangles, where the time goes into finding the true boundary, beside Clipper2.
import { raceClipper } from '../beside-clipper.js';
import { countSegments } from '../corpus/index.js';
import { blend, crossingLines, hatch, scribble } from '../corpus/overlapping.js';
import type { Job } from '../job.js';
import { count, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

export const overlapSuite: Suite = {
  packages: ['clipper2-wasm'],
  async run({ quick }) {
    const jobs = [
      ...[60, 120, 300].map((shapes) => ({ ...blend(shapes), distance: 2 })),
      { ...crossingLines(200), distance: 8 },
      { ...hatch(170), distance: 1 },
      { ...scribble(500), distance: 4 },
    ].map((art): Job => ({ ...art, operation: 'offset' }));
    const [ours, theirs] = await raceClipper(jobs, quick);
    return table(
      jobs.map(({ name, distance }, i) => ({
        art: name,
        px: distance,
        'segments out': count(countSegments(ours.results[i])),
        ms: ours.times[i],
        'Clipper2 segments': count(countSegments(theirs.results[i])),
        'Clipper2 ms': theirs.times[i],
        'our time / Clipper2': ratio(ours.times[i], theirs.times[i]),
      })),
    );
  },
};
