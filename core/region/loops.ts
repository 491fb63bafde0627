// The border's chains, joined into contours.
import { type Bezier, jetAt, portion, withEnds } from '../curve/bezier.js';
import { polygonLength } from '../curve/simple-pieces.js';
import { append } from '../numeric/lists.js';
import type { Point } from '../numeric/plane.js';
import { integers } from '../numeric/slab.js';
import type { Chain } from './border.js';
import type { Edge } from './edge.js';

/** The share of an edge that gives its direction at a vertex. */
const SECANT = 0.01;

/** The angle of the turn from one edge to the next, positive to the left. Secants tell tangent edges apart. */
function turn(before: Edge, after: Edge): number {
  const { x, y } = after.start;
  const [back, ahead] = [jetAt(before.curve, 1 - SECANT), jetAt(after.curve, SECANT)];
  const [ux, uy, vx, vy] = [x - back.x, y - back.y, ahead.x - x, ahead.y - y];
  return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
}

/** Null if the chains do not form loops. Areas that touch at a point each get their own. */
export function traceLoops(chains: readonly Chain[]): Edge[][] | null {
  // The chains that leave each vertex, as linked lists of their numbers.
  const vertices = chains.reduce((most, chain) => Math.max(most, chain[0].start.id + 1), 0);
  const heads = integers(vertices).fill(-1);
  const links = integers(chains.length);
  for (let i = chains.length - 1; i >= 0; i--) {
    const { id } = chains[i][0].start;
    links[i] = heads[id];
    heads[id] = i;
  }
  const used = integers(chains.length);
  const loops: Edge[][] = [];
  for (let first = 0; first < chains.length; first++) {
    if (used[first]) continue;
    const loop: Edge[] = [];
    let at = first;
    do {
      append(loop, chains[at]);
      used[at] = 1;
      const last = loop[loop.length - 1];
      at = -1;
      for (let next = heads[last.end.id] ?? -1; next >= 0; next = links[next])
        if ((next === first || !used[next]) && (at < 0 || turn(last, chains[next][0]) > turn(last, chains[at][0])))
          at = next;
      if (at < 0) return null;
    } while (at !== first);
    loops.push(loop);
  }
  return loops;
}

/** Puts back together the parts of a source segment that follow one another. */
export function rejoin(loop: readonly Edge[]): Bezier[] {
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

/** The vertices at which a loop only skips a part of one curve that is shorter than `unseen`, as at a cusp. */
export function bendsOf(loop: readonly Edge[], unseen: number): Point[] {
  const isBend = (edge: Edge, i: number): boolean => {
    const before = loop[(i || loop.length) - 1];
    return (
      edge.segment === before.segment &&
      edge.from !== before.to &&
      polygonLength(portion(edge.segment, before.to, edge.from)) < unseen
    );
  };
  return loop.filter(isBend).map(({ start }) => start);
}
