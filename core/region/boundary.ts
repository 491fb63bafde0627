// The true boundary of a union of fills: only the spans with fill on exactly one side.
import { type Bezier, jetAt, portion, reverse, withEnds } from '../curve/bezier.js';
import { type Contour, type Fill, type FillRule, type Shape, controlBounds } from '../curve/shape.js';
import { polygonLength } from '../curve/simple-pieces.js';
import { EquidistError } from '../errors.js';
import { OFF_CENTRE } from '../numeric/asymmetry.js';
import { type Point, extent, norm } from '../numeric/plane.js';
import { BoxTree } from '../spatial/box-tree.js';
import { groupContours } from '../spatial/groups.js';
import { castRay } from '../spatial/winding.js';
import { type Arrangement, type Edge, MAX_DRIFT, type NumberedContour, arrange } from './arrangement.js';
import type { Vertex } from './welds.js';

/** Welding may move the boundary by this share of the tolerance. */
export const WELD_SHARE = 0.06;
/** Just above the six digits that Figma gives, so that abutting shapes close up and small art keeps its detail. */
const WELD_OF_SIZE = 1e-5;
/** A gap very near the weld distance can be closed at one place and open at the next. Another distance avoids it. */
const WELD_RETRIES = [1, 0.37, 0.061, 0.0043, 0.00017];

/** A probe stands this far beside its edge: well inside any gap that welding leaves, and well above rounding. */
const PROBE_OF_WELD = 0.002;
const PROBE_OF_LENGTH = 1e-8;
/** The share of an edge that gives its direction at a vertex. */
const SECANT = 0.01;

type Windings = Map<number, number>;

function add(windings: Windings, shape: number, count: number): void {
  windings.set(shape, (windings.get(shape) ?? 0) + count);
}

/** A point just to the left (or, for a negative distance, right) of the middle of a curve. */
function beside(curve: Bezier, distance: number): Point {
  const { x, y, dx, dy } = jetAt(curve, OFF_CENTRE);
  const scale = distance / norm(dx, dy);
  return { x: x - dy * scale, y: y + dx * scale };
}

function longest(curves: readonly Bezier[]): Bezier {
  let best = curves[0];
  let most = 0;
  for (const curve of curves) {
    const length = polygonLength(curve);
    if (length > most) best = curve;
    most = Math.max(most, length);
  }
  return best;
}

/** Shape 2i is fill i, and shape 2i + 1 is its clip. */
function isFilled(fills: readonly Fill[], windings: Windings): boolean {
  const inside = (shape: number, rule: FillRule): boolean => {
    const winding = windings.get(shape) ?? 0;
    return (rule === 'evenodd' ? winding % 2 : winding) !== 0;
  };
  for (const shape of windings.keys()) {
    if (shape % 2 === 1) continue;
    const { fillRule, clip } = fills[shape / 2];
    if (inside(shape, fillRule) && (!clip || inside(shape + 1, clip.fillRule) === (clip.keep === 'inside')))
      return true;
  }
  return false;
}

/** Edges end to end, with no junction between them. Nothing changes on either side along a chain. */
type Chain = Edge[];

function reverseEdge({ curve, from, to, segment, start, end, strands }: Edge): Edge {
  return { curve: reverse(curve), from: to, to: from, segment, start: end, end: start, strands };
}

/** The chains with fill on one side, turned so that it is on their left. */
function borderChains(fills: readonly Fill[], { edges, tree }: Arrangement, weld: number): Chain[] {
  const curves = edges.map(({ curve }) => curve);
  const border: Chain[] = [];
  for (let first = 0, end = 1; first < edges.length; first = end++) {
    while (end < edges.length && edges[end].start === edges[end - 1].end && !edges[end].start.junction) end++;
    const chain = edges.slice(first, end);
    const probe = beside(longest(curves.slice(first, end)), PROBE_OF_WELD * weld);
    const windings: Windings = new Map();
    castRay(tree, curves, probe.x, probe.y, (item, crossings) => {
      for (const { shape, direction } of edges[item].strands) add(windings, shape, crossings * direction);
    });
    const left = isFilled(fills, windings);
    for (const { shape, direction } of chain[0].strands) add(windings, shape, -direction);
    if (left !== isFilled(fills, windings)) border.push(left ? chain : chain.reverse().map(reverseEdge));
  }
  return border;
}

