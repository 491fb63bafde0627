// The cache tree of Oliveira and de Figueiredo, "Robust Approximation of Offsets and Bisectors of Plane Curves",
// with the strips of de Figueiredo, Stolfi and Velho, "Approximating Parametric Curves with Strip Trees using
// Affine Arithmetic".
import type { Shape } from '../curve/shape.js';
import { withRoom } from '../numeric/grow.js';
import { formulaBehind } from './affine-curve.js';
import { BoundedBezier } from './bounded-bezier.js';
import { BoxTree } from './box-tree.js';
import { type BoundedCurve, ENCLOSURE_SIZE, narrow, tightenBox, tightenStrip } from './enclosure.js';

/** Nodes kept between queries, besides the roots: about 30 MB, against bounding the same pieces again. */
const MAX_KEPT_NODES = 2 ** 18;

/**
 * Enclosures of the pieces of some curves, found on demand and kept. Node i is the whole of curve i, and a node's
 * children are the halves of its parameter range. `split` may replace the arrays, so read them afresh after it.
 */
export class CacheTree {
  readonly curves: readonly BoundedCurve[];
  /** The hierarchy above the curves. Its boxes tighten as theirs do. */
  readonly top: BoxTree;
  /** A node's enclosure begins at `ENCLOSURE_SIZE * node`. */
  enclosures: Float64Array;
  from: Float64Array;
  to: Float64Array;
  curveOf: Int32Array;
  nodeCount: number;
  /** Enclosures that were read from the tree, and that had to be computed. */
  hits = 0;
  misses: number;
  /** The first child, which the second follows, or 0 for a node that has not been split. */
  private child: Int32Array;
  private parent: Int32Array;
  private readonly topParent: Int32Array;
  private readonly topLeafOf: Int32Array;

  constructor(curves: readonly BoundedCurve[]) {
    const count = curves.length;
    this.curves = curves;
    this.nodeCount = this.misses = count;
    this.enclosures = new Float64Array(ENCLOSURE_SIZE * count);
    this.from = new Float64Array(count);
    this.to = new Float64Array(count).fill(1);
    this.curveOf = new Int32Array(count).map((_, i) => i);
    this.child = new Int32Array(count);
    this.parent = new Int32Array(count);
    const boxes = new Float64Array(4 * count);
    curves.forEach((curve, i) => {
      curve.enclose(0, 1, this.enclosures, ENCLOSURE_SIZE * i);
      for (let k = 0; k < 4; k++) boxes[4 * i + k] = this.enclosures[ENCLOSURE_SIZE * i + k];
    });

    const { right, first, end, order, nodeCount } = (this.top = new BoxTree(boxes));
    this.topParent = new Int32Array(nodeCount);
    this.topLeafOf = new Int32Array(count);
    for (let node = 0; node < nodeCount; node++) {
      if (right[node]) this.topParent[node + 1] = this.topParent[right[node]] = node;
      else for (let i = first[node]; i < end[node]; i++) this.topLeafOf[order[i]] = node;
    }
  }

  /** The node's first child, which the second follows, or 0 if no double lies inside its range. */
  split(node: number): number {
    if (this.child[node]) {
      this.hits += 2;
      return this.child[node];
    }
    const middle = (this.from[node] + this.to[node]) / 2;
    if (middle === this.from[node] || middle === this.to[node]) return 0;
    const child = this.addChild(node, this.from[node], middle);
    this.addChild(node, middle, this.to[node]);
    this.child[node] = child;
    this.tighten(node);
    return child;
  }

  /** Forgets all but the roots if the tree has grown too large. Call it between queries. */
  trim(): void {
    if (this.nodeCount <= this.curves.length + MAX_KEPT_NODES) return;
    this.nodeCount = this.curves.length;
    this.child.fill(0);
  }

  private addChild(parent: number, from: number, to: number): number {
    const node = this.nodeCount++;
    this.enclosures = withRoom(this.enclosures, ENCLOSURE_SIZE * this.nodeCount);
    this.from = withRoom(this.from, this.nodeCount);
    this.to = withRoom(this.to, this.nodeCount);
    this.curveOf = withRoom(this.curveOf, this.nodeCount);
    this.child = withRoom(this.child, this.nodeCount);
    this.parent = withRoom(this.parent, this.nodeCount);
    this.from[node] = from;
    this.to[node] = to;
    this.curveOf[node] = this.curveOf[parent];
    this.parent[node] = parent;
    this.curves[this.curveOf[node]].enclose(from, to, this.enclosures, ENCLOSURE_SIZE * node);
    this.misses++;
    return node;
  }

  /** Narrows a node to its children, and so on upward for as long as anything changes. */
  private tighten(node: number): void {
    for (; ; node = this.parent[node]) {
      const at = ENCLOSURE_SIZE * node;
      const first = ENCLOSURE_SIZE * this.child[node];
      const box = tightenBox(this.enclosures, at, first, first + ENCLOSURE_SIZE);
      const strip = tightenStrip(this.enclosures, at, first, first + ENCLOSURE_SIZE);
      if (node < this.curves.length && box) this.tightenTop(node);
      if (node < this.curves.length || !(box || strip)) return;
    }
  }

  private tightenTop(curve: number): void {
    const { itemBoxes, boxes, right, first, end, order } = this.top;
    for (let k = 0; k < 4; k++) itemBoxes[4 * curve + k] = this.enclosures[ENCLOSURE_SIZE * curve + k];
    let node = this.topLeafOf[curve];
    for (let axis = 0; axis < 2; axis++) {
      let lo = Infinity;
      let hi = -Infinity;
      for (let i = first[node]; i < end[node]; i++) {
        lo = Math.min(lo, itemBoxes[4 * order[i] + axis]);
        hi = Math.max(hi, itemBoxes[4 * order[i] + axis + 2]);
      }
      narrow(boxes, 4 * node + axis, 4 * node + axis + 2, lo, hi);
    }
    while (node > 0) {
      node = this.topParent[node];
      if (!tightenBox(boxes, 4 * node, 4 * (node + 1), 4 * right[node])) return;
    }
  }
}

const trees = new WeakMap<Shape, CacheTree>();

/** The shape's one tree, which lives as long as the shape does. Its curves are the segments, contour by contour. */
export function cacheTreeOf(shape: Shape): CacheTree {
  let tree = trees.get(shape);
  if (!tree) {
    const segments = shape.contours.flatMap((contour) => contour.segments);
    tree = new CacheTree(segments.map((segment) => formulaBehind(segment) ?? new BoundedBezier(segment)));
    trees.set(shape, tree);
  }
  return tree;
}
