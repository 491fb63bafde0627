import type { Arc } from '../fit/arc.js';
import { floats } from '../numeric/slab.js';
import { BoxTree } from './box-tree.js';

export function treeOfArcs(arcs: readonly Arc[]): BoxTree {
  const boxes = floats(4 * arcs.length);
  arcs.forEach((arc, i) => {
    // An arc leaves the box of its ends only where its tangent passes through an axis.
    const bulgeX = arc.tx * arc.ux < 0 ? arc.sagitta : 0;
    const bulgeY = arc.ty * arc.uy < 0 ? arc.sagitta : 0;
    boxes[4 * i] = Math.min(arc.x0, arc.x1) - bulgeX;
    boxes[4 * i + 1] = Math.min(arc.y0, arc.y1) - bulgeY;
    boxes[4 * i + 2] = Math.max(arc.x0, arc.x1) + bulgeX;
    boxes[4 * i + 3] = Math.max(arc.y0, arc.y1) + bulgeY;
  });
  return new BoxTree(boxes);
}

/** The winding number about (x, y) of the loops formed by the first `count` arcs of a tree. */
export function windingOfArcs(tree: BoxTree, arcs: readonly Arc[], count: number, x: number, y: number): number {
  let winding = 0;
  tree.search(x, y, Infinity, y, (item) => {
    if (item >= count) return;
    const arc = arcs[item];
    const left = (arc.x1 - arc.x0) * (y - arc.y0) - (arc.y1 - arc.y0) * (x - arc.x0) > 0;
    const direction = Number(arc.y1 > y) - Number(arc.y0 > y);
    if (left === direction > 0) winding += direction;
    // Between the chord and the arc, the arc passes on the other side of the point.
    if (arc.k > 0 ? !left && arc.side(x, y) > 0 : arc.k < 0 && left && arc.side(x, y) < 0) winding += Math.sign(arc.k);
  });
  return winding;
}
