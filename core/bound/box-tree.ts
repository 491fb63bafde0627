/** Few enough that a leaf's box stays tight, enough that the tree stays small. */
const LEAF_SIZE = 4;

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
    const integers = new Int32Array(3 * capacity + count);
    this.itemBoxes = itemBoxes;
    this.boxes = new Float64Array(4 * capacity);
    this.right = integers.subarray(0, capacity);
    this.first = integers.subarray(capacity, 2 * capacity);
    this.end = integers.subarray(2 * capacity, 3 * capacity);
    this.order = integers.subarray(3 * capacity);
    for (let i = 0; i < count; i++) this.order[i] = i;
    this.build(0, count);
  }

  /** A tree over items that each lie in the hull of some points x₀, y₀, x₁, y₁, … */
  static around(hulls: readonly { readonly points: readonly number[] }[]): BoxTree {
    const boxes = new Float64Array(4 * hulls.length);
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
    const { right, first, end, order } = this;
    if (p === q && right[p]) {
      this.pairs(gap, visit, p + 1, p + 1);
      this.pairs(gap, visit, right[p], right[p]);
      this.pairs(gap, visit, p + 1, right[p]);
    } else if (!near(this.boxes, p, q, gap)) {
      return;
    } else if (right[p] || right[q]) {
      const larger = end[p] - first[p] > end[q] - first[q] ? p : q;
      this.pairs(gap, visit, larger + 1, p + q - larger);
      this.pairs(gap, visit, right[larger], p + q - larger);
    } else {
      for (let i = first[p]; i < end[p]; i++)
        for (let j = p === q ? i + 1 : first[q]; j < end[q]; j++)
          if (near(this.itemBoxes, order[i], order[j], gap))
            visit(Math.min(order[i], order[j]), Math.max(order[i], order[j]));
    }
  }

  private build(first: number, end: number): number {
    const { itemBoxes, boxes, order } = this;
    const node = this.nodeCount++;
    let x0 = Infinity;
    let y0 = Infinity;
    let x1 = -Infinity;
    let y1 = -Infinity;
    for (let i = first; i < end; i++) {
      const at = 4 * order[i];
      if (itemBoxes[at] < x0) x0 = itemBoxes[at];
      if (itemBoxes[at + 1] < y0) y0 = itemBoxes[at + 1];
      if (itemBoxes[at + 2] > x1) x1 = itemBoxes[at + 2];
      if (itemBoxes[at + 3] > y1) y1 = itemBoxes[at + 3];
    }
    boxes[4 * node] = x0;
    boxes[4 * node + 1] = y0;
    boxes[4 * node + 2] = x1;
    boxes[4 * node + 3] = y1;
    this.first[node] = first;
    this.end[node] = end;
    if (end - first > LEAF_SIZE) {
      const middle = (first + end) >> 1;
      this.partition(first, end - 1, middle, x1 - x0 > y1 - y0 ? 0 : 1);
      this.build(first, middle);
      this.right[node] = this.build(middle, end);
    }
    return node;
  }

  /** Quickselect: puts the items whose centres are lowest on the axis before `middle`. */
  private partition(low: number, high: number, middle: number, axis: number): void {
    const { itemBoxes, order } = this;
    const centre = (i: number): number => itemBoxes[4 * order[i] + axis] + itemBoxes[4 * order[i] + axis + 2];
    while (low < high) {
      // The middle of a closed contour's items is often its extreme, the worst pivot.
      const pivot = centre(low + Math.floor(0.382 * (high - low)));
      let i = low;
      let j = high;
      while (i <= j) {
        while (centre(i) < pivot) i++;
        while (centre(j) > pivot) j--;
        if (i > j) break;
        const item = order[i];
        order[i++] = order[j];
        order[j--] = item;
      }
      if (middle <= j) high = j;
      else if (middle >= i) low = i;
      else return;
    }
  }
}

function meets(boxes: Float64Array, index: number, x0: number, y0: number, x1: number, y1: number): boolean {
  const at = 4 * index;
  return boxes[at] <= x1 && boxes[at + 1] <= y1 && boxes[at + 2] >= x0 && boxes[at + 3] >= y0;
}

function near(boxes: Float64Array, a: number, b: number, gap: number): boolean {
  const at = 4 * b;
  return meets(boxes, a, boxes[at] - gap, boxes[at + 1] - gap, boxes[at + 2] + gap, boxes[at + 3] + gap);
}

/** The squared distance from the box at `index` to the given box. */
export function squaredGap(boxes: Float64Array, index: number, x0: number, y0: number, x1: number, y1: number): number {
  const at = 4 * index;
  const dx = boxes[at] > x1 ? boxes[at] - x1 : x0 > boxes[at + 2] ? x0 - boxes[at + 2] : 0;
  const dy = boxes[at + 1] > y1 ? boxes[at + 1] - y1 : y0 > boxes[at + 3] ? y0 - boxes[at + 3] : 0;
  return dx * dx + dy * dy;
}
