// What a change of weight costs in plain offsets, and how near each comes to weights that designers drew.
import { combine, embolden, offset } from '../../core/index.js';
import { countSegments, materialIcons } from '../corpus/index.js';
import { type DrawnWeight, interBold, phosphor } from '../corpus/weights.js';
import { fittedTo, meanDistance, outlineOf } from '../likeness.js';
import { median, quantile, race, resultsOf, sum } from '../measure.js';
import { type Cell, ratio, table } from '../report.js';
import type { Settings, Suite } from '../suite.js';

/** A quarter and a half of a px on an icon of 24, each way. */
const DISTANCES = [-5, -2.5, 2.5, 5];
const TOLERANCE = 0.05;
const METHODS = [offset, embolden];

function costs({ quick, note }: Settings): string {
  const icons = materialIcons(quick ? 6 : 100).map(({ pathData }) => pathData);
  const measured = DISTANCES.map((distance) => {
    const runners = METHODS.map(
      (method) => (icon: string) => method(icon, distance, { tolerance: TOLERANCE }).pathData,
    );
    const lanes = race(runners, icons, quick ? 1 : undefined);
    const [plain, own] = lanes.map((lane) => resultsOf(lane).map(countSegments));
    return icons.map((_, i) => ({ plain: lanes[0].times[i], time: lanes[1].times[i], segments: own[i] / plain[i] }));
  });
  const figuresOf = (jobs: (typeof measured)[number]) => ({
    ms: median(jobs.map(({ time }) => time)),
    total: sum(jobs.map(({ time }) => time)) / sum(jobs.map(({ plain }) => plain)),
    times: jobs.map(({ time, plain }) => time / plain),
    // An offset that leaves nothing gives no ratio.
    segments: jobs.map(({ segments }) => segments).filter(Number.isFinite),
  });
  const all = figuresOf(measured.flat());
  note({ 'embolden time / offset': all.total, 'embolden segments / offset, p95': quantile(all.segments, 0.95) });
  return table(
    [...measured.map(figuresOf), all].map(({ ms, total, times, segments }, i) => ({
      'distance, px': DISTANCES[i] ?? 'all',
      'median ms': ms,
      'time / offset, total': ratio(total, 1),
      'time, median': ratio(median(times), 1),
      'time, p95': ratio(quantile(times, 0.95), 1),
      'segments / offset, median': ratio(median(segments), 1),
      'segments, p95': ratio(quantile(segments, 0.95), 1),
    })),
  );
}

const contoursOf = (pathData: string): number => combine('union', [pathData]).pathData.split('M').length - 1;

/** Type keeps its height and is spaced anew in each weight, so a glyph is fitted to the drawn one's bounds. */
function likeness(name: string, { distance, pairs }: DrawnWeight, isType = false): Record<string, Cell> {
  const options = { tolerance: TOLERANCE, join: isType ? 'miter' : 'round' } as const;
  const models = pairs.map(({ drawn }) => outlineOf(drawn));
  const regulars = pairs.map(({ regular }) => regular);
  const [plain, own] = METHODS.map((method) => regulars.map((each) => method(each, distance, options).pathData));
  const mean = (results: string[]): number =>
    sum(results.map(outlineOf).map((each, i) => meanDistance(models[i], isType ? fittedTo(models[i], each) : each))) /
    pairs.length;
  const alike = (results: string[]): string =>
    `${results.filter((each, i) => contoursOf(each) === contoursOf(pairs[i].drawn)).length} of ${pairs.length}`;
  return {
    'drawn weight': name,
    'distance, px': distance,
    'regular, px off': mean(regulars),
    'offset, px off': mean(plain),
    'embolden, px off': mean(own),
    'offset, same contours': alike(plain),
    'embolden, same contours': alike(own),
  };
}

export const weightSuite: Suite = {
  packages: [],
  async run(settings) {
    const { quick } = settings;
    const drawn = table([
      likeness('Phosphor light', phosphor('light', quick ? 4 : 150)),
      likeness('Phosphor bold', phosphor('bold', quick ? 4 : 150)),
      likeness('Inter 700', interBold(quick ? 4 : undefined), true),
    ]);
    return `${costs(settings)}\n\n${drawn}`;
  },
};
