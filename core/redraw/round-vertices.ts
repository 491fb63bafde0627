// Corner radii: each corner gives way to a circular arc that touches both of its sides.
import { type Bezier, endDirection, endOf, jetAt, portion, reverse, startOf, withEnds } from '../curve/bezier.js';
import { curveLength } from '../curve/ruler.js';
import type { Contour } from '../curve/shape.js';
import { polygonLength } from '../curve/simple-pieces.js';
import { arcToConics } from '../curve/svg-arc.js';
import { type Point, norm } from '../numeric/plane.js';

/** In radians. A join this close to straight, or to doubling back, has no arc worth its nodes. */
const LEAST_TURN = 1e-4;
/** What is left of a side, as a share of its parameter, below which the arcs at its ends meet. */
const LEAST_REST = 1e-9;

/** A corner as seen from its vertex: both sides lead away from it. */
interface Corner {
  sides: [Bezier, Bezier];
  /** 1 where the second side lies at a positive angle from the first, else −1. */
  sense: number;
  /** Length taken from a straight side for each unit of radius. */
  reach: number;
  radius: number;
}

interface Fillet {
  /** Where the arc touches each side, by the side's parameter. */
  at: [number, number];
  radius: number;
}

function cornerOf(before: Bezier, after: Bezier, radius: number): Corner | null {
  if (!(radius > 0) || polygonLength(before) === 0 || polygonLength(after) === 0) return null;
  const sides: Corner['sides'] = [reverse(before), after];
  const [u, v] = sides.map((side) => endDirection(side, 0));
  const sine = u.x * v.y - u.y * v.x;
  if (Math.abs(sine) < LEAST_TURN) return null;
  return { sides, sense: Math.sign(sine), reach: (1 + u.x * v.x + u.y * v.y) / Math.abs(sine), radius };
}

/** Where a circle of this radius touches both sides within the parameters `room`, by Newton's method. */
function touch({ sides, sense, reach }: Corner, radius: number, room: readonly number[]): Fillet | null {
  const centre = (side: number, t: number): Point => {
    const { x, y, dx, dy } = jetAt(sides[side], t);
    const scale = ((side ? -sense : sense) * radius) / norm(dx, dy);
    return { x: x - scale * dy, y: y + scale * dx };
  };
  const h = 1e-7;
  const rate = (side: number, t: number, from: Point): Point => {
    const to = centre(side, t + h);
    return { x: (to.x - from.x) / h, y: (to.y - from.y) / h };
  };
  const lengths = sides.map(curveLength);
  let [s, t] = lengths.map((length) => Math.min(1, (radius * reach) / length));
  for (let step = 0; step < 30; step++) {
    const [p, q] = [centre(0, s), centre(1, t)];
    const [gx, gy] = [q.x - p.x, q.y - p.y];
    if (norm(gx, gy) <= 1e-10 * (radius + lengths[0] + lengths[1]))
      return s <= room[0] + LEAST_REST / 4 && t <= room[1] + LEAST_REST / 4 ? { at: [s, t], radius } : null;
    const [u, v] = [rate(0, s, p), rate(1, t, q)];
    const determinant = u.x * v.y - u.y * v.x;
    s = Math.min(1, Math.max(s / 4, s + (gx * v.y - gy * v.x) / determinant));
    t = Math.min(1, Math.max(t / 4, t + (gx * u.y - gy * u.x) / determinant));
  }
  return null;
}

/** The fillet of the corner's radius, or the largest for which there is room. */
function filletOf(corner: Corner, room: readonly number[]): Fillet | null {
  const straight = corner.sides.map((side, i) => (room[i] * curveLength(side)) / corner.reach);
  const curved = corner.sides.some((side) => side.points.length > 4);
  let high = curved ? corner.radius : Math.min(corner.radius, ...straight);
  let best = touch(corner, high, room);
  if (best) return best;
  for (let step = 0, low = 0; step < 40; step++) {
    const middle = (low + high) / 2;
    const fillet = touch(corner, middle, room);
    if (fillet) [best, low] = [fillet, middle];
    else high = middle;
  }
  return best;
}

/**
 * Rounds the vertex before segment i by `radii[i]`. The ends of an open contour stay as they are. Where a side is too
 * short for the corners at its ends, they share it in proportion to what they ask, and their radii shrink to fit.
 */
export function roundVertices(contour: Contour, radii: readonly number[]): Contour {
  const { segments, closed } = contour;
  if (!radii.some((radius) => radius > 0)) return contour;
  const count = segments.length;
  const previous = (i: number): number => (i + count - 1) % count;
  const next = (i: number): number => (i + 1) % count;
  const corners = segments.map((after, i) => (i || closed ? cornerOf(segments[previous(i)], after, radii[i]) : null));
  const asks = corners.map((corner) => (corner ? corner.radius * corner.reach : 0));
  const fillets = corners.map((corner, i) => {
    const room = [previous(i), next(i)].map((other) => asks[i] / (asks[i] + asks[other]));
    return corner && filletOf(corner, room);
  });

  const rounded: Bezier[] = [];
  segments.forEach((segment, i) => {
    const fillet = fillets[i];
    const corner = corners[i];
    if (fillet && corner) {
      const [from, to] = corner.sides.map((side, k) => jetAt(side, fillet.at[k]));
      const arc = [fillet.radius, fillet.radius, 0, 0, corner.sense < 0 ? 1 : 0];
      rounded.push(...arcToConics(from.x, from.y, arc, to.x, to.y));
    }
    const from = fillet?.at[1] ?? 0;
    const to = 1 - (fillets[next(i)]?.at[0] ?? 0);
    if (to - from > LEAST_REST) rounded.push(portion(segment, from, to));
  });
  // Arcs and sides reach their common points by different roundings.
  const joined = rounded.map((segment, i) => {
    const last = i === rounded.length - 1;
    const end = last && !closed ? endOf(segments[count - 1]) : startOf(rounded[last ? 0 : i + 1]);
    return withEnds(segment, startOf(segment), end);
  });
  return { segments: joined, closed };
}
