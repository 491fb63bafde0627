// Runs strokes through each knot as a pen would have drawn them, in place of the axis.
// A reading is a spine of one or more passages, which the other arms then join. The cheapest reading wins.
import { Arc } from '../../fit/arc.js';
import { type Point, distanceBetween } from '../../numeric/plane.js';
import { type AxisNode, arcsFrom, disconnect } from '../axis-graph.js';
import { Cost, JOINT, bendingFrom, sumOf } from './cost.js';
import type { EdgeOfInk } from './edge-of-ink.js';
import { type Arm, type Knot, knotsOf, lengthOf } from './knots.js';
import { meetingPoint, runOn, waysAhead, waysTo } from './run-on.js';
import { type Spot, type Way, Web, inSteps } from './web.js';

/** What it costs to keep the axis, once for the knot and once for each of its arms and stubs. */
const AXIS = 1;
/** This share of a rail's turning counts as bending, since the edge of the ink vouches for the rest. */
const OF_RAIL = 0.1;
/** This share of a stub's does, since its heading says little. */
const OF_STUB = 0.1;
/** The search is bounded: strokes are not paired in a knot of more than this many, and few spines are tried. */
const [CROWD, MOST_WORK] = [10, 500];
/** Rounding must not choose between costs. */
const TIE = 1e-9;
// Lengths are in radii.
/** Two joints on a stroke are one if they are this near. */
const SNAP = 0.3;
/** A stroke may also turn to the point that is nearest to one of these, so far ahead of it. */
const AIMS = [1, 2, 4];
/** A thinner tip than this lies in a corner of the outline, and is no stroke's end. */
const BLUNT = 0.5;
/** An end that is longer than this is a taper, and one that strays less than this is straight. Both stay. */
const [LONGEST_HOOK, ASTRAY] = [2.5, 0.12];

/** The ways by which one stroke passes through a knot or ends in it, or by which several come to a point. */
type Passage = readonly Way[];

const cheapest = <T extends { cost: number }>(all: readonly T[]): T | undefined =>
  all.reduce<T | undefined>((best, each) => (each.cost < (best?.cost ?? Infinity) - TIE ? each : best), undefined);
const pairsOf = <T>(all: readonly T[]): [T, T][] => all.flatMap((a, i) => all.slice(0, i).map((b): [T, T] => [a, b]));
const lineBetween = (a: Point, b: Point): Arc => Arc.line(a.x, a.y, b.x, b.y);

class Untier {
  private readonly radius: number;
  private readonly widest: AxisNode;
  private readonly cost: Cost;
  /** The blunt ends within the knot, each as an arm that points inwards. */
  private readonly stubs: Arm[];

  constructor(
    private readonly knot: Knot,
    private readonly ink: EdgeOfInk,
  ) {
    this.radius = Math.min(...knot.arms.map(({ node }) => node.radius));
    this.widest = knot.nodes.reduce((best, node) => (node.radius > best.radius ? node : best));
    this.cost = new Cost(knot, ink, this.radius);
    this.stubs = knot.nodes
      .filter(({ edges, radius }) => edges.length === 1 && radius >= BLUNT * this.radius)
      .map((node) => {
        const { tx, ty } = arcsFrom(node, node.edges[0])[0].arc;
        return { node, onward: Arc.ray(node.x, node.y, tx, ty, 0) };
      });
  }

