// Bisectors and centrelines, as multiples of the same art's offset.
import { bisector, medialAxis, offset, outline } from '../../core/index.js';
import { ICON_SIZE } from '../corpus/icons.js';
import { type Art, filledIcons, lineIcons, plainPath } from '../corpus/index.js';
import { TOLERANCE } from '../job.js';
import { median, quantile, race, resultsOf, sum } from '../measure.js';
import { type Cell, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

interface Pair {
  readonly icon: string;
  readonly neighbour: string;
}

/** In px. The offset that is the unit of cost, and half of Lucide's stroke. */
const [DISTANCE, HALF_STROKE] = [4, 10];
/** Inside the icon's frame, off the grid on which icons are drawn. */
const POINT = { x: 131.3, y: 97.7 };
/** These jobs are short, so more passes cost little and let the compiler settle. */
const PASSES = 7;
const OPTIONS = { tolerance: TOLERANCE };

const TASKS: Record<string, (pair: Pair) => { nodes: number }> = {
  offset: ({ icon }) => offset(icon, DISTANCE, OPTIONS),
  'bisector with a point': ({ icon }) => bisector(icon, POINT, OPTIONS),
  'bisector with an icon': ({ icon, neighbour }) => bisector(icon, neighbour, OPTIONS),
  'axis, unpruned': ({ icon }) => medialAxis(icon, OPTIONS),
  centreline: ({ icon }) => medialAxis(icon, { ...OPTIONS, prune: 0.7, straighten: true }),
};

function rowsOf(art: string, icons: readonly Art[], passes: number): Record<string, Cell>[] {
  const pairs = icons.map(({ pathData }, i) => ({
    icon: pathData,
    neighbour: plainPath(icons[(i + 1) % icons.length].pathData, 1, 1.125 * ICON_SIZE, 0),
  }));
  const lanes = race(Object.values(TASKS), pairs, passes);
  return Object.keys(TASKS).map((task, k) => {
    const { times } = lanes[k];
    const multiples = times.map((time, i) => time / lanes[0].times[i]);
    return {
      art,
      task,
      'median nodes': median(resultsOf(lanes[k]).map(({ nodes }) => nodes)),
      'median ms': median(times),
      'offsets, median': ratio(median(multiples), 1),
      '90th percentile': ratio(quantile(multiples, 0.9), 1),
      worst: ratio(Math.max(...multiples), 1),
      'in total': ratio(sum(times), sum(lanes[0].times)),
    };
  });
}

export const bisectSuite: Suite = {
  packages: [],
  async run({ quick }) {
    const passes = quick ? 1 : PASSES;
    const outlined = lineIcons(20).map(({ name, pathData }) => ({
      name,
      pathData: outline(pathData, HALF_STROKE, OPTIONS).pathData,
    }));
    return table([...rowsOf('icons and logos', filledIcons(30), passes), ...rowsOf('line icons', outlined, passes)]);
  },
};
