import { floats, integers } from '../numeric/slab.js';

/** Few enough that a leaf's box stays tight, enough that the tree stays small. */
const LEAF_SIZE = 8;

/**
 * A static hierarchy of axis-aligned boxes over numbered items, in flat arrays.
 * Node 0 is the root. An inner node's children are the next node and `right[node]`; a leaf has `right[node] === 0`.
 */
export class BoxTree {
  /** x0, y0, x1, y1 of each item. */
  readonly itemBoxes: Float64Array;
  /** x0, y0, x1, y1 of each node. */
  readonly boxes: Float64Array;
  readonly right: Int32Array;
  /** A node holds the items `order[first[node]]` up to, but not including, `order[end[node]]`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly order: Int32Array;
  nodeCount = 0;

  constructor(itemBoxes: Float64Array) {
    const count = itemBoxes.length / 4;
    // Halving leaves at least two items in a leaf.
    const capacity = Math.max(1, count);
    this.itemBoxes = itemBoxes;
    this.boxes = floats(4 * capacity);
    this.right = integers(capacity);
    this.first = integers(capacity);
    this.end = integers(capacity);
    this.order = integers(count);
    const centres = floats(2 * count);
    for (let i = 0; i < count; i++) {
      this.order[i] = i;
      centres[2 * i] = itemBoxes[4 * i] + itemBoxes[4 * i + 2];
      centres[2 * i + 1] = itemBoxes[4 * i + 1] + itemBoxes[4 * i + 3];
    }
    this.build(centres, 0, count);
  }

  /** A tree over items that each lie in the hull of some points x₀, y₀, x₁, y₁, … */
  static around(hulls: readonly { readonly points: readonly number[] }[]): BoxTree {
    const boxes = floats(4 * hulls.length);
    hulls.forEach(({ points }, item) => {
      for (let axis = 0; axis < 2; axis++) {
        let low = points[axis];
        let high = low;
        for (let i = axis + 2; i < points.length; i += 2) {
          if (points[i] < low) low = points[i];
          if (points[i] > high) high = points[i];
        }
        boxes[4 * item + axis] = low;
        boxes[4 * item + axis + 2] = high;
      }
    });
    return new BoxTree(boxes);
  }

  /** Visits each item whose box meets the given one. */
  search(x0: number, y0: number, x1: number, y1: number, visit: (item: number) => void, node = 0): void {
    if (!meets(this.boxes, node, x0, y0, x1, y1)) return;
    if (this.right[node]) {
      this.search(x0, y0, x1, y1, visit, node + 1);
      this.search(x0, y0, x1, y1, visit, this.right[node]);
      return;
    }
    for (let i = this.first[node]; i < this.end[node]; i++)
      if (meets(this.itemBoxes, this.order[i], x0, y0, x1, y1)) visit(this.order[i]);
  }

  /** Visits once each pair of items whose boxes are within `gap` on both axes, the lower number first. */
  pairs(gap: number, visit: (a: number, b: number) => void, p = 0, q = 0): void {
    const { boxes, itemBoxes, right, first, end, order } = this;
    if (p === q && right[p]) {
      this.pairs(gap, visit, p + 1, p + 1);
      this.pairs(gap, visit, right[p], right[p]);
      this.pairs(gap, visit, p + 1, right[p]);
    } else if (!near(boxes, p, q, gap)) {
      return;
    } else if (right[p] || right[q]) {
      const larger = end[p] - first[p] > end[q] - first[q] ? p : q;
      this.pairs(gap, visit, larger + 1, p + q - larger);
      this.pairs(gap, visit, right[larger], p + q - larger);
    } else {
      for (let i = first[p]; i < end[p]; i++)
        for (let j = p === q ? i + 1 : first[q]; j < end[q]; j++)
          if (near(itemBoxes, order[i], order[j], gap))
            visit(Math.min(order[i], order[j]), Math.max(order[i], order[j]));
    }
  }

