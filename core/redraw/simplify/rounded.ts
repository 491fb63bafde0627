// A rough bend between two straight sides is most often a rounded corner, and is then drawn as its true arc.
import { Arc, kink } from '../../fit/arc.js';
import { meetingOf } from '../../fit/least-squares.js';
import { distanceBetween } from '../../numeric/plane.js';
import type { Sample } from './survey.js';

/** In radians. A slighter turn says too little about its radius, and a sharper one has sides that meet too far off. */
const [LEAST_TURN, MOST_TURN] = [0.5, 2.4];
/** In widths: how far from the arc a sample may be, and a third of the samples on average. */
const [MISS, BIAS] = [0.85, 0.25];
/** In widths: an arc that comes this near to where its sides meet is that corner. */
const UNSEEN = 0.4;
/** The arc may take this share of a side. */
const OF_SIDE = 0.45;

/**
 * The arc that is tangent to both sides and passes the samples between them, if there is one. It has no length if the
 * samples cannot tell it from a sharp corner, and it turns by `angle` or more.
 */
export function roundedCorner(before: Arc, after: Arc, samples: readonly Sample[], angle: number): Arc | null {
  const turn = kink(before, after);
  if (!(Math.abs(turn) >= LEAST_TURN && Math.abs(turn) <= MOST_TURN) || samples.length < 3) return null;
  const corner = meetingOf(before, after);
  const [way, sin] = [Math.sign(turn), Math.sin(turn / 2)];
  const third = Math.floor(samples.length / 3);
  const thirds = [samples.slice(0, third), samples.slice(third, -third), samples.slice(-third)];
  // A point at depths u and v inside the two sides lies on the tangent circle of this radius.
  const radii = thirds[1].map(({ x, y }) => {
    const [u, v] = [before, after].map((side) => Math.max(0, way * side.side(x, y)));
    return (u + v + 2 * Math.cos(turn / 2) * Math.sqrt(u * v)) / (2 * sin * sin);
  });
  const radius = radii.reduce((sum, each) => sum + each) / radii.length;
  const isSharp = Math.abs(turn) >= angle && radius * (1 / Math.cos(turn / 2) - 1) <= UNSEEN * samples[third].play;
  const reach = isSharp ? 0 : radius * Math.abs(Math.tan(turn / 2));
  const from = { x: corner.x - reach * before.tx, y: corner.y - reach * before.ty };
  const to = { x: corner.x + reach * after.tx, y: corner.y + reach * after.ty };
  const isWithinSides =
    distanceBetween(from, { x: before.x1, y: before.y1 }) <= OF_SIDE * before.span &&
    distanceBetween(to, { x: after.x0, y: after.y0 }) <= OF_SIDE * after.span;
  if (!(isWithinSides && (isSharp || reach > 0))) return null;
  const arc = isSharp
    ? Arc.ray(from.x, from.y, 1, 0, 0)
    : Arc.through(from.x, from.y, before.tx, before.ty, to.x, to.y);
  const missOf = ({ x, y, play }: Sample): number => {
    const behind = before.tx * (from.x - x) + before.ty * (from.y - y);
    const beyond = after.tx * (x - to.x) + after.ty * (y - to.y);
    const nearest = !isSharp && Math.max(behind, beyond) < 0 ? arc : behind > beyond ? before : after;
    return nearest.side(x, y) / play;
  };
  const holds = (misses: number[]): boolean =>
    misses.every((miss) => Math.abs(miss) <= MISS) &&
    Math.abs(misses.reduce((sum, miss) => sum + miss)) <= BIAS * (misses.length + 1);
  return thirds.every((part) => holds(part.map(missOf))) ? arc : null;
}