  untie(): Web | undefined {
    const { arms } = this.knot;
    const rails = arms.flatMap((arm) => this.ink.railFrom(arm, arms) ?? []);
    // A stroke with two smooth sides only swells.
    if (arms.length === 2 && rails.length === 2) return undefined;
    const few = arms.length + this.stubs.length <= CROWD ? arms : [];
    const passages = [
      ...rails.map(({ from, to, arcs }) => [
        this.cost.way(from.node, to.node, arcs, OF_RAIL * arcs.reduce((sum, { turn }) => sum + Math.abs(turn), 0)),
      ]),
      ...pairsOf(few).flatMap(([a, b]) => [this.through(a, b), this.toPoint([a, b]), this.acrossCut(a, b)]),
      arms.length > 2 ? this.toPoint(arms) : [],
      ...pairsOf(few.length > 1 ? this.stubs : []).map(([{ node: a }, { node: b }]) => [
        this.cost.way(a, b, [lineBetween(a, b)], 0),
      ]),
      ...few.flatMap((arm) => [[this.toEnd(arm)], ...this.stubs.map(({ node }) => this.reach(arm, node))]),
    ]
      .filter((ways) => ways.length > 0)
      .sort((a, b) => sumOf(a) / a.length - sumOf(b) / b.length);

    let [best, least]: [Web | undefined, number] = [undefined, AXIS * (arms.length + this.stubs.length + 1)];
    const offer = (web: Web | null): void => {
      const cost = web ? this.cost.of(web, least) : Infinity;
      if (web && cost < least - TIE) [best, least] = [web, cost];
    };
    // A spine begins with any passage, and grows by the cheapest ones that lead through other arms.
    for (const first of passages.slice(0, MOST_WORK / arms.length ** 2 + 1)) {
      const spine = new Web();
      for (const passage of [first, ...passages.filter(([{ to }]) => arms.some(({ node }) => node === to))]) {
        const taken = spine.nodes;
        if (passage.some(({ from, to }) => taken.includes(from) || taken.includes(to))) continue;
        if (sumOf(spine.ways) + sumOf(passage) + JOINT * arms.length >= least) break;
        for (const way of passage) spine.add(way, passage !== first);
        const loose = arms.filter(({ node }) => !spine.nodes.includes(node));
        const web = this.joined(spine, loose, 1);
        offer(web);
        if (loose.length > 1) offer(this.joinedAtOnce(spine, loose));
        if (!web) continue;
        const stubs = this.stubs.filter(({ node }) => !web.nodes.includes(node));
        for (const stub of stubs) offer(this.joined(web, [stub], OF_STUB));
        if (stubs.length > 1) offer(this.joined(web, stubs, OF_STUB));
      }
    }
    return best;
  }

  /** The cheaper of a line and an arc from an arm to a node, if that lies ahead. */
  private reach(arm: Arm, node: AxisNode, stiffness = 1): Passage {
    const ways = waysTo(arm, node).slice(0, stiffness < 1 ? 1 : 2);
    const way = cheapest(ways.map((arc) => this.cost.way(arm.node, node, [arc], stiffness * bendingFrom(arm, arc))));
    return way ? [way] : [];
  }

  private through(a: Arm, b: Arm): Passage {
    if (waysTo(a, b.node).length === 0 || waysTo(b, a.node).length === 0) return [];
    const [from, to] = [a.onward, b.onward];
    const arcs = Arc.pair(a.node, { x: from.tx, y: from.ty }, b.node, { x: -to.tx, y: -to.ty });
    return [this.cost.way(a.node, b.node, arcs, bendingFrom(a, arcs[0]) + bendingFrom(b, arcs[1].reversed()))];
  }

  private toPoint(arms: readonly Arm[]): Passage {
    const radius = Math.min(...arms.map(({ node }) => node.radius));
    const meeting: AxisNode = { ...meetingPoint(arms, this.widest), radius, edges: [] };
    if (!(distanceBetween(meeting, this.widest) < lengthOf(this.knot.edges) + 4 * this.widest.radius)) return [];
    const ways = arms.flatMap((arm) => this.reach(arm, meeting));
    return ways.length === arms.length ? ways : [];
  }

  private toEnd(arm: Arm, radius = Math.min(arm.node.radius, ...this.stubs.map(({ node }) => node.radius))): Way {
    const arc = runOn(arm, radius, this.ink);
    return this.cost.way(arm.node, { x: arc.x1, y: arc.y1, radius, edges: [] }, [arc], bendingFrom(arm, arc));
  }

