// Where the edges of some contours meet.
import { type Bezier, axisOf, jetAt } from '../curve/bezier.js';
import { footWithin } from '../curve/simple-pieces.js';
import { EquidistError } from '../errors.js';
import { meet, partCleanly } from '../intersect/kernel.js';
import { CROSSINGS_A_SEGMENT, MAX_CROSSINGS } from '../limits.js';
import { distanceBetween, emptyBounds, includePoints, norm } from '../numeric/plane.js';
import { floats, integers } from '../numeric/slab.js';
import { BoxTree } from '../spatial/box-tree.js';
import { type Cut, type Edge, type Vertex, cutOf } from './edge.js';
import type { Welds } from './welds.js';

/** Pairs of edges between progress reports. Two lines count for less, as they are quick. */
const PAIRS_A_REPORT = 8192;
const CURVE_WORK = 8;
/** A new cut is compared with this many of an edge's at once, and with any further ones after sorting. */
const SEARCHED_CUTS = 16;

export class Cuts {
  /** For each edge that meets another: its two ends and the places between them, in order. Empty if none does. */
  readonly ofEdge: (Cut[] | undefined)[] = [];
  private meetings = 0;
  /** The edges that meet another in some other way than a plain crossing of lines, and so may run together with it. */
  private readonly touching = new Set<number>();

  /** `onWork` is called now and then with a rough share of the pairs done. */
  constructor(
    private readonly edges: readonly Edge[],
    tree: BoxTree,
    private readonly welds: Welds,
    private readonly weld: number,
    onWork?: (done: number) => void,
  ) {
    const reached = integers(edges.length);
    let work = 0;
    let count = 0;
    tree.pairs(weld, (i, j) => {
      count += 2 - reached[i] - reached[j];
      reached[i] = reached[j] = 1;
      if (!this.crossAsLines(i, j)) work += this.meetAsCurves(i, j);
      if (++work < PAIRS_A_REPORT) return;
      work = 0;
      onWork?.(count / edges.length);
    });
    if (this.meetings === 0) return;
    for (const item of this.touching) this.weldAlong(item);
    this.cutAtPassedJunctions();
    this.ofEdge.forEach((known, item) => {
      this.weldAlong(item);
      known?.push(known.splice(1, 1)[0]);
    });
    // An edge whose end is moved turns about its other end, and may pass over a line that crosses there.
    for (const known of this.ofEdge)
      known?.forEach(({ vertex }, i) => {
        if (vertex.isPlainCrossing || welds.leaderOf(vertex) === vertex) return;
        for (const next of [known[i - 1], known[i + 1]]) if (next) next.vertex.isPlainCrossing = false;
      });
  }

  /** Sorts the cuts behind the edge's two ends, and welds those that `cutAt` has not compared. */
  private weldAlong(item: number): void {
    const known = this.ofEdge[item];
    if (!known || known.length <= 3) return;
    let last = known[0].vertex;
    for (const cut of known.splice(2).sort((a, b) => (a.t < b.t ? -1 : 1))) {
      if (distanceBetween(cut.vertex, last) <= this.weld) this.welds.join(last, cut.vertex);
      else last = known[known.push(cut) - 1].vertex;
    }
  }

  /** Settles two lines if every end is well to one side of the other line. False if that does not decide it. */
  private crossAsLines(i: number, j: number): boolean {
    const p = this.edges[i].curve.points;
    const q = this.edges[j].curve.points;
    if (p.length > 4 || q.length > 4 || this.edges[i].curve.weights || this.edges[j].curve.weights) return false;
    const ax = p[2] - p[0];
    const ay = p[3] - p[1];
    const bx = q[2] - q[0];
    const by = q[3] - q[1];
    // These are distances from the other line, times its length.
    const q0 = ax * (q[1] - p[1]) - ay * (q[0] - p[0]);
    const q1 = ax * (q[3] - p[1]) - ay * (q[2] - p[0]);
    const bIsClear = Math.min(Math.abs(q0), Math.abs(q1)) > 2 * this.weld * norm(ax, ay);
    if (bIsClear && q0 > 0 === q1 > 0) return true;
    const p0 = bx * (p[1] - q[1]) - by * (p[0] - q[0]);
    const p1 = bx * (p[3] - q[1]) - by * (p[2] - q[0]);
    const aIsClear = Math.min(Math.abs(p0), Math.abs(p1)) > 2 * this.weld * norm(bx, by);
    if (aIsClear && p0 > 0 === p1 > 0) return true;
    if (!aIsClear || !bIsClear) return false;
    const t = p0 / (p0 - p1);
    const vertex = this.welds.addJunction(p[0] + t * ax, p[1] + t * ay);
    vertex.isPlainCrossing = true;
    // A line that comes from the other's right goes into that one's fill.
    const step = p0 < 0 ? 1 : -1;
    this.cutsOf(i).push(cutOf(t, vertex, this.edges[j].strands[0].shape, step));
    this.cutsOf(j).push(cutOf(q0 / (q0 - q1), vertex, this.edges[i].strands[0].shape, -step));
    this.countMeeting();
    return true;
  }

