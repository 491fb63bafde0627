// The way between two walls: the rungs of their constrained Delaunay triangulation that lead from one to the other.
import { type Edge, edgesCross, edgesOf, polylineLength, signedAreaOf, startingAt } from '../curve/polyline.js';
import { type Point, distanceBetween, orientation, pointBetween } from '../numeric/plane.js';
import { EdgeTree } from '../spatial/edge-tree.js';
import { blocked } from './result.js';

/** Walls are cut into edges about as long as the channel is wide, but into no more than about this many. */
const MOST_CUTS = 500;

const backwards = (line: readonly Point[]): Point[] => line.slice().reverse();
const mouthsOf = (a: readonly Point[], b: readonly Point[]): Edge[] => [
  [a[0], b[0]],
  [a[a.length - 1], b[b.length - 1]],
];

/** Short edges make fat triangles, whose rungs have their middles well clear of the walls. */
function cutUp(line: readonly Point[], other: readonly Point[]): Point[] {
  const opposite = new EdgeTree(edgesOf(other));
  const shortest = polylineLength(line) / MOST_CUTS;
  const cut = [line[0]];
  const add = (a: Point, b: Point): void => {
    const middle = pointBetween(a, b);
    const length = distanceBetween(a, b);
    if (length < shortest || length < distanceBetween(middle, opposite.nearest(middle, length)))
      return void cut.push(b);
    add(a, middle);
    add(middle, b);
  };
  for (const [a, b] of edgesOf(line)) add(a, b);
  return cut;
}

/** Open walls, run the same way. One that hooks back across a mouth is shortened, so that the mouth is clear. */
function pairEnds(a: Point[], b: Point[]): Point[][] {
  const walls = new EdgeTree([...edgesOf(a), ...edgesOf(b)]);
  const [kept, turned] = [b, backwards(b)].map((line) => {
    const mouths = mouthsOf(a, line);
    const faults = mouths.filter((mouth) => walls.crossing(mouth)).length + 3 * +edgesCross(mouths[0], mouths[1]);
    return { line, faults, length: distanceBetween(...mouths[0]) + distanceBetween(...mouths[1]) };
  });
  let pair = [a, ((kept.faults - turned.faults || kept.length - turned.length) <= 0 ? kept : turned).line];
  for (let end = 0; end < 2; end++) {
    for (let side = 0; side >= 0;) {
      const mouth: Edge = [pair[0][0], pair[1][0]];
      const hooks = pair.map((line) => edgesOf(line).findIndex((edge) => edgesCross(edge, mouth)));
      side = hooks.findIndex((hook, i) => hook >= 0 && hook + 2 < pair[i].length);
      if (side >= 0) pair[side] = pair[side].slice(hooks[side] + 1);
    }
    pair = pair.map(backwards);
  }
  return signedAreaOf([...pair[0], ...backwards(pair[1])]) > 0 ? pair : pair.reverse();
}

/** Closed walls, the outer first, run the way of the first from where they are nearest. */
function pairLoops(a: Point[], b: Point[]): Point[][] {
  const [outer, inner] = [a, b]
    .map((line) => (signedAreaOf(line) > 0 ? line : backwards(line)))
    .sort((p, q) => signedAreaOf(q) - signedAreaOf(p));
  const walls = new EdgeTree([...edgesOf(a), ...edgesOf(b)]);
  const opposite = new EdgeTree(edgesOf(inner));
  let [from, nearest, least] = [0, inner[0], Infinity];
  outer.forEach((p, i) => {
    for (const [q] of opposite.near(p, p, least))
      if (distanceBetween(p, q) < least && !walls.crossing([p, q]))
        [from, nearest, least] = [i, q, distanceBetween(p, q)];
  });
  return [startingAt(outer, from), startingAt(inner, inner.indexOf(nearest))];
}

/** Rungs from mouth to mouth, or once round. They run the way of the first wall. */
export function rungsBetween(first: Point[], second: Point[], closed: boolean): Edge[] {
  const [a, b] = (closed ? pairLoops : pairEnds)(cutUp(first, second), cutUp(second, first));
  const walls = new EdgeTree([...edgesOf(a), ...edgesOf(b), ...mouthsOf(a, b)]);
  const places = [a, b].map((line) => new Map(line.map((point, i) => [point, i])));
  const at = [0, 0];
  const rungs: Edge[] = [[a[0], b[0]]];
  while (at[0] < a.length - 1 || at[1] < b.length - 1) {
    const [p, q] = rungs[rungs.length - 1];
    const apex = apexOver([p, q], walls, (c) => places.some((place, side) => (place.get(c) ?? 0) > at[side]));
    if (!apex) throw blocked('There is no way through', pointBetween(p, q), 'Check that no wall crosses itself there.');
    const side = places[0].has(apex) ? 0 : 1;
    at[side] = places[side].get(apex)!;
    rungs.push([a[at[0]], b[at[1]]]);
  }
  return closed && signedAreaOf(first) < 0 ? rungs.reverse() : rungs;
}

/** The vertex ahead of a rung that sees it under the widest angle, with no wall in between. */
function apexOver([p, q]: Edge, walls: EdgeTree, isAhead: (vertex: Point) => boolean): Point | undefined {
  const half = distanceBetween(p, q) / 2;
  const cotangent = (c: Point): number =>
    ((p.x - c.x) * (q.x - c.x) + (p.y - c.y) * (q.y - c.y)) / orientation(q, p, c);
  for (let reach = 2 * half; ; reach *= 2) {
    const near = walls.near(p, q, reach);
    const apex = [...new Set(near.flat())]
      .filter((c) => isAhead(c) && orientation(q, p, c) > 1e-9 * half * half)
      .sort((c, d) => cotangent(c) - cotangent(d))
      .find((c) => !walls.crossing([p, c]) && !walls.crossing([q, c]));
    // A better one would lie in this one's circle.
    if (
      near.length === walls.edges.length ||
      (apex && half * (Math.hypot(1, cotangent(apex)) + cotangent(apex)) <= reach)
    )
      return apex;
  }
}
