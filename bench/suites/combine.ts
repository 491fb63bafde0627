// Booleans beside paper's and Skia's, judged by winding numbers on both sides of every edge.
import { combine } from '../../core/index.js';
import { OPERATIONS, type Operation } from '../../core/region/booleans.js';
import { EdgeSet, edgesOf } from '../../test/support/edge-set.js';
import { flatten } from '../../test/support/flatten.js';
import { countSegments, filledIcons, plainPath } from '../corpus/index.js';
import { paperScope } from '../engines/paper.js';
import { loadKit, writePath } from '../engines/skia.js';
import { TOLERANCE } from '../job.js';
import { median, race } from '../measure.js';
import { ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

interface Job {
  readonly operation: Operation;
  readonly shapes: readonly [string, string];
}

const KEEPS: Record<Operation, (a: boolean, b: boolean) => boolean> = {
  union: (a, b) => a || b,
  subtract: (a, b) => a && !b,
  intersect: (a, b) => a && b,
  exclude: (a, b) => a !== b,
};
const edgeSet = (pathData: string): EdgeSet => new EdgeSet(edgesOf(flatten(pathData, TOLERANCE / 10), true));

/** The result may be meant for either fill rule. */
function isRight({ operation, shapes }: Job, pathData: string): boolean {
  const [a, b, result] = [...shapes, pathData].map(edgeSet);
  let [asNonzero, asEvenOdd] = [true, true];
  for (const { edges } of [a, b, result])
    for (let i = 0; i < edges.length; i += 4) {
      const [dx, dy] = [edges[i + 2] - edges[i], edges[i + 3] - edges[i + 1]];
      for (const side of [3, -3]) {
        const step = (side * TOLERANCE) / Math.hypot(dx, dy);
        const [x, y] = [edges[i] + dx / 2 - step * dy, edges[i + 1] + dy / 2 + step * dx];
        if (!(Math.min(a.distance(x, y), b.distance(x, y)) > 2 * TOLERANCE)) continue;
        const [isKept, winding] = [
          KEEPS[operation](a.winding(x, y) !== 0, b.winding(x, y) !== 0),
          result.winding(x, y),
        ];
        asNonzero &&= isKept === (winding !== 0);
        asEvenOdd &&= isKept === (winding % 2 !== 0);
      }
    }
  return asNonzero || asEvenOdd;
}

export const combineSuite: Suite = {
  packages: ['paper', 'canvaskit-wasm'],
  async run({ quick }) {
    const [paper, kit] = [paperScope(), await loadKit()];
    const icons = filledIcons(quick ? 3 : 30).map(({ pathData }) => pathData);
    const nudged = (pathData: string): string => {
      const path = paper.PathItem.create(pathData);
      path.translate(new paper.Point(10, 0));
      return plainPath(path.pathData);
    };
    const jobs = icons.flatMap((icon, i) =>
      [icons[(i + 1) % icons.length], nudged(icon)].flatMap((other) =>
        OPERATIONS.map((operation): Job => ({ operation, shapes: [icon, other] })),
      ),
    );
    const { Union, Difference, Intersect, XOR } = kit.PathOp;
    const inSkia = { union: Union, subtract: Difference, intersect: Intersect, exclude: XOR };
    const runners: Record<string, (job: Job) => string> = {
      Equidist: ({ operation, shapes }) => combine(operation, shapes, { tolerance: TOLERANCE }).pathData,
      paper({ operation, shapes }) {
        const [a, b] = shapes.map((shape) => paper.PathItem.create(shape));
        return a[operation === 'union' ? 'unite' : operation](b).pathData;
      },
      Skia({ operation, shapes }) {
        const [a, b] = shapes.map((shape) => kit.Path.MakeFromSVGString(shape)!);
        const result = kit.Path.MakeFromOp(a, b, inSkia[operation]);
        const pathData = result && writePath(result.toCmds());
        for (const path of [a, b, result]) path?.delete();
        if (pathData === null) throw new Error('Skia gave up.');
        return pathData;
      },
    };
    const lanes = race(Object.values(runners), jobs, quick ? 1 : undefined);
    const segments = (result: string | Error): number =>
      result instanceof Error ? 0 : countSegments(plainPath(result));
    const rows = Object.keys(runners).map((engine, k) => {
      const { results, times } = lanes[k];
      const right = jobs.map((_, i) => i).filter((i) => typeof results[i] === 'string' && isRight(jobs[i], results[i]));
      const drawn = right.filter((i) => segments(lanes[0].results[i]) > 0);
      return {
        engine,
        right: `${right.length} of ${jobs.length}`,
        'segments / ours': ratio(median(drawn.map((i) => segments(results[i]) / segments(lanes[0].results[i]))), 1),
        ms: median(times),
        'time / ours': ratio(median(times.map((time, i) => time / lanes[0].times[i])), 1),
      };
    });
    return table(rows);
  },
};
