// Where strokes meet or bend sharply, the shape is wider and its axis is pulled aside.
// This runs the even parts of the strokes on to where they meet, as they were drawn.
import type { Shape } from '../curve/shape.js';
import { Arc } from '../fit/arc.js';
import { type Point, clamp, distanceToSegment, norm } from '../numeric/plane.js';
import { distanceBounds } from '../spatial/nearest.js';
import { type AxisEdge, type AxisNode, arcsFrom, connect, disconnect, otherEnd } from './axis-graph.js';

/** An even edge's radius is within this share of the stroke's, and changes along it no faster than this. */
const EVEN_RADIUS = 0.25;
const EVEN_SLOPE = 0.02;
/** With less of the axis even than this, the shape is no stroke. */
const LEAST_EVEN_SHARE = 0.3;
/** In radii: how far a stroke may miss the meeting point, and how far the stroke's disc may stick out there. */
const MISS = 0.15;
const STICK_OUT = 0.1;

/** The radius that half of the axis's length is below. */
export function typicalRadius(nodes: ReadonlySet<AxisNode>): number {
  const samples = [...nodes].flatMap(({ edges, radius }) =>
    edges.length > 0
      ? edges.flatMap(({ arcs }) =>
          arcs.map(({ arc, first, last }) => ({ radius: (first + last) / 2, weight: arc.span })),
        )
      : [{ radius, weight: radius }],
  );
  let rest = samples.reduce((sum, { weight }) => sum + weight, 0) / 2;
  return samples.sort((a, b) => a.radius - b.radius).find(({ weight }) => (rest -= weight) <= 0)?.radius ?? 0;
}

/** An even stroke that enters a knot, as the arc that would carry it on. */
interface Arm {
  readonly node: AxisNode;
  readonly onward: Arc;
}

function armOf(node: AxisNode, edge: AxisEdge, radius: number): Arm {
  const arcs = arcsFrom(node, edge);
  const { tx, ty } = arcs[0].arc;
  const k = clamp(-arcs.reduce((turn, { arc }) => turn + arc.turn, 0) / edge.length, -0.8 / radius, 0.8 / radius);
  // Only its start, direction and curvature are used.
  return { node, onward: new Arc(node.x, node.y, -tx, -ty, node.x, node.y, -tx, -ty, k, 0) };
}

/** The point nearest to all the arms' circles, by Gauss-Newton. */
function meetingPoint(arms: readonly Arm[], { x, y }: Point): Point {
  for (let step = 0; step < 6; step++) {
    // Arms in one line do not fix the point along it, so it is held lightly where it is.
    let [xx, xy, yy, rx, ry] = [1e-3, 0, 1e-3, 0, 0];
    for (const { onward } of arms) {
      const gx = -onward.ty - onward.k * (x - onward.x0);
      const gy = onward.tx - onward.k * (y - onward.y0);
      const side = onward.side(x, y);
      [xx, xy, yy, rx, ry] = [xx + gx * gx, xy + gx * gy, yy + gy * gy, rx + gx * side, ry + gy * side];
    }
    x -= (yy * rx - xy * ry) / (xx * yy - xy * xy);
    y -= (xx * ry - xy * rx) / (xx * yy - xy * xy);
  }
  return { x, y };
}

/** The arms' ways to their meeting point, or null if those would leave the shape or leave part of it out. */
function waysThrough(knot: readonly AxisNode[], boundary: Shape, arms: readonly Arm[], radius: number): Arc[] | null {
  const { x, y } = meetingPoint(
    arms,
    knot.reduce((best, node) => (node.radius > best.radius ? node : best)),
  );
  const ways: Arc[] = [];
  for (const { onward } of arms) {
    const { x0, y0, tx, ty, k } = onward;
    if (!(Math.abs(onward.side(x, y)) <= MISS * radius && tx * (x - x0) + ty * (y - y0) > 0.5 * norm(x - x0, y - y0)))
      return null;
    ways.push(k === 0 ? Arc.line(x0, y0, x, y) : Arc.through(x0, y0, tx, ty, x, y));
  }
  // Steps of half a radius cannot jump a gap while each has nearly a radius of room.
  const hasRoom = (way: Arc): boolean => {
    const steps = Math.ceil((2 * way.span) / radius);
    for (let u = way.span; u > 0; u -= way.span / steps)
      if (distanceBounds(boundary, way.xAt(u), way.yAt(u), radius / 100).upper < (1 - STICK_OUT) * radius) return false;
    return true;
  };
  const isServed = (node: AxisNode): boolean =>
    ways.some(({ x0, y0 }) => distanceToSegment(node.x, node.y, x0, y0, x, y) <= 1.1 * node.radius + radius / 2);
  return knot.every(isServed) && ways.every(hasRoom) ? ways : null;
}

export function straighten(nodes: Set<AxisNode>, boundary: Shape, radius: number): void {
  const all = new Set([...nodes].flatMap(({ edges }) => edges));
  const isEven = ({ arcs }: AxisEdge): boolean =>
    arcs.every(
      ({ arc, first, last }) =>
        Math.abs(first - radius) <= EVEN_RADIUS * radius && Math.abs(last - first) <= EVEN_SLOPE * arc.span,
    );
  const uneven = new Set([...all].filter((edge) => !isEven(edge)));
  const lengthOf = (edges: Set<AxisEdge>): number => [...edges].reduce((sum, { length }) => sum + length, 0);
  if (lengthOf(uneven) > (1 - LEAST_EVEN_SHARE) * lengthOf(all)) return;

  const unseen = new Set(uneven);
  for (const seed of unseen) {
    const knot = new Set([seed.from]);
    const edges: AxisEdge[] = [];
    const arms: Arm[] = [];
    for (const node of knot)
      for (const edge of node.edges) {
        if (!uneven.has(edge)) arms.push(armOf(node, edge, radius));
        else if (unseen.delete(edge)) edges.push(edge);
        if (uneven.has(edge)) knot.add(otherEnd(edge, node));
      }
    // A knot with a ring in it goes round a hole.
    const ways =
      arms.length > 1 && edges.length < knot.size
        ? waysThrough([...knot], boundary, arms, Math.min(...arms.map(({ node }) => node.radius)))
        : null;
    if (!ways || new Set(arms.map(({ node }) => node)).size < arms.length) continue;
    edges.forEach(disconnect);
    for (const node of knot) if (node.edges.length === 0) nodes.delete(node);
    const meeting: AxisNode = { x: ways[0].x1, y: ways[0].y1, radius, edges: [] };
    nodes.add(meeting);
    arms.forEach(({ node }, i) => connect(node, meeting, [{ arc: ways[i], first: node.radius, last: radius }]));
  }
}
