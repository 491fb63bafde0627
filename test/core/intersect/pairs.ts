// Curves for the intersection tests, and brute-force answers. Nothing here uses the library.
import { between, integer, randomSegment } from '../../support/random.js';

export const path = (...segments) => ({ contours: [{ segments, closed: false }] });
export const curve = (points, weights = null) => ({ points, weights });
export const show = (...values) => JSON.stringify(values);
export const distance = (p, q) => Math.hypot(p.x - q.x, p.y - q.y);

export const anyCurve = (random, leastDegree = 1) =>
  randomSegment(random, integer(random, leastDegree, 5), random() < 0.3);

const lift = ({ points, weights }) =>
  Array.from({ length: points.length / 2 }, (_, i) =>
    [points[2 * i], points[2 * i + 1], 1].map((value) => value * (weights?.[i] ?? 1)),
  );
const project = (rows, rational) =>
  curve(
    rows.flatMap(([x, y, w]) => (rational ? [x / w, y / w] : [x, y])),
    rational ? rows.map((row) => row[2]) : null,
  );
const mix = (p, q, t) => p.map((value, k) => (1 - t) * value + t * q[k]);

export function halves(segment, t) {
  const [left, right] = [[], []];
  for (let rows = lift(segment); rows.length > 0; rows = rows.slice(1).map((row, i) => mix(rows[i], row, t))) {
    left.push(rows[0]);
    right.unshift(rows.at(-1));
  }
  return [left, right].map((rows) => project(rows, segment.weights));
}

export function pointAt(segment, t) {
  const [x, y] = halves(segment, t)[1].points;
  return { x, y };
}

/** The unit tangent, for 0 < t < 1. */
export function tangentAt(segment, t) {
  const [x0, y0, x1, y1] = halves(segment, t)[1].points;
  const length = Math.hypot(x1 - x0, y1 - y0);
  return { x: (x1 - x0) / length, y: (y1 - y0) / length };
}

export function raised(segment) {
  const rows = lift(segment);
  const inner = rows.slice(1).map((row, i) => mix(row, rows[i], (i + 1) / rows.length));
  return project([rows[0], ...inner, rows.at(-1)], segment.weights);
}

export const reversed = ({ points, weights }) =>
  curve(
    points.map((_, i) => points[points.length - 2 - i + 2 * (i % 2)]),
    weights && [...weights].reverse(),
  );

export const mapped = ({ points, weights }, move) =>
  curve(
    points.flatMap((x, i) => (i % 2 ? [] : move(x, points[i + 1]))),
    weights,
  );
export const moved = (segment, dx, dy) => mapped(segment, (x, y) => [x + dx, y + dy]);

export function randomMotion(random) {
  const [turn, dx, dy] = [between(random, 0, 7), between(random, -200, 200), between(random, -200, 200)];
  return (x, y) => [x * Math.cos(turn) - y * Math.sin(turn) + dx, x * Math.sin(turn) + y * Math.cos(turn) + dy];
}

/** Two curves that cross at a(s) = b(t), at more than 10°. */
export function crossingPair(random, make = anyCurve) {
  for (;;) {
    const [a, other, s, t] = [make(random), make(random), between(random, 0.1, 0.9), between(random, 0.1, 0.9)];
    const [point, q, u, v] = [pointAt(a, s), pointAt(other, t), tangentAt(a, s), tangentAt(other, t)];
    const sine = Math.abs(u.x * v.y - u.y * v.x);
    if (sine > 0.18) return { a, s, b: moved(other, point.x - q.x, point.y - q.y), t, point, sine };
  }
}

export const samples = (segment, count) => Array.from({ length: count + 1 }, (_, i) => pointAt(segment, i / count));

/** Where two polylines cross. Given one polyline twice, where it crosses itself. */
export function polylineCrossings(p, q) {
  const side = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const found = [];
  for (let i = 1; i < p.length; i++)
    for (let j = p === q ? i + 2 : 1; j < q.length; j++) {
      const from = side(p[i - 1], p[i], q[j - 1]);
      const to = side(p[i - 1], p[i], q[j]);
      if (from > 0 === to > 0 || side(q[j - 1], q[j], p[i - 1]) > 0 === side(q[j - 1], q[j], p[i]) > 0) continue;
      // Between edges on one line, the signs are rounding.
      if (Math.abs(from - to) < 1e-11) continue;
      const [x, y] = mix([q[j - 1].x, q[j - 1].y], [q[j].x, q[j].y], from / (from - to));
      found.push({ x, y });
    }
  return found;
}

/** A fault, unless the result is these points and nothing else. */
export function differences({ points, overlaps }, expected, tolerance) {
  const covers = (some, others) => others.every((p) => some.some((q) => distance(p, q) <= tolerance));
  const same = points.length === expected.length && covers(points, expected) && covers(expected, points);
  const list = (some) => show(...some.map(({ x, y, kind }) => [x, y, kind]));
  if (overlaps.length > 0) return [`${overlaps.length} overlaps`];
  return same ? [] : [`found ${list(points)}, expected ${list(expected)}`];
}
