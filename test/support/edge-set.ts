import { type Polyline, squaredDistanceToEdge } from './flatten.js';

/** ax, ay, bx, by of each edge of some polylines, with the closing edges if asked. */
export function edgesOf(lines: Polyline[], close: boolean): number[] {
  const edges: number[] = [];
  for (const p of lines) {
    const [x, y] = p.slice(-2);
    for (let i = 0; i + 2 < p.length; i += 2) edges.push(p[i], p[i + 1], p[i + 2], p[i + 3]);
    if (close && (x !== p[0] || y !== p[1])) edges.push(x, y, p[0], p[1]);
  }
  return edges;
}

/**
 * Straight edges, with the answers that trying every one would give. Edges that follow one another lie close
 * together, so boxes round runs of 2, 4, 8, … let most be skipped. Node 1 is all, and node `leaves + i` is edge i.
 */
export class EdgeSet {
  readonly edges: Float64Array;
  private readonly boxes: Float64Array;
  private readonly leaves: number;

  constructor(edges: number[]) {
    this.edges = Float64Array.from(edges);
    this.leaves = 2 ** Math.ceil(Math.log2(Math.max(1, edges.length / 4)));
    const boxes = (this.boxes = new Float64Array(8 * this.leaves));
    for (let node = 2 * this.leaves - 1; node > 0; node--)
      for (let axis = 0; axis < 2; axis++) {
        const [at, edge, child] = [4 * node + axis, 4 * (node - this.leaves) + axis, 8 * node + axis];
        const missing = edge >= edges.length;
        if (node < this.leaves) {
          boxes[at] = Math.min(boxes[child], boxes[child + 4]);
          boxes[at + 2] = Math.max(boxes[child + 2], boxes[child + 6]);
        } else {
          boxes[at] = missing ? Infinity : Math.min(edges[edge], edges[edge + 2]);
          boxes[at + 2] = missing ? -Infinity : Math.max(edges[edge], edges[edge + 2]);
        }
      }
  }

  get bounds(): number[] {
    return [...this.boxes.subarray(4, 8)];
  }

  distance(x: number, y: number): number {
    return this.edges.length ? Math.sqrt(this.nearest(1, x, y, Number.MAX_VALUE)) : Number.POSITIVE_INFINITY;
  }

  winding(x: number, y: number, node = 1): number {
    const { boxes, edges } = this;
    if (y < boxes[4 * node + 1] || y >= boxes[4 * node + 3] || x > boxes[4 * node + 2]) return 0;
    if (node < this.leaves) return this.winding(x, y, 2 * node) + this.winding(x, y, 2 * node + 1);
    const at = 4 * (node - this.leaves);
    const rise = edges[at + 3] - edges[at + 1];
    return (edges[at + 2] - edges[at]) * ((y - edges[at + 1]) / rise) > x - edges[at] ? Math.sign(rise) : 0;
  }

  /** Adds each t in (0, 1) at which (x, y) + t·(dx, dy) crosses an edge. */
  crossings(x: number, y: number, dx: number, dy: number, found: number[], node = 1): void {
    const { boxes, edges } = this;
    if (Math.max(x, x + dx) < boxes[4 * node] || Math.min(x, x + dx) > boxes[4 * node + 2]) return;
    if (Math.max(y, y + dy) < boxes[4 * node + 1] || Math.min(y, y + dy) > boxes[4 * node + 3]) return;
    if (node < this.leaves) {
      this.crossings(x, y, dx, dy, found, 2 * node);
      this.crossings(x, y, dx, dy, found, 2 * node + 1);
      return;
    }
    const at = 4 * (node - this.leaves);
    const [ax, ay, bx, by] = [edges[at] - x, edges[at + 1] - y, edges[at + 2] - x, edges[at + 3] - y];
    const [sideA, sideB] = [dx * ay - dy * ax, dx * by - dy * bx];
    if (sideA < 0 === sideB < 0) return;
    const share = sideA / (sideA - sideB);
    const t = ((ax + share * (bx - ax)) * dx + (ay + share * (by - ay)) * dy) / (dx * dx + dy * dy);
    if (t > 0 && t < 1) found.push(t);
  }

  private gap(node: number, x: number, y: number): number {
    const { boxes } = this;
    const at = 4 * node;
    const dx = x < boxes[at] ? boxes[at] - x : x > boxes[at + 2] ? x - boxes[at + 2] : 0;
    const dy = y < boxes[at + 1] ? boxes[at + 1] - y : y > boxes[at + 3] ? y - boxes[at + 3] : 0;
    return dx * dx + dy * dy;
  }

  private nearest(node: number, x: number, y: number, best: number): number {
    if (node >= this.leaves) {
      const { edges } = this;
      const at = 4 * (node - this.leaves);
      return Math.min(best, squaredDistanceToEdge(x, y, edges[at], edges[at + 1], edges[at + 2], edges[at + 3]));
    }
    const left = this.gap(2 * node, x, y);
    const right = this.gap(2 * node + 1, x, y);
    const nearer = left <= right ? 2 * node : 2 * node + 1;
    if (Math.min(left, right) < best) best = this.nearest(nearer, x, y, best);
    return Math.max(left, right) < best ? this.nearest(nearer ^ 1, x, y, best) : best;
  }
}
