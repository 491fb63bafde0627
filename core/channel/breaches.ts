// Where the slefe of a spline's piece oversteps the corridor.
import { slefeTable } from '../enclose/slefe-table.js';
import { type Point, clamp, distanceToSegment, norm } from '../numeric/plane.js';
import type { HalfPlane, Layout } from './corridor.js';
import { tableAt } from './slefe-forms.js';
import { type Spline, intervalOf } from './spline.js';

/** A half-plane at one parameter of a piece, and how far the slefe oversteps it. */
export interface Breach {
  plane: HalfPlane;
  t: number;
  excess: number;
  /** The half-plane is for the slope, which must not go backwards, and not for the point. */
  isFold?: boolean;
}

/** Linear pieces of a slefe. Only its worst points become hinges, so a narrow one costs little. */
const SLEFE_PIECES = 48;
/** For each of this many stretches of a piece, the worst breach is found in each of four directions. */
const STRETCHES = 4;
/** The tightest places are only a first guess, for which one in this many of the slefe's corners will do. */
const ROUGH_STRIDE = 4;
/** Along a course, where 1 is the guide's speed. */
const LEAST_SPEED = 0.05;

/** The unit tangent at a knot. */
export function tangentAt(spline: Spline, knot: number): Point {
  const at = spline.wrap(knot) === spline.count ? 4 : 0;
  const p = spline.piece(spline.wrap(knot) - at / 4).points;
  const [dx, dy] = [p[at + 2] - p[at], p[at + 3] - p[at + 1]];
  const speed = norm(dx, dy);
  return speed > 0 ? { x: dx / speed, y: dy / speed } : { x: 1, y: 0 };
}

/** A blend of a piece's four points, measured along a direction. */
export type Term = readonly [blend: readonly number[], along: Point];

/** A piece's two second differences, as such blends. */
export const DIFFERENCES = [
  [1, -2, 1, 0],
  [0, 1, -2, 1],
];

/** How far the slefe of piece j reaches along a unit vector at t. It is exact while the differences keep their signs. */
export function slefeAlong(spline: Spline, j: number, t: number, normal: Point): Term[] {
  const p = spline.piece(j).points;
  const terms = DIFFERENCES.map((difference, row): Term => {
    const [middle, radius] = tableAt(3, SLEFE_PIECES, row, t);
    const { x, y } = tangentAt(spline, j + row);
    const at = 2 * row;
    const [dx, dy] = [p[at] - 2 * p[at + 2] + p[at + 4], p[at + 1] - 2 * p[at + 3] + p[at + 5]];
    const along = radius * Math.abs(normal.x * x + normal.y * y) * Math.sign(dx * x + dy * y);
    const across = radius * Math.abs(normal.y * x - normal.x * y) * Math.sign(dy * x - dx * y);
    return [
      difference,
      { x: middle * normal.x + along * x - across * y, y: middle * normal.y + along * y + across * x },
    ];
  });
  return [[[1 - t, 0, 0, t], normal], ...terms];
}

const clearances = new WeakMap<readonly HalfPlane[], number>();

/** Whatever is this near an edge is inside all of its half-planes. */
function clearanceOf(planes: readonly HalfPlane[], a: Point, b: Point): number {
  let least = clearances.get(planes);
  if (least !== undefined) return least;
  least = Infinity;
  for (const { x, y, limit } of planes) least = Math.min(least, limit - Math.max(x * a.x + y * a.y, x * b.x + y * b.y));
  clearances.set(planes, least);
  return least;
}

/** The slope of a piece at t, as a blend of its points. */
export const slopeAt = (t: number): number[] => [
  -3 * (1 - t) ** 2,
  3 * (1 - t) * (1 - 3 * t),
  3 * t * (2 - 3 * t),
  3 * t * t,
];

/** The form that a breach's excess is the value of, up to a constant. */
export function termsOf({ corridor, spline }: Layout, j: number, { plane, t, isFold }: Breach): Term[] {
  if (!isFold) return slefeAlong(spline, j, t, plane);
  const scale = corridor.room[0] / spline.span(j);
  return [[slopeAt(t), { x: scale * plane.x, y: scale * plane.y }]];
}

/** The slowest place of a piece on each course from a cell on, where it lags by over `floor` in one room's length. */
function folds({ corridor, stations, spline }: Layout, j: number, cell: number, floor: number): Breach[] {
  const p = spline.piece(j).points;
  const [start, span] = [spline.knots[j], spline.span(j)];
  const found: Breach[] = [];
  for (let course = corridor.courses![cell]; course; course = corridor.courses![course.to]) {
    const { x, y, from, to, margins } = course;
    if (stations[from] > start + span) break;
    const t0 = Math.max(0, (stations[from] + margins[0] - start) / span);
    const t1 = Math.min(1, (stations[to] - margins[1] - start) / span);
    if (t0 >= t1) continue;
    const [a, b, c] = [0, 2, 4].map((i) => (3 * (x * (p[i + 2] - p[i]) + y * (p[i + 3] - p[i + 1]))) / span);
    const speedAt = (t: number): number => (1 - t) * ((1 - t) * a + 2 * t * b) + t * t * c;
    const t = a + c > 2 * b ? clamp((a - b) / (a - 2 * b + c), t0, t1) : speedAt(t0) < speedAt(t1) ? t0 : t1;
    const excess = (LEAST_SPEED - speedAt(t)) * corridor.room[0];
    if (excess > floor) found.push({ plane: { x: -x, y: -y, limit: 0 }, t, excess, isFold: true });
  }
  return found;
}

