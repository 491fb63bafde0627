// Runs strokes through each knot as a pen would have drawn them, in place of the axis.
import { Arc, kink } from '../../fit/arc.js';
import { distanceBetween } from '../../numeric/plane.js';
import { type AxisNode, arcsFrom, disconnect } from '../axis-graph.js';
import type { EdgeOfInk, Rail } from './edge-of-ink.js';
import { type Arm, type Knot, knotsOf } from './knots.js';
import { THROUGH_ROOM, meetingPoint, runOn, straightEnd, wayAhead, wayTo } from './run-on.js';
import { type Spot, Web, inSteps } from './web.js';

// Lengths are in radii.
/** How far a stroke may miss a meeting point, and how near two joints on a stroke are one. */
const [MISS, SNAP] = [0.15, 0.3];
/** The same miss at a crossing that nothing else explains, as where a letter's diagonals are set apart. */
const WIDE_MISS = 0.8;
/** The room that a stroke needs where it only runs on to join another. */
const JOINING_ROOM = 0.55;
/** A stub is a stroke's own end if it lies this near to where the stroke was going. */
const OWN_END = 0.6;
/** A stroke that crosses none turns to the nearest point to one of these, so far ahead of it. */
const AIMS = [4, 2];
/** The cosine of the widest angle between two strokes that meet in a cut-off point. */
const APEX = 0.5;
/** The room that its point needs, and the least share that one of its strokes has of the other's width. */
const [APEX_ROOM, ALIKE] = [0.7, 0.7];
/** In radians: two arms are one stroke if a curve between them turns this little otherwise than they do. */
const IN_LINE = 0.45;
/** The same where nothing else explains a junction. */
const ROUGHLY_IN_LINE = 1;
/** A thinner disc than this lies in a corner of the outline, which may stand so far from the strokes. */
const [CORNER_RADIUS, CORNER_REACH] = [0.6, 3.5];
/** An end that is further than this from the strokes is a stub of its own. */
const STUB = 0.35;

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
      () => arms.length > 3 && this.along(rails, IN_LINE, 1),
      () => !this.isApex && this.intoStub(),
      () => arms.length > 2 && this.along([], ROUGHLY_IN_LINE),
      () => arms.length > 3 && this.atOnePoint(WIDE_MISS, JOINING_ROOM),
      () => this.isApex && this.atOnePoint(MISS, APEX_ROOM),
      () => this.isApex && this.acrossApex(),
    ];
    for (const reading of readings) {
      const web = reading();
      if (web && this.addStubs(web) && web.isTree && this.knot.nodes.every((node) => this.serves(web, node)))
        return web;
    }
    return undefined;
  }

  /** Whether it is two strokes of much the same width that come to a point, as at the top of an A. */
  private get isApex(): boolean {
    const [a, b, third] = this.knot.arms;
    const areAlike = ALIKE * Math.max(a.node.radius, b.node.radius) <= this.radius;
    return !third && areAlike && a.onward.tx * b.onward.tx + a.onward.ty * b.onward.ty >= APEX;
  }

  private isBluntEnd({ edges, radius }: AxisNode): boolean {
    return edges.length === 1 && radius >= CORNER_RADIUS * this.radius;
  }

  private hasRoom(arcs: readonly Arc[], share: number): boolean {
    return inSteps(arcs, 2 * this.radius).every(({ x1: x, y1: y }) => this.ink.hasRoom({ x, y }, share * this.radius));
  }

  private serves(web: Web, node: AxisNode): boolean {
    const reach =
      node.radius < CORNER_RADIUS * this.radius ? CORNER_REACH * this.radius : 1.1 * node.radius + this.radius / 2;
    return distanceBetween(node, web.nearest(node)!.point) <= reach;
  }

  private atOnePoint(miss = MISS, room = THROUGH_ROOM): Web | null {
    const { arms, nodes } = this.knot;
    const widest = nodes.reduce((best, node) => (node.radius > best.radius ? node : best));
    const meeting: AxisNode = { ...meetingPoint(arms, widest), radius: this.radius, edges: [] };
    const web = new Web(this.radius);
    for (const arm of arms) {
      const off = Math.abs(arm.onward.side(meeting.x, meeting.y)) / this.radius;
      const way = off <= miss && wayTo(arm, meeting, off > MISS);
      if (!way || !this.hasRoom([way], room)) return null;
      web.add(arm.node, meeting, [way]);
    }
    return web;
  }

  /** Strokes along the rails, then through arms that are in line, up to `most`. The other arms run on until they meet those. */
  private along(rails: readonly Rail[], misfit = IN_LINE, most = Infinity): Web | null {
    const web = new Web(this.radius);
    const loose = new Set(this.knot.arms);
    const turnOf = ({ arcs }: Rail): number => arcs.reduce((sum, arc) => sum + Math.abs(arc.turn), 0);
    for (const { from, to, arcs } of [...[...rails].sort((a, b) => turnOf(a) - turnOf(b)), ...this.inLine(misfit)]) {
      if (!loose.has(from) || !loose.has(to) || most-- <= 0) continue;
      web.add(from.node, to.node, arcs, true);
      loose.delete(from);
      loose.delete(to);
    }
    return loose.size < this.knot.arms.length ? this.joined(web, loose) : null;
  }

  /** One stroke ends just past the junction, as the stem of an n does. The other arms join it. */
  private intoStub(): Web | null {
    const { arms, nodes } = this.knot;
    const tips = nodes.filter((node) => this.isBluntEnd(node));
    const [best] = arms
      .flatMap((arm) => tips.map((tip) => ({ arm, tip, miss: Math.abs(arm.onward.side(tip.x, tip.y)) })))
      .filter(({ arm, tip, miss }) => miss <= OWN_END * arm.node.radius && wayTo(arm, tip))
      .sort((a, b) => a.miss / a.arm.node.radius - b.miss / b.arm.node.radius);
    if (!best) return null;
    const { arm, tip } = best;
    const others = new Set(arms.filter((other) => other !== arm));
    const [onward, bent] = [new Web(this.radius), new Web(this.radius)];
    const end = runOn(onward, arm, Math.min(arm.node.radius, tip.radius), this.ink);
    if (end !== arm.node && distanceBetween(end, tip) <= STUB * arm.node.radius) return this.joined(onward, others);
    const way = wayTo(arm, tip)!;
    bent.add(arm.node, tip, [way]);
    return this.hasRoom([way], THROUGH_ROOM * Math.min(1, tip.radius / this.radius)) ? this.joined(bent, others) : null;
  }

  /** Two strokes would meet beyond the cut, as at the top of an M. Each runs on to the cut, and a line joins them. */
  private acrossApex(): Web | null {
    const { arms } = this.knot;
    const [a, b] = arms.map(({ onward }) => onward);
    const web = new Web(this.radius);
    const [from, to] = arms.map((arm) => runOn(web, arm, this.radius, this.ink));
    const link = Arc.line(from.x, from.y, to.x, to.y);
    const haveCrossed = link.tx * (b.x0 - a.x0) + link.ty * (b.y0 - a.y0) <= 0;
    if (haveCrossed || !this.hasRoom([link], THROUGH_ROOM)) return null;
    web.add(from, to, [link]);
    return web;
  }

  private joined(web: Web, loose: Set<Arm>): Web | null {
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
    const { x0, y0, tx, ty } = arm.onward;
    const curving = wayAhead(arm, this.radius);
    const ahead = (way: Arc): Spot | undefined => web.firstCrossing(inSteps([way], this.radius))?.spot;
    // A curve that merges into a stroke only touches it.
    const passes = inSteps([curving], this.radius).map(({ x1: x, y1: y }) => {
      const spot = web.nearest({ x, y })!;
      return { spot, gap: distanceBetween(spot.point, { x, y }) };
    });
    const touch = passes.find(({ gap }, i) => gap <= MISS * this.radius && passes[i + 1]?.gap > gap);
    const nearest = AIMS.map((far) => web.nearest({ x: x0 + far * this.radius * tx, y: y0 + far * this.radius * ty }));
    for (const spot of [ahead(curving), touch?.spot, ahead(Arc.ray(x0, y0, tx, ty, curving.length)), ...nearest]) {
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
      if (!this.isBluntEnd(tip)) continue;
      const nearest = web.nearest(tip)!;
      const gap = distanceBetween(tip, nearest.point);
      if (gap <= (this.isApex ? OWN_END : STUB) * Math.max(this.radius, tip.radius)) continue;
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
    const web = knot.arms.length === 1 ? straightEnd(knot, ink) : knot.arms.length > 1 && new Untier(knot, ink).untie();
    if (!web) continue;
    knot.edges.forEach(disconnect);
    for (const node of knot.nodes) if (node.edges.length === 0) nodes.delete(node);
    web.commit(nodes);
  }
}
