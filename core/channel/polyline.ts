// Polylines, and the questions that channels ask of their edges. A closed polyline repeats its first point.
import { BoxTree } from '../spatial/box-tree.js';
import { type Bezier, endOf, polynomial, split, startOf } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { type Point, clamp, distanceToSegment, norm } from '../numeric/plane.js';

export type Edge = readonly [Point, Point];

/** Only a safeguard: each halving divides the sag by 4. */
const MAX_DEPTH = 24;
/** A longer run of vertices is halved if its worst is near its start, or an even zigzag would take quadratic time. */
const LONG_RUN = 2048;

export const apart = (a: Point, b: Point): number => norm(a.x - b.x, a.y - b.y);
export const between = (a: Point, b: Point, t = 0.5): Point => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
export const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
export const offEdge = (p: Point, [a, b]: Edge): number => distanceToSegment(p.x, p.y, a.x, a.y, b.x, b.y);
export const edgesOf = (line: readonly Point[]): Edge[] => line.slice(1).map((end, i) => [line[i], end]);
export const lengthOf = (line: readonly Point[]): number => edgesOf(line).reduce((sum, e) => sum + apart(...e), 0);
export const segmentOf = ([a, b]: Edge): Bezier => polynomial([a.x, a.y, b.x, b.y]);

/** A closed polyline, begun at vertex i. */
export const startingAt = (loop: readonly Point[], i: number): Point[] => [
  ...loop.slice(i, -1),
  ...loop.slice(0, i + 1),
];

/** How far along an edge its nearest point to p lies. */
export function shareOf(p: Point, [a, b]: Edge): number {
  return clamp(((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / (apart(a, b) ** 2 || 1), 0, 1);
}

export const footOn = (p: Point, edge: Edge): Point => between(edge[0], edge[1], shareOf(p, edge));

/** Whether each edge has its ends strictly on both sides of the other. */
export function cross([a, b]: Edge, [c, d]: Edge): boolean {
  return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
}

/** No point of the curve is further from the edge than this. */
export function strayFrom({ points: p }: Bezier, [a, b]: Edge): number {
  let most = 0;
  for (let i = 0; i < p.length; i += 2) most = Math.max(most, distanceToSegment(p[i], p[i + 1], a.x, a.y, b.x, b.y));
  return most;
}

/** A polyline with no repeated points. It and the contour are within `error` of each other. */
export function flatten({ segments }: Contour, error: number): Point[] {
  const line = [startOf(segments[0])];
  const add = (curve: Bezier, depth: number): void => {
    const end = endOf(curve);
    if (depth < MAX_DEPTH && strayFrom(curve, [startOf(curve), end]) > error)
      for (const half of split(curve, 0.5)) add(half, depth + 1);
    else if (apart(end, line[line.length - 1]) > 0) line.push(end);
  };
  for (const segment of segments) add(segment, 0);
  return line;
}

/** Douglas and Peucker's choice of vertices, as indices, where vertex i may be missed by allowed(i). */
export function keyVertices(line: readonly Point[], allowed: (i: number) => number): number[] {
  const kept = [0];
  for (const ends = [line.length - 1]; ends.length > 0;) {
    const [from, to] = [kept[kept.length - 1], ends[ends.length - 1]];
    const chord: Edge = [line[from], line[to]];
    let [worst, most] = [-1, 0];
    let reached = 0;
    for (let i = from + 1; i < to; i++) {
      // Going back along the chord is a departure from it too.
      reached = Math.max(reached, shareOf(line[i], chord));
      const miss = apart(line[i], between(...chord, reached));
      if (miss > allowed(i) && miss > most) [worst, most] = [i, miss];
    }
    if (worst < 0) kept.push(ends.pop()!);
    else ends.push(to - from > LONG_RUN && worst - from < LONG_RUN / 8 ? (from + to) >> 1 : worst);
  }
  return kept;
}

export class EdgeTree {
  private readonly tree: BoxTree;

  constructor(readonly edges: readonly Edge[]) {
    this.tree = BoxTree.around(edges.map(segmentOf));
  }

  /** The edges whose boxes come within `reach` of the box round a and b. */
  near(a: Point, b: Point, reach: number): Edge[] {
    const found: Edge[] = [];
    const [x0, x1, y0, y1] = [Math.min(a.x, b.x), Math.max(a.x, b.x), Math.min(a.y, b.y), Math.max(a.y, b.y)];
    this.tree.search(x0 - reach, y0 - reach, x1 + reach, y1 + reach, (i) => void found.push(this.edges[i]));
    return found;
  }

  crossing(edge: Edge): Edge | undefined {
    return this.near(...edge, 0).find((other) => cross(edge, other));
  }

  /** The nearest point, sought outwards from a positive `guess` at its distance. There must be an edge. */
  nearest(p: Point, guess: number): Point {
    for (let reach = guess; ; reach *= 2) {
      let [best, least] = [this.edges[0], Infinity];
      for (const edge of this.near(p, p, reach)) {
        const distance = offEdge(p, edge);
        if (distance < least) [best, least] = [edge, distance];
      }
      if (least <= reach || reach === Infinity) return footOn(p, best);
    }
  }
}