  private build(centres: Float64Array, first: number, end: number): number {
    const { boxes, order } = this;
    const node = this.nodeCount++;
    this.first[node] = first;
    this.end[node] = end;
    boxes[4 * node] = boxes[4 * node + 1] = Infinity;
    boxes[4 * node + 2] = boxes[4 * node + 3] = -Infinity;
    if (end - first <= LEAF_SIZE) {
      for (let i = first; i < end; i++) include(boxes, node, this.itemBoxes, order[i]);
      return node;
    }
    const middle = (first + end) >> 1;
    partition(
      centres,
      order,
      first,
      end - 1,
      middle,
      spread(centres, first, end, 0) > spread(centres, first, end, 1) ? 0 : 1,
    );
    include(boxes, node, boxes, this.build(centres, first, middle));
    this.right[node] = this.build(centres, middle, end);
    include(boxes, node, boxes, this.right[node]);
    return node;
  }
}

function include(boxes: Float64Array, index: number, from: Float64Array, other: number): void {
  const at = 4 * index;
  const of = 4 * other;
  if (from[of] < boxes[at]) boxes[at] = from[of];
  if (from[of + 1] < boxes[at + 1]) boxes[at + 1] = from[of + 1];
  if (from[of + 2] > boxes[at + 2]) boxes[at + 2] = from[of + 2];
  if (from[of + 3] > boxes[at + 3]) boxes[at + 3] = from[of + 3];
}

/** How far some centres spread on an axis, judged from about a dozen of them. */
function spread(centres: Float64Array, first: number, end: number, axis: number): number {
  let low = Infinity;
  let high = -Infinity;
  for (let i = first, stride = 1 + ((end - first) >> 4); i < end; i += stride) {
    if (centres[2 * i + axis] < low) low = centres[2 * i + axis];
    if (centres[2 * i + axis] > high) high = centres[2 * i + axis];
  }
  return high - low;
}

/** Quickselect: puts the items whose centres are lowest on the axis before `middle`. Centres move with their items. */
function partition(
  centres: Float64Array,
  order: Int32Array,
  low: number,
  high: number,
  middle: number,
  axis: number,
): void {
  while (low < high) {
    // The middle of a closed contour's items is often its extreme, the worst pivot.
    const pivot = centres[2 * (low + (((high - low) * 3) >> 3)) + axis];
    let i = low;
    let j = high;
    while (i <= j) {
      while (centres[2 * i + axis] < pivot) i++;
      while (centres[2 * j + axis] > pivot) j--;
      if (i > j) break;
      for (let k = 0; k < 2; k++) {
        const centre = centres[2 * i + k];
        centres[2 * i + k] = centres[2 * j + k];
        centres[2 * j + k] = centre;
      }
      const item = order[i];
      order[i++] = order[j];
      order[j--] = item;
    }
    if (middle <= j) high = j;
    else if (middle >= i) low = i;
    else return;
  }
}

function meets(boxes: Float64Array, index: number, x0: number, y0: number, x1: number, y1: number): boolean {
  const at = 4 * index;
  // With `&&` there would be three more branches to mispredict.
  return (+(boxes[at] <= x1) & +(boxes[at + 1] <= y1) & +(boxes[at + 2] >= x0) & +(boxes[at + 3] >= y0)) !== 0;
}

function near(boxes: Float64Array, a: number, b: number, gap: number): boolean {
  const at = 4 * b;
  return meets(boxes, a, boxes[at] - gap, boxes[at + 1] - gap, boxes[at + 2] + gap, boxes[at + 3] + gap);
}

/** The squared distance from the box at `index` to the given one, which is finite. */
export function squaredGap(boxes: Float64Array, index: number, x0: number, y0: number, x1: number, y1: number): number {
  const left = boxes[4 * index] - x1;
  const top = boxes[4 * index + 1] - y1;
  const right = x0 - boxes[4 * index + 2];
  const bottom = y0 - boxes[4 * index + 3];
  // a + |a| is twice max(a, 0), with no branch to mispredict.
  const dx = left + Math.abs(left) + (right + Math.abs(right));
  const dy = top + Math.abs(top) + (bottom + Math.abs(bottom));
  return (dx * dx + dy * dy) / 4;
}
