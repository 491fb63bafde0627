// Where two simple pieces meet. One contact may be reported more than once; callers merge.
import { type Bezier, axisOf, chordOf, jetAt, portion, split } from '../curve/bezier.js';
import { type Piece, footWithin, parameterAtLevel, polygonLength, straightness } from '../curve/simple-pieces.js';
import { type Point, clamp, distanceBetween, norm } from '../numeric/plane.js';
import { alongside, levels } from './alongside.js';

/** A parameter on each of two curves. */
export interface Meeting {
  s: number;
  t: number;
}

interface Meetings {
  /** Crossings, closest approaches within the gap, and ends within the gap of the other piece. */
  points: Meeting[];
  /** The ends of a stretch along which the pieces stay within the gap, in the order of s. */
  overlap: [Meeting, Meeting] | null;
}

interface Quest {
  readonly gap: number;
  readonly found: Meeting[];
  /** Whether to report the ends of nearly parallel parts too. With a wide gap, the narrowest place can fall between parts. */
  readonly allAlong: boolean;
}

/** Nearly parallel parts are compared as graphs once their tangents vary this little, in radians. */
const GENTLE = 0.04;
/** A part whose tangents are within this angle of an axis, in radians, is a graph over it with room to spare. */
const GRAPH = 1.2;
/** Only a safeguard: doubles run out of digits sooner. */
const MAX_DEPTH = 110;

interface Part extends Piece {
  /** Of its control polygon. */
  readonly length: number;
  /** The widest angle between its chord and a tangent, or more. */
  readonly spread: number;
}

function partOf(curve: Bezier, from = 0, to = 1): Part {
  return { curve, from, to, length: polygonLength(curve), spread: Math.acos(straightness(curve)) };
}

export function meet(a: Bezier, b: Bezier, gap: number): Meetings {
  if (liesBeyond(a, b, gap) || liesBeyond(b, a, gap)) return { points: [], overlap: null };
  const points = endMeetings(a, b, gap);
  const overlap = sharedStretch(a, b, points, gap);
  const rest = (curve: Bezier, one: number, other: number): Part[] =>
    [
      [0, Math.min(one, other)],
      [Math.max(one, other), 1],
    ]
      .filter(([from, to]) => from < to)
      .map(([from, to]) => partOf(portion(curve, from, to), from, to));
  const partsOfA = overlap ? rest(a, overlap[0].s, overlap[1].s) : [partOf(a)];
  const partsOfB = overlap ? rest(b, overlap[0].t, overlap[1].t) : [partOf(b)];
  for (const partOfA of partsOfA)
    for (const partOfB of partsOfB) search(partOfA, partOfB, { gap, found: points, allAlong: false }, 0);
  return { points, overlap };
}

/** Places where the pieces are within the gap, with at least one near each narrowest place. */
export function approach(a: Bezier, b: Bezier, gap: number): Meeting[] {
  if (liesBeyond(a, b, gap) || liesBeyond(b, a, gap)) return [];
  const found = endMeetings(a, b, gap);
  search(partOf(a), partOf(b), { gap, found, allAlong: true }, 0);
  return found;
}

/** Whether a line through the end of `before`, where `after` begins, keeps them apart. True of most neighbours. */
export function partCleanly({ points: p }: Bezier, { points: q }: Bezier, gap: number): boolean {
  const x = q[0];
  const y = q[1];
  const back = norm(p[0] - x, p[1] - y);
  const ahead = norm(q[q.length - 2] - x, q[q.length - 1] - y);
  const dx = (q[q.length - 2] - x) / ahead - (p[0] - x) / back;
  const dy = (q[q.length - 1] - y) / ahead - (p[1] - y) / back;
  if (!(Math.min(back, ahead) * norm(dx, dy) > 4 * gap)) return false;
  for (let i = 2; i < p.length - 2; i += 2) if (dx * (p[i] - x) + dy * (p[i + 1] - y) > 0) return false;
  for (let i = 2; i < q.length - 2; i += 2) if (dx * (q[i] - x) + dy * (q[i + 1] - y) < 0) return false;
  return true;
}

