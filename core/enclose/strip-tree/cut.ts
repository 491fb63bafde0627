// A cache tree, split down to a level or a width, and what its leaves tell of the curves.
import { EquidistError } from '../../errors.js';
import * as I from '../../numeric/interval.js';
import { type Interval, interval } from '../../numeric/interval.js';
import { type Point, distanceToSegment } from '../../numeric/plane.js';
import { CacheTree } from '../../spatial/cache-tree.js';
import { ACROSS0, ACROSS1, ENCLOSURE_SIZE, FRAME_ERROR, X0, X1, leastDistance } from '../../spatial/enclosure.js';
import type { StripCurve } from './curves.js';

/** Halvings in one tree, each of which adds a rectangle: detail, against time and memory. */
const MAX_SPLITS = 2 ** 18;
/** Halvings of one curve. The pieces are then still some hundreds of doubles long. */
export const MAX_LEVEL = 44;

/** A point of a curve, and how far off it may be. */
interface Located extends Point {
  error: number;
}

export class StripCut {
  readonly tree: CacheTree;
  /** The nodes that have any point of a curve, in order along the curves. */
  readonly leaves: number[] = [];
  /** Every leaf is proven continuous, so the contours have an inside and a length. */
  readonly continuous: boolean;
  private readonly curves: readonly StripCurve[];
  private readonly inner = new Set<number>();
  private readonly located = new Map<number, [Located, Located]>();

  /** Halves each piece until it is `level` deep or at most `width` wide. Each contour's curves run end to end. */
  constructor(
    private readonly contours: readonly (readonly StripCurve[])[],
    level: number,
    width: number,
    onProgress?: (done: number) => void,
  ) {
    const curves = (this.curves = contours.flat());
    // A tree of its own: in one that other queries have tightened, the rectangles would depend on those.
    const tree = (this.tree = new CacheTree(curves));
    let continuous = true;
    const visit = (node: number, depth: number, proven: boolean): void => {
      const curve = curves[tree.curveOf[node]];
      const at = ENCLOSURE_SIZE * node;
      if (tree.enclosures[at + X0] > tree.enclosures[at + X1]) return void (continuous = false);
      proven ||= curve.isContinuous(tree.from[node], tree.to[node]);
      // To a width, a break is narrowed down as far as it can be.
      if (depth === level || curve.straight || (proven && this.widthOf(node) <= width)) {
        continuous &&= proven;
        this.leaves.push(node);
        if (this.leaves.length % 256 === 0) onProgress?.((tree.curveOf[node] + tree.to[node]) / curves.length);
        return;
      }
      if (this.inner.size === MAX_SPLITS)
        throw new EquidistError(
          'too-large',
          `That takes over ${MAX_SPLITS} rectangles. Use a lower level or a larger width.`,
        );
      const child = tree.split(node);
      this.inner.add(node);
      visit(child, depth + 1, proven);
      visit(child + 1, depth + 1, proven);
    };
    curves.forEach((_, root) => visit(root, 0, false));
    this.continuous = continuous;
  }

  widthOf(node: number): number {
    const { enclosures } = this.tree;
    return enclosures[ENCLOSURE_SIZE * node + ACROSS1] - enclosures[ENCLOSURE_SIZE * node + ACROSS0];
  }

  /** From the chords of the leaves up to the sum of the curves' own bounds. */
  length(): Interval {
    const { from, to, curveOf } = this.tree;
    const total = interval(0);
    for (const node of this.leaves) {
      const curve = this.curves[curveOf[node]];
      if (!this.continuous && !curve.isContinuous(from[node], to[node])) continue;
      const [a, b] = this.endsOf(node);
      const chord = I.hypot(I.subtract(interval(a.x), interval(b.x)), I.subtract(interval(a.y), interval(b.y)));
      const least = I.subtract(chord, I.add(interval(a.error), interval(b.error))).lo;
      I.add(total, interval(least > 0 ? least : 0, curve.lengthAtMost(from[node], to[node])), total);
    }
    return interval(Math.max(0, total.lo), this.continuous ? total.hi : Infinity);
  }

  /** Of the contours, each closed by a line. NaN for a point in a leaf, or if a curve may be broken. */
  windingAround(point: Point): number {
    if (!this.continuous) return NaN;
    let angle = 0;
    let root = 0;
    for (const { length } of this.contours) {
      if (length === 0) continue;
      const [first] = this.endsOf(root);
      for (const end = root + length; root < end; root++) angle += this.sweep(root, point);
      const [, last] = this.endsOf(root - 1);
      angle += turn(last, first, point, distanceToSegment(point.x, point.y, last.x, last.y, first.x, first.y));
    }
    return Math.round(angle / (2 * Math.PI));
  }

  /** A piece whose enclosure misses the point goes round it just as its chord does. */
  private sweep(node: number, point: Point): number {
    const clearance = leastDistance(this.tree.enclosures, ENCLOSURE_SIZE * node, point.x, point.y);
    const angle = clearance > 0 ? turn(...this.endsOf(node), point, clearance) : NaN;
    if (!Number.isNaN(angle) || !this.inner.has(node)) return angle;
    const child = this.tree.split(node);
    return this.sweep(child, point) + this.sweep(child + 1, point);
  }

  private endsOf(node: number): [Located, Located] {
    const { from, to, curveOf } = this.tree;
    const locate = (t: number): Located => {
      const [x, y] = [interval(0), interval(0)];
      this.curves[curveOf[node]].locate(t, x, y);
      return { x: x.lo, y: y.lo, error: 2 * (x.hi - x.lo + (y.hi - y.lo)) };
    };
    if (!this.located.has(node)) this.located.set(node, [locate(from[node]), locate(to[node])]);
    return this.located.get(node)!;
  }
}

/** The angle from a to b, seen from a point this far from their chord. NaN if rounding could decide its side. */
function turn(a: Located, b: Located, { x, y }: Point, clearance: number): number {
  const [ax, ay, bx, by] = [a.x - x, a.y - y, b.x - x, b.y - y];
  const rounding = FRAME_ERROR * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by));
  // The factor keeps the angles that are lost between inexact ends far below a turn, even over very many pieces.
  return clearance > 1024 * (a.error + b.error) + rounding ? Math.atan2(ax * by - ay * bx, ax * bx + ay * by) : NaN;
}
