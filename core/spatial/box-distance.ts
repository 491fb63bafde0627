// `test` and `empty` of Oliveira and de Figueiredo, "Robust Approximation of Offsets and Bisectors of Plane Curves",
// section 4. Their curve has one parameter range; here the hierarchy above the segments is its first bisections.
import { type Interval, interval } from '../numeric/interval.js';
import { norm } from '../numeric/plane.js';
import type { CacheTree } from './cache-tree.js';
import { ENCLOSURE_SIZE, X0, X1, Y0, Y1, deflate, inflate } from './enclosure.js';
import { tooManyBoxes } from './quadtree.js';

/** New pieces for one set of boxes: about 130 MB. Curves that need more would pass the limit on boxes too. */
const MAX_NEW_PIECES = 2 ** 20;

/** What is proven of every point of a box: its distance to the curves is below a level, or above it, or neither. */
type Verdict = 'nearer' | 'further' | 'undecided';

/** Compares boxes' distances to some curves with a level: a radius for offsets, another distance for bisectors. */
export class BoxDistance {
  /** How often G(T), the box round a piece of curve, was needed, whether it was read or computed. */
  evaluations = 0;
  private readonly x = interval(0);
  private readonly y = interval(0);
  private readonly range = interval(0);
  private readonly maxNodes: number;
  private level = interval(0);
  private allFurther = true;

  /** Pieces of curve are halved until their diagonals are under `size`. */
  constructor(
    private readonly tree: CacheTree,
    private readonly size: number,
  ) {
    tree.trim();
    this.maxNodes = tree.nodeCount + MAX_NEW_PIECES;
  }

  compare(x0: number, y0: number, x1: number, y1: number, level: Interval): Verdict {
    this.x.lo = x0;
    this.x.hi = x1;
    this.y.lo = y0;
    this.y.hi = y1;
    this.level = level;
    this.allFurther = true;
    if (this.tree.curves.length > 0 && this.testGroup(0)) return 'nearer';
    return this.allFurther ? 'further' : 'undecided';
  }

  /**
   * D(X, T): holds every distance from the box in hand to the box at `at`. The next call overwrites it.
   * Each end is off by a few roundings relative to itself, so it is rounded outward once, not at every operation.
   */
  private distances(boxes: Float64Array, at: number): Interval {
    const { x, y, range } = this;
    const left = x.lo - boxes[at + X1];
    const right = x.hi - boxes[at + X0];
    const top = y.lo - boxes[at + Y1];
    const bottom = y.hi - boxes[at + Y0];
    range.lo = deflate(norm(left > 0 ? left : right < 0 ? right : 0, top > 0 ? top : bottom < 0 ? bottom : 0));
    range.hi = inflate(norm(right > -left ? right : left, bottom > -top ? bottom : top));
    return range;
  }

  private testGroup(node: number): boolean {
    const { boxes, right, first, end, order } = this.tree.top;
    const { lo, hi } = this.distances(boxes, 4 * node);
    if (hi < this.level.lo) return true;
    if (lo > this.level.hi) return false;
    if (right[node]) return this.testGroup(node + 1) || this.testGroup(right[node]);
    for (let i = first[node]; i < end[node]; i++) if (this.testPiece(order[i])) return true;
    return false;
  }

  private testPiece(node: number): boolean {
    const { tree } = this;
    const e = tree.enclosures;
    const at = ENCLOSURE_SIZE * node;
    this.evaluations++;
    const { lo, hi } = this.distances(e, at);
    if (hi < this.level.lo) return true;
    if (lo > this.level.hi) return false;
    if (tree.nodeCount > this.maxNodes) throw tooManyBoxes(this.size);
    const child = norm(e[at + X1] - e[at + X0], e[at + Y1] - e[at + Y0]) < this.size ? 0 : tree.split(node);
    if (child) return this.testPiece(child) || this.testPiece(child + 1);
    this.allFurther = false;
    return false;
  }
}
