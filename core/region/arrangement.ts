// Cuts closed contours wherever they meet, and merges the edges that they share.
import { type Bezier, endOf, jetAt, portion, startOf, withEnds } from '../curve/bezier.js';
import { footWithin, simplePieces } from '../curve/simple-pieces.js';
import { mapped } from '../numeric/lists.js';
import { distanceBetween, norm } from '../numeric/plane.js';
import { integers } from '../numeric/slab.js';
import { BoxTree } from '../spatial/box-tree.js';
import { Cuts } from './cuts.js';
import { type Cut, Edge, type NumberedContour, type Place, curveOf, cutOf, nextAt, vertexAt } from './edge.js';
import { Welds } from './welds.js';

export interface Arrangement {
  /** In the order of the contours. They meet only at their vertices. Those between plain crossings are left out. */
  readonly edges: readonly Edge[];
  /** What a ray has to count: the same edges, but uncut wherever cutting has moved nothing. */
  readonly barriers: readonly Edge[];
  /** Over the barriers, if the one that found the cuts still fits them. */
  readonly tree?: BoxTree;
  /** Parts of the contours that welding has shrunk to a point. */
  readonly collapsed: readonly Bezier[];
  /** The furthest that any edge has moved. */
  readonly drift: number;
}

/** A vertex may move this many times the weld distance. More would mean that welds have run along a chain. */
export const MAX_DRIFT = 4;
/** Edges with the same ends are one if they are within this many weld distances at each of these parameters. */
const TWIN_GAP = 3;
const TWIN_PROBES = [0.5, 0.15, 0.85, 0.3, 0.7];
/** A move by this share of the weld distance is rounding, and far less than a probe's distance from its edge. */
const UNMOVED = 1e-5;

/** Appends the simple pieces of a contour. */
function addUncutEdges({ segments, shape }: NumberedContour, weld: number, edges: Edge[]): void {
  const head = vertexAt(startOf(segments[0]), edges.length);
  const strands = [{ shape, direction: 1 }];
  for (let i = 0, start = head; i < segments.length; i++) {
    const pieces = simplePieces(segments[i], weld);
    for (let k = 0; k < pieces.length; k++) {
      const { curve, from, to } = pieces[k];
      const end = to === 1 && i === segments.length - 1 ? head : vertexAt(endOf(curve), edges.length + 1);
      edges.push(new Edge(withEnds(curve, start, end), from, to, segments[i], start, end, strands));
      start = end;
    }
  }
}

/** How far apart two curves with the same ends run, or Infinity if they are no twins. */
function twinGap(a: Bezier, b: Bezier, weld: number): number {
  let gap = 0;
  for (const t of TWIN_PROBES) {
    const { x, y } = jetAt(a, t);
    const foot = footWithin(b, x, y, TWIN_GAP * weld);
    if (foot < 0) return Infinity;
    const other = jetAt(b, foot);
    gap = Math.max(gap, norm(other.x - x, other.y - y));
  }
  return gap;
}

/** Adds an edge's strand to an earlier edge that it runs together with. False if there is none. */
function mergeWithTwin(edge: Edge, weld: number): boolean {
  const { start, end, strands, drift } = edge;
  for (let twin = end.edge && start.edge; twin; twin = nextAt(start, twin)) {
    const gap = twin.start === end || twin.end === end ? twinGap(edge.curve, twin.curve, weld) : Infinity;
    if (gap === Infinity) continue;
    twin.strands = [...twin.strands, { shape: strands[0].shape, direction: twin.start === start ? 1 : -1 }];
    twin.drift = Math.max(twin.drift, gap + drift);
    return true;
  }
  return false;
}

/** How far a vertex is from an edge's point. */
function driftOf({ t, vertex: { x, y } }: Place, { isLine, start, end, curve }: Edge): number {
  if (isLine) return norm(start.x + t * (end.x - start.x) - x, start.y + t * (end.y - start.y) - y);
  const on = jetAt(curve, t);
  return norm(on.x - x, on.y - y);
}

