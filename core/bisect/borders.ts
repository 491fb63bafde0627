// For each of several shapes, the border of its Voronoi cell: of the points that are nearest to it. As chains of arcs.
import type { Shape } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import type { ArcSpline } from '../fit/arc-spline.js';
import { Arc } from '../fit/arc.js';
import { type Bounds, type Point, norm } from '../numeric/plane.js';
import { Source } from '../region/source.js';
import { treeOfArcs } from '../spatial/arc-tree.js';
import { distanceBounds } from '../spatial/nearest.js';
import { type Chain, stitch, nearPairs } from '../spatial/stitch.js';
import { clipArc, onEdge } from './clip.js';
import { Discs } from './discs.js';
import { RIDGE_SHARE, ridgeArcs, spreadOf } from './ridge.js';
import { separate } from './separate.js';
import { SITES_A_REPORT, SLACK, sitesOf } from './sites.js';

export type Border = Chain<{ arc: Arc }>[];

interface BorderJob {
  readonly shapes: readonly Shape[];
  readonly bounds: Readonly<Bounds>;
  readonly tolerance: number;
  /** Only the borders of the first so many shapes are found. */
  readonly count: number;
  readonly onProgress?: (done: number) => void;
}

/** Shares of the tolerance: how far the error of the source's arcs may move the border, and gaps that are bridged. */
export const DRIFT_SHARE = 0.25;
const GAP_SHARE = 0.2;
/** The arcs' error at the first try, and at the finest. Where the two feet are in nearly one direction it is magnified. */
const FIRST_ERROR = 0.03;
const LEAST_ERROR = 0.005;
/** More loose ends than this mean that something else is wrong. */
const MAX_MENDS = 50;
const MEND_SAMPLES = 32;
/** For each try after a border did not close. */
const UNEVENNESS = [0, 0.02, 0.25, 0.9];

function trace(
  splines: readonly ArcSpline[][],
  { bounds, tolerance, count, onProgress }: BorderJob,
): { borders: Border[]; spread: number } {
  const source = new Source(splines.flat());
  const owners = splines.flatMap((own, shape) => own.flatMap(({ arcs }) => arcs.map(() => shape)));
  const sites = sitesOf(source.walks(true, true));
  const [x0, y0, x1, y1] = source.tree.boxes;
  const diagonal = norm(
    Math.max(x1, bounds[2]) - Math.min(x0, bounds[0]),
    Math.max(y1, bounds[3]) - Math.min(y0, bounds[1]),
  );
  const discs = new Discs(sites, source.tree, 1.01 * diagonal, SLACK * diagonal);
  const options = { error: RIDGE_SHARE * tolerance, radiusError: Infinity, bounds };
  const pieces = splines.slice(0, count).map((): { arc: Arc }[][] => []);
  const others = treeOfArcs(splines.slice(1).flatMap((own) => own.flatMap(({ arcs }) => arcs)));
  const sought = count === 1 ? others.boxes : undefined;
  let spread = 1;
  for (const site of sites) {
    if (site.id % SITES_A_REPORT === SITES_A_REPORT - 1) onProgress?.(site.id / sites.length);
    if (owners[site.item] >= count) break;
    for (const range of discs.rangesOf(site, sought)) {
      if (!range.other || owners[range.other.item] === owners[site.item]) continue;
      const isCurved = [site, range.other].some(({ corner, arc }) => !corner && arc.k !== 0);
      for (const ridge of ridgeArcs(discs.conicOf(range), options))
        for (const arc of clipArc(ridge.arc, bounds)) {
          if (arc.span < 1e-4 * tolerance) continue;
          pieces[owners[site.item]].push([{ arc }]);
          if (isCurved && arc.span > tolerance) spread = Math.min(spread, spreadOf(ridge));
        }
    }
  }
  const isSpeck = ({ pieces: own }: Border[number]): boolean =>
    own.reduce((sum, { arc }) => sum + arc.span, 0) < tolerance / 2;
  return {
    borders: pieces.map((own) => stitch(own, GAP_SHARE * tolerance).filter((chain) => !isSpeck(chain))),
    spread,
  };
}

/**
 * Where both feet lie in nearly one direction, a ridge can be lost in rounding. It is then all but straight, so
 * loose ends are joined by a line, if that is found to be equally far. Null if an end stays loose.
 */
function mended(border: Border, own: number, { shapes, bounds, tolerance }: BorderJob): Border | null {
  const isLoose = ({ x, y }: Point): boolean => onEdge(x, y, bounds).off > GAP_SHARE * tolerance;
  const open = border.filter(({ closed }) => !closed).map(({ pieces }) => pieces);
  const starts = open.map(([{ arc }]) => ({ x: arc.x0, y: arc.y0 })).filter(isLoose);
  const ends = open
    .map((pieces) => ({ x: pieces[pieces.length - 1].arc.x1, y: pieces[pieces.length - 1].arc.y1 }))
    .filter(isLoose);
  if (starts.length !== ends.length || ends.length > MAX_MENDS) return null;
  if (ends.length === 0) return border;
  const isEquallyFar = (x: number, y: number): boolean => {
    const distances = shapes.map((shape) => distanceBounds(shape, x, y, tolerance / 100).upper);
    const [mine] = distances.splice(own, 1);
    return Math.abs(mine - distances.reduce((least, distance) => Math.min(least, distance))) <= GAP_SHARE * tolerance;
  };
  const [left, reached] = [new Set<number>(), new Set<number>()];
  for (const { a, b } of nearPairs(ends, starts, Infinity)) {
    if (left.has(a) || reached.has(b)) continue;
    const arc = Arc.line(ends[a].x, ends[a].y, starts[b].x, starts[b].y);
    const shares = Array.from({ length: MEND_SAMPLES }, (_, i) => (i + 0.5) / MEND_SAMPLES);
    if (!shares.every((share) => isEquallyFar(arc.xAt(share * arc.span), arc.yAt(share * arc.span)))) return null;
    open.push([{ arc }]);
    left.add(a);
    reached.add(b);
  }
  return [...border.filter(({ closed }) => closed), ...stitch(open, GAP_SHARE * tolerance)];
}

/** Chains with the shape's own side on the left. Each is a loop, or runs from the edge of the bounds to the edge. */
export function findBorders(job: BorderJob): Border[] {
  const { shapes, tolerance } = job;
  const splinesWithin = separate(shapes, tolerance);
  for (let attempt = 0, share = FIRST_ERROR, failures = 0; failures < UNEVENNESS.length; attempt++) {
    const { borders, spread } = trace(splinesWithin(share * tolerance, UNEVENNESS[failures]), job);
    const needed = Math.max(LEAST_ERROR, DRIFT_SHARE * spread);
    const whole = borders.map((border, own) => mended(border, own, job));
    if (!whole.every((border) => border !== null)) failures++;
    else if (share <= needed || attempt > 0) return whole;
    share = 0.8 * Math.min(share, needed);
  }
  throw new EquidistError(
    'unresolved',
    'No bisector within the tolerance was found for these shapes. Try another tolerance.',
  );
}
