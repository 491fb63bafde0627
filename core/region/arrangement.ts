// Cuts closed contours wherever they meet, and merges the edges that they share.
import { type Bezier, endOf, jetAt, polynomial, portion, startOf, withEnds } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { type Piece, footWithin, polygonLength, simplePieces } from '../curve/simple-pieces.js';
import { EquidistError } from '../errors.js';
import { meet, partCleanly } from '../intersect/kernel.js';
import { CROSSINGS_A_SEGMENT, MAX_CROSSINGS } from '../limits.js';
import { type Point, norm } from '../numeric/plane.js';
import { BoxTree } from '../spatial/box-tree.js';
import { type Vertex, Welds } from './welds.js';

export interface NumberedContour extends Contour {
  /** The number of the shape that it belongs to. */
  readonly shape: number;
}

interface Strand {
  /** The number of the contour's shape. */
  readonly shape: number;
  /** 1 if it runs with the edge, −1 if against. */
  readonly direction: number;
}

export interface Edge extends Piece {
  readonly segment: Bezier;
  readonly start: Vertex;
  readonly end: Vertex;
  /** One for each contour along this edge. */
  readonly strands: Strand[];
}

export interface Arrangement {
  /** In the order of the contours. They meet only at their vertices. */
  readonly edges: readonly Edge[];
  readonly tree: BoxTree;
}

interface Cut {
  t: number;
  vertex: Vertex;
}

/** A vertex may move this many times the weld distance. More would mean that welds have run along a chain. */
export const MAX_DRIFT = 4;
/** Edges with the same ends are one if they are within this many weld distances at each of these parameters. */
const TWIN_GAP = 3;
const TWIN_PROBES = [0.5, 0.15, 0.85, 0.3, 0.7];

/** The simple pieces of every contour, closed and without segments of no length. */
function uncutEdges(contours: readonly NumberedContour[], weld: number): Edge[] {
  const edges: Edge[] = [];
  for (const { segments, shape } of contours) {
    if (segments.length === 0) continue;
    const first = edges.length;
    const vertexAt = ({ x, y }: Point, id: number): Vertex => ({ x, y, id, junction: false });
    const head = vertexAt(startOf(segments[0]), first);
    const tail = endOf(segments[segments.length - 1]);
    const strands = [{ shape, direction: 1 }];
    let start = head;
    for (const segment of [...segments, polynomial([tail.x, tail.y, head.x, head.y])]) {
      if (polygonLength(segment) === 0) continue;
      for (const { curve, from, to } of simplePieces(segment, weld)) {
        const end = vertexAt(endOf(curve), edges.length + 1);
        edges.push({ curve: withEnds(curve, start, end), from, to, segment, start, end, strands });
        start = end;
      }
    }
    if (edges.length === first) continue;
    const { curve, from, to, segment, start: before } = edges[edges.length - 1];
    edges[edges.length - 1] = {
      curve: withEnds(curve, before, head),
      from,
      to,
      segment,
      start: before,
      end: head,
      strands,
    };
  }
  return edges;
}

