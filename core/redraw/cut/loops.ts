// The loops that a cutter's paths enclose, however they are broken up: loose sides, sides drawn twice, a part that
// borrows its neighbour's edge. They are the outer boundaries of the blocks of a planar graph.
import { endOf, jetAtPlace, partBetween, splitPlace, startOf } from '../../curve/bezier.js';
import { flatten, signedAreaOf } from '../../curve/polyline.js';
import { Ruler } from '../../curve/ruler.js';
import { type Contour, reverseContour } from '../../curve/shape.js';
import { intersectAll } from '../../intersect/intersect.js';
import { splitShape } from '../../intersect/split.js';
import { Partition } from '../../numeric/partition.js';
import { type Point, distanceBetween } from '../../numeric/plane.js';
import { nearPairs } from '../../spatial/stitch.js';
import { contactsOf, joinedUp, linked } from '../close-gaps.js';

/** In precisions: places this near are one vertex. */
const ONE_VERTEX = 3;
/** In precisions: an edge's heading is taken this far along it. */
const HEADING_REACH = 20;

export const endsOf = ({ segments }: Contour): Point[] => [startOf(segments[0]), endOf(segments[segments.length - 1])];

/** For each path, in order, the places where an open path's end touches a path. Lines that merely cross enclose nothing. */
function landingsOf(paths: readonly Contour[], precision: number): number[][] {
  const contacts = contactsOf(paths, precision);
  const ends = paths.filter(({ closed }) => !closed).flatMap(endsOf);
  const sites = paths.flatMap((path, index) => (contacts.get(path) ?? []).map((place) => ({ index, place })));
  const points = sites.map(({ index, place }) => jetAtPlace(paths[index].segments, place));
  const landed = new Set(nearPairs(points, ends, ONE_VERTEX * precision).map(({ a }) => a));
  const landings = paths.map((): number[] => []);
  sites.forEach(({ index, place }, i) => landed.has(i) && landings[index].push(place));
  return landings;
}

/** An edge in one of its two directions. Those of one edge have the numbers 2i and 2i + 1. */
interface HalfEdge {
  readonly path: Contour;
  readonly from: number;
  readonly heading: number;
}

/** Paths cut wherever they meet, with an edge that was drawn twice taken once. */
function halfEdgesOf(paths: readonly Contour[], precision: number): HalfEdge[] {
  const contacts = contactsOf(paths, precision);
  const pieces = paths.flatMap((path) => {
    const cuts = (contacts.get(path) ?? []).map((place) => splitPlace(path.segments, place));
    return splitShape({ contours: [path] }, cuts, precision);
  });
  const [ends, near] = [pieces.flatMap(endsOf), ONE_VERTEX * precision];
  const vertices = new Partition(ends.length);
  for (const { a, b } of nearPairs(ends, ends, near)) vertices.merge(a, b);
  const middlesByEnds = new Map<string, Point[]>();
  return pieces.flatMap(({ segments }, i) => {
    const [ruler, path] = [new Ruler(segments), { segments, closed: false }];
    const along = (length: number): Point => jetAtPlace(segments, ruler.placeAt(length));
    const [middle, pair] = [along(ruler.length / 2), [2 * i, 2 * i + 1].map((end) => vertices.find(end))];
    const key = `${Math.min(...pair)} ${Math.max(...pair)}`;
    const middles = middlesByEnds.get(key) ?? [];
    const isDot = pair[0] === pair[1] && ruler.length < 2 * near;
    if (isDot || middles.some((other) => distanceBetween(other, middle) <= near)) return [];
    middlesByEnds.set(key, [...middles, middle]);
    const reach = Math.min(HEADING_REACH * precision, ruler.length / 3);
    return [along(reach), along(ruler.length - reach)].map(({ x, y }, side) => ({
      path: side ? reverseContour(path) : path,
      from: pair[side],
      heading: Math.atan2(y - ends[2 * i + side].y, x - ends[2 * i + side].x),
    }));
  });
}

