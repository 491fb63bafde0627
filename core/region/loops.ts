// The border's chains, joined into contours.
import { type Bezier, jetAt, portion, withEnds } from '../curve/bezier.js';
import { polygonLength } from '../curve/simple-pieces.js';
import type { Point } from '../numeric/plane.js';
import type { Chain } from './border.js';
import type { Edge, Vertex } from './edge.js';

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
  const leaving = new Map<Vertex, Chain[]>();
  for (const chain of chains) if (!leaving.get(chain[0].start)?.push(chain)) leaving.set(chain[0].start, [chain]);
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
