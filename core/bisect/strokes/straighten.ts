// Runs strokes through each knot as a pen would have drawn them, in place of the axis.
import { Arc, kink } from '../../fit/arc.js';
import { type Point, distanceBetween, norm } from '../../numeric/plane.js';
import { type AxisNode, arcsFrom, disconnect } from '../axis-graph.js';
import type { EdgeOfInk, Rail } from './edge-of-ink.js';
import { type Arm, type Knot, knotsOf } from './knots.js';
import { type Spot, Web, inSteps } from './web.js';

// Lengths are in radii.
/** How far a stroke may miss a meeting point, and how near two joints on a stroke are one. */
const [MISS, SNAP] = [0.15, 0.3];
/** The room that a stroke needs where it runs through, and where it only runs on to join another. */
const [THROUGH_ROOM, JOINING_ROOM] = [0.88, 0.55];
/** How far a stroke runs on in search of another. */
const RUN_ON = 7;
/** In radians: two arms are one stroke if a curve between them turns this little otherwise than they do. */
const IN_LINE = 0.45;
/** The same where nothing else explains a junction. */
const ROUGHLY_IN_LINE = 1;
/** A thinner disc than this lies in a corner of the outline, which may stand so far from the strokes. */
const [CORNER_RADIUS, CORNER_REACH] = [0.6, 3.5];
/** An end that is further than this from the strokes is a stub of its own. */
const STUB = 0.35;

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

/** The arc on from an arm to a point, if that lies ahead. */
function wayTo({ onward: { x0, y0, tx, ty, k } }: Arm, { x, y }: Point): Arc | null {
  if (!(tx * (x - x0) + ty * (y - y0) > 0.5 * norm(x - x0, y - y0))) return null;
  return k === 0 ? Arc.line(x0, y0, x, y) : Arc.through(x0, y0, tx, ty, x, y);
}

class Untier {
  private readonly radius: number;

  constructor(
    private readonly knot: Knot,
    private readonly ink: EdgeOfInk,
  ) {
    this.radius = Math.min(...knot.arms.map(({ node }) => node.radius));
  }

  /** The first reading of the knot that stays in the ink and leaves none of it out. */
  untie(): Web | undefined {
    const { arms } = this.knot;
    const found = arms.flatMap((arm) => this.ink.railFrom(arm, arms) ?? []);
    // A stroke with two smooth sides only swells.
    if (arms.length === 2 && found.length === 2) return undefined;
    const rails = found.filter(({ arcs }) => this.hasRoom(arcs, THROUGH_ROOM));
    const readings = [
      () => rails.length > 0 && this.along(rails),
      () => this.atOnePoint(),
      () => this.along([]),
      () => arms.length > 2 && this.along([], ROUGHLY_IN_LINE),
    ];
    for (const reading of readings) {
      const web = reading();
      if (web && this.addStubs(web) && web.isTree && this.knot.nodes.every((node) => this.serves(web, node)))
        return web;
    }
    return undefined;
  }

  private hasRoom(arcs: readonly Arc[], share: number): boolean {
    return inSteps(arcs, 2 * this.radius).every(({ x1: x, y1: y }) => this.ink.hasRoom({ x, y }, share * this.radius));
  }

  private serves(web: Web, node: AxisNode): boolean {
    const reach =
      node.radius < CORNER_RADIUS * this.radius ? CORNER_REACH * this.radius : 1.1 * node.radius + this.radius / 2;
    return distanceBetween(node, web.nearest(node)!.point) <= reach;
  }

  private atOnePoint(): Web | null {
    const { arms, nodes } = this.knot;
    const widest = nodes.reduce((best, node) => (node.radius > best.radius ? node : best));
    const meeting: AxisNode = { ...meetingPoint(arms, widest), radius: this.radius, edges: [] };
    const web = new Web(this.radius);
    for (const arm of arms) {
      const way = Math.abs(arm.onward.side(meeting.x, meeting.y)) <= MISS * this.radius && wayTo(arm, meeting);
      if (!way || !this.hasRoom([way], THROUGH_ROOM)) return null;
      web.add(arm.node, meeting, [way]);
    }
    return web;
  }

  /** Strokes along the rails, then through arms that are in line. The other arms run on until they meet those. */
  private along(rails: readonly Rail[], misfit = IN_LINE): Web | null {
    const web = new Web(this.radius);
    const loose = new Set(this.knot.arms);
    const turnOf = ({ arcs }: Rail): number => arcs.reduce((sum, arc) => sum + Math.abs(arc.turn), 0);
    for (const { from, to, arcs } of [...[...rails].sort((a, b) => turnOf(a) - turnOf(b)), ...this.inLine(misfit)]) {
      if (!loose.has(from) || !loose.has(to)) continue;
      web.add(from.node, to.node, arcs, true);
      loose.delete(from);
      loose.delete(to);
    }
    if (loose.size === this.knot.arms.length) return null;
    for (let before = Infinity; loose.size < before;) {
      before = loose.size;
      for (const arm of loose) if (this.join(web, arm)) loose.delete(arm);
    }
    return loose.size === 0 ? web : null;
  }