  /** Two strokes would meet beyond a cut, as at the top of an M. Each runs on to the cut, and a line joins them. */
  private acrossCut(a: Arm, b: Arm): Passage {
    if (a.onward.tx * b.onward.tx + a.onward.ty * b.onward.ty <= 0) return [];
    const ways = [a, b].map((arm) => this.toEnd(arm, this.radius));
    const link = lineBetween(ways[0].to, ways[1].to);
    const haveCrossed = link.tx * (b.node.x - a.node.x) + link.ty * (b.node.y - a.node.y) <= 0;
    return haveCrossed ? [] : [...ways, this.cost.way(ways[0].to, ways[1].to, [link], 0)];
  }

  /** Runs arms on to a web, the cheapest first. Null if one cannot get there. */
  private joined(web: Web, arms: readonly Arm[], stiffness: number): Web | null {
    if (arms.length === 0) return web;
    const joints = arms.flatMap((arm) =>
      this.spotsFor(web, arm).flatMap((spot) => {
        const split = new Web(web.ways);
        const node = split.nodeAt(spot, SNAP * this.radius);
        const toll = JOINT * split.ways.length;
        return this.reach(arm, node, stiffness).map((way) => ({ split, way, cost: way.cost + toll }));
      }),
    );
    const joint = cheapest(joints);
    if (!joint) return null;
    const rest = arms.filter(({ node }) => node !== joint.way.from);
    return this.joined(new Web([...joint.split.ways, joint.way]), rest, stiffness);
  }

  /** Runs arms on to one point of a web. */
  private joinedAtOnce({ ways }: Web, arms: readonly Arm[]): Web | null {
    const web = new Web(ways);
    const node = web.nodeAt(web.nearest(meetingPoint(arms, this.widest)), SNAP * this.radius);
    const joining = arms.flatMap((arm) => this.reach(arm, node));
    return joining.length === arms.length ? new Web([...web.ways, ...joining]) : null;
  }

  /** Where an arm's ways ahead cross the web or, like a curve that merges into a stroke, pass it most closely. */
  private spotsFor(web: Web, arm: Arm): Spot[] {
    const { x0, y0, tx, ty } = arm.onward;
    const gapOf = ({ x1: x, y1: y }: Arc): { spot: Spot; cost: number } => {
      const spot = web.nearest({ x, y });
      return { spot, cost: distanceBetween(spot.point, { x, y }) };
    };
    const ways = waysAhead(arm).map((way) => inSteps([way], this.radius));
    return [
      ...ways.flatMap((steps) => (web.firstCrossing(steps) ?? cheapest(steps.map(gapOf)))?.spot ?? []),
      ...AIMS.map((far) => web.nearest({ x: x0 + far * this.radius * tx, y: y0 + far * this.radius * ty })),
    ];
  }
}

/** Whether a knot is only a stroke's end, and does not hook aside. */
function isPlainEnd({ arms: [{ node, onward }, other], nodes, edges }: Knot): boolean {
  const [tip, second] = nodes.filter((each) => each.edges.length === 1);
  if (other || second) return false;
  const isStraight =
    Math.abs(onward.side(tip.x, tip.y)) <= ASTRAY * Math.min(node.radius, 2 * distanceBetween(tip, node));
  return isStraight || lengthOf(edges) > LONGEST_HOOK * node.radius;
}

export function straighten(nodes: Set<AxisNode>, ink: EdgeOfInk, radius: number): void {
  for (const knot of knotsOf(nodes, radius)) {
    const web = knot.arms.length > 0 && !isPlainEnd(knot) && new Untier(knot, ink).untie();
    if (!web) continue;
    knot.edges.forEach(disconnect);
    for (const node of knot.nodes) if (node.edges.length === 0) nodes.delete(node);
    web.commit(nodes);
  }
}