/** The cuts of each edge that meets another, with their vertices welded. */
function findCuts({ edges, tree }: Arrangement, welds: Welds, weld: number): Map<Edge, Cut[]> {
  const cuts = new Map<Edge, Cut[]>();
  let meetings = 0;
  const cutAt = (edge: Edge, t: number): Vertex => {
    const known = cuts.get(edge) ?? [
      { t: 0, vertex: edge.start },
      { t: 1, vertex: edge.end },
    ];
    cuts.set(edge, known);
    if (t === 0 || t === 1) return known[t].vertex;
    const { x, y } = jetAt(edge.curve, t);
    const same = known.find(({ vertex }) => norm(vertex.x - x, vertex.y - y) <= weld);
    if (!same) known.push({ t, vertex: welds.addJunction(x, y) });
    return (same ?? known[known.length - 1]).vertex;
  };

  tree.pairs(weld, (i, j) => {
    const a = edges[i];
    const b = edges[j];
    if (
      a.end === b.start ? partCleanly(a.curve, b.curve, weld) : b.end === a.start && partCleanly(b.curve, a.curve, weld)
    )
      return;
    const { points } = meet(a.curve, b.curve, weld);
    for (const { s, t } of points) welds.join(cutAt(a, s), cutAt(b, t));
    if (points.length > 0 && ++meetings > MAX_CROSSINGS + CROSSINGS_A_SEGMENT * edges.length)
      throw new EquidistError(
        'too-large',
        `The paths of this shape cross or touch over ${MAX_CROSSINGS} times. Simplify it, or work on it in parts.`,
      );
  });

  // Edges that run together must be cut at the same vertices, or they could not be merged.
  const junctions = new Set([...cuts.values()].flatMap((known) => known.map(({ vertex }) => welds.leaderOf(vertex))));
  for (const vertex of junctions) {
    const { x, y } = vertex;
    tree.search(x - weld, y - weld, x + weld, y + weld, (item) => {
      const edge = edges[item];
      if (!cuts.has(edge) || cuts.get(edge)?.some((cut) => welds.leaderOf(cut.vertex) === welds.leaderOf(vertex)))
        return;
      const t = footWithin(edge.curve, x, y, weld);
      if (t >= 0) welds.join(vertex, cutAt(edge, t));
    });
  }
  return cuts;
}

function runTogether(a: Bezier, b: Bezier, weld: number): boolean {
  return TWIN_PROBES.every((t) => {
    const { x, y } = jetAt(a, t);
    return footWithin(b, x, y, TWIN_GAP * weld) >= 0;
  });
}

/** Points closer than `weld` count as one. Null if that would move a point too far. */
export function arrange(contours: readonly NumberedContour[], weld: number): Arrangement | null {
  const withTree = (edges: Edge[]): Arrangement => ({ edges, tree: BoxTree.around(edges.map(({ curve }) => curve)) });
  const uncut = withTree(uncutEdges(contours, weld));
  const welds = new Welds(uncut.edges.map(({ start }) => start));
  const cuts = findCuts(uncut, welds, weld);
  if (cuts.size === 0) return uncut;

  const edges: Edge[] = [];
  const between = new Map<string, Edge[]>();
  for (const whole of uncut.edges) {
    if (!whole.start.junction && !whole.end.junction && !cuts.has(whole)) {
      edges.push(whole);
      continue;
    }
    const stops = cuts.get(whole)?.sort((a, b) => a.t - b.t) ?? [
      { t: 0, vertex: whole.start },
      { t: 1, vertex: whole.end },
    ];
    for (let i = 1; i < stops.length; i++) {
      const [before, after] = [stops[i - 1], stops[i]];
      const [start, end] = [welds.leaderOf(before.vertex), welds.leaderOf(after.vertex)];
      if (norm(end.x - after.vertex.x, end.y - after.vertex.y) > MAX_DRIFT * weld) return null;
      if (start === end) continue;
      const curve = withEnds(portion(whole.curve, before.t, after.t), start, end);
      const [from, to] = [before.t, after.t].map((t) =>
        t === 1 ? whole.to : whole.from + t * (whole.to - whole.from),
      );
      const edge: Edge = { curve, from, to, segment: whole.segment, start, end, strands: [whole.strands[0]] };
      if (start.junction && end.junction) {
        const key = `${Math.min(start.id, end.id)} ${Math.max(start.id, end.id)}`;
        const siblings = between.get(key) ?? [];
        const twin = siblings.find((other) => runTogether(curve, other.curve, weld));
        twin?.strands.push({ shape: whole.strands[0].shape, direction: twin.start === start ? 1 : -1 });
        if (twin) continue;
        between.set(key, [...siblings, edge]);
      }
      edges.push(edge);
    }
  }
  return withTree(edges);
}