/**
 * Walks round each face, and cuts the walk into simple cycles wherever it comes back to a vertex. A face's own rim has
 * a positive area. The cycles of negative area are the outer boundaries of what lies within the face.
 */
function outerBoundariesOf(halves: readonly HalfEdge[], precision: number): Contour[] {
  const fans = new Map<number, number[]>();
  for (const i of [...halves.keys()].sort((a, b) => halves[a].heading - halves[b].heading))
    if (!fans.get(halves[i].from)?.push(i)) fans.set(halves[i].from, [i]);
  const next: number[] = [];
  for (const fan of fans.values()) fan.forEach((leaving, i) => (next[leaving ^ 1] = fan[(i || fan.length) - 1]));
  const [cycles, walked] = [[] as number[][], new Set<number>()];
  for (const first of halves.keys()) {
    const [walk, leftAt] = [[] as number[], new Map<number, number>()];
    for (let half = first; !walked.has(half); half = next[half]) {
      walked.add(half);
      leftAt.set(halves[half].from, walk.push(half) - 1);
      const start = leftAt.get(halves[half ^ 1].from);
      if (start === undefined) continue;
      const cycle = walk.splice(start);
      for (const each of cycle) leftAt.delete(halves[each].from);
      if (cycle[0] !== (half ^ 1)) cycles.push(cycle);
    }
  }
  return cycles
    .map((cycle) =>
      joinedUp(
        cycle.flatMap((half) => halves[half].path.segments),
        true,
      ),
    )
    .filter((loop) => signedAreaOf(flatten(loop, precision)) < 0);
}

/** For each loop, whether it meets one of the spans, by itself or through other loops. */
function joinedTo(spans: readonly Contour[], loops: readonly Contour[], precision: number): boolean[] {
  const shapes = [{ contours: spans }, ...loops.map((loop) => ({ contours: [loop] }))];
  const [{ points, overlaps }, groups] = [intersectAll(shapes, { precision }), new Partition(shapes.length)];
  for (const { shapeA, shapeB } of [...points, ...overlaps]) groups.merge(shapeA, shapeB);
  return loops.map((_, i) => groups.find(i + 1) === groups.find(0));
}

export interface Enclosures {
  readonly loops: readonly Contour[];
  /** The open paths, linked end to end, that have an end which touches nothing. */
  readonly loose: readonly { path: Contour; freeEnds: readonly Point[] }[];
}

/** Paths within `precision` of each other touch. */
export function enclosuresOf(given: readonly Contour[], precision: number): Enclosures {
  const paths = linked(given, precision);
  if (paths.every(({ closed }) => closed)) return { loops: paths, loose: [] };
  const landings = landingsOf(paths, precision);
  const loose = paths.flatMap((path, i) => {
    const landed = landings[i].map((place) => jetAtPlace(path.segments, place));
    const isFree = (end: Point): boolean => landed.every((each) => distanceBetween(each, end) > ONE_VERTEX * precision);
    const freeEnds = path.closed ? [] : endsOf(path).filter(isFree);
    return freeEnds.length > 0 ? [{ path, freeEnds }] : [];
  });
  // What dangles is left out, so that a hinge does not break its part's outline into pieces.
  const spans = paths.flatMap(({ segments, closed }, i) => {
    const span = closed || !landings[i].length ? [] : partBetween(segments, landings[i][0], landings[i].slice(-1)[0]);
    return span.length > 0 && new Ruler(span).length > ONE_VERTEX * precision ? [{ segments: span, closed }] : [];
  });
  const closed = paths.filter((path) => path.closed);
  if (spans.length === 0) return { loops: closed, loose };
  const isJoined = joinedTo(spans, closed, precision);
  const graph = halfEdgesOf([...closed.filter((_, i) => isJoined[i]), ...spans], precision);
  return { loops: [...closed.filter((_, i) => !isJoined[i]), ...outerBoundariesOf(graph, precision)], loose };
}
