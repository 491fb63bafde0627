// A polyline of few points within a distance of a contour, free to leave the contour and to pass its nodes.
//
// An edge stands for a stretch of contour only if that whole stretch is within the distance of it. The points within
// a distance of an edge form a convex set, so winding numbers change nowhere else.
import { endOf } from '../curve/bezier.js';
import { type Edge, distanceToEdge, linesMeet } from '../curve/polyline.js';
import type { Contour } from '../curve/shape.js';
import { furthestVertex, thin } from '../curve/thin.js';
import { type Point, clamp, distanceBetween, norm } from '../numeric/plane.js';
import { checkPointCount, linksOf } from './sleve/links.js';

/** The share of the error spent on the dense polyline that stands in for the contour. Trades time against points. */
const DENSE_SHARE = 0.02;
/** Where a vertex may stand, in errors off the contour on its convex side. The second squares a rounded corner. */
const LANES = [0, 0.46, 0.999];
/** Halvings of a stretch that already fits its chord, each of which offers places for a vertex. */
const STATION_DEPTH = 4;
/** A stretch within this share of the error of its chord is straight, and is not halved. */
const STRAIGHT = 1e-6;
/** A closed contour with up to this many stations is tried with its first vertex in every lane. */
const FEW_STATIONS = 200;

/** A closed one starts and ends at the point furthest from its first node, which is a corner if there are any. */
function densePoints({ segments, closed }: Contour, error: number): Point[] {
  const points: Point[] = [];
  for (const segment of segments) {
    for (const { start, length } of linksOf(segment, error)) if (length > 0) points.push(start);
    checkPointCount(points.length / 8);
  }
  if (!closed || points.length === 0) return [...points, endOf(segments[segments.length - 1])];
  const first = points.reduce(
    (best, p, i) => (distanceBetween(p, points[0]) > distanceBetween(points[best], points[0]) ? i : best),
    0,
  );
  return [...points.slice(first), ...points.slice(0, first + 1)];
}

/** The points at which a vertex may stand. The chord between two in a row is always within the error. */
function stationsOf(points: readonly Point[], error: number): number[] {
  const stations = [0];
  const add = (first: number, last: number, depth: number): void =>
    thin(points, error, first, last).forEach((to, i, kept) => {
      if (i === 0) return;
      const [middle, distance] = furthestVertex(points, kept[i - 1], to);
      if (depth >= STATION_DEPTH || distance <= STRAIGHT * error) return void stations.push(to);
      add(kept[i - 1], middle, depth + 1);
      add(middle, to, depth + 1);
    });
  add(0, points.length - 1, 0);
  return stations;
}

function placesAt(before: Point, point: Point, after: Point, error: number): Point[] {
  const [back, on] = [distanceBetween(point, before), distanceBetween(point, after)];
  const x = (point.x - before.x) / back + (point.x - after.x) / on;
  const y = (point.y - before.y) / back + (point.y - after.y) / on;
  const reach = error / norm(x, y);
  if (!Number.isFinite(reach)) return [point];
  return LANES.map((lane) => ({ x: point.x + lane * reach * x, y: point.y + lane * reach * y }));
}

/** A vertex, and the dense point within the error of it at which one edge's stretch ends and the next begins. */
interface Stop {
  readonly vertex: Point;
  readonly index: number;
}

/** The best way found to a vertex: fewest edges, then least squared distance along the contour. */
interface Way extends Stop {
  edges: number;
  misfit: number;
  previous: Way | null;
}

const isBetter = (edges: number, misfit: number, than: Way): boolean =>
  edges < than.edges || (edges === than.edges && misfit < than.misfit);

/** Infinity if a point of the stretch is further from the edge than the error. This is the inner loop. */
function misfitOf(points: readonly Point[], from: number, to: number, a: Point, b: Point, error: number): number {
  if (distanceToEdge(points[(from + to) >> 1], [a, b]) > error) return Infinity;
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const scale = 1 / (dx * dx + dy * dy || 1);
  let misfit = 0;
  for (let k = from, lastShare = 0, lastSquare = 0; k <= to; k++) {
    const x = points[k].x - a.x;
    const y = points[k].y - a.y;
    const share = clamp((x * dx + y * dy) * scale, 0, 1);
    const square = (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy);
    if (square > error * error) return Infinity;
    misfit += (lastSquare + square) * Math.abs(share - lastShare);
    lastShare = share;
    lastSquare = square;
  }
  return misfit * norm(dx, dy);
}

