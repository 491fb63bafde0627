// Offsetting a result again and again: it should stay right, and nodes should not pile up.
import { type Art, countSegments, filledIcons, word } from '../corpus/index.js';
import { ENGINES } from '../engines/index.js';
import type { Job } from '../job.js';
import { NOT_MEASURED, table } from '../report.js';
import type { Suite } from '../suite.js';
import { isRight } from '../verdict.js';

const STEPS = 20;
const SHOWN = [1, 5, 10, STEPS];
/** The distances of each run, taken in turn. */
const PATTERNS = [[1], [-0.25], [3, -3]];

export const repeatSuite: Suite = {
  packages: [],
  async run({ quick }) {
    const engine = await ENGINES.equidist();
    const row = (art: Art, distances: number[]): Record<string, string | number> => {
      let { pathData } = art;
      let right = 0;
      const nodes = [countSegments(pathData)];
      for (let step = 0; step < STEPS; step++) {
        const distance = distances[step % distances.length];
        const job: Job = { name: `${art.name}, step ${step + 1}`, operation: 'offset', pathData, distance };
        pathData = engine.run(job);
        nodes.push(countSegments(pathData));
        if (!quick && isRight(engine, job, pathData)) right++;
      }
      return {
        art: art.name,
        'px a step': distances.join(', '),
        right: quick ? NOT_MEASURED : `${right} of ${STEPS}`,
        'nodes in': nodes[0],
        ...Object.fromEntries(SHOWN.map((step) => [`after ${step}`, nodes[step]])),
        most: Math.max(...nodes.slice(1)),
      };
    };
    const art = [...filledIcons(1), word('inter', 'Sag'), word('pacifico', 'jam')];
    return table(art.flatMap((piece) => PATTERNS.map((distances) => row(piece, distances))));
  },
};