  /** The pairs of arms that could be one stroke, the likeliest first. */
  private inLine(most: number): Rail[] {
    const { arms } = this.knot;
    const pairs = arms.flatMap((from, i) =>
      arms.slice(i + 1).flatMap((to) => {
        const [a, b] = [from.onward, to.onward];
        if (!wayTo(from, to.node) || !wayTo(to, from.node)) return [];
        const arcs = Arc.pair(from.node, { x: a.tx, y: a.ty }, to.node, { x: -b.tx, y: -b.ty });
        const misfit = Math.abs(arcs[0].turn - a.k * arcs[0].length) + Math.abs(arcs[1].turn + b.k * arcs[1].length);
        const chord = Arc.line(a.x0, a.y0, b.x0, b.y0);
        const isStraight = Math.abs(kink(a, chord)) + Math.abs(kink(b, chord.reversed())) < IN_LINE / 20;
        return misfit <= most && this.hasRoom(arcs, THROUGH_ROOM)
          ? [{ from, to, arcs: isStraight ? [chord] : arcs, misfit }]
          : [];
      }),
    );
    return pairs.sort((p, q) => p.misfit - q.misfit);
  }

  /** Runs an arm on to the first stroke in its way: as it was curving, or else straight, or else to the nearest. */
  private join(web: Web, arm: Arm): boolean {
    const { x0, y0, tx, ty, k } = arm.onward;
    const reach = RUN_ON * this.radius;
    const curving = new Arc(x0, y0, tx, ty, x0, y0, tx, ty, k, Infinity).part(0, reach);
    const ahead = (way: Arc): Spot | undefined => web.firstCrossing(inSteps([way], this.radius))?.spot;
    // A curve that merges into a stroke only touches it.
    const passes = inSteps([curving], this.radius).map(({ x1: x, y1: y }) => {
      const spot = web.nearest({ x, y })!;
      return { spot, gap: distanceBetween(spot.point, { x, y }) };
    });
    const touch = passes.find(({ gap }, i) => gap <= MISS * this.radius && passes[i + 1]?.gap > gap);
    const nearest = web.nearest({ x: x0 + 2 * this.radius * tx, y: y0 + 2 * this.radius * ty });
    for (const spot of [ahead(curving), touch?.spot, ahead(Arc.ray(x0, y0, tx, ty, reach)), nearest]) {
      const way = spot && wayTo(arm, spot.point);
      if (!way || !this.hasRoom([way], JOINING_ROOM)) continue;
      const node = web.nodeAt(spot, SNAP * this.radius);
      web.add(arm.node, node, [wayTo(arm, node) ?? Arc.line(x0, y0, node.x, node.y)]);
      return true;
    }
    return false;
  }

  /** Joins each blunt end within the knot to the strokes. False if one cannot be reached. */
  private addStubs(web: Web): boolean {
    for (const tip of this.knot.nodes) {
      if (tip.edges.length !== 1 || tip.radius < CORNER_RADIUS * this.radius) continue;
      const nearest = web.nearest(tip)!;
      const gap = distanceBetween(tip, nearest.point);
      if (gap <= STUB * this.radius) continue;
      const { tx, ty } = arcsFrom(tip, tip.edges[0])[0].arc;
      const spot = web.firstCrossing(inSteps([Arc.ray(tip.x, tip.y, tx, ty, 2 * gap)], this.radius))?.spot ?? nearest;
      if (!this.hasRoom([Arc.line(tip.x, tip.y, spot.point.x, spot.point.y)], JOINING_ROOM)) return false;
      const node = web.nodeAt(spot, SNAP * this.radius);
      web.add(tip, node, [Arc.line(tip.x, tip.y, node.x, node.y)]);
    }
    return true;
  }
}

export function straighten(nodes: Set<AxisNode>, ink: EdgeOfInk, radius: number): void {
  for (const knot of knotsOf(nodes, radius)) {
    const web = knot.arms.length > 1 && new Untier(knot, ink).untie();
    if (!web) continue;
    knot.edges.forEach(disconnect);
    for (const node of knot.nodes) if (node.edges.length === 0) nodes.delete(node);
    web.commit(nodes);
  }
}