/** The worst breaches of a piece that exceed `floor`. With a negative one, they include its tightest places. */
// prettier-ignore
export function breaches(layout: Layout, j: number, floor: number): Breach[] {
  const { corridor, stations, spline } = layout;
  const p = spline.piece(j).points;
  const from = spline.knots[j], span = spline.span(j);
  const ax = p[0] - 2 * p[2] + p[4], ay = p[1] - 2 * p[3] + p[5];
  const bx = p[2] - 2 * p[4] + p[6], by = p[3] - 2 * p[5] + p[7];
  const { x: sx, y: sy } = tangentAt(spline, j), { x: ex, y: ey } = tangentAt(spline, j + 1);
  const alongA = Math.abs(ax * sx + ay * sy), acrossA = Math.abs(ay * sx - ax * sy);
  const alongB = Math.abs(bx * ex + by * ey), acrossB = Math.abs(by * ex - bx * ey);
  const { lower: [lowA, lowB], upper: [highA, highB] } = slefeTable(3, SLEFE_PIECES);
  const worst: Breach[] = [];
  const stride = floor < 0 && corridor.courses ? ROUGH_STRIDE : 1;
  const probe = (planes: readonly HalfPlane[], a: Point, b: Point, clearance: number, t: number): void => {
    const k = Math.min(SLEFE_PIECES - 1, Math.floor(t * SLEFE_PIECES)), share = t * SLEFE_PIECES - k;
    const belowA = lowA[k] + share * (lowA[k + 1] - lowA[k]), belowB = lowB[k] + share * (lowB[k + 1] - lowB[k]);
    const radiusA = (highA[k] + share * (highA[k + 1] - highA[k]) - belowA) / 2;
    const radiusB = (highB[k] + share * (highB[k + 1] - highB[k]) - belowB) / 2;
    const x = p[0] + t * (p[6] - p[0]) + (belowA + radiusA) * ax + (belowB + radiusB) * bx;
    const y = p[1] + t * (p[7] - p[1]) + (belowA + radiusA) * ay + (belowB + radiusB) * by;
    const safe = floor - radiusA * (alongA + acrossA) - radiusB * (alongB + acrossB);
    if (distanceToSegment(x, y, a.x, a.y, b.x, b.y) - clearance <= safe) return;
    const tx = sx + t * (ex - sx), ty = sy + t * (ey - sy);
    const stretch = 4 * Math.min(STRETCHES - 1, Math.floor(t * STRETCHES));
    for (const plane of planes) {
      const { x: nx, y: ny } = plane;
      const middle = nx * x + ny * y - plane.limit;
      if (middle <= safe) continue;
      const excess = middle +
        radiusA * (alongA * Math.abs(nx * sx + ny * sy) + acrossA * Math.abs(ny * sx - nx * sy)) +
        radiusB * (alongB * Math.abs(nx * ex + ny * ey) + acrossB * Math.abs(ny * ex - nx * ey));
      const along = nx * tx + ny * ty, across = ny * tx - nx * ty;
      const kind = stretch + (Math.abs(across) >= Math.abs(along) ? +(across > 0) : 2 + +(along > 0));
      if (excess > (worst[kind]?.excess ?? floor)) worst[kind] = { plane, t, excess };
    }
  };
  let first = intervalOf(stations, from);
  while (first > 0 && stations[first] >= from) first--;
  for (let i = first; i < stations.length && stations[i] <= spline.knots[j + 1]; i++) {
    const a = corridor.guide[i], b = corridor.guide[i + 1];
    const start = (stations[i] - from) / span;
    const gate = start >= 0 && corridor.gates?.[i];
    if (gate) probe(gate, a, a, clearanceOf(gate, a, a), start);
    const cell = corridor.cells[i];
    if (!cell || stations[i + 1] < from) continue;
    const t0 = Math.max(0, start), t1 = Math.min(1, (stations[i + 1] - from) / span);
    const clearance = clearanceOf(cell, a, b);
    // A gate lies within the cells on both sides of it.
    if (!gate) probe(cell, a, b, clearance, t0);
    for (let k = stride * (Math.floor((t0 * SLEFE_PIECES) / stride) + 1); k < t1 * SLEFE_PIECES; k += stride)
      probe(cell, a, b, clearance, k / SLEFE_PIECES);
    if (!corridor.gates?.[i + 1] || t1 === 1) probe(cell, a, b, clearance, t1);
  }
  const found = worst.filter(Boolean);
  if (corridor.courses) found.push(...folds(layout, j, first, Math.max(0, floor)));
  return found;
}

/** How far a piece oversteps, or 0 if that is within the corridor's give. */
export function excessOf(layout: Layout, j: number): number {
  return breaches(layout, j, layout.corridor.give).reduce((most, { excess }) => Math.max(most, excess), 0);
}
