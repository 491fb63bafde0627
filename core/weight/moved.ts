// The raw outline of sides that have each moved by their own amounts. It may cross itself, but it winds round
// everything that the sides swept, and round nothing else, so its nonzero fill is the result.
import { type Bezier, endOf, polynomial, startOf, withEnds } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { Arc } from '../fit/arc.js';
import { type Point, distanceBetween, pointBetween } from '../numeric/plane.js';
import type { Growth } from './amounts.js';
import { type Side, cross, dot, isTight, legsOf, outward, slackBeside } from './sides.js';

/** In radians: round a sharper corner, one conic would go beyond the distance. */
const SHARP = 1.75;

const stepped = (from: Point, along: Point, by: number): Point => ({
  x: from.x + by * along.x,
  y: from.y + by * along.y,
});
const between = (a: Point, b: Point): Point => ({ x: b.x - a.x, y: b.y - a.y });
const through = (...points: Point[]): Bezier => polynomial(points.flatMap(({ x, y }) => [x, y]));
const lines = (...points: Point[]): Bezier[] => points.slice(1).map((point, i) => through(points[i], point));

function curveOf({ x0, y0, tx, ty, x1, y1, k, span, turn }: Arc): Bezier {
  if (k === 0) return polynomial([x0, y0, x1, y1]);
  return { points: [x0, y0, x0 + (tx * span) / 2, y0 + (ty * span) / 2, x1, y1], weights: [1, Math.cos(turn / 2), 1] };
}

/** An arc that would pass its centre goes by way of that, so that nothing is swept backwards. */
function parallelOf(arcs: readonly Arc[], amount: number): Bezier[] {
  const curves: Bezier[] = [];
  let wasSpent = false;
  for (const arc of arcs) {
    const moved = arc.shifted(amount);
    const isSpent = arc.k * amount <= -1;
    if (isSpent) {
      const from = wasSpent ? startOf(curves.pop()!) : { x: moved.x0, y: moved.y0 };
      const centre = { x: arc.x0 - arc.ty / arc.k, y: arc.y0 + arc.tx / arc.k };
      curves.push(...lines(from, centre, { x: moved.x1, y: moved.y1 }));
    } else curves.push(curveOf(moved));
    wasSpent = isSpent;
  }
  return curves;
}

/** The step that goes so far along the normal at each end of a side. */
function stepFor({ leaving, arriving }: Side, first: number, second: number): Point {
  const sine = cross(leaving, arriving);
  return { x: (second * leaving.x - first * arriving.x) / sine, y: (second * leaving.y - first * arriving.y) / sine };
}

/** How far a side wants its ends to slide along the boundary, so that it keeps its shape. */
function slidesOf(
  side: Side,
  sides: readonly Side[],
  first: number,
  second: number,
  distance: number,
): [number, number] {
  if (side.kind === 'straight' || first === second) return [0, 0];
  const { leaving, arriving, turn } = side;
  const least = Math.min(first, second);
  if (side.kind === 'corner') {
    // Where the two new sides would meet behind one of their ends, they go to that point.
    if (Math.max(first, second) * Math.cos(turn) <= least) return [0, 0];
    const miter = stepFor(side, first, second);
    return [
      turn > 0 || first > second ? dot(miter, leaving) : 0,
      turn > 0 || second > first ? dot(miter, arriving) : 0,
    ];
  }
  if (isTight(side, distance)) {
    const shift = stepFor(side, first - least, second - least);
    return [dot(shift, leaving), dot(shift, arriving)];
  }
  const mean = (first + second) / 2;
  const shift = stepFor(side, first - mean, second - mean);
  const free = [side.previous, side.next].map((each) => Number(slackBeside(sides[each]) > 0));
  const share = (dot(shift, leaving) + dot(shift, arriving)) / Math.max(1, free[0] + free[1]);
  return [share * free[0], share * free[1]];
}

function mapped(curves: readonly Bezier[], move: (point: Point) => Point): Bezier[] {
  return curves.map(({ points, weights }) => {
    const moved: number[] = [];
    for (let i = 0; i < points.length; i += 2) {
      const { x, y } = move({ x: points[i], y: points[i + 1] });
      moved.push(x, y);
    }
    return { points: moved, weights };
  });
}

