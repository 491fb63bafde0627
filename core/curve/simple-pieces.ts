// A simple piece heads within 60° of its chord all along, so it has no loop and no cusp.
import { combine, derivative, product } from '../numeric/bernstein.js';
import { type Point, clamp, norm } from '../numeric/plane.js';
import { bracketedRoot, signChanges } from '../numeric/roots.js';
import { type Bezier, chordOf, hodograph, jetAt, portion, split } from './bezier.js';

export interface Piece {
  readonly curve: Bezier;
  /** The piece's parameter range on the segment that it was cut from. */
  readonly from: number;
  readonly to: number;
}

/** The length of the control polygon, which the curve's own length never exceeds. */
export function polygonLength({ points: p }: Bezier): number {
  let length = 0;
  for (let i = 2; i < p.length; i += 2) length += norm(p[i] - p[i - 2], p[i + 1] - p[i - 1]);
  return length;
}

/** The cosine of the widest angle between the chord and a tangent, or less. Legs within rounding do not count. */
export function straightness({ points: p }: Bezier): number {
  if (p.length === 4) return 1;
  const cx = p[p.length - 2] - p[0];
  const cy = p[p.length - 1] - p[1];
  const chord = norm(cx, cy);
  if (chord === 0) return -1;
  const rounding = 1e-9 * chord + 1e-14 * (Math.abs(p[0]) + Math.abs(p[1]));
  let least = 1;
  for (let i = 2; i < p.length; i += 2) {
    const dx = p[i] - p[i - 2];
    const dy = p[i + 1] - p[i - 1];
    const leg = norm(dx, dy);
    if (leg > rounding) least = Math.min(least, (dx * cx + dy * cy) / (leg * chord));
  }
  return least;
}

const isSimple = (curve: Bezier): boolean => straightness(curve) >= 0.5;

/** The parameters at which the speed has a local minimum or maximum. Every cusp is among them. */
function speedExtremes(curve: Bezier): number[] {
  const [x, y] = hodograph(curve);
  return signChanges(combine(product(x, derivative(x)), 1, product(y, derivative(y))));
}

/** The parameters at which a curve all but stops, away from its ends. */
export function nearCusps(segment: Bezier): number[] {
  if (isSimple(segment)) return [];
  const slow = 0.01 * polygonLength(segment);
  return speedExtremes(segment).filter((t) => {
    const { dx, dy } = jetAt(segment, t);
    return t > 1e-6 && t < 1 - 1e-6 && norm(dx, dy) < slow;
  });
}

/** Cuts a segment into pieces that are simple, or no longer than `speck`. */
export function simplePieces(segment: Bezier, speck: number): Piece[] {
  return isSimple(segment) ? [{ curve: segment, from: 0, to: 1 }] : halvedPieces(segment, speck);
}

function halvedPieces(segment: Bezier, speck: number): Piece[] {
  const pieces: Piece[] = [];
  const halve = (curve: Bezier, from: number, to: number): void => {
    if (isSimple(curve) || polygonLength(curve) <= speck || to - from < 1e-13) {
      pieces.push({ curve, from, to });
      return;
    }
    const [left, right] = split(curve, 0.5);
    halve(left, from, (from + to) / 2);
    halve(right, (from + to) / 2, to);
  };
  let from = 0;
  for (const to of [...nearCusps(segment), 1]) {
    halve(portion(segment, from, to), from, to);
    from = to;
  }
  return pieces;
}

/** Where a piece that advances along the axis all the way has `axis · point = level`; an end if it never has. */
export function parameterAtLevel(piece: Bezier, axis: Point, level: number): number {
  const p = piece.points;
  const first = axis.x * p[0] + axis.y * p[1];
  const rise = axis.x * p[p.length - 2] + axis.y * p[p.length - 1] - first;
  let t = clamp((level - first) / (rise || 1), 0, 1);
  if (t === 0 || t === 1) return t;
  // Newton's method, kept inside a shrinking bracket.
  for (let step = 0, low = 0, high = 1; step < 80; step++) {
    const { x, y, dx, dy } = jetAt(piece, t);
    const excess = axis.x * x + axis.y * y - level;
    if (Math.abs(excess) <= 2 * Number.EPSILON * (Math.abs(x) + Math.abs(y) + Math.abs(rise))) break;
    if (excess * rise > 0) high = t;
    else low = t;
    const next = t - excess / (axis.x * dx + axis.y * dy);
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

/** Within this share of its chord from a piece, a point has one foot, which a few Newton steps find. */
const NEAR = 0.01;
/** Further off it may have several, so the piece is scanned in this many parts. */
const SCAN = 8;

/** Whether a coordinate is further than `maxDistance` to one side of all the points, on the x (0) or y (1) axis. */
function isBeyond(points: readonly number[], axis: number, value: number, maxDistance: number): boolean {
  const side = points[axis] > value ? 1 : -1;
  for (let i = axis; i < points.length; i += 2) if (side * (points[i] - value) <= maxDistance) return false;
  return true;
}

function distantFoot(piece: Bezier, x: number, y: number, maxDistance: number): number {
  const pull = (t: number): number => {
    // Just inside the ends, where a retracted handle still has a direction.
    const at = jetAt(piece, clamp(t, 1e-7, 1 - 1e-7));
    return (x - at.x) * at.dx + (y - at.y) * at.dy;
  };
  let best = -1;
  const offer = (t: number): void => {
    const at = jetAt(piece, t);
    const distance = norm(at.x - x, at.y - y);
    if (distance <= maxDistance) [best, maxDistance] = [t, distance];
  };
  offer(0);
  offer(1);
  const parts = piece.points.length === 4 ? 1 : SCAN;
  for (let i = 1, before = pull(0); i <= parts; i++) {
    const after = pull(i / parts);
    if (before > 0 && after <= 0) offer(bracketedRoot(pull, (i - 1) / parts, i / parts, before, after));
    before = after;
  }
  return best;
}

/** The parameter of a simple piece's point nearest to (x, y), if that is within `maxDistance`; otherwise −1. */
export function footWithin(piece: Bezier, x: number, y: number, maxDistance: number): number {
  const p = piece.points;
  if (x === p[0] && y === p[1]) return 0;
  if (x === p[p.length - 2] && y === p[p.length - 1]) return 1;
  if (isBeyond(p, 0, x, maxDistance) || isBeyond(p, 1, y, maxDistance)) return -1;
  const chord = chordOf(piece);
  const length = norm(chord.x, chord.y) || 1;
  const axis = { x: chord.x / length, y: chord.y / length };
  let t = parameterAtLevel(piece, axis, axis.x * x + axis.y * y);
  let at = jetAt(piece, t);
  let distance = norm(at.x - x, at.y - y);
  // Measured across the chord, the distance to a simple piece is at most doubled.
  if (distance > 3 * maxDistance) return -1;
  if (distance > NEAR * length) return distantFoot(piece, x, y, maxDistance);
  for (let step = 0; step < 4; step++) {
    const next = clamp(t + ((x - at.x) * at.dx + (y - at.y) * at.dy) / (at.dx * at.dx + at.dy * at.dy || 1), 0, 1);
    const nextAt = jetAt(piece, next);
    const nextDistance = norm(nextAt.x - x, nextAt.y - y);
    if (nextDistance >= distance) break;
    t = next;
    at = nextAt;
    distance = nextDistance;
  }
  return distance <= maxDistance ? t : -1;
}
