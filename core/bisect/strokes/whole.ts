// Branches joined into whole strokes, which run on through a junction wherever one continues another.
import { type Point, norm } from '../../numeric/plane.js';
import { type AxisNode, type Branch, arcsFrom } from '../axis-graph.js';

/** In radians: the sharpest turn that a stroke takes at a junction. */
const MOST_TURN = 1.1;
/** A branch's heading is taken over this many radii. */
const HEADING_OVER = 0.5;
/** A pen starts at the end where x plus so many times y is least, as in writing. */
const DOWNWARDS = 1.5;

const reversed = ({ nodes, edges }: Branch): Branch => ({ nodes: [...nodes].reverse(), edges: [...edges].reverse() });
const rankOf = ({ x, y }: Point): number => x + DOWNWARDS * y;

function headingOf({ nodes, edges }: Branch): Point {
  const [start] = nodes;
  let [x, y] = [0, 0];
  for (let i = 0; i < edges.length && norm(x, y) < HEADING_OVER * start.radius; i++)
    for (const { arc } of arcsFrom(nodes[i], edges[i]))
      if (norm(x, y) < HEADING_OVER * start.radius) [x, y] = [arc.x1 - start.x, arc.y1 - start.y];
  return { x: x / norm(x, y), y: y / norm(x, y) };
}

/** From left to right. End 2i is the start of branch i, and 2i + 1 is its other end. */
export function wholeStrokes(branches: readonly Branch[]): Branch[] {
  const leaving = branches.flatMap((branch) => [branch, reversed(branch)]);
  const byNode = new Map<AxisNode, number[]>();
  leaving.forEach(({ nodes: [node] }, end) => byNode.get(node)?.push(end) ?? byNode.set(node, [end]));
  const partners = new Map<number, number>();
  for (const ends of byNode.values()) {
    const headings = ends.map((end) => headingOf(leaving[end]));
    const pairs = headings.flatMap((a, i) =>
      headings.slice(0, i).map((b, k) => ({ i, k, cosine: -(a.x * b.x + a.y * b.y) })),
    );
    for (const { i, k, cosine } of pairs.sort((p, q) => q.cosine - p.cosine))
      if (cosine >= Math.cos(MOST_TURN) && !partners.has(ends[i]) && !partners.has(ends[k]))
        partners.set(ends[i], ends[k]).set(ends[k], ends[i]);
  }
  const ranks = leaving.map(({ nodes }) => rankOf(nodes[0]));
  const starts = leaving
    .map((_, end) => end)
    .sort((a, b) => +partners.has(a) - +partners.has(b) || ranks[a] - ranks[b]);
  const used = new Set<number>();
  const strokes: Branch[] = [];
  for (const start of starts) {
    const stroke: Branch = { nodes: [leaving[start].nodes[0]], edges: [] };
    for (let end: number | undefined = start; end !== undefined && !used.has(end >> 1); end = partners.get(end ^ 1)) {
      used.add(end >> 1);
      leaving[end].edges.forEach((edge, i) => {
        stroke.edges.push(edge);
        stroke.nodes.push(leaving[end!].nodes[i + 1]);
      });
    }
    if (stroke.edges.length > 0) strokes.push(stroke);
  }
  const leftOf = ({ nodes }: Branch): number => nodes.reduce((least, { x }) => Math.min(least, x), Infinity);
  return strokes
    .map((stroke) => ({ stroke, left: leftOf(stroke) }))
    .sort((a, b) => a.left - b.left)
    .map(({ stroke }) => stroke);
}
