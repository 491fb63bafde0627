// Simplify beside paper's, at equal measured error, and what each way of redrawing costs in offsets.
import { offset, selfIntersections, simplify, smoothWithin } from '../../core/index.js';
import { plainPath } from '../../test/support/path-data.js';
import { furthestApart } from '../../test/support/redrawn.js';
import { roughened } from '../../test/support/rough.js';
import { countSegments, filledIcons } from '../corpus/index.js';
import { paperScope } from '../engines/paper.js';
import { median, race, resultsOf } from '../measure.js';
import { ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

const paper = paperScope();
const WIDTH = 2.5;
/** Paper's tolerance is a squared distance and no bound, and its error does not rise steadily with it. All these are tried. */
const TOLERANCES = Array.from({ length: 24 }, (_, i) => 0.125 * 1.3 ** i);

function byPaper(pathData: string, tolerance: number): string {
  const path = new paper.CompoundPath({ pathData, insert: false });
  path.simplify(tolerance);
  return path.pathData;
}

/** The tolerance at which paper gives the fewest segments, and strays no further than `error`. */
function paperToleranceFor(pathData: string, error: number): number {
  const tries = TOLERANCES.map((tolerance) => ({ tolerance, result: plainPath(byPaper(pathData, tolerance)) }));
  tries.sort((a, b) => countSegments(a.result) - countSegments(b.result));
  return tries.find(({ result }) => furthestApart(pathData, result) <= error)?.tolerance ?? TOLERANCES[0];
}

const crosses = (pathData: string): boolean => selfIntersections(pathData).points.length > 0;

export const redrawSuite: Suite = {
  packages: ['paper'],
  async run({ quick }) {
    const traces = filledIcons(quick ? 4 : 30)
      .map(({ pathData }) => roughened(pathData))
      .filter((trace) => !crosses(trace));
    const jobs = traces.map((trace) => ({
      trace,
      tolerance: paperToleranceFor(trace, furthestApart(trace, simplify(trace, WIDTH).pathData)),
    }));
    type Job = (typeof jobs)[number];
    const runners: Record<string, (job: Job) => string> = {
      offset: ({ trace }) => offset(trace, WIDTH).pathData,
      simplify: ({ trace }) => simplify(trace, WIDTH).pathData,
      'paper’s simplify': ({ trace, tolerance }) => byPaper(trace, tolerance),
      smoothWithin: ({ trace }) => smoothWithin(trace, WIDTH).pathData,
    };
    const lanes = race(Object.values(runners), jobs, quick ? 1 : undefined);
    const rows = Object.keys(runners)
      .slice(1)
      .map((name, k) => {
        const [results, { times }] = [resultsOf(lanes[k + 1]).map((result) => plainPath(result)), lanes[k + 1]];
        return {
          method: name,
          'segments out / in': median(results.map((result, i) => countSegments(result) / countSegments(traces[i]))),
          'error, px': median(results.map((result, i) => furthestApart(traces[i], result))),
          'newly crossing': `${results.filter(crosses).length} of ${results.length}`,
          ms: median(times),
          'time / offset': ratio(median(times.map((time, i) => time / lanes[0].times[i])), 1),
        };
      });
    return table(rows);
  },
};