/** The side's parallel, stretched to its new ends with its tangents there unchanged. */
function drawSide(side: Side, amounts: [number, number], start: Point, end: Point, distance: number): Bezier[] {
  const isRigid = isTight(side, distance);
  const curves = parallelOf(side.arcs, isRigid ? Math.min(...amounts) : (amounts[0] + amounts[1]) / 2);
  const [from, to] = [startOf(curves[0]), endOf(curves[curves.length - 1])];
  const [chord, ahead, behind] = [between(from, to), between(from, start), between(to, end)];
  if (isRigid) return mapped(curves, (point) => stepped(point, ahead, 1));
  if (side.kind === 'straight')
    return mapped(curves, (point) => {
      const share = dot(between(from, point), chord) / (dot(chord, chord) || 1);
      return stepped(stepped(point, ahead, 1 - share), behind, share);
    });
  const [was, is] = [legsOf(side, from, to), legsOf(side, start, end)];
  const scales = is.map((leg, i) => (leg / was[i] > 0 ? leg / was[i] : 1));
  return mapped(curves, (point) => {
    const [along, across] = legsOf(side, from, point);
    return stepped(stepped(start, side.leaving, scales[0] * along), side.arriving, scales[1] * across);
  });
}

function drawCorner(side: Side, [first, second]: [number, number], start: Point, end: Point, growth: Growth): Bezier[] {
  const { leaving, arriving, turn } = side;
  if (turn < 0) return lines(start, side.start, end);
  if (Math.max(first, second) * Math.cos(turn) >= Math.min(first, second)) return lines(start, end);
  if (growth.isMitred(side)) return lines(start, stepped(side.start, stepFor(side, first, second), 1), end);
  if (!growth.isRound) return lines(start, end);
  if (first === second) return Arc.fan(side.start.x, side.start.y, leaving.x, leaving.y, turn, first).map(curveOf);
  if (turn < SHARP)
    return [
      {
        ...through(start, stepped(side.start, stepFor(side, first, second), 1), end),
        weights: [1, Math.cos(turn / 2), 1],
      },
    ];
  const handle = ((4 / 3) * Math.tan(turn / 4) * (first + second)) / 2;
  return [through(start, stepped(start, leaving, handle), stepped(end, arriving, -handle), end)];
}

/** Slight kinks leave steps between the parallels. A line keeps its end, so that it stays level. */
function welded(curves: readonly Bezier[], speck: number): Contour {
  const long = curves.filter((curve) => distanceBetween(startOf(curve), endOf(curve)) > speck);
  const joints = long.map((curve, i) => {
    const before = long[(i || long.length) - 1];
    const share = (1 + Number(curve.points.length === 4) - Number(before.points.length === 4)) / 2;
    return pointBetween(endOf(before), startOf(curve), share);
  });
  return { segments: long.map((curve, i) => withEnds(curve, joints[i], joints[(i + 1) % long.length])), closed: true };
}

/** The curves of each side. */
export function movedSides(sides: readonly Side[], amounts: readonly number[], growth: Growth): Bezier[][] {
  const slides = sides.map(() => 0);
  sides.forEach((side, i) => {
    const [ahead, behind] = slidesOf(side, sides, amounts[i], amounts[side.next], growth.distance);
    slides[i] += ahead;
    slides[side.next] += behind;
  });
  const movedNode = (node: number, tangent: Point): Point =>
    stepped(stepped(sides[node].start, outward(tangent), amounts[node]), tangent, slides[node]);
  return sides.map((side, i) => {
    const [start, end] = [movedNode(i, side.leaving), movedNode(side.next, side.arriving)];
    const own: [number, number] = [amounts[i], amounts[side.next]];
    return side.kind === 'corner'
      ? drawCorner(side, own, start, end, growth)
      : drawSide(side, own, start, end, growth.distance);
  });
}

export function rawOutline(sides: readonly Side[], moved: readonly Bezier[][], speck: number): Contour[] {
  const loops = sides.flatMap(({ next }, i) => (next > i ? [] : [moved.slice(next, i + 1).flat()]));
  return loops.map((loop) => welded(loop, speck)).filter(({ segments }) => segments.length > 1);
}
