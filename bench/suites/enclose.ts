// Mid-paths against paper's flatten, and sleves against hulls and boxes.
import { figureOf } from '../../core/curve/figure.js';
import { polygonOfFigure } from '../../core/enclose/polygon.js';
import { boxesOf, hullsOf, sleveAtLevel } from '../../core/enclose/sleve/compare.js';
import { sleve } from '../../core/index.js';
import { type Polyline, flatten } from '../../test/support/flatten.js';
import { furthestFrom } from '../../test/support/samples.js';
import { filledIcons, glyphWords } from '../corpus/index.js';
import { paperScope } from '../engines/paper.js';
import { median, race, resultsOf, sum } from '../measure.js';
import { type Cell, count, ratio, table } from '../report.js';
import type { Suite } from '../suite.js';

/** In px. */
const ERRORS = [1, 0.25, 0.05];
const LEVELS = [0, 1, 2];
/** Settings tried for paper, in errors, coarsest first. Its flatness is not quite a distance. */
const FLATNESSES = Array.from({ length: 25 }, (_, i) => 2 ** (1 - i / 4));

const pointsOf = (pathData: string): number => sum(flatten(pathData, 1).map(distinctPoints));

function distinctPoints(line: Polyline): number {
  const edges = line.filter(
    (x, i) => i > 0 && i % 2 === 0 && (x !== line[i - 2] || line[i + 1] !== line[i - 1]),
  ).length;
  return edges + Number(line[0] !== line.at(-2) || line[1] !== line.at(-1));
}

function errorOf(pathData: string, truth: Polyline[]): number {
  const lines = flatten(pathData, 1);
  return Math.max(furthestFrom(truth, lines, 1), furthestFrom(lines, truth, 8));
}

function pointRows(art: readonly string[], error: number): Record<string, Cell>[] {
  const scope = paperScope();
  const byPaper = (pathData: string, flatness: number): string => {
    const path = scope.PathItem.create(pathData);
    path.flatten(flatness);
    return path.pathData;
  };
  const jobs = art.map((pathData) => {
    const truth = flatten(pathData, error / 200);
    const enough = FLATNESSES.find((share) => errorOf(byPaper(pathData, share * error), truth) <= error);
    return { pathData, truth, tuned: (enough ?? Math.min(...FLATNESSES)) * error };
  });
  const methods: Record<string, (job: (typeof jobs)[number]) => string> = {
    'paper, tuned': ({ pathData, tuned }) => byPaper(pathData, tuned),
    'paper, as asked': ({ pathData }) => byPaper(pathData, error),
    'mid-path': ({ pathData }) => sleve(pathData, { width: 1.98 * error }).midPath.pathData,
    'best fit': ({ pathData }) =>
      polygonOfFigure(figureOf(pathData, 'curves'), { side: 'best', width: 2 * error }).pathData,
  };
  const lanes = race(Object.values(methods), jobs);
  const totals = lanes.map((lane) => sum(resultsOf(lane).map(pointsOf)));
  return Object.keys(methods).map((method, k) => {
    const errors = resultsOf(lanes[k]).map((pathData, i) => errorOf(pathData, jobs[i].truth));
    return {
      'error, px': error,
      method,
      points: count(totals[k]),
      'to tuned paper': ratio(totals[k], totals[0]),
      'worst error': Math.max(...errors),
      'over the error': errors.filter((measured) => measured > error).length,
      'total ms': sum(lanes[k].times),
    };
  });
}

function widthRows(art: readonly string[], level: number): Record<string, Cell>[] {
  const figures = art.filter((pathData) => /[CQ]/.test(pathData)).map((pathData) => figureOf(pathData, 'curves'));
  const enclosures = {
    sleve: figures.map((figure) => sleveAtLevel(figure, level)),
    'sleve, one link': figures.map((figure) => sleveAtLevel(figure, level, 1)),
    'convex hulls': figures.map((figure) => hullsOf(figure, level)),
    boxes: figures.map((figure) => boxesOf(figure, level)),
  };
  return Object.entries(enclosures).map(([enclosure, results]) => ({
    level,
    enclosure,
    'median width, px': median(results.map(({ width }) => width)),
    'to sleve, median': ratio(median(results.map(({ width }, i) => width / enclosures.sleve[i].width)), 1),
    'area, px²': sum(results.map(({ area }) => area)),
    points: count(sum(results.map(({ points }) => points))),
  }));
}

export const encloseSuite: Suite = {
  packages: ['paper'],
  async run({ quick }) {
    const art = (quick ? filledIcons(5) : [...filledIcons(30), ...glyphWords()]).map(({ pathData }) => pathData);
    const points = table(ERRORS.flatMap((error) => pointRows(art, error)));
    return `${points}\n\n${table(LEVELS.flatMap((level) => widthRows(art, level)))}`;
  },
};