function partOf(whole: Edge, from: Place, to: Place): Edge {
  const edge = whole.part(from, to);
  edge.drift = Math.max(driftOf(from, whole), driftOf(to, whole));
  edge.nextAtStart = from.vertex.edge;
  edge.nextAtEnd = to.vertex.edge;
  return edge;
}

/** Points closer than `weld` count as one. Null if that would move a point too far. */
export function arrange(
  contours: readonly NumberedContour[],
  weld: number,
  onWork?: (done: number) => void,
): Arrangement | null {
  const uncut: Edge[] = [];
  for (const contour of contours) addUncutEdges(contour, weld, uncut);
  const tree = BoxTree.around(mapped(uncut, curveOf));
  const welds = new Welds(mapped(uncut, ({ start }) => start));
  const cuts = new Cuts(uncut, tree, welds, weld, onWork).ofEdge;
  if (cuts.length > 0) return cutUp({ uncut, tree, cuts, welds }, weld);
  return { edges: uncut, barriers: uncut, tree, collapsed: [], drift: 0 };
}

/** Edges, and where they meet. */
interface Found {
  readonly uncut: readonly Edge[];
  readonly tree: BoxTree;
  readonly cuts: Cuts['ofEdge'];
  readonly welds: Welds;
}

function cutUp({ uncut, tree, cuts, welds }: Found, weld: number): Arrangement | null {
  const edges: Edge[] = [];
  const collapsed: Bezier[] = [];
  const hasLostPart = integers(uncut.length);
  const firstParts = integers(uncut.length + 1);
  for (let item = 0; item < uncut.length; firstParts[++item] = edges.length) {
    const whole = uncut[item];
    if (!whole.start.junction && !whole.end.junction && !cuts[item]) {
      edges.push(whole);
      continue;
    }
    const stops: Cut[] = cuts[item] ?? [cutOf(0, whole.start), cutOf(1, whole.end)];
    for (let i = 1; i < stops.length; i++) {
      const first = i - 1;
      if (stops[first].vertex.isPlainCrossing) while (stops[i].vertex.isPlainCrossing) i++;
      const before = stops[i - 1];
      const after = stops[i];
      const start = welds.leaderOf(before.vertex);
      const end = welds.leaderOf(after.vertex);
      if (end !== after.vertex && distanceBetween(end, after.vertex) > MAX_DRIFT * weld) return null;
      if (start === end) {
        collapsed.push(portion(whole.curve, before.t, after.t));
        hasLostPart[item] = 1;
        continue;
      }
      const edge = partOf(whole, { t: before.t, vertex: start }, { t: after.t, vertex: end });
      if (mergeWithTwin(edge, weld)) {
        hasLostPart[item] = 1;
        continue;
      }
      if (start.isPlainCrossing) edge.crossingsBefore = { line: whole, cuts: stops.slice(first, i) };
      else if (start.junction) start.edge = edge;
      if (end.junction && !end.isPlainCrossing) end.edge = edge;
      edges.push(edge);
    }
  }
  const barriers: Edge[] = [];
  let areAllWhole = true;
  let drift = 0;
  uncut.forEach((whole, item) => {
    const first = firstParts[item];
    const end = firstParts[item + 1];
    let isWhole = !hasLostPart[item];
    for (let i = first; i < end; i++) {
      isWhole &&= edges[i].strands === whole.strands && edges[i].drift <= UNMOVED * weld;
      drift = Math.max(drift, edges[i].drift);
    }
    if (isWhole) barriers.push(whole);
    else
      for (let i = first; i < end; i++) {
        const row = edges[i].crossingsBefore?.cuts ?? [];
        if (row.length > 1) barriers.push(whole.part(row[0], row[row.length - 1]));
        barriers.push(edges[i]);
      }
    areAllWhole &&= isWhole;
  });
  return { edges, barriers, tree: areAllWhole ? tree : undefined, collapsed, drift };
}
