// A contour as it is seen at the tolerance. A miter, a bevel or a cap magnifies the direction at a node, so a speck that
// rounded coordinates have left there must not decide it.
import { type Bezier, endDirection, endOf, startOf, withEnds } from '../curve/bezier.js';
import { type Contour, includeSegments } from '../curve/shape.js';
import { withoutSpecks } from '../curve/specks.js';
import type { BentContour } from '../fit/arc-spline.js';
import { type Point, distanceBetween, emptyBounds, norm } from '../numeric/plane.js';
import { nearPairs } from '../spatial/stitch.js';
import { cutAtCusps, withoutHooks } from './hooks.js';

/**
 * A long row of short segments is a finely drawn path, and stays. It can still hold far shorter ones, so the search is
 * made with each of these shares of a speck's size.
 */
const SCALES = [1, 1 / 4, 1 / 16];
/** A contour of a fill, or a gap between two ends, that is narrower than this share of a speck is a sliver. */
const SLIVER = 0.25;

interface Link {
  curve: Bezier;
  /** Whether it begins within a smooth curve of the source. */
  isBend: boolean;
  moved: number;
}

export interface Seen {
  readonly contours: readonly BentContour[];
  /** The furthest that any of them is from its source. */
  readonly moved: number;
}

const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

function sizeOf(segments: readonly Bezier[]): number {
  const [x0, y0, x1, y1] = includeSegments(emptyBounds(), segments);
  return norm(x1 - x0, y1 - y0);
}

function isSpeck(curve: Bezier, speck: number): boolean {
  const p = curve.points;
  return (
    Math.abs(p[0] - p[p.length - 2]) <= speck && Math.abs(p[1] - p[p.length - 1]) <= speck && sizeOf([curve]) <= speck
  );
}

/** How far a curve moves sideways when one end goes to a point. A line may slide along itself for nothing. */
function shiftOf(curve: Bezier, end: 0 | 1, to: Point): number {
  const from = end ? endOf(curve) : startOf(curve);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const { x, y } = endDirection(curve, end);
  return curve.points.length === 4 ? Math.abs(x * dy - y * dx) : norm(dx, dy);
}

/** Where two curves should meet once the specks between them are gone: so that they move least. */
function meetingOf(before: Bezier, after: Bezier, speck: number): Point {
  const [p, q] = [endOf(before), startOf(after)];
  const [u, v] = [endDirection(before, 1), endDirection(after, 0)];
  const along = ((q.x - p.x) * v.y - (q.y - p.y) * v.x) / (u.x * v.y - u.y * v.x);
  const crossing = { x: p.x + along * u.x, y: p.y + along * u.y };
  const middle = { x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 };
  const cost = (at: Point): number => Math.max(shiftOf(before, 1, at), shiftOf(after, 0, at));
  const isNear = distanceBetween(crossing, middle) <= speck / 2;
  return isNear && cost(crossing) < cost(middle) ? crossing : middle;
}

/** Moves an end. A cubic's handle goes along, so that its direction stays. */
function moveEnd(link: Link, end: 0 | 1, to: Point): void {
  const { curve } = link;
  const [from, points] = [end ? endOf(curve) : startOf(curve), curve.points.slice()];
  link.moved += shiftOf(curve, end, to);
  if (points.length >= 8) {
    const handle = end ? points.length - 4 : 2;
    points[handle] = to.x + (points[handle] - from.x);
    points[handle + 1] = to.y + (points[handle + 1] - from.y);
  }
  points.splice(end ? -2 : 0, 2, to.x, to.y);
  link.curve = { points, weights: curve.weights };
}

/**
 * Makes the links on either side of a row of specks meet, or reach the contour's end. False if the row as a whole is no
 * speck, or if they would move too far.
 */
function bridge(
  before: Link | undefined,
  row: readonly Link[],
  after: Link | undefined,
  speck: number,
  limit: number,
): boolean {
  if (sizeOf(row.map(({ curve }) => curve)) > speck) return false;
  const [head, tail] = [startOf(row[0].curve), endOf(row[row.length - 1].curve)];
  const at =
    before && after
      ? meetingOf(before.curve, after.curve, speck)
      : { x: (head.x + tail.x) / 2, y: (head.y + tail.y) / 2 };
  const shifts = [
    before && before.moved + shiftOf(before.curve, 1, at),
    after && after.moved + shiftOf(after.curve, 0, at),
  ];
  if (shifts.some((shift = 0) => shift > limit)) return false;
  if (before) moveEnd(before, 1, at);
  if (after) {
    moveEnd(after, 0, at);
    after.isBend &&= row.every(({ isBend }) => isBend);
  }
  return true;
}

