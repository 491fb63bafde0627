// The ends in a line drawing that stop short of a path or run over one, and by how much.
import { endDirection, endOf, jetAt, partBetween } from '../curve/bezier.js';
import { curveLength, lengthOf } from '../curve/ruler.js';
import type { Contour, Shape } from '../curve/shape.js';
import { footWithin, simplePieces } from '../curve/simple-pieces.js';
import { type Point, distanceBetween, pointBetween } from '../numeric/plane.js';
import { BoxTree } from '../spatial/box-tree.js';
import { nearPairs } from '../spatial/stitch.js';
import { LEAST_PATH, RUN_ON, contactsOf, lastOf } from './close-gaps.js';

export interface NearMiss {
  /** Half way from the end to what it misses. */
  readonly at: Point;
  /** The least gap with which `closeGaps` mends it. */
  readonly width: number;
  /** From this gap on, its path counts as a dot and is left alone. */
  readonly limit: number;
  /** It stops short of a path, runs over one, or only runs beside one, as in hatching. */
  readonly kind: 'short' | 'over' | 'beside';
}

/** The search round an end starts at this share of the reach, so that it stays small in a dense drawing. */
const FIRST_SEARCH = 1 / 32;
/** The sine of the angle within which directions count as parallel, or as square to each other. */
const ALIGNED = 0.2;
/** A cosine. An end runs over what lies this far behind it, even if that stops short of its path. */
const BEHIND = -0.5;

interface Foot extends Point {
  readonly heading: Point;
}

/** Gives the point nearest to an end of a path, apart from the stretch that leads up to that end. */
function nearestFinder(
  paths: readonly Contour[],
  precision: number,
): (path: Contour, side: 0 | 1, reach: number) => Foot | undefined {
  const pieces = paths.flatMap((path) => {
    const curves = path.segments.flatMap((segment) => simplePieces(segment, precision).map(({ curve }) => curve));
    const lengths = curves.map((curve) => curveLength(curve));
    let [before, after] = [0, lengths.reduce((sum, length) => sum + length, 0)];
    return curves.map((curve, i) => {
      const fromEnds = [before, (after -= lengths[i])];
      before += lengths[i];
      return { curve, path, fromEnds };
    });
  });
  const tree = BoxTree.around(pieces.map(({ curve }) => curve));
  return (own, side, reach) => {
    const p = endOf(lastOf({ path: own, side }));
    let nearest: Foot | undefined;
    for (let radius = FIRST_SEARCH * reach; !nearest && radius > 0 && radius <= reach; radius *= 2) {
      let least = radius;
      tree.search(p.x - radius, p.y - radius, p.x + radius, p.y + radius, (item) => {
        const { curve, path, fromEnds } = pieces[item];
        const t = footWithin(curve, p.x, p.y, least);
        for (const at of t >= 0 ? [0, t, 1] : [0, 1]) {
          const q = jetAt(curve, at);
          const distance = distanceBetween(p, q);
          if (distance <= least && (path !== own || fromEnds[side] > RUN_ON * distance + precision))
            [nearest, least] = [{ x: q.x, y: q.y, heading: endDirection(curve, at < 0.5 ? 0 : 1) }, distance];
        }
      });
    }
    return nearest;
  };
}

/** Those up to `reach` wide, the narrowest first. Two ends that miss each other are one. */
export function nearMisses(shapes: readonly Shape[], reach: number, precision: number): NearMiss[] {
  const paths = shapes.flatMap(({ contours }) => contours).filter(({ segments }) => segments.length > 0);
  const contacts = contactsOf(paths, precision);
  const nearestTo = nearestFinder(paths, precision);
  const missOf = (path: Contour, side: 0 | 1): NearMiss[] => {
    const { segments } = path;
    const last = lastOf({ path, side });
    const [p, heading] = [endOf(last), endDirection(last, 1)];
    const place = contacts.get(path)?.at(-side);
    const over =
      place === undefined
        ? Infinity
        : lengthOf(side ? partBetween(segments, place, segments.length) : partBetween(segments, 0, place));
    const q = over > precision && nearestTo(path, side, reach);
    if (!q) return [];
    const short = distanceBetween(p, q);
    // What is nearest to an end that runs over is the path that it has crossed.
    const runsOver = over <= RUN_ON * short;
    const width = runsOver ? over : short;
    const ahead = ((q.x - p.x) * heading.x + (q.y - p.y) * heading.y) / short;
    const isBeside = ahead < ALIGNED && Math.abs(heading.x * q.heading.y - heading.y * q.heading.x) < ALIGNED;
    const kind = runsOver || ahead < BEHIND ? 'over' : isBeside ? 'beside' : 'short';
    const limit = lengthOf(segments) / LEAST_PATH;
    return width > precision && width <= reach ? [{ at: pointBetween(p, q), width, limit, kind }] : [];
  };
  const misses = paths
    .flatMap((path) => (path.closed ? [] : [...missOf(path, 0), ...missOf(path, 1)]))
    .sort((a, b) => a.width - b.width);
  const places = misses.map(({ at }) => at);
  const twins = nearPairs(places, places, (misses.at(-1)?.width ?? 0) / 2, (a, b) => a < b);
  const repeated = new Set(twins.filter(({ a, distance }) => distance <= misses[a].width / 2).map(({ b }) => b));
  return misses.filter((_, i) => !repeated.has(i));
}
