// The room that a spline has, as a row of convex cells.
import { type Edge, distanceToEdge, footOn } from '../curve/polyline.js';
import { type Point, distanceBetween, orientation, pointBetween } from '../numeric/plane.js';
import type { EdgeTree } from '../spatial/edge-tree.js';
import type { Spline } from './spline.js';

/** The points with x · this.x + y · this.y ≤ limit. (x, y) is a unit vector. */
export interface HalfPlane extends Point {
  readonly limit: number;
}

/** From one station to another, the spline must keep going along this unit vector. */
export interface Course extends Point {
  readonly from: number;
  readonly to: number;
  /** How far from each of the two, in parameter, it is free to turn. */
  readonly margins: readonly [number, number];
}

export interface Corridor {
  readonly closed: boolean;
  /** A polyline through the room. The spline passes each of its points at a parameter of its own: a station. */
  readonly guide: readonly Point[];
  /** How far the spline may be from each guide point, roughly. It only steers the choice of knots. */
  readonly room: readonly number[];
  /** Where the spline must be from station i to station i + 1. */
  readonly cells: readonly (readonly HalfPlane[])[];
  /** Where it must be at station i. */
  readonly gates?: readonly (readonly HalfPlane[])[];
  /** The course of each cell. */
  readonly courses?: readonly Course[];
  /** The stations at which a straight part begins or ends. */
  readonly straightEnds?: readonly number[];
  /** How far a half-plane may be overstepped with no harm done. */
  readonly give: number;
  /** For SUPPORT: the half-plane at station i whose edge the spline is drawn to. Its ends are then free. */
  readonly pull?: (station: number) => HalfPlane;
}

/** A spline in a corridor, with the parameter at which it passes each guide point. */
export interface Layout {
  corridor: Corridor;
  stations: number[];
  spline: Spline;
}

/** Sides of the polygon that stands for a disc. With 24, under 1% of the radius is lost. */
const SIDES = 24;
/** The least angle between the spline and a mouth, in radians, where the channel allows it. */
const WEDGE = 0.3;

/** The half-plane that faces from one point to another, and stops `short` of the second. */
export function facing(from: Point, to: Point, short = 0): HalfPlane {
  const length = distanceBetween(from, to) || 1;
  const [x, y] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { x, y, limit: x * to.x + y * to.y - short };
}

/** A polygon round an edge, `radius` from it on every side. */
function polygonRound([a, b]: Edge, heading: number, radius: number, sides: number): HalfPlane[] {
  const [cos, sin] = [Math.cos((2 * Math.PI) / sides), Math.sin((2 * Math.PI) / sides)];
  const planes: HalfPlane[] = [];
  for (let x = Math.cos(heading), y = Math.sin(heading); planes.length < sides;) {
    planes.push({ x, y, limit: Math.max(x * a.x + y * a.y, x * b.x + y * b.y) + radius });
    const turned = cos * x - sin * y;
    y = cos * y + sin * x;
    x = turned;
  }
  return planes;
}

const headingOf = (a: Point, b: Point): number => Math.atan2(b.y - a.y, b.x - a.x);

/** Keeps within `radius` of a polyline, and comes as near to each vertex in turn, so crossings confuse nothing. */
export function tube(line: readonly Point[], closed: boolean, radius: number, give: number): Corridor {
  const inner = radius * Math.cos(Math.PI / SIDES) - give;
  const heading = (i: number): number => headingOf(line[Math.max(0, i - 1)], line[Math.max(1, i)]);
  return {
    closed,
    give,
    guide: line,
    room: line.map(() => radius),
    cells: line.slice(1).map((end, i) => polygonRound([line[i], end], heading(i + 1), inner, SIDES)),
    gates: line.map((point, i) => polygonRound([point, point], heading(i), inner, SIDES)),
  };
}

/** The nearest points of two edges that do not cross. */
export function nearestPair(own: Edge, other: Edge): Edge {
  const pairs: Edge[] = [
    ...own.map((p): Edge => [p, footOn(p, other)]),
    ...other.map((p): Edge => [footOn(p, own), p]),
  ];
  return pairs.reduce((best, pair) => (distanceBetween(...pair) < distanceBetween(...best) ? pair : best));
}

/**
 * A convex cell round an edge that keeps `margin` from every wall: a box, cut by the half-plane that parts the edge
 * from the nearest wall still in it, until none is.
 */
export function cellRound(own: Edge, walls: EdgeTree, reach: number, margin: number): HalfPlane[] {
  const cell = polygonRound(own, headingOf(...own), reach, 4);
  const found = walls.near(...own, Math.SQRT2 * (reach + margin)).map((edge) => {
    const gap = Math.min(
      distanceToEdge(own[0], edge),
      distanceToEdge(own[1], edge),
      distanceToEdge(edge[0], own),
      distanceToEdge(edge[1], own),
    );
    return { edge, gap };
  });
  for (const { edge, gap } of found.sort((p, q) => p.gap - q.gap)) {
    const [a, b] = edge;
    const beyond = ({ x, y, limit }: HalfPlane): boolean =>
      Math.min(x * a.x + y * a.y, x * b.x + y * b.y) >= limit + 0.999 * margin;
    if (cell.some(beyond)) continue;
    cell.push(
      gap > 0 ? facing(...nearestPair(own, edge), margin) : facing(pointBetween(...own), pointBetween(a, b), margin),
    );
  }
  return cell;
}

/**
 * Keeps the spline from leaving by a mouth. `cells` and `guide` run inwards from its middle. The first cells are cut
 * to a wide wedge with its tip there, so that the spline leaves the mouth at an angle.
 */
export function closeMouth([a, b]: Edge, guide: readonly Point[], cells: readonly HalfPlane[][], reach: number): void {
  const tip = guide[0];
  const side = Math.sign(orientation(a, b, guide[1]));
  const inwards = headingOf(a, b) + (side * Math.PI) / 2;
  for (let i = 0; i < cells.length && distanceToEdge(guide[i], [a, b]) <= reach; i++) {
    const slopes = guide
      .slice(Math.max(i, 1), i + 2)
      .map((p) => (side * orientation(a, b, p)) / (distanceBetween(a, b) * distanceBetween(tip, p)));
    const tilt = Math.min(WEDGE, ...slopes.map((slope) => 0.9 * slope));
    if (!(tilt > 0)) return;
    for (const angle of [inwards - tilt, inwards + tilt]) {
      const [x, y] = [-Math.cos(angle), -Math.sin(angle)];
      cells[i].push({ x, y, limit: x * tip.x + y * tip.y });
    }
  }
}