/** The angle of the turn from one edge to the next, positive to the left. Secants tell tangent edges apart. */
function turn(before: Edge, after: Edge): number {
  const { x, y } = after.start;
  const [back, ahead] = [jetAt(before.curve, 1 - SECANT), jetAt(after.curve, SECANT)];
  const [ux, uy, vx, vy] = [x - back.x, y - back.y, ahead.x - x, ahead.y - y];
  return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
}

/** Null if the chains do not form loops. Areas that touch at a point each get their own. */
function traceLoops(chains: readonly Chain[]): Edge[][] | null {
  const leaving = new Map<Vertex, Chain[]>();
  for (const chain of chains) leaving.set(chain[0].start, [...(leaving.get(chain[0].start) ?? []), chain]);
  const used = new Set<Chain>();
  const loops: Edge[][] = [];
  for (const first of chains) {
    if (used.has(first)) continue;
    const loop: Edge[] = [];
    for (let chain = first; loop.length === 0 || chain !== first;) {
      for (const edge of chain) loop.push(edge);
      used.add(chain);
      const last = loop[loop.length - 1];
      const choices = leaving.get(last.end)?.filter((next) => next === first || !used.has(next));
      if (!choices?.length) return null;
      chain = choices.reduce((best, next) => (turn(last, next[0]) > turn(last, best[0]) ? next : best));
    }
    loops.push(loop);
  }
  return loops;
}

/** Puts back together the parts of a source segment that follow one another. */
function rejoin(loop: readonly Edge[]): Bezier[] {
  const continues = (i: number): boolean => {
    const before = loop[(i + loop.length - 1) % loop.length];
    const edge = loop[i % loop.length];
    return (
      edge.segment === before.segment && edge.from === before.to && edge.from < edge.to === before.from < before.to
    );
  };
  const offset = loop.findIndex((_, i) => !continues(i));
  const segments: Bezier[] = [];
  for (let first = offset, end = first + 1; first < offset + loop.length; first = end++) {
    while (continues(end)) end++;
    const head = loop[first % loop.length];
    const tail = loop[(end - 1) % loop.length];
    segments.push(
      head === tail ? head.curve : withEnds(portion(head.segment, head.from, tail.to), head.start, tail.end),
    );
  }
  return segments;
}

function boundaryOfGroup(fills: readonly Fill[], group: readonly NumberedContour[], weld: number): Contour[] {
  for (const share of WELD_RETRIES) {
    const arrangement = arrange(group, share * weld);
    const loops = arrangement && traceLoops(borderChains(fills, arrangement, share * weld));
    if (loops) return loops.map((loop) => ({ segments: rejoin(loop), closed: true }));
  }
  throw new EquidistError(
    'unresolved',
    'Some paths of this shape run too close together to tell what is filled. Try another tolerance.',
  );
}

/** Closed contours that do not cross, with the fill on their left: clockwise on a screen, holes the other way. */
export function trueBoundary(fills: readonly Fill[], tolerance: number): Shape {
  const shapes = fills.flatMap(({ shape, clip }) => [shape, clip?.shape ?? { contours: [] }]);
  const affordable = Math.min((WELD_SHARE * tolerance) / MAX_DRIFT, WELD_OF_SIZE * extent(controlBounds(shapes)));
  const weld = fills.reduce((most, { noise = 0 }) => Math.max(most, noise), affordable);
  const all = shapes.flatMap(({ contours }, shape) =>
    contours.map(({ segments }) => ({ segments, closed: true, shape })),
  );
  const groups = groupContours(all, weld).map((group) => group.map((i) => all[i]));
  return { contours: groups.flatMap((group) => boundaryOfGroup(fills, group, weld)) };
}

/** A true boundary without its holes, and without the islands in them. */
export function withoutHoles({ contours }: Shape): Shape {
  const curves = contours.flatMap(({ segments }) => segments);
  const owners = contours.flatMap(({ segments }, owner) => segments.map(() => owner));
  const tree = BoxTree.around(curves);
  return {
    contours: contours.filter(({ segments }) => {
      const curve = longest(segments);
      const probe = beside(curve, -PROBE_OF_LENGTH * polygonLength(curve));
      const windings: Windings = new Map();
      castRay(tree, curves, probe.x, probe.y, (item, crossings) => add(windings, owners[item], crossings));
      return [...windings.values()].every((winding) => winding === 0);
    }),
  };
}
