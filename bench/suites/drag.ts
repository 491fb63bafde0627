// Dragging the distance: the same shape, offset again and again.
import { type ShapeInput, offset, offsetBoxes, shape } from '../../core/index.js';
import { type Art, countSegments, word } from '../corpus/index.js';
import { TOLERANCE } from '../job.js';
import { median, race, resultsOf, sum } from '../measure.js';
import { type Cell, count, percent, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

/** From −10 to 25 by halves. */
const DISTANCES = Array.from({ length: 71 }, (_, i) => i / 2 - 10);

/** Whole pixels from 4 to 13: the boxes take far longer than the fitted offset. */
const BOX_DISTANCES = Array.from({ length: 10 }, (_, i) => i + 4);
const BOX_SIZE = 1;

function stepTimes({ name, pathData }: Art): Record<string, Cell> {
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
}

function hitRates({ name, pathData }: Art): Record<string, Cell> {
  const held = shape(pathData);
  const caches = BOX_DISTANCES.map((distance) => offsetBoxes(held, distance, { size: BOX_SIZE }).cache);
  const reads = (steps: typeof caches): number => sum(steps.map(({ hits, misses }) => hits + misses));
  const rate = (steps: typeof caches): string => percent(sum(steps.map(({ hits }) => hits)), reads(steps), 2);
  return {
    word: name,
    'bounds asked for': count(reads(caches)),
    'cache hits, first step': rate(caches.slice(0, 1)),
    'later steps': rate(caches.slice(1)),
    'whole drag': rate(caches),
  };
}

export const dragSuite: Suite = {
  packages: [],
  async run() {
    const words = [word('inter', 'Equidist'), word('pacifico', 'Equidist')];
    return `${table(words.map(stepTimes))}\n\n${table(words.map(hitRates))}`;
  },
};