function endMeetings(a: Bezier, b: Bezier, gap: number): Meeting[] {
  const meetings: Meeting[] = [];
  const foot = ({ points }: Bezier, end: number, other: Bezier): number =>
    footWithin(other, points[end * (points.length - 2)], points[end * (points.length - 2) + 1], gap);
  for (const end of [0, 1]) {
    const t = foot(a, end, b);
    if (t >= 0) meetings.push({ s: end, t });
    const s = foot(b, end, a);
    if (s >= 0) meetings.push({ s, t: end });
  }
  return meetings;
}

/** Algebraic curves that share a stretch share it until one of them ends, so only the ends need trying. */
function sharedStretch(a: Bezier, b: Bezier, ends: readonly Meeting[], gap: number): [Meeting, Meeting] | null {
  if (ends.length < 2) return null;
  const first = ends.reduce((least, end) => (end.s < least.s ? end : least));
  const last = ends.reduce((most, end) => (end.s > most.s ? end : most));
  if (distanceBetween(jetAt(a, first.s), jetAt(a, last.s)) <= 2 * gap) return null;
  // Distinct curves of degrees m and n have at most m·n points in common.
  const samples = Math.min(64, (a.points.length / 2 - 1) * (b.points.length / 2 - 1)) + 2;
  for (let i = 1; i < samples; i++) {
    const { x, y } = jetAt(a, first.s + ((last.s - first.s) * i) / samples);
    if (footWithin(b, x, y, gap) < 0) return null;
  }
  return [first, last];
}

/** Whether b lies further than `gap` beyond one side of the rectangle that holds a along its chord. */
function liesBeyond(a: Bezier, { points: q }: Bezier, gap: number): boolean {
  const { x, y } = axisOf(a);
  return liesBeyondAlong(a.points, q, -y, x, gap) || liesBeyondAlong(a.points, q, x, y, gap);
}

function liesBeyondAlong(p: readonly number[], q: readonly number[], vx: number, vy: number, gap: number): boolean {
  let low = 0;
  let high = 0;
  for (let i = 2; i < p.length; i += 2) {
    const level = vx * (p[i] - p[0]) + vy * (p[i + 1] - p[1]);
    if (level < low) low = level;
    if (level > high) high = level;
  }
  let above = true;
  let below = true;
  for (let i = 0; i < q.length && (above || below); i += 2) {
    const level = vx * (q[i] - p[0]) + vy * (q[i + 1] - p[1]);
    if (level <= high + gap) above = false;
    if (level >= low - gap) below = false;
  }
  return above || below;
}

/** The points of a graph over the axis that lie within `gap` of another's extent along it. */
function facing(curve: Bezier, other: Bezier, axis: Point, gap: number): readonly number[] {
  const ends = levels(other, axis);
  const from = parameterAtLevel(curve, axis, Math.min(ends[0], ends[1]) - gap);
  const to = parameterAtLevel(curve, axis, Math.max(ends[0], ends[1]) + gap);
  return portion(curve, from, to).points;
}

/**
 * Whether two polynomial graphs over a's chord stay more than `gap` apart, however near and however bent they are.
 * If a(s) = b(t), then b(t) − a(t) is a chord of a, and so lies in the cone of a's tangents. That difference is itself
 * a Bézier curve, so it is enough that its control points are all clear of the cone, on one side.
 */
function runsBeside({ curve: a, spread }: Part, { curve: b }: Part, gap: number): boolean {
  const { length } = a.points;
  if (a.weights || b.weights || b.points.length !== length) return false;
  const axis = axisOf(a);
  const p = facing(a, b, axis, gap);
  const q = facing(b, a, axis, gap);
  const cos = Math.cos(spread);
  const sin = Math.sin(spread);
  for (let i = 0, side = 0; i < length; i += 2) {
    const along = axis.x * (q[i] - p[i]) + axis.y * (q[i + 1] - p[i + 1]);
    const across = axis.x * (q[i + 1] - p[i + 1]) - axis.y * (q[i] - p[i]);
    side ||= Math.sign(across);
    if (!(side * across * cos - Math.abs(along) * sin > gap)) return false;
  }
  return true;
}

function shareAnEnd({ points: p }: Bezier, { points: q }: Bezier): boolean {
  for (let i = 0; i < p.length; i += p.length - 2)
    for (let j = 0; j < q.length; j += q.length - 2) if (p[i] === q[j] && p[i + 1] === q[j + 1]) return true;
  return false;
}

