// Finding intersections, beside paper's getIntersections.
import { createRequire } from 'node:module';
import { intersect, shape } from '../../core/index.js';
import { type Art, countSegments, filledIcons, glyphWords, materialIcons, plainPath, sheet } from '../corpus/index.js';
import { race, resultsOf, sum } from '../measure.js';
import { type Cell, count, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

type Pair = readonly [string, string];

/** In the two sheets together. */
const [SMALL, LARGE] = [2000, 20_000];
/** In px. Not round numbers, so that the grid on which icons are drawn does not make their sides coincide. */
const SHIFT = [7.31, 4.87] as const;
/** These jobs are short, so more passes cost little and let the compiler settle. */
const PASSES = 7;

const shifted = ({ pathData }: Art): string => plainPath(pathData, 1, ...SHIFT);
const withNext = (art: Art[], place: (piece: Art) => string): Pair[] =>
  art.map(({ pathData }, i) => [pathData, place(art[(i + 1) % art.length])]);

/** The large sheet repeats the icons of the small one, so that the two differ in size alone. */
function sheets(icons: readonly Art[], segments: number): Pair[] {
  const ends = icons.map((_, i) => sum(icons.slice(0, i + 1).map(({ pathData }) => countSegments(pathData))));
  const enough = ends.findIndex((end) => end >= SMALL / 2);
  const art = sheet(icons.slice(0, enough + 1), (ends[enough] * segments) / SMALL);
  return [[art.pathData, shifted(art)]];
}

export const intersectSuite: Suite = {
  packages: ['paper'],
  async run({ quick }) {
    const paper: typeof import('paper') = createRequire(import.meta.url)('paper/dist/paper-core.js');
    paper.setup(new paper.Size(1, 1));
    paper.settings.insertItems = false;
    const { PathItem } = paper;
    const icons = filledIcons(30);
    const groups: [string, Pair[]][] = [
      ['icons, shifted', withNext(icons, shifted)],
      ['icons, on one grid', withNext(materialIcons(60), ({ pathData }) => pathData)],
      ['words', withNext(glyphWords(), shifted)],
      ['small sheets', sheets(icons, SMALL)],
      ['large sheets', sheets(icons, LARGE)],
    ];
    const runners = [
      ([a, b]: Pair): number[] => {
        const { points, overlaps } = intersect(a, b);
        return [points.length, overlaps.length];
      },
      ([a, b]: Pair): number[] => [PathItem.create(a).getIntersections(PathItem.create(b)).length],
      (pair: Pair): number[] => pair.map((data) => shape(data).contours.length),
      (pair: Pair): number[] => pair.map((data) => PathItem.create(data).id),
    ];
    const totals: number[][] = [];
    const rows = groups.map(([art, pairs]): Record<string, Cell> => {
      const lanes = race(runners, pairs, quick ? 1 : PASSES);
      const [ours, theirs, ourReading, theirReading] = lanes.map(({ times }) => sum(times));
      const found = (lane: number, k: number): string => count(sum(resultsOf(lanes[lane]).map((counts) => counts[k])));
      totals.push([ours, theirs]);
      return {
        art,
        pairs: count(pairs.length),
        segments: count(sum(pairs.flat().map(countSegments))),
        points: found(0, 0),
        overlaps: found(0, 1),
        ms: ours,
        'paper points': found(1, 0),
        'paper ms': theirs,
        'paper time / ours': ratio(theirs, ours),
        'less reading': ratio(theirs - theirReading, ours - ourReading),
      };
    });
    const [small, large] = totals.slice(-2);
    const [ourGrowth, theirGrowth] = large.map((time, k) => ratio(time, small[k]));
    return `${table(rows)}\n\nThe large sheets take ${ourGrowth} the time of the small ones; for paper, ${theirGrowth}.`;
  },
};
