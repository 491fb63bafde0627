// Which parts of a raw offset are clear of the whole source: branch and bound on the source's tree.
import type { Arc } from '../fit/arc.js';
import type { Point } from '../numeric/plane.js';
import { floats, integers } from '../numeric/slab.js';
import type { Source } from '../region/source.js';
import { type BoxTree, squaredGap } from '../spatial/box-tree.js';
import { CONSTRAINT_SIZE, type RawOffset, type SweepList } from './sweep-list.js';

/** Stands in for a leading coefficient of 0. A line then has its second root far away, and needs no case of its own. */
const NOT_QUITE_ZERO = 1e-300;
/** The tree is balanced, so this is far more than its depth. */
const STACK_SIZE = 128;

/** The largest reach among each node's items. */
function reachOfNodes({ nodeCount, right, first, end, order }: BoxTree, ofItems: Float64Array): Float64Array {
  const reach = floats(nodeCount);
  for (let node = nodeCount - 1; node >= 0; node--) {
    if (right[node]) reach[node] = Math.max(reach[node + 1], reach[right[node]]);
    else for (let i = first[node]; i < end[node]; i++) reach[node] = Math.max(reach[node], ofItems[order[i]]);
  }
  return reach;
}

/** Takes an interval out of a sorted list of intervals: from, to, from, to, … Leaves none shorter than `minLength`. */
function subtract(intervals: readonly number[], from: number, to: number, minLength: number): number[] {
  const left: number[] = [];
  for (let i = 0; i < intervals.length; i += 2) {
    const low = intervals[i];
    const high = intervals[i + 1];
    if (Math.min(high, from) - low > minLength) left.push(low, Math.min(high, from));
    if (high - Math.max(low, to) > minLength) left.push(Math.max(low, to), high);
  }
  return left;
}

/** A part of the source that is taken as a path of its own. */
export interface Stretch {
  /** Whether one of an item's sweeps belongs to it, or without `sweep` the item's arc. */
  has(item: number, sweep?: number): boolean;
  /** The centres and the radius of its round caps. */
  readonly ends: readonly Point[];
  readonly radius: number;
}

export class Clearance {
  private readonly nodeReach: Float64Array;
  /** Where each item stands in the tree's order. */
  private readonly placeOf: Int32Array;
  private readonly stack = integers(STACK_SIZE);
  /** One constraint: the disc round a point of the source. */
  private readonly disc = floats(CONSTRAINT_SIZE);
  private arc!: Arc;
  /** The parameter intervals of the raw offset that nothing has covered yet. */
  private clear: number[] = [];
  /** Their bounding box x0, y0, x1, y1 and its centre x, y. */
  private readonly bounds = floats(6);

  /**
   * Intervals shorter than `minLength` are ignored. Any point within `buriedWithin` of the source is known not to be on the
   * outline, which rules out a buried raw offset in one step.
   */
  constructor(
    private readonly source: Pick<Source, 'arcs' | 'tree'>,
    private readonly sweeps: SweepList,
    private readonly minLength: number,
    private readonly buriedWithin: number,
  ) {
    this.nodeReach = reachOfNodes(source.tree, sweeps.reach);
    this.placeOf = integers(source.arcs.length);
    const { order } = source.tree;
    for (let place = 0; place < order.length; place++) this.placeOf[order[place]] = place;
  }

  /** The raw offset's parameter intervals that lie in no other sweep: from, to, from, to, … With a `stretch`, only that covers it. */
  clearParts({ arc, sweep: own, step }: RawOffset, stretch?: Stretch): readonly number[] {
    if (arc.span <= this.minLength) return [];
    const { boxes, itemBoxes, right, first, end, order } = this.source.tree;
    const { firstSweep, nextSweep, firstConstraint, constraints, reach, bandOf, bandOfItem } = this.sweeps;
    const band = bandOf[own];
    const { stack, bounds } = this;
    this.arc = arc;
    this.setClear([0, arc.span]);
    if (stretch) for (const { x, y } of stretch.ends) if (this.clear.length > 0) this.coverByDisc(x, y, stretch.radius);
    if (this.clear.length === 0) return this.clear;
    let size = 0;
    // Down to the raw offset's own leaf without tests, leaving the other branches for afterwards, the nearest on top.
    let home = 0;
    for (const place = this.placeOf[step.item]; right[home];) {
      const goesLeft = place < end[home + 1];
      stack[size++] = goesLeft ? right[home] : home + 1;
      home = goesLeft ? home + 1 : right[home];
    }
    stack[size++] = home;
    while (size > 0) {
      const node = stack[--size];
      if (!this.isInReach(boxes, node, this.nodeReach[node])) continue;
      if (right[node]) {
        stack[size++] = right[node];
        stack[size++] = node + 1;
        continue;
      }
      for (let i = first[node]; i < end[node]; i++) {
        const item = order[i];
        if (bandOfItem[item] === band || !this.isInReach(itemBoxes, item, reach[item])) continue;
        const { x0, y0 } = this.source.arcs[item];
        const isNear = (x0 - bounds[4]) ** 2 + (y0 - bounds[5]) ** 2 < this.buriedWithin ** 2;
        if (isNear && (!stretch || stretch.has(item))) this.coverByDisc(x0, y0, this.buriedWithin);
        for (let sweep = firstSweep[item]; sweep >= 0 && this.clear.length > 0; sweep = nextSweep[sweep])
          if (bandOf[sweep] !== band && (!stretch || stretch.has(item, sweep)))
            this.cover(constraints, firstConstraint[sweep], firstConstraint[sweep + 1]);
        if (this.clear.length === 0) return this.clear;
      }
    }
    return this.clear;
  }

