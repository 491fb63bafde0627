// Which edges of an arrangement have fill on exactly one side.
import { type Bezier, endDirection, jetAt } from '../curve/bezier.js';
import { polygonLength } from '../curve/simple-pieces.js';
import { OFF_CENTRE } from '../numeric/asymmetry.js';
import { mapped } from '../numeric/lists.js';
import { type Point, norm } from '../numeric/plane.js';
import { BoxTree } from '../spatial/box-tree.js';
import { castRay } from '../spatial/winding.js';
import type { Arrangement } from './arrangement.js';
import { type Crossings, type Edge, type Vertex, curveOf, nextAt } from './edge.js';
import { Windings } from './windings.js';

/** A probe stands this far beside its edge: well inside any gap that welding leaves, and well above rounding. */
const PROBE_OF_WELD = 0.002;
/** With fewer edges, a ray for each chain is quick enough. */
const WORTH_CARRYING = 256;
/** Building a tree costs about as much as this many rays that try every edge. */
const RAYS_WITHOUT_TREE = 20;
/** The order of edges round a junction is trusted if their far ends are this many times their drift apart… */
const SURE_GAP = 8;
/** …and the angle between their tangents has at least this sine. */
const SURE_SINE = 0.02;

function addStrands(windings: Windings, strands: Edge['strands'], times: number): void {
  for (let i = 0; i < strands.length; i++) windings.add(strands[i].shape, times * strands[i].direction);
}

/** A point just to the left (or, for a negative distance, right) of the middle of a curve. */
export function beside(curve: Bezier, distance: number): Point {
  const { x, y, dx, dy } = jetAt(curve, OFF_CENTRE);
  const scale = distance / norm(dx, dy);
  return { x: x - dy * scale, y: y + dx * scale };
}

export function longest(curves: readonly Bezier[]): Bezier {
  let best = curves[0];
  let most = 0;
  for (let i = 0; i < curves.length; i++) {
    const length = polygonLength(curves[i]);
    if (length > most) best = curves[i];
    most = Math.max(most, length);
  }
  return best;
}

/** A point with the winding numbers of the left side of some curves that nothing meets. */
const probeLeftOf = (curves: readonly Bezier[], weld: number): Point => beside(longest(curves), PROBE_OF_WELD * weld);

/** Edges end to end, with no junction between them. Nothing changes on either side along a chain. */
export type Chain = Edge[];

function chordFrom(vertex: Vertex, { start, end }: Edge): Point {
  const far = start === vertex ? end : start;
  return { x: far.x - vertex.x, y: far.y - vertex.y };
}

function tangentFrom(vertex: Vertex, { start, curve }: Edge): Point {
  const { x, y } = endDirection(curve, start === vertex ? 0 : 1);
  return start === vertex ? { x, y } : { x: -x, y: -y };
}

/** Whether two vectors part by more than `gap`, at the end of the shorter. */
function areApart(a: Point, b: Point, gap: number): boolean {
  const squared = Math.max(a.x * a.x + a.y * a.y, b.x * b.x + b.y * b.y);
  return a.x * b.x + a.y * b.y < 0 || (a.x * b.y - a.y * b.x) ** 2 > gap * gap * squared;
}

/** 1 if a vector lies to the left of a path that comes from `back` and goes `ahead`, −1 to its right, 0 in doubt. */
function sideOf(v: Point, back: Point, ahead: Point, gap: number): number {
  if (!areApart(v, back, gap) || !areApart(v, ahead, gap) || !areApart(back, ahead, gap)) return 0;
  const leftOfAhead = ahead.x * v.y - ahead.y * v.x > 0;
  const leftOfBack = v.x * back.y - v.y * back.x > 0;
  const turnsLeft = ahead.x * back.y - ahead.y * back.x > 0;
  return (turnsLeft ? leftOfAhead && leftOfBack : leftOfAhead || leftOfBack) ? 1 : -1;
}