  /** Returns the work that it took. */
  private meetAsCurves(i: number, j: number): number {
    const { weld } = this;
    const a = this.edges[i];
    const b = this.edges[j];
    if (
      a.end === b.start ? partCleanly(a.curve, b.curve, weld) : b.end === a.start && partCleanly(b.curve, a.curve, weld)
    )
      return 0;
    const { points } = meet(a.curve, b.curve, weld);
    for (const { s, t } of points) this.welds.join(this.cutAt(i, s), this.cutAt(j, t));
    if (points.length > 0) {
      this.touching.add(i).add(j);
      this.countMeeting();
    }
    return CURVE_WORK * (1 + points.length);
  }

  private countMeeting(): void {
    if (++this.meetings > MAX_CROSSINGS + CROSSINGS_A_SEGMENT * this.edges.length)
      throw new EquidistError(
        'too-large',
        `The paths of this shape cross or touch over ${MAX_CROSSINGS} times. Simplify it, or work on it in parts.`,
      );
  }

  private cutsOf(item: number): Cut[] {
    const { start, end } = this.edges[item];
    while (this.ofEdge.length < this.edges.length) this.ofEdge.push(undefined);
    return (this.ofEdge[item] ??= [cutOf(0, start), cutOf(1, end)]);
  }

  private cutAt(item: number, t: number): Vertex {
    const { curve } = this.edges[item];
    const known = this.cutsOf(item);
    if (t === 0 || t === 1) return known[t].vertex;
    const { x, y } = jetAt(curve, t);
    for (let i = 0; i < Math.min(known.length, SEARCHED_CUTS); i++) {
      const { vertex } = known[i];
      if (norm(vertex.x - x, vertex.y - y) <= this.weld) return vertex;
    }
    const vertex = this.welds.addJunction(x, y);
    known.push(cutOf(t, vertex));
    return vertex;
  }

  /** Edges that run together must be cut at the same vertices, or they could not be merged. */
  private cutAtPassedJunctions(): void {
    const { welds, weld } = this;
    const onTouching = [...this.touching].flatMap((item) =>
      this.ofEdge[item]!.map(({ vertex }) => welds.leaderOf(vertex)),
    );
    const junctions = [...new Set(onTouching)].filter(({ junction }) => junction);
    const boxes = floats(4 * junctions.length);
    junctions.forEach(({ x, y }, i) => {
      boxes[4 * i] = boxes[4 * i + 2] = x;
      boxes[4 * i + 1] = boxes[4 * i + 3] = y;
    });
    const tree = new BoxTree(boxes);
    /** By a vertex's id: one more than the number of the last edge that was seen to have it. */
    const holder = integers(welds.count);
    this.touching.forEach((item) => {
      for (const { vertex } of this.ofEdge[item]!) holder[welds.leaderOf(vertex).id] = item + 1;
      const { curve } = this.edges[item];
      searchAlong(tree, curve, weld, (found) => {
        const vertex = junctions[found];
        if (holder[welds.leaderOf(vertex).id] === item + 1) return;
        const t = footWithin(curve, vertex.x, vertex.y, weld);
        if (t >= 0) welds.join(vertex, this.cutAt(item, t));
      });
    });
  }
}

/** Visits the items near both a curve's box and the strip that holds it along its chord. */
function searchAlong(tree: BoxTree, curve: Bezier, gap: number, visit: (item: number) => void): void {
  const p = curve.points;
  const axis = axisOf(curve);
  const nx = -axis.y;
  const ny = axis.x;
  const box = includePoints(emptyBounds(), p);
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < p.length; i += 2) {
    const level = nx * p[i] + ny * p[i + 1];
    low = Math.min(low, level - gap);
    high = Math.max(high, level + gap);
  }
  const lowX = nx > 0 ? 0 : 2;
  const lowY = ny > 0 ? 1 : 3;
  const isNear = (b: Float64Array, at: number): boolean =>
    b[at] <= box[2] + gap &&
    b[at + 1] <= box[3] + gap &&
    b[at + 2] >= box[0] - gap &&
    b[at + 3] >= box[1] - gap &&
    nx * b[at + lowX] + ny * b[at + lowY] <= high &&
    nx * b[at + 2 - lowX] + ny * b[at + 4 - lowY] >= low;
  const descend = (node: number): void => {
    if (!isNear(tree.boxes, 4 * node)) return;
    if (tree.right[node]) {
      descend(node + 1);
      descend(tree.right[node]);
    } else
      for (let i = tree.first[node]; i < tree.end[node]; i++)
        if (isNear(tree.itemBoxes, 4 * tree.order[i])) visit(tree.order[i]);
  };
  descend(0);
}