function halves({ curve, from, to }: Part): Part[] {
  const parts = split(curve, 0.5);
  return [partOf(parts[0], from, (from + to) / 2), partOf(parts[1], (from + to) / 2, to)];
}

function reporter(a: Part, b: Part, found: Meeting[]): (s: number, t: number) => void {
  return (s, t) => void found.push({ s: a.from + s * (a.to - a.from), t: b.from + t * (b.to - b.from) });
}

function search(a: Part, b: Part, quest: Quest, depth: number): void {
  const { gap, found, allAlong } = quest;
  const p = a.curve.points;
  const q = b.curve.points;
  const { x: ax, y: ay } = chordOf(a.curve);
  const { x: bx, y: by } = chordOf(b.curve);
  const { length: lengthA, spread: spreadA } = a;
  const { length: lengthB, spread: spreadB } = b;
  const rounding = 8 * Number.EPSILON * (Math.abs(p[0]) + Math.abs(p[1]) + lengthA + lengthB);
  const angle = Math.atan2(Math.abs(ax * by - ay * bx), Math.abs(ax * bx + ay * by));
  // With no tangent direction in common, the parts meet at most once, and then they cross.
  const transversal = angle > spreadA + spreadB + 1e-7;
  const reach = transversal ? rounding : gap;
  if (liesBeyond(a.curve, b.curve, reach) || liesBeyond(b.curve, a.curve, reach)) return;
  if (!transversal && Math.max(spreadA, angle + spreadB) < GRAPH && runsBeside(a, b, gap + 4 * rounding)) return;
  const report = reporter(a, b, found);

  if (transversal) {
    const cross = ax * by - ay * bx;
    const s = clamp(((q[0] - p[0]) * by - (q[1] - p[1]) * bx) / cross, 0, 1);
    const t = clamp(((q[0] - p[0]) * ay - (q[1] - p[1]) * ax) / cross, 0, 1);
    if (depth === 0 && shareAnEnd(a.curve, b.curve)) return;
    const crossing = newtonCrossing(a.curve, b.curve, s, t, 4 * rounding);
    if (crossing) return report(crossing.s, crossing.t);
  } else if (spreadA < GENTLE && spreadB < GENTLE) {
    if (allAlong) for (const { s, t } of endMeetings(a.curve, b.curve, gap)) report(s, t);
    return alongside(a.curve, b.curve, gap, rounding, report);
  }
  if (depth >= MAX_DEPTH || Math.max(lengthA, lengthB) <= 16 * rounding) return report(0.5, 0.5);

  if (!transversal && Math.min(lengthA, lengthB) <= 16 * rounding) {
    // A cusp is never gentle, and shrinks to a point. Every one of the other's halves within the gap would meet it.
    const [point, other] = lengthA < lengthB ? [p, b] : [q, a];
    const foot = footWithin(other.curve, point[0], point[1], gap + 16 * rounding);
    if (foot >= 0) report(other === a ? foot : 0, other === b ? foot : 0);
    return;
  }

  const oneIsGentle = !transversal && (spreadA < GENTLE || spreadB < GENTLE);
  const divideA = oneIsGentle ? spreadB < GENTLE : lengthA > lengthB;
  if (divideA) for (const half of halves(a)) search(half, b, quest, depth + 1);
  else for (const half of halves(b)) search(a, half, quest, depth + 1);
}

/** Newton's method on a(s) − b(t) within the unit square. Null if it does not get down to `rounding`. */
function newtonCrossing(a: Bezier, b: Bezier, s: number, t: number, rounding: number): Meeting | null {
  for (let step = 0; step < 10; step++) {
    const p = jetAt(a, s);
    const q = jetAt(b, t);
    const fx = q.x - p.x;
    const fy = q.y - p.y;
    const cross = p.dx * q.dy - p.dy * q.dx;
    const converged = norm(fx, fy) <= rounding;
    if (converged || cross === 0) return converged ? { s, t } : null;
    s = clamp(s + (fx * q.dy - fy * q.dx) / cross, 0, 1);
    t = clamp(t + (fx * p.dy - fy * p.dx) / cross, 0, 1);
  }
  return null;
}