  private isInReach(boxes: Float64Array, index: number, reach: number): boolean {
    const b = this.bounds;
    return squaredGap(boxes, index, b[0], b[1], b[2], b[3]) <= reach * reach;
  }

  private setClear(clear: number[]): void {
    this.clear = clear;
    if (clear.length === 0) return;
    const { arc, bounds } = this;
    const from = clear[0];
    const to = clear[clear.length - 1];
    const x0 = from === 0 ? arc.x0 : arc.xAt(from);
    const y0 = from === 0 ? arc.y0 : arc.yAt(from);
    const x1 = to === arc.span ? arc.x1 : arc.xAt(to);
    const y1 = to === arc.span ? arc.y1 : arc.yAt(to);
    // Only an arc whose tangent passes through an axis leaves the box of its ends.
    const bulge = arc.tx * arc.ux < 0 || arc.ty * arc.uy < 0 ? (Math.abs(arc.k) * (to - from) * (to - from)) / 8 : 0;
    const x = (bounds[4] = (x0 + x1) / 2);
    const y = (bounds[5] = (y0 + y1) / 2);
    const across = Math.abs(x1 - x) + bulge;
    const down = Math.abs(y1 - y) + bulge;
    bounds[0] = x - across;
    bounds[1] = y - down;
    bounds[2] = x + across;
    bounds[3] = y + down;
  }

  private coverByDisc(x: number, y: number, radius: number): void {
    const { disc } = this;
    disc[0] = x - radius;
    disc[1] = y;
    disc[2] = 1;
    disc[4] = -0.5 / radius;
    this.cover(disc, 0, CONSTRAINT_SIZE);
  }

  /**
   * Takes out what lies inside all the constraints, between the first and the last parameter of `within`.
   *
   * With tangent T, normal N and curvature k, the raw offset is p(u) = p₀ + (u·T + ½k·u²·N) / w, where w = 1 + ¼k²u²,
   * and |p − p₀|² = u² / w. A constraint is f(p) = c + g·(p − p₀) + bend·|p − p₀|², with value c and gradient g at p₀. So
   *
   *     w·f = (¼k²·c + ½k·g·N + bend)·u² + (g·T)·u + c,
   *
   * and as w is positive, the constraint holds exactly where this quadratic is positive.
   */
  private cover(constraints: Float64Array, firstConstraint: number, endConstraint: number, within = this.clear): void {
    const { x0, y0, tx, ty, k } = this.arc;
    let low = within[0];
    let high = within[within.length - 1];
    for (let at = firstConstraint; at < endConstraint; at += CONSTRAINT_SIZE) {
      const dx = x0 - constraints[at];
      const dy = y0 - constraints[at + 1];
      const bend = constraints[at + 4];
      const gx = constraints[at + 2] + 2 * bend * dx;
      const gy = constraints[at + 3] + 2 * bend * dy;
      const c = constraints[at + 2] * dx + constraints[at + 3] * dy + bend * (dx * dx + dy * dy);
      const b = gx * tx + gy * ty;
      const a = (c * k * k) / 4 + (k / 2) * (gy * tx - gx * ty) + bend || NOT_QUITE_ZERO;
      // Most constraints leave the whole interval on one side, which needs no root.
      const atLow = (a * low + b) * low + c;
      const atHigh = (a * high + b) * high + c;
      const monotone = (2 * a * low + b) * (2 * a * high + b) > 0;
      if (atLow <= 0 && atHigh <= 0 && (monotone || a > 0)) return;
      if (atLow > 0 && atHigh > 0 && (monotone || a < 0)) continue;
      const discriminant = b * b - 4 * a * c;
      if (discriminant <= 0) {
        if (a < 0 || c < 0) return;
        continue;
      }
      const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant)) / 2;
      const enter = Math.min(q / a, c / q);
      const leave = Math.max(q / a, c / q);
      if (a < 0) {
        if (enter > low) low = enter;
        if (leave < high) high = leave;
      } else if (enter <= low) {
        if (leave > low) low = leave;
      } else if (leave >= high) {
        if (enter < high) high = enter;
      } else {
        // The middle is spared, so the two ends go on separately.
        if (enter - low > this.minLength) this.cover(constraints, at + CONSTRAINT_SIZE, endConstraint, [low, enter]);
        low = leave;
      }
      if (high - low <= this.minLength) return;
    }
    this.setClear(subtract(this.clear, low, high, this.minLength));
  }
}
