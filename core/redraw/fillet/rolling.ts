// A disc that rolls out of a corner, touching both sides. A place on a side is a segment's number plus its parameter.
import { type Bezier, endDirection, jetAt, startOf } from '../../curve/bezier.js';
import { polygonLength } from '../../curve/simple-pieces.js';
import { type Point, clamp, distanceBetween, norm } from '../../numeric/plane.js';
import { bracketedRoot } from '../../numeric/roots.js';

export interface Wedge {
  /** Both lead away from the corner. The first is the path before it, reversed. */
  readonly sides: readonly [readonly Bezier[], readonly Bezier[]];
  /** The furthest place on each that the disc may touch. */
  readonly room: readonly [number, number];
  /** 1 if the path turns left at the corner, −1 if right. */
  readonly sense: number;
  /** How far the arc may lie from the corner, unless its radius is under `least`. */
  readonly retreat: number;
  readonly least: number;
}

export interface Touch {
  readonly places: readonly [number, number];
  readonly centre: Point;
  readonly radius: number;
  /** The arc's turn, from 0 to a full one. */
  readonly sweep: number;
}

/** A curve is searched for its nearest place in this many parts. */
const PARTS = 6;
/** The second side is searched until it is this many times as far from the corner as the first place is. */
const FURTHEST = 6;
/** The first place advances by at most this share of the radius, or of a segment, before the disc is tried again. */
const [STRIDE_OF_RADIUS, STRIDE_OF_SEGMENT] = [0.5, 0.25];
/** Past half a turn the sides are closing in again. */
const MOST_SWEEP = Math.PI * (1 + 1e-9);
/** A disc that oversteps a limit by this share is on it. */
const ROUNDING = 1e-9;

/** The point and the unit tangent at a place. */
export function poseAt(side: readonly Bezier[], place: number): { point: Point; tangent: Point } {
  const index = clamp(Math.ceil(place) - 1, 0, side.length - 1);
  const t = place - index;
  const { x, y, dx, dy } = jetAt(side[index], t);
  const speed = norm(dx, dy);
  return {
    point: { x, y },
    tangent: t % 1 === 0 || speed === 0 ? endDirection(side[index], t < 0.5 ? 0 : 1) : { x: dx / speed, y: dy / speed },
  };
}

/** The largest disc that touches the first side at a place and holds nothing of the second. Null if nothing stops it. */
function discAt({ sides, room, sense }: Wedge, place: number): Touch | null {
  const { point: p, tangent } = poseAt(sides[0], place);
  const [nx, ny] = [sense * tangent.y, -sense * tangent.x];
  const reach = FURTHEST * Math.max(distanceBetween(p, startOf(sides[0][0])), distanceBetween(p, startOf(sides[1][0])));
  let [curvature, other] = [0, -1];
  for (let index = 0; index < room[1] && distanceBetween(p, startOf(sides[1][index])) <= reach; index++) {
    const curve = sides[1][index];
    const offer = (t: number): void => {
      const { x, y } = jetAt(curve, t);
      const k = (2 * (nx * (x - p.x) + ny * (y - p.y))) / ((x - p.x) ** 2 + (y - p.y) ** 2);
      if (k > curvature) [curvature, other] = [k, index + t];
    };
    // The sign of the rate at which the curvature of the circle through the point rises.
    const rise = (t: number): number => {
      const { x, y, dx, dy } = jetAt(curve, clamp(t, ROUNDING, 1 - ROUNDING));
      const [ux, uy] = [x - p.x, y - p.y];
      return (nx * dx + ny * dy) * (ux * ux + uy * uy) - 2 * (nx * ux + ny * uy) * (ux * dx + uy * dy);
    };
    const end = Math.min(1, room[1] - index);
    const parts = curve.points.length === 4 ? 1 : PARTS;
    offer(0);
    offer(end);
    for (let i = 1, before = rise(0); i <= parts; i++) {
      const after = rise((end * i) / parts);
      if (before > 0 && after < 0)
        offer(bracketedRoot(rise, (end * (i - 1)) / parts, (end * i) / parts, before, after));
      before = after;
    }
  }
  if (other < 0) return null;
  const radius = 1 / curvature;
  const centre = { x: p.x + radius * nx, y: p.y + radius * ny };
  const { x, y } = poseAt(sides[1], other).point;
  const angle = Math.atan2(
    sense * (ny * (x - centre.x) - nx * (y - centre.y)),
    nx * (centre.x - x) + ny * (centre.y - y),
  );
  return { places: [place, other], centre, radius, sweep: angle < 0 ? angle + 2 * Math.PI : angle };
}

function rollAlongFirst(wedge: Wedge, radius: number): Touch | null {
  const { sides, room, retreat, least } = wedge;
  const corner = startOf(sides[0][0]);
  let best: Touch | null = null;
  /** Negative while the disc is within all its limits. */
  const excessAt = (place: number): number => {
    const disc = discAt(wedge, place);
    if (!disc || disc.places[1] >= room[1] || disc.sweep > MOST_SWEEP) return 1;
    const back = distanceBetween(corner, disc.centre) - disc.radius;
    const excess = Math.max(disc.radius / radius, Math.min(back / retreat, disc.radius / least)) - 1;
    // A disc that rests on the corner itself does not touch the second side smoothly.
    if (excess <= ROUNDING && disc.places[1] > 0 && place > (best?.places[0] ?? 0)) best = disc;
    return Math.abs(excess) <= ROUNDING ? 0 : Math.min(1, excess);
  };
  for (let place = 0, before = -1; place < room[0];) {
    const stride = Math.min(
      STRIDE_OF_SEGMENT,
      (STRIDE_OF_RADIUS * radius) / polygonLength(sides[0][Math.floor(place)]),
    );
    const next = Math.min(place + Math.max(stride, (place % 1) / 4), Math.floor(place) + 1, room[0]);
    const after = excessAt(next);
    if (after > 0) bracketedRoot(excessAt, place, next, before, after);
    if (after >= 0) break;
    [place, before] = [next, after];
  }
  return best;
}

/**
 * The disc of this radius, or the largest before it for which there is room. Null if there is none at all.
 * One side can lead where the other cannot, as round a hook, so both are tried. That also favours no direction.
 */
export function roll(wedge: Wedge, radius: number): Touch | null {
  const { sides, room, sense } = wedge;
  const own = rollAlongFirst(wedge, radius);
  if (own && own.radius >= (1 - 2 * ROUNDING) * radius) return own;
  const other = rollAlongFirst(
    { ...wedge, sides: [sides[1], sides[0]], room: [room[1], room[0]], sense: -sense },
    radius,
  );
  if (!other || (own && own.radius >= other.radius)) return own;
  return { ...other, places: [other.places[1], other.places[0]] };
}
