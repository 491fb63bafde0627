// Carries a stroke on as it was going, where the axis is pulled aside by a junction or by the corners of a cut.
import { Arc } from '../../fit/arc.js';
import { type Point, distanceBetween, norm } from '../../numeric/plane.js';
import type { AxisNode } from '../axis-graph.js';
import type { EdgeOfInk } from './edge-of-ink.js';
import { type Arm, type Knot, lengthOf } from './knots.js';
import { Web, inSteps } from './web.js';

// Lengths are in radii.
/** How far a stroke runs on, at most. */
const RUN_ON = 7;
/** The room that a stroke needs where it runs through. */
export const THROUGH_ROOM = 0.88;
/** An end that is longer than this is a taper, and one that strays less than this is straight. Both stay. */
const [LONGEST_HOOK, ASTRAY] = [3.5, 0.12];
/** A thinner tip than this lies in a corner of the cut. */
const BLUNT = 0.45;
/** A tip of the stroke's full width that lies this far aside is a real turn of the pen. It is a corner if it has this room. */
const [SERIF, SERIF_ROOM] = [0.5, 0.95];

/** The point nearest to all the arms' circles, by Gauss-Newton. */
export function meetingPoint(arms: readonly Arm[], { x, y }: Point): Point {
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

/** The arc on from an arm to a point, if that lies ahead. */
export function wayTo({ onward: { x0, y0, tx, ty, k } }: Arm, { x, y }: Point, isStraight = k === 0): Arc | null {
  if (!(tx * (x - x0) + ty * (y - y0) > 0.5 * norm(x - x0, y - y0))) return null;
  return isStraight ? Arc.line(x0, y0, x, y) : Arc.through(x0, y0, tx, ty, x, y);
}

export function wayAhead({ onward: { x0, y0, tx, ty, k } }: Arm, radius: number): Arc {
  return new Arc(x0, y0, tx, ty, x0, y0, tx, ty, k, Infinity).part(0, RUN_ON * radius);
}

/** Adds an arm's way on, until a disc of this radius touches the end of the ink. Gives the node where it stops. */
export function runOn(web: Web, arm: Arm, radius: number, ink: EdgeOfInk): AxisNode {
  const { x0, y0, tx, ty } = arm.onward;
  const curving = wayAhead(arm, arm.node.radius);
  const [bent, straight] = [curving, Arc.ray(x0, y0, tx, ty, curving.length)].map((way) => {
    const steps = inSteps([way], radius / 4);
    const blocked = steps.findIndex(({ x1: x, y1: y }) => !ink.hasRoom({ x, y }, THROUGH_ROOM * radius));
    return way.part(0, Math.max(0, (way.span * blocked) / steps.length - (1 - THROUGH_ROOM) * radius));
  });
  const arc = straight.length > bent.length + ASTRAY * radius ? straight : bent;
  if (arc.length < ASTRAY * radius) return arm.node;
  const end: AxisNode = { x: arc.x1, y: arc.y1, radius, edges: [] };
  web.add(arm.node, end, [arc]);
  return end;
}

/** In place of a knot that is only a stroke's end, if that hooks aside. */
export function straightEnd({ arms: [arm], nodes, edges }: Knot, ink: EdgeOfInk): Web | undefined {
  const { radius } = arm.node;
  const tips = nodes.filter((node) => node.edges.length === 1);
  if (tips.length !== 1 || lengthOf(edges) > LONGEST_HOOK * radius) return undefined;
  const [tip] = tips;
  const strays = Math.abs(arm.onward.side(tip.x, tip.y));
  if (strays <= ASTRAY * Math.min(radius, 2 * distanceBetween(tip, arm.node))) return undefined;
  const web = new Web(radius);
  const end = runOn(web, arm, tip.radius < BLUNT * radius ? radius : Math.min(radius, tip.radius), ink);
  if (tip.radius < THROUGH_ROOM * radius || distanceBetween(tip, end) <= SERIF * radius) return web;
  const serif = Arc.line(end.x, end.y, tip.x, tip.y);
  if (!ink.hasRoom({ x: serif.xAt(serif.span / 2), y: serif.yAt(serif.span / 2) }, SERIF_ROOM * radius))
    return undefined;
  web.add(end, tip, [serif]);
  return web;
}