/** Changes the windings on the left of one edge into those of the next. If in doubt it gives false, and leaves them wrong. */
function carry(windings: Windings, before: Edge, after: Edge, weld: number): boolean {
  const vertex = after.start;
  let valence = 0;
  for (let edge = vertex.edge; edge; edge = nextAt(vertex, edge)) valence++;
  if (before.end !== vertex || valence !== 4) return false;
  const back = chordFrom(vertex, before);
  const ahead = chordFrom(vertex, after);
  for (let other = vertex.edge; other; other = nextAt(vertex, other)) {
    if (other === before || other === after) continue;
    const drift = Math.max(other.drift, before.drift, after.drift, PROBE_OF_WELD * weld);
    const side = sideOf(chordFrom(vertex, other), back, ahead, SURE_GAP * drift);
    if (side === 0) return false;
    if (!(other.isLine && before.isLine && after.isLine)) {
      const [own, from, to] = [other, before, after].map((edge) => tangentFrom(vertex, edge));
      if (sideOf(own, from, to, SURE_SINE) !== side) return false;
    }
    if (side > 0) addStrands(windings, other.strands, other.start === vertex ? -1 : 1);
  }
  return true;
}

export interface Border {
  /** Those with fill on one side, turned so that it is on their left. */
  readonly chains: Chain[];
  /** Merged edges with the same on both sides, between which there may have been a sliver of the opposite. */
  readonly seams: Edge[];
}

interface BorderOptions {
  readonly weld: number;
  /** Whether winding numbers may be carried across a junction from the edge before, which saves casting a ray. */
  readonly mayCarry: boolean;
}

export function borderOf(
  { edges, barriers, tree: given }: Arrangement,
  isFilled: (windings: Windings) => boolean,
  { weld, mayCarry }: BorderOptions,
): Border {
  const curves = mapped(barriers, curveOf);
  let tree = given;
  let rays = 0;
  const carries = mayCarry && edges.length >= WORTH_CARRYING;
  const chains: Chain[] = [];
  const seams: Edge[] = [];
  const windings = new Windings();
  const isFilledPast = (strands: Edge['strands']): boolean => {
    addStrands(windings, strands, -1);
    const filled = isFilled(windings);
    addStrands(windings, strands, 1);
    return filled;
  };
  /** Goes from the left of the edge before the crossings to the left of the edge after them. */
  const pass = ({ line, cuts }: Crossings): void => {
    for (let i = 0; i < cuts.length; i++) {
      const from = cuts[i];
      windings.add(from.crossedShape, from.step);
      if (i === cuts.length - 1) return;
      const left = isFilled(windings);
      if (left === isFilledPast(line.strands)) continue;
      const to = cuts[i + 1];
      chains.push([left ? line.part(from, to) : line.part(to, from)]);
    }
  };
  for (let first = 0, end = 1; first < edges.length; first = end++) {
    while (end < edges.length && edges[end].start === edges[end - 1].end && !edges[end].start.junction) end++;
    const { strands, crossingsBefore } = edges[first];
    if (crossingsBefore) pass(crossingsBefore);
    else if (!(carries && first > 0 && carry(windings, edges[first - 1], edges[first], weld))) {
      const probe = probeLeftOf(mapped(edges.slice(first, end), curveOf), weld);
      windings.clear();
      if (!carries || ++rays > RAYS_WITHOUT_TREE) tree ??= BoxTree.around(curves);
      castRay(tree, curves, probe.x, probe.y, (item, crossings) =>
        addStrands(windings, barriers[item].strands, crossings),
      );
    }
    const left = isFilled(windings);
    if (left !== isFilledPast(strands)) {
      const chain = edges.slice(first, end);
      chains.push(left ? chain : mapped(chain.reverse(), (edge) => edge.reversed()));
    } else if (strands.length > 2 || (strands.length > 1 && strands.some((one) => isFilledPast([one]) !== left))) {
      seams.push(edges[first]);
    }
  }
  return { chains, seams };
}
