// What is known of where a piece of curve lies: in a box and in a strip, kept as a run of doubles in a flat array.
import type { Interval } from '../numeric/interval.js';
import { norm } from '../numeric/plane.js';

/** The box. */
export const X0 = 0;
export const Y0 = 1;
export const X1 = 2;
export const Y1 = 3;
/** The strip's frame: an origin o, and an axis u that points the way of travel and is within 2ε of unit length. */
export const OX = 4;
export const OY = 5;
export const UX = 6;
export const UY = 7;
/** Each point p of the piece has, exactly, ALONG0 ≤ u · (p − o) ≤ ALONG1 and ACROSS0 ≤ u × (p − o) ≤ ACROSS1. */
export const ALONG0 = 8;
export const ALONG1 = 9;
export const ACROSS0 = 10;
export const ACROSS1 = 11;
export const ENCLOSURE_SIZE = 12;

/** All that the cache tree asks of a curve on 0 ≤ t ≤ 1. Both answers must hold in spite of rounding. */
export interface BoundedCurve {
  /** Writes at `out[at]` an enclosure of the piece from `from` to `to`. */
  enclose(from: number, to: number, out: Float64Array, at: number): void;
  /** Sets x and y to intervals that hold the point at t. */
  locate(t: number, x: Interval, y: Interval): void;
}

/** Twice the relative error of a change of frame: a few roundings, and an axis not quite of unit length. */
export const FRAME_ERROR = 16 * Number.EPSILON;
/** Lengths below this may be lost when their squares underflow. */
export const UNDERFLOW = 1e-150;

/** No point of the piece is nearer to (x, y) than this. */
export function leastDistance(e: Float64Array, at: number, x: number, y: number): number {
  const dx = x - e[at + OX];
  const dy = y - e[at + OY];
  const along = e[at + UX] * dx + e[at + UY] * dy;
  const across = e[at + UX] * dy - e[at + UY] * dx;
  const toStrip = norm(
    Math.max(0, e[at + ALONG0] - along, along - e[at + ALONG1]),
    Math.max(0, e[at + ACROSS0] - across, across - e[at + ACROSS1]),
  );
  const toBox = norm(Math.max(0, e[at + X0] - x, x - e[at + X1]), Math.max(0, e[at + Y0] - y, y - e[at + Y1]));
  return deflate(Math.max(toBox, toStrip - FRAME_ERROR * (Math.abs(dx) + Math.abs(dy))));
}

/** No point of the piece is further from (x, y) than this. */
export function greatestDistance(e: Float64Array, at: number, x: number, y: number): number {
  const dx = x - e[at + OX];
  const dy = y - e[at + OY];
  const along = e[at + UX] * dx + e[at + UY] * dy;
  const across = e[at + UX] * dy - e[at + UY] * dx;
  const toStrip = norm(
    Math.max(along - e[at + ALONG0], e[at + ALONG1] - along),
    Math.max(across - e[at + ACROSS0], e[at + ACROSS1] - across),
  );
  const toBox = norm(Math.max(x - e[at + X0], e[at + X1] - x), Math.max(y - e[at + Y0], e[at + Y1] - y));
  return inflate(Math.min(toBox, toStrip + FRAME_ERROR * (Math.abs(dx) + Math.abs(dy))));
}

/** A lower bound on a length that was computed in doubles. */
export function deflate(length: number): number {
  return Math.max(0, length * (1 - FRAME_ERROR) - UNDERFLOW);
}

/** An upper bound on a length that was computed in doubles. */
export function inflate(length: number): number {
  return length * (1 + FRAME_ERROR) + UNDERFLOW;
}

/** Where (x, y) lies along the strip: 0 at its start and 1 at its end. */
export function shareAlong(e: Float64Array, at: number, x: number, y: number): number {
  const along = e[at + UX] * (x - e[at + OX]) + e[at + UY] * (y - e[at + OY]);
  return (along - e[at + ALONG0]) / (e[at + ALONG1] - e[at + ALONG0]) || 0;
}

/** Narrows the range from `values[low]` to `values[high]`, and says whether it changed. NaN narrows nothing. */
export function narrow(values: Float64Array, low: number, high: number, lo: number, hi: number): boolean {
  const changed = lo > values[low] || hi < values[high];
  if (lo > values[low]) values[low] = lo;
  if (hi < values[high]) values[high] = hi;
  return changed;
}

/** Narrows the box at `at` to the hull of the boxes at a and b, and says whether it changed. */
export function tightenBox(e: Float64Array, at: number, a: number, b: number): boolean {
  const x = narrow(e, at + X0, at + X1, Math.min(e[a + X0], e[b + X0]), Math.max(e[a + X1], e[b + X1]));
  return narrow(e, at + Y0, at + Y1, Math.min(e[a + Y0], e[b + Y0]), Math.max(e[a + Y1], e[b + Y1])) || x;
}

/** An upper bound on v · (p − o) over the strip at `part`, with o the origin at `at`. */
function reach(e: Float64Array, at: number, part: number, vx: number, vy: number): number {
  const dx = e[part + OX] - e[at + OX];
  const dy = e[part + OY] - e[at + OY];
  const cos = e[part + UX] * vx + e[part + UY] * vy;
  const sin = e[part + UX] * vy - e[part + UY] * vx;
  const along = Math.max(cos * e[part + ALONG0], cos * e[part + ALONG1]);
  const across = Math.max(sin * e[part + ACROSS0], sin * e[part + ACROSS1]);
  const size = Math.max(-e[part + ALONG0], e[part + ALONG1]) + Math.max(-e[part + ACROSS0], e[part + ACROSS1]);
  return vx * dx + vy * dy + along + across + FRAME_ERROR * (Math.abs(dx) + Math.abs(dy) + size) + UNDERFLOW;
}

function tightenSides(e: Float64Array, at: number, a: number, b: number, side: number): boolean {
  const vx = side === ALONG0 ? e[at + UX] : -e[at + UY];
  const vy = side === ALONG0 ? e[at + UY] : e[at + UX];
  const lo = -Math.max(reach(e, at, a, -vx, -vy), reach(e, at, b, -vx, -vy));
  return narrow(e, at + side, at + side + 1, lo, Math.max(reach(e, at, a, vx, vy), reach(e, at, b, vx, vy)));
}

/** Narrows the strip at `at`, on its own axis, to hold just the strips at a and b, and says whether it changed. */
export function tightenStrip(e: Float64Array, at: number, a: number, b: number): boolean {
  const along = tightenSides(e, at, a, b, ALONG0);
  return tightenSides(e, at, a, b, ACROSS0) || along;
}
