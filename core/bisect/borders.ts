// For each of several shapes, the border of the points that are nearest to it, as chains of arcs.
import { type Chain, link } from '../bound/link.js';
import type { Arc } from '../curve/arc.js';
import type { ArcSpline } from '../curve/arc-spline.js';
import type { Shape } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import { type Bounds, norm } from '../numeric/plane.js';
import { Source } from '../offset/source.js';
import { clipArc, onEdge } from './clip.js';
import { Discs } from './discs.js';
import { RIDGE_SHARE, ridgeArcs, spreadOf } from './ridge.js';
import { separate } from './separate.js';
import { SITES_A_REPORT, SLACK, sitesOf } from './sites.js';

export type Border = Chain<{ arc: Arc }>[];

export interface BorderJob {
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
const ATTEMPTS = 4;

function trace(
  splines: readonly ArcSpline[][],
  { bounds, tolerance, count, onProgress }: BorderJob,
): { borders: Border[]; spread: number } {
  const source = new Source([], splines.flat());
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
  let spread = 1;
  for (const site of sites) {
    if (site.id % SITES_A_REPORT === SITES_A_REPORT - 1) onProgress?.(site.id / sites.length);
    if (owners[site.item] >= count) break;
    for (const reach of discs.reachesOf(site)) {
      if (!reach.other || owners[reach.other.item] === owners[site.item]) continue;
      const isCurved = [site, reach.other].some(({ corner, arc }) => !corner && arc.k !== 0);
      for (const ridge of ridgeArcs(discs.conicOf(reach), options))
        for (const arc of clipArc(ridge.arc, bounds)) {
          if (arc.span < 1e-4 * tolerance) continue;
          pieces[owners[site.item]].push([{ arc }]);
          if (isCurved && arc.span > tolerance) spread = Math.min(spread, spreadOf(ridge));
        }
    }
  }
  const isSpeck = ({ pieces: own }: Border[number]): boolean =>
    own.reduce((sum, { arc }) => sum + arc.span, 0) < tolerance / 2;
  return { borders: pieces.map((own) => link(own, GAP_SHARE * tolerance).filter((chain) => !isSpeck(chain))), spread };
}

/** Chains with the shape's own side on the left. Each is a loop, or runs from the edge of the bounds to the edge. */
export function findBorders(job: BorderJob): Border[] {
  const { shapes, bounds, tolerance } = job;
  const endsOnEdge = ({ pieces, closed }: Border[number]): boolean => {
    const [first, last] = [pieces[0].arc, pieces[pieces.length - 1].arc];
    return (
      closed ||
      Math.max(onEdge(first.x0, first.y0, bounds).off, onEdge(last.x1, last.y1, bounds).off) <= GAP_SHARE * tolerance
    );
  };
  const splinesWithin = separate(shapes, tolerance);
  for (let attempt = 0, share = FIRST_ERROR; attempt < ATTEMPTS; attempt++) {
    const { borders, spread } = trace(splinesWithin(share * tolerance), job);
    const needed = Math.max(LEAST_ERROR, DRIFT_SHARE * spread);
    if (borders.every((border) => border.every(endsOnEdge)) && (share <= needed || attempt > 0)) return borders;
    share = 0.61 * Math.min(share, needed);
  }
  throw new EquidistError(
    'unresolved',
    'No bisector within the tolerance was found for these shapes. Try another tolerance.',
  );
}
