// Lines and circles of least squares through points.
import { type Point, distanceBetween } from '../numeric/plane.js';
import { Arc } from './arc.js';

const meanOf = (points: readonly Point[], value: (point: Point) => number): number =>
  points.reduce((sum, point) => sum + value(point), 0) / points.length;

/** A unit length of the line from the points' centre, heading from the first towards the last. */
export function lineThrough(points: readonly Point[]): Arc {
  const [cx, cy] = [meanOf(points, ({ x }) => x), meanOf(points, ({ y }) => y)];
  const twice = 2 * meanOf(points, ({ x, y }) => (x - cx) * (y - cy));
  const angle =
    Math.atan2(
      twice,
      meanOf(points, ({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [first, last, tx, ty] = [points[0], points[points.length - 1], Math.cos(angle), Math.sin(angle)];
  const sign = tx * (last.x - first.x) + ty * (last.y - first.y) < 0 ? -1 : 1;
  return Arc.ray(cx, cy, sign * tx, sign * ty, 1);
}

export const squaresFrom = (line: Arc, points: readonly Point[]): number =>
  points.reduce((sum, { x, y }) => sum + line.side(x, y) ** 2, 0);

export const furthestFrom = (line: Arc, points: readonly Point[]): number =>
  points.reduce((most, { x, y }) => Math.max(most, Math.abs(line.side(x, y))), 0);

export function footOnLine({ x0, y0, tx, ty }: Arc, { x, y }: Point): Point {
  const along = tx * (x - x0) + ty * (y - y0);
  return { x: x0 + along * tx, y: y0 + along * ty };
}

/** Not finite if they are parallel. */
export function meetingOf(a: Arc, b: Arc): Point {
  const along = b.side(a.x0, a.y0) / (a.tx * b.ty - a.ty * b.tx);
  return { x: a.x0 + along * a.tx, y: a.y0 + along * a.ty };
}

/**
 * The sum of squared distances from the best circle, and how far that bows between the first point and the last,
 * which is positive for a left turn.
 * In the frame of the best line, a circle is v = a + b·u + c·(u² + v²), which is linear and includes the line.
 */
export function circleThrough(points: readonly Point[]): { squares: number; bow: number } {
  const line = lineThrough(points);
  let [uu, q, qq, uq, vq, vv] = [0, 0, 0, 0, 0, 0];
  for (const { x, y } of points) {
    const u = line.tx * (x - line.x0) + line.ty * (y - line.y0);
    const v = line.side(x, y);
    const squared = u * u + v * v;
    uu += u * u;
    vv += v * v;
    q += squared;
    qq += squared * squared;
    uq += u * squared;
    vq += v * squared;
  }
  const c = vq / (qq - (q * q) / points.length - (uq * uq) / uu) || 0;
  const chord = distanceBetween(points[0], points[points.length - 1]);
  // The equation's gradient is not quite of unit length on the circle.
  const steepness = 1 + ((c * uq) / uu) ** 2 + (4 * c * c * q) / points.length || 1;
  return { squares: Math.max(0, vv - c * vq) / steepness, bow: (c * chord * chord) / 4 };
}
