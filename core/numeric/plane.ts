export interface Point {
  x: number;
  y: number;
}

export interface Disc extends Point {
  radius: number;
}

export type Bounds = [x0: number, y0: number, x1: number, y1: number];

/** x′ = a·x + c·y + e and y′ = b·x + d·y + f, as in SVG. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** Several times faster than Math.hypot, and coordinates are limited so that the squares cannot overflow. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** Of a fill with this area and perimeter. It is the width of a long stroke, and half the side of a square. */
export function meanWidth(area: number, perimeter: number): number {
  return perimeter > 0 ? (2 * Math.abs(area)) / perimeter : 0;
}

export function emptyBounds(): Bounds {
  return [Infinity, Infinity, -Infinity, -Infinity];
}

/** Grows the bounds to hold the points x₀, y₀, x₁, y₁, … */
export function includePoints(bounds: Bounds, points: readonly number[]): Bounds {
  for (let i = 0; i < points.length; i += 2) {
    if (points[i] < bounds[0]) bounds[0] = points[i];
    if (points[i] > bounds[2]) bounds[2] = points[i];
    if (points[i + 1] < bounds[1]) bounds[1] = points[i + 1];
    if (points[i + 1] > bounds[3]) bounds[3] = points[i + 1];
  }
  return bounds;
}

/** The longer side, and 0 for empty bounds. */
export function extent(bounds: Readonly<Bounds>): number {
  return Math.max(0, bounds[2] - bounds[0], bounds[3] - bounds[1]);
}

export function distanceToSegment(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const t = clamp(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return norm(x - ax - t * dx, y - ay - t * dy);
}

export const distanceBetween = (a: Point, b: Point): number => norm(a.x - b.x, a.y - b.y);

export function pointBetween(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** Twice the signed area of a triangle: positive if it turns left at b. */
export const orientation = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** How far the heading changes at b on the way from a to c, from 0 to π. */
export function turnAt(a: Point, b: Point, c: Point): number {
  const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y];
  return Math.abs(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy));
}
