// Which edges of some polylines are near a place.
import { type Edge, distanceToEdge, edgesCross, footOn, segmentOf } from '../curve/polyline.js';
import type { Point } from '../numeric/plane.js';
import { BoxTree } from './box-tree.js';

export class EdgeTree {
  private readonly tree: BoxTree;

  constructor(readonly edges: readonly Edge[]) {
    this.tree = BoxTree.around(edges.map(segmentOf));
  }

  /** The edges whose boxes come within `margin` of the box round a and b. */
  near(a: Point, b: Point, margin: number): Edge[] {
    const found: Edge[] = [];
    const [x0, x1, y0, y1] = [Math.min(a.x, b.x), Math.max(a.x, b.x), Math.min(a.y, b.y), Math.max(a.y, b.y)];
    this.tree.search(x0 - margin, y0 - margin, x1 + margin, y1 + margin, (i) => void found.push(this.edges[i]));
    return found;
  }

  crossing(edge: Edge): Edge | undefined {
    return this.near(...edge, 0).find((other) => edgesCross(edge, other));
  }

  /** The nearest point, sought outwards from a positive `guess` at its distance. There must be an edge. */
  nearest(p: Point, guess: number): Point {
    for (let margin = guess; ; margin *= 2) {
      let [best, least] = [this.edges[0], Infinity];
      for (const edge of this.near(p, p, margin)) {
        const distance = distanceToEdge(p, edge);
        if (distance < least) [best, least] = [edge, distance];
      }
      if (least <= margin || margin === Infinity) return footOn(p, best);
    }
  }
}
