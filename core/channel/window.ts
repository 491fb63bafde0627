// One linear program: a run of the spline's control points moves, to bend least inside the corridor.
import { jetAt } from '../curve/bezier.js';
import { distanceBetween, norm } from '../numeric/plane.js';
import type { HalfPlane, Layout } from './corridor.js';
import { guideOf } from './knots.js';
import { type Form, LinearProgram, constant, valueOf, weightedSum } from './linear-program.js';
import { type Component, type UnknownPiece, components, tableAt, upperBound } from './slefe-forms.js';
import { type Spline, intervalOf } from './spline.js';

/** A half-plane at one parameter of a piece, and how far the slefe oversteps it. */
interface Breach {
  plane: HalfPlane;
  t: number;
  excess: number;
}

/** Linear pieces of a slefe. Only its worst points become rows, so a narrow one costs little. */
const SLEFE_PIECES = 48;
/** Each round adds, for each of this many stretches of a piece, the worst breach in each of four directions. */
const STRETCHES = 4;
const MAX_ROUNDS = 10;
// Costs, beside 1 for turning.
/** Changing speed. If it were cheap, the spline would slow down to turn sharply. */
const SURGE = 2;
/** Changing curvature, which spreads each turn into an arc. */
const VARIATION = 2;
/** Going slower than `CRAWL`, where 1 is the guide's speed. A spline that all but stops has a cusp or a loop. */
const STALLING = 30;
const CRAWL = 0.4;
/** Moving a control point: it only breaks ties. */
const MOVING = 0.002;
/** Standing off from a barrier, at each of two points of a piece. A free end pays ten times as much. */
const STANDING_OFF = 1.5;
/** Overstepping. It is allowed, so that a program always has a solution, which shows where knots are lacking. */
const OVERSTEPPING = 2000;

/** The unit tangent and normal at a knot. */
function frameAt(spline: Spline, knot: number): number[][] {
  const { dx, dy } = spline.at(spline.knots[spline.wrap(knot)]);
  const speed = norm(dx, dy);
  const [x, y] = speed > 0 ? [dx / speed, dy / speed] : [1, 0];
  return [
    [x, y],
    [-y, x],
  ];
}

/** The worst breaches of a piece. An entry with a negative excess is the tightest place of its kind. */
function breaches({ corridor, stations, spline }: Layout, j: number): Breach[] {
  const p = spline.piece(j).points;
  const [from, span] = [spline.knots[j], spline.span(j)];
  const [ax, ay, bx, by] = [0, 1, 2, 3].map((i) => p[i] - 2 * p[i + 2] + p[i + 4]);
  const [[sx, sy], [ex, ey]] = [j, j + 1].map((knot) => frameAt(spline, knot)[0]);
  const sizes = [ax * sx + ay * sy, ay * sx - ax * sy, bx * ex + by * ey, by * ex - bx * ey].map(Math.abs);
  const worst: Breach[] = [];
  const probe = (planes: readonly HalfPlane[], t: number): void => {
    const [middleA, radiusA] = tableAt(3, SLEFE_PIECES, 0, t);
    const [middleB, radiusB] = tableAt(3, SLEFE_PIECES, 1, t);
    const x = p[0] + t * (p[6] - p[0]) + middleA * ax + middleB * bx;
    const y = p[1] + t * (p[7] - p[1]) + middleA * ay + middleB * by;
    const [tx, ty] = [sx + t * (ex - sx), sy + t * (ey - sy)];
    const stretch = 4 * Math.min(STRETCHES - 1, Math.floor(t * STRETCHES));
    for (const plane of planes) {
      const { x: nx, y: ny } = plane;
      const width =
        radiusA * (sizes[0] * Math.abs(nx * sx + ny * sy) + sizes[1] * Math.abs(ny * sx - nx * sy)) +
        radiusB * (sizes[2] * Math.abs(nx * ex + ny * ey) + sizes[3] * Math.abs(ny * ex - nx * ey));
      const excess = nx * x + ny * y + width - plane.limit;
      const along = nx * tx + ny * ty;
      const across = ny * tx - nx * ty;
      const kind = stretch + (Math.abs(across) >= Math.abs(along) ? +(across > 0) : 2 + +(along > 0));
      if (!worst[kind] || excess > worst[kind].excess) worst[kind] = { plane, t, excess };
    }
  };
  let first = intervalOf(stations, from);
  while (first > 0 && stations[first] >= from) first--;
  for (let i = first; i < stations.length && stations[i] <= spline.knots[j + 1]; i++) {
    const start = (stations[i] - from) / span;
    const gate = start >= 0 && corridor.gates?.[i];
    if (gate) probe(gate, start);
    const cell = corridor.cells[i];
    if (!cell || stations[i + 1] < from) continue;
    const [t0, t1] = [Math.max(0, start), Math.min(1, (stations[i + 1] - from) / span)];
    // A gate lies within the cells on both sides of it.
    if (!gate) probe(cell, t0);
    for (let k = Math.floor(t0 * SLEFE_PIECES) + 1; k < t1 * SLEFE_PIECES; k++) probe(cell, k / SLEFE_PIECES);
    if (!corridor.gates || t1 === 1) probe(cell, t1);
  }
  return worst.filter(Boolean);
}

