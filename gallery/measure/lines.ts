// Lengths, turns and distances along polylines.
import type { Point } from './marks.js';
import { type Polyline, apart, mix } from './path.js';

/** In px: ends nearer than this are one point. */
const SAME = 1e-3;

export const isLoop = (line: Polyline): boolean => apart(line[0], line.at(-1)!) < SAME;

export const lineLength = (line: Polyline): number => line.slice(1).reduce((sum, p, i) => sum + apart(line[i], p), 0);

/** Points evenly along a line, about `step` apart, with both its ends. */
export function resample(line: Polyline, step: number): Polyline {
  const length = lineLength(line);
  const even = length / Math.max(1, Math.round(length / step));
  const points = [line[0]];
  for (let i = 1, passed = 0; i < line.length && length > 0; i++) {
    const side = apart(line[i - 1], line[i]);
    for (let at; (at = points.length * even) < Math.min(passed + side, length - even / 2);)
      points.push(mix(line[i - 1], line[i], (at - passed) / side));
    passed += side;
  }
  return [...points, line.at(-1)!];
}

export function distanceToEdge([x, y]: Point, a: Point, b: Point): number {
  const [ex, ey] = [b[0] - a[0], b[1] - a[1]];
  const t = Math.max(0, Math.min(1, ((x - a[0]) * ex + (y - a[1]) * ey) / (ex * ex + ey * ey || 1)));
  return Math.sqrt((x - a[0] - t * ex) ** 2 + (y - a[1] - t * ey) ** 2);
}

export function distanceToLines(point: Point, lines: readonly Polyline[]): number {
  let least = Infinity;
  for (const line of lines)
    for (let i = 1; i < line.length; i++) least = Math.min(least, distanceToEdge(point, line[i - 1], line[i]));
  return least;
}

/** In degrees, clockwise on a screen, at b on the way from a to c. */
export function turn(a: Point, b: Point, c: Point): number {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]];
  return (Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) * 180) / Math.PI;
}

/** How far a loop turns at each place, between chords of this length. Positive is towards its inside. */
export function turnsOf(loop: Polyline, chord: number): { at: Point; degrees: number }[] {
  const points = resample(loop, chord / 2).slice(1);
  const sign = Math.sign(loop.slice(1).reduce((sum, [x, y], i) => sum + loop[i][0] * y - x * loop[i][1], 0));
  const point = (i: number): Point => points[(i + 2 * points.length) % points.length];
  return points.map((at, i) => ({ at, degrees: sign * turn(point(i - 2), at, point(i + 2)) }));
}

export function encloses(loop: Polyline, [x, y]: Point): boolean {
  const crossings = loop.slice(1).filter(([bx, by], i) => {
    const [ax, ay] = loop[i];
    return ay <= y !== by <= y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  });
  return crossings.length % 2 === 1;
}

/** The ends that are more than `reach` from all other lines, and from the rest of their own. */
export function freeEnds(lines: readonly Polyline[], reach: number): { at: Point; line: Polyline }[] {
  return lines.flatMap((own) => {
    const others = lines.filter((line) => line !== own);
    return (isLoop(own) ? [] : [own, [...own].reverse()]).flatMap((line) => {
      let away = 1;
      for (let passed = 0; away < line.length; away++)
        if ((passed += apart(line[away - 1], line[away])) > 2 * reach) break;
      return distanceToLines(line[0], [...others, line.slice(away)]) > reach ? [{ at: line[0], line }] : [];
    });
  });
}
