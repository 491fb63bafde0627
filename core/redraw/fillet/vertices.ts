// Corner radii as Figma has them: each vertex has its own, and its arc stays on the two segments that meet there.
import { type Bezier, endDirection, endOf, jetAt, portion, reverse, startOf, withEnds } from '../../curve/bezier.js';
import type { Contour } from '../../curve/shape.js';
import { polygonLength } from '../../curve/simple-pieces.js';
import { arcToConics } from '../../curve/svg-arc.js';
import { type Wedge, roll } from './rolling.js';

/** In radians. A join this close to straight, or to doubling back, has no arc worth its nodes. */
const LEAST_TURN = 1e-4;
/** What is left of a side, as a share of its parameter, below which the arcs at its ends meet. */
const LEAST_REST = 1e-7;
const HAIR = 1e-11;

interface Corner extends Pick<Wedge, 'sides' | 'sense'> {
  /** The length that its radius would take from a straight side. */
  ask: number;
}

function cornerOf(before: Bezier, after: Bezier, radius: number): Corner | null {
  if (!(radius > 0) || polygonLength(before) === 0 || polygonLength(after) === 0) return null;
  const sides = [[reverse(before)], [after]] as const;
  const [u, v] = sides.map(([side]) => endDirection(side, 0));
  const sine = u.x * v.y - u.y * v.x;
  if (Math.abs(sine) < LEAST_TURN) return null;
  return { sides, sense: -Math.sign(sine), ask: (radius * (1 + u.x * v.x + u.y * v.y)) / Math.abs(sine) };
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
  const asks = corners.map((corner) => corner?.ask ?? 0);
  const fillets = corners.map((corner, i) => {
    const [first, second] = [previous(i), next(i)].map((other) => asks[i] / (asks[i] + asks[other]));
    // A hair more on one side lets an arc that needs all of both count as touching.
    return (
      corner && roll({ ...corner, room: [first, Math.min(1, second + HAIR)], retreat: Infinity, least: 0 }, radii[i])
    );
  });

  const rounded: Bezier[] = [];
  segments.forEach((segment, i) => {
    const fillet = fillets[i];
    const corner = corners[i];
    if (fillet && corner) {
      const [from, to] = corner.sides.map(([side], k) => jetAt(side, fillet.places[k]));
      const arc = [fillet.radius, fillet.radius, 0, 0, corner.sense > 0 ? 1 : 0];
      rounded.push(...arcToConics(from.x, from.y, arc, to.x, to.y));
    }
    const from = fillet?.places[1] ?? 0;
    const to = 1 - (fillets[next(i)]?.places[0] ?? 0);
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