function linksOf({ segments }: Contour, bends: ReadonlySet<string>, speck: number): Link[] {
  const links: Link[] = [];
  for (const segment of segments) {
    const { curve, moved } = withoutHooks(segment, speck) ?? { curve: segment, moved: 0 };
    const isBend = bends.size > 0 && bends.has(keyOf(startOf(segment)));
    cutAtCusps(curve, speck).forEach((part, i) => {
      const start = i > 0 ? endOf(links[links.length - 1].curve) : startOf(part);
      links.push({ curve: withEnds(part, start, endOf(part)), isBend: isBend || i > 0, moved });
    });
  }
  return links;
}

/** The width of a contour, across the longest chord from its start. */
function widthOf({ segments }: Contour): number {
  const { x, y } = startOf(segments[0]);
  let [dx, dy, low, high] = [0, 0, 0, 0];
  for (const { points: p } of segments)
    for (let i = 2; i < p.length; i += 2)
      if (norm(p[i] - x, p[i + 1] - y) > norm(dx, dy)) [dx, dy] = [p[i] - x, p[i + 1] - y];
  for (const { points: p } of segments)
    for (let i = 2; i < p.length; i += 2) {
      const level = dx * (p[i + 1] - y) - dy * (p[i] - x);
      [low, high] = [Math.min(low, level), Math.max(high, level)];
    }
  return (high - low) / (norm(dx, dy) || 1);
}

/** A boundary without its straight slivers, and without the dots that hang on a node of the rest, if there is a rest. */
export function withoutCrumbs(loops: readonly Contour[], speck: number): readonly Contour[] {
  const wide = loops.filter((loop) => widthOf(loop) > SLIVER * speck);
  const dots = new Set(wide.filter(({ segments }) => sizeOf(segments) <= speck));
  if (dots.size === 0) return wide.length > 0 ? wide : loops;
  const nodesOf = ({ segments }: Contour): string[] => segments.map((segment) => keyOf(startOf(segment)));
  const nodes = new Set(wide.filter((loop) => !dots.has(loop)).flatMap(nodesOf));
  return wide.filter((loop) => !dots.has(loop) || !nodesOf(loop).some((key) => nodes.has(key)));
}

/** Makes ends that all but meet do so, since their caps would leave a crack. */
function joinEnds(paths: readonly (readonly Link[])[], gap: number, limit: number): void {
  const ends = paths.flatMap((links) => [
    { link: links[0], end: 0 as const, ...startOf(links[0].curve) },
    { link: links[links.length - 1], end: 1 as const, ...endOf(links[links.length - 1].curve) },
  ]);
  const places = [...new Map(ends.map((end) => [keyOf(end), end])).values()];
  const [targets, taken] = [new Map<string, Point>(), new Set<number>()];
  for (const { a, b } of nearPairs(places, places, gap, (one, other) => one < other)) {
    if (taken.has(b) || targets.has(keyOf(places[a]))) continue;
    targets.set(keyOf(places[b]), places[a]);
    taken.add(a).add(b);
  }
  for (const { link, end, ...place } of ends) {
    const to = targets.get(keyOf(place));
    if (to && !isSpeck(link.curve, gap / SLIVER) && link.moved + shiftOf(link.curve, end, to) <= limit)
      moveEnd(link, end, to);
  }
}

/**
 * The contours without segments, handles and hooks under `speck` in size, moved by no more than `limit`. A contour that
 * is a speck itself has no corners. `bends` are nodes that are no corners.
 */
export function asSeen(contours: readonly Contour[], bends: readonly Point[], speck: number, limit: number): Seen {
  const bendKeys = new Set(bends.map(keyOf));
  const paths = contours.map((contour): readonly Link[] => {
    const { segments, closed } = contour;
    if (sizeOf(segments) <= speck) return segments.map((curve) => ({ curve, isBend: true, moved: 0 }));
    let links: readonly Link[] = linksOf(contour, bendKeys, speck);
    for (const scale of SCALES)
      links = withoutSpecks(
        links,
        closed,
        ({ curve }) => isSpeck(curve, scale * speck),
        (before, row, after) => bridge(before, row, after, scale * speck, limit),
      );
    return links;
  });
  joinEnds(
    paths.filter((_, i) => !contours[i].closed),
    SLIVER * speck,
    limit,
  );
  return {
    contours: paths.map((links, i) => ({
      segments: links.map(({ curve }) => curve),
      closed: contours[i].closed,
      isBend: links.map(({ isBend }) => isBend),
    })),
    moved: paths.flat().reduce((most, { moved }) => Math.max(most, moved), 0),
  };
}
