import { evaluate, parseFormula } from '../../../core/formula/formula.js';
import { DOUBLES } from '../../../core/numeric/affine-arithmetic.js';
import { along, cross, dot, length, minus } from '../../../core/numeric/space.js';

export const vertexOf = (flat, index) => [flat[3 * index], flat[3 * index + 1], flat[3 * index + 2]];
export const triples = (flat) => Array.from({ length: flat.length / 3 }, (_, i) => vertexOf(flat, i));
const trianglesOf = (mesh) => triples(mesh.triangles).map((v) => v.map((i) => vertexOf(mesh.positions, i)));
export const areaOf = (mesh) =>
  trianglesOf(mesh).reduce((sum, [a, b, c]) => sum + length(cross(minus(b, a), minus(c, a))) / 2, 0);
export const inBox = (p, box, margin = 0) => p.every((v, i) => v >= box[i] + margin && v <= box[i + 3] - margin);

/** Corners, middles of edges and centroids. */
export function samplesOf(mesh) {
  const mean = (...points) => [0, 1, 2].map((i) => points.reduce((sum, p) => sum + p[i], 0) / points.length);
  const inner = trianglesOf(mesh).flatMap(([a, b, c]) => [mean(a, b), mean(b, c), mean(c, a), mean(a, b, c)]);
  return [...triples(mesh.positions), ...inner];
}

/** The formulas as typed, in doubles. */
export function surfaceOf(formulas) {
  const parts = ['x', 'y', 'z'].map((name) => parseFormula(formulas[name], ['s', 't']));
  return (s, t) => parts.map((part) => evaluate(part, DOUBLES, [s, t]));
}

/** How far Newton's method moves the point to reach f = 0: never less than its distance. */
export function distanceToZeros(f, start) {
  let p = start;
  for (let step = 0; step < 60 && Math.abs(f(...p)) > 1e-11; step++) {
    const slope = [0, 1, 2].map((axis) => {
      const shifted = (h) => f(...p.map((v, i) => (i === axis ? v + h : v)));
      return (shifted(1e-6) - shifted(-1e-6)) / 2e-6;
    });
    p = along(p, -f(...p) / dot(slope, slope), slope);
  }
  return Math.abs(f(...p)) < 1e-9 ? length(minus(p, start)) : Infinity;
}

function toTriangle(p, corners) {
  const sides = corners.map((a, i) => [minus(p, a), minus(corners[(i + 1) % 3], a)]);
  const normal = cross(sides[0][1], sides[1][1]);
  if (sides.every(([from, side]) => dot(cross(side, from), normal) > 0))
    return Math.abs(dot(sides[0][0], normal)) / length(normal);
  const share = (from, side) => Math.max(0, Math.min(1, dot(from, side) / dot(side, side) || 0));
  return Math.min(...sides.map(([from, side]) => length(along(from, -share(from, side), side))));
}

/** The points that no triangle comes within the tolerance of, by brute force. */
export function uncovered(mesh, points) {
  const boxed = trianglesOf(mesh).map((corners) => ({
    corners,
    box: [Math.min, Math.max].flatMap((pick) => [0, 1, 2].map((i) => pick(...corners.map((p) => p[i])))),
  }));
  const reach = mesh.tolerance;
  return points.filter(
    (p) => !boxed.some(({ corners, box }) => inBox(p, box, -reach) && toTriangle(p, corners) <= reach),
  );
}

/** Edges of an odd number of triangles that are not on a wall of the box. */
export function cracksOf(mesh, box) {
  const odd = new Map();
  for (const corners of triples(mesh.triangles))
    corners.forEach((a, i) => {
      const ends = [a, corners[(i + 1) % 3]].sort();
      if (!odd.delete(ends.join())) odd.set(ends.join(), ends);
    });
  const onWall = (ends) =>
    box.some((wall, k) => ends.every((end) => Math.abs(mesh.positions[3 * end + (k % 3)] - wall) < 1e-9));
  return [...odd.values()].filter((ends) => !onWall(ends));
}

/** The polynomial of this degree that vanishes on the points, by elimination with full pivoting. */
export function implicitThrough(points, degree) {
  const powers = [];
  for (let i = 0; i <= degree; i++)
    for (let j = 0; i + j <= degree; j++) for (let k = 0; i + j + k <= degree; k++) powers.push([i, j, k]);
  const terms = (x, y, z) => powers.map(([i, j, k]) => x ** i * y ** j * z ** k);
  let rows = points.map((p) => terms(...p));
  const pivots = new Map();
  while (pivots.size < powers.length - 1) {
    let [best, column] = [rows[0], 0];
    for (const row of rows)
      row.forEach((value, c) => Math.abs(value) > Math.abs(best[column]) && ([best, column] = [row, c]));
    const pivot = best.map((value) => value / best[column]);
    const reduce = (row) => row.map((value, c) => value - row[column] * pivot[c]);
    rows = rows.map(reduce);
    for (const [c, row] of pivots) pivots.set(c, reduce(row));
    pivots.set(column, pivot);
  }
  const free = powers.findIndex((_, c) => !pivots.has(c));
  const coefficients = powers.map((_, c) => (c === free ? 1 : -pivots.get(c)[free]));
  return (x, y, z) => terms(x, y, z).reduce((sum, term, c) => sum + term * coefficients[c], 0);
}
