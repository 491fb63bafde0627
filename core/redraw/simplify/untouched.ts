// What a redrawing owes to its source: one direction and start however that was drawn, and no change that saves no node.
import { type Bezier, endOf, startOf, withEnds } from '../../curve/bezier.js';
import { type Contour, reverseContour } from '../../curve/shape.js';
import { type Point, distanceBetween } from '../../numeric/plane.js';
import { BoxTree } from '../../spatial/box-tree.js';

const isBefore = (a: Point, b: Point): boolean => a.x < b.x || (a.x === b.x && a.y < b.y);
const isPlain = ({ points, weights }: Bezier): boolean => !weights && points.length <= 8;
const begunAt = <T>(loop: readonly T[], first: number): T[] => [...loop.slice(first), ...loop.slice(0, first)];

/** The same for a contour, its reverse, and a loop that begins at another node. */
export function inStandardOrder(contour: Contour): { standard: Contour; isReversed: boolean } {
  const [own, reverse] = [contour, reverseContour(contour)].map(({ segments, closed }): Contour => {
    const least = (best: number, segment: Bezier, i: number): number =>
      isBefore(startOf(segment), startOf(segments[best])) ? i : best;
    return { segments: closed ? begunAt(segments, segments.reduce(least, 0)) : segments, closed };
  });
  const [a, b] = [own, reverse].map(({ segments }) => segments.flatMap(({ points }) => points));
  const differs = a.findIndex((value, i) => value !== b[i]);
  const isReversed = differs >= 0 && b[differs] < a[differs];
  return { standard: isReversed ? reverse : own, isReversed };
}

/** Between nodes that lie within `near` of the source's own, each stretch that saves no node is the source's. */
export function withUntouched(drawn: Contour, source: Contour, near: number): Contour {
  const { closed } = source;
  const [mine, theirs] = [drawn.segments, source.segments];
  if (mine.length >= theirs.length && theirs.every(isPlain)) return source;
  const tree = BoxTree.around(theirs.map(({ points }) => ({ points: points.slice(0, 2) })));
  const shared: [own: number, given: number][] = closed ? [] : [[0, 0]];
  const lap = (index: number): number => (index - (shared[0]?.[1] ?? 0) + theirs.length) % theirs.length;
  mine.forEach((segment, i) => {
    const { x, y } = startOf(segment);
    const found: number[] = [];
    tree.search(x - near, y - near, x + near, y + near, (item) => void found.push(item));
    const isNext = shared.length === 0 || (i > 0 && lap(found[0]) > lap(shared[shared.length - 1][1]));
    if (found.length === 1 && isNext && distanceBetween({ x, y }, startOf(theirs[found[0]])) <= near)
      shared.push([i, found[0]]);
  });
  if (shared.length === 0) return drawn;
  const [own, given] = [begunAt(mine, shared[0][0]), begunAt(theirs, shared[0][1])];
  const stops = [...shared.map(([i, k]) => [i - shared[0][0], lap(k)]), [own.length, given.length]];
  const segments = stops.slice(1).flatMap(([end, givenEnd], i) => {
    const [stretch, was] = [own.slice(stops[i][0], end), given.slice(stops[i][1], givenEnd)];
    if (stretch.length >= was.length && was.every(isPlain)) return was;
    return stretch.map((segment, k) =>
      withEnds(
        segment,
        startOf(k === 0 ? was[0] : segment),
        endOf(k === stretch.length - 1 ? was[was.length - 1] : segment),
      ),
    );
  });
  return { segments, closed };
}