export function excessOf(layout: Layout, j: number): number {
  return Math.max(...breaches(layout, j).map(({ excess }) => excess));
}

/** The pieces that control points first … last shape. */
export function piecesOf(spline: Spline, first: number, last: number): number[] {
  const from = spline.closed ? first - 2 : Math.max(0, first - 2);
  const to = spline.closed ? Math.min(last + 1, from + spline.count - 1) : Math.min(last + 1, spline.count - 1);
  return Array.from({ length: to - from + 1 }, (_, i) => spline.wrap(from + i));
}

/** Adds the cost of bending, and gives the pieces as unknowns. Lengths are in units of the mean piece, `unit`. */
function addBending(
  program: LinearProgram,
  spline: Spline,
  pieces: readonly number[],
  controls: (slot: number) => Form[],
  unit: number,
): UnknownPiece[] {
  const bends = new Map<number, { parts: Component[]; reach: number }>();
  return pieces.map((j) => {
    const span = spline.span(j) / unit;
    const weights = spline.weights(j);
    const blend = (row: number[]): Form[] =>
      [0, 1].map((axis) =>
        weightedSum(
          row.map((_, i) => controls(spline.slot(j - 1 + i))[axis]),
          row,
        ),
      );
    // By C², the second differences on the two sides of a knot differ only in scale, and share their unknowns.
    const [start, end] = [0, 1].map((side) => {
      const knot = spline.wrap(j + side);
      if (!bends.has(knot)) {
        const reach = (spline.span(knot - 1) + spline.span(knot)) / (2 * unit);
        const [a, b, c] = weights.slice(side);
        const difference = blend(a.map((_, i) => (a[i] - 2 * b[i] + c[i]) * (reach / span) ** 2));
        const axes = frameAt(spline, knot);
        const costs = [SURGE / reach, 1 / reach];
        bends.set(knot, { parts: components(program, difference, axes, costs), reach });
      }
      return bends.get(knot)!;
    });
    const change = [start, end].map(({ reach }, side) => ((side ? 1 : -1) * span ** 2) / reach ** 2);
    program.magnitude(weightedSum([start.parts[1].value, end.parts[1].value], change), VARIATION / span ** 2);
    const differences = [start, end].map(({ parts, reach }) =>
      parts.map((part) => ({ ...part, scale: (span / reach) ** 2 })),
    );
    return { start: blend(weights[0]), end: blend(weights[3]), differences };
  });
}

/** The slowest point of a piece and the guide's heading there, if it is slow. */
function stallOf(layout: Layout, j: number): { t: number; heading: number[] } | null {
  const { spline } = layout;
  let [t, least] = [0, Infinity];
  for (let k = 0; k <= 16; k++) {
    const { dx, dy } = jetAt(spline.piece(j), k / 16);
    if (norm(dx, dy) < least) [t, least] = [k / 16, norm(dx, dy)];
  }
  if (least > 1.5 * CRAWL * spline.span(j)) return null;
  const guide = guideOf(layout);
  const u = spline.knots[j] + t * spline.span(j);
  const [a, b, c] = [guide(u - spline.span(j) / 2), spline.at(u), guide(u + spline.span(j) / 2)];
  const [before, after] = [distanceBetween(a, b) || 1, distanceBetween(b, c) || 1];
  const [x, y] = [(b.x - a.x) / before + (c.x - b.x) / after, (b.y - a.y) / before + (c.y - b.y) / after];
  return norm(x, y) > 1e-3 ? { t, heading: [x / norm(x, y), y / norm(x, y)] } : null;
}