function shortestWay(points: readonly Point[], stations: number[], places: Point[][], error: number): Way {
  const ways = places.map((row, i) =>
    row.map((vertex): Way => ({
      vertex,
      index: stations[i],
      edges: i === 0 ? 0 : Infinity,
      misfit: 0,
      previous: null,
    })),
  );
  for (let j = 1, first = 0; j < stations.length; j++) {
    while (furthestVertex(points, stations[first], stations[j])[1] > 2 * error) first++;
    // Longest edges first, as they rule out most of the others.
    for (let i = first; i < j; i++)
      for (const from of ways[i])
        for (const to of ways[j]) {
          if (!isBetter(from.edges + 1, from.misfit, to)) continue;
          const misfit = from.misfit + misfitOf(points, stations[i], stations[j], from.vertex, to.vertex, error);
          if (misfit === Infinity || !isBetter(from.edges + 1, misfit, to)) continue;
          to.edges = from.edges + 1;
          to.misfit = misfit;
          to.previous = from;
        }
  }
  return ways[ways.length - 1][0];
}

/** The straight side of the contour that makes up most of an edge's stretch, or else the edge itself. */
function lineFor(points: readonly Point[], from: Stop, to: Stop): Edge {
  const half = distanceBetween(from.vertex, to.vertex) / 2;
  for (let k = from.index; k < to.index; k++)
    if (distanceBetween(points[k], points[k + 1]) > half) return [points[k], points[k + 1]];
  return [from.vertex, to.vertex];
}

/** Lays edges along straight sides wherever the error allows, so that stems stay upright. */
function squareUp(points: readonly Point[], stops: Stop[], closed: boolean, error: number): void {
  const last = stops.length - 1;
  const fits = (from: Stop, to: Stop): boolean =>
    misfitOf(points, from.index, to.index, from.vertex, to.vertex, error) < Infinity;
  for (let i = 1; i < (closed ? last + 1 : last); i++) {
    // At the seam of a closed contour, the last stop and the first are one vertex.
    const own = i === last ? 0 : i;
    const [before, after] = [stops[i - 1], stops[own + 1]];
    const vertex = linesMeet(lineFor(points, before, stops[i]), lineFor(points, stops[own], after));
    let { index } = stops[i];
    for (let k = before.index + 1; i < last && k < after.index; k++)
      if (distanceBetween(points[k], vertex) < distanceBetween(points[index], vertex)) index = k;
    const [arrival, departure] = [index, i === last ? 0 : index].map((index) => ({ vertex, index }));
    if (distanceBetween(points[index], vertex) <= error && fits(before, arrival) && fits(departure, after))
      [stops[i], stops[own]] = [arrival, departure];
  }
}

/** The vertices. An open contour keeps its ends; a closed one that is thinner than the error may get under three. */
export function fitPolyline(contour: Contour, error: number): Point[] {
  const points = densePoints(contour, DENSE_SHARE * error);
  if (points.length < 3) return points;
  const reach = (1 - DENSE_SHARE) * error;
  const stations = stationsOf(points, reach);
  const last = stations.length - 1;
  const at = (i: number): Point => points[stations[i]];
  const between = stations.slice(1, last).map((_, i) => placesAt(at(i), at(i + 1), at(i + 2), reach));
  const starts = contour.closed && last <= FEW_STATIONS ? placesAt(at(last - 1), at(0), at(1), reach) : [at(0)];
  const best = starts
    .map((start) => shortestWay(points, stations, [[start], ...between, [contour.closed ? start : at(last)]], reach))
    .reduce((least, way) => (isBetter(way.edges, way.misfit, least) ? way : least));
  const stops: Stop[] = [];
  for (let way: Way | null = best; way; way = way.previous) stops.push(way);
  stops.reverse();
  if (stops.length > 2) squareUp(points, stops, contour.closed, reach);
  return stops.slice(contour.closed ? 1 : 0).map(({ vertex }) => vertex);
}
