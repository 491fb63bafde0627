// Dragging the distance: the same shape, offset again and again.
import { type ShapeInput, offset, shape } from '../../core/index.js';
import { countSegments, word } from '../corpus/index.js';
import { TOLERANCE } from '../job.js';
import { median, race, resultsOf, sum } from '../measure.js';
import { ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

/** From −10 to 25 by halves. */
const DISTANCES = Array.from({ length: 71 }, (_, i) => i / 2 - 10);

export const dragSuite: Suite = {
  packages: [],
  async run() {
    const rows = [word('inter', 'Equidist'), word('pacifico', 'Equidist')].map(({ name, pathData }) => {
      const step = (input: ShapeInput, distance: number): string =>
        offset(input, distance, { tolerance: TOLERANCE }).pathData;
      let held = shape(pathData);
      const drag = (distance: number): string => {
        // Each pass is a new drag: none gains from having seen the same distances before.
        if (distance === DISTANCES[0]) held = shape(pathData);
        return step(held, distance);
      };
      const [reused, fresh] = race([drag, (distance) => step(pathData, distance)], DISTANCES);
      [reused, fresh].forEach(resultsOf);
      return {
        word: name,
        segments: countSegments(pathData),
        'first step, ms': reused.times[0],
        'later steps, median': median(reused.times.slice(1)),
        worst: Math.max(...reused.times.slice(1)),
        'no reuse, median': median(fresh.times),
        'no reuse, worst': Math.max(...fresh.times),
        'no reuse / reuse': ratio(sum(fresh.times), sum(reused.times)),
      };
    });
    return table(rows);
  },
};