/** Moves control points first … last to the optimum. Half-planes become rows only once they are tight. */
export function solveWindow(layout: Layout, first: number, last: number): void {
  const { corridor, spline, stations } = layout;
  const pieces = piecesOf(spline, first, last);
  const unit = pieces.reduce((sum, j) => sum + spline.span(j), 0) / pieces.length;
  const origin = spline.controls[spline.slot(first)];
  // The solver's precision is absolute, so its lengths are tied to the precision that is needed.
  const scale = 100 * corridor.give;
  const local = (slot: number): number[] => [
    (spline.controls[slot].x - origin.x) / scale,
    (spline.controls[slot].y - origin.y) / scale,
  ];
  const limitOf = ({ x, y, limit }: HalfPlane): number => (limit - x * origin.x - y * origin.y) / scale;

  const program = new LinearProgram();
  const free = new Map<number, Form[]>();
  for (let k = first; k <= last; k++)
    free.set(
      spline.slot(k),
      local(spline.slot(k)).map((value) => program.near(value, MOVING)),
    );
  const controls = (slot: number): Form[] => free.get(slot) ?? local(slot).map(constant);
  const unknowns = addBending(program, spline, pieces, controls, unit);
  const oversteps = pieces.map((j) => program.variable(OVERSTEPPING * Math.max(1, unit / spline.span(j)) ** 2));
  for (const j of pieces) {
    const stall = stallOf(layout, j);
    if (!stall) continue;
    const { t, heading } = stall;
    const slopes = [-((1 - t) ** 2), (1 - t) * (1 - 3 * t), t * (2 - 3 * t), t * t].map(
      (b) => (3 * b * unit) / spline.span(j),
    );
    const weights = spline.weights(j);
    const ahead = slopes.map((_, i) => weightedSum(controls(spline.slot(j - 1 + i)), heading));
    const speed = weightedSum(
      ahead,
      slopes.map((_, i) => slopes.reduce((sum, slope, k) => sum + slope * weights[k][i], 0)),
    );
    program.atMost(weightedSum([speed, program.variable(STALLING)], [-1, -1]), (-CRAWL * unit) / scale);
  }
  const { pull } = corridor;
  if (pull)
    pieces.forEach((j, i) => {
      const ends = spline.closed ? [] : [0, 1].filter((end) => j === end * (spline.count - 1));
      for (const t of [0.2, 0.8, ...ends]) {
        const u = spline.knots[j] + t * spline.span(j);
        const before = intervalOf(stations, u);
        const plane = pull(before + +(2 * u > stations[before] + stations[before + 1]));
        const gap = program.variable(STANDING_OFF * (ends.includes(t) ? 10 : spline.span(j) / unit));
        const away = upperBound(unknowns[i], SLEFE_PIECES, [-plane.x, -plane.y], t);
        program.atMost(weightedSum([away, gap], [1, -1]), -limitOf(plane));
      }
    });

  let solution: Float64Array | null = null;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let wanting = round === 0;
    pieces.forEach((j, i) => {
      const allowed = solution ? scale * valueOf(oversteps[i], solution) : 0;
      const room = corridor.room[intervalOf(stations, spline.knots[j])];
      for (const { plane, t, excess } of breaches(layout, j)) {
        if (excess <= (solution ? allowed + corridor.give / 4 : -room / 2)) continue;
        // A piece that oversteps anyway will be split, and need not be settled finely.
        wanting ||= excess > 1.3 * allowed + 0.9 * corridor.give;
        const reach = upperBound(unknowns[i], SLEFE_PIECES, [plane.x, plane.y], t);
        program.atMost(weightedSum([reach, oversteps[i]], [1, -1]), limitOf(plane));
      }
    });
    solution = wanting ? program.solve() : null;
    if (!solution) return;
    for (const [slot, [x, y]] of free)
      spline.move(slot, { x: origin.x + scale * valueOf(x, solution), y: origin.y + scale * valueOf(y, solution) });
  }
}
