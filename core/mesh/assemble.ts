// From proven faces to a mesh: weld, clip to the box, and turn neighbours the same way.
import { cross, dot, length, minus, unit } from '../numeric/space.js';
import type { Vector } from '../numeric/space.js';
import { edgeKey } from './chart.js';
import type { Domain, Face } from './chart.js';
import { affinePoint, mix, offsetOf, times } from './net.js';
import { chainEdges, cornerPoint, SAME_POINT } from './seam.js';

interface Vertex {
  readonly point: Vector;
  readonly parameter: Vector;
  /** Zero where the surface has no tangent plane. */
  normal: Vector;
}

interface Assembly {
  readonly vertices: Vertex[];
  readonly triangles: number[][];
  readonly seams: number[][];
}

/** A vertex this close to a wall lies on it, so that rounding cuts no slivers. */
const ON_WALL = 1e-12;
const NONE: Vector = [0, 0, 0];

const alongside = (a: Vector, b: Vector): Vector => (dot(a, b) < 0 ? times(a, -1) : a);

function cornerVertex(face: Face, corner: number): Vertex {
  const { degree: n, values } = face.net;
  const point = cornerPoint(face, corner);
  const beside = [
    [offsetOf(1, 0), offsetOf(0, 1)],
    [offsetOf(n - 1, 1), offsetOf(n - 1, 0)],
    [offsetOf(0, n - 1), offsetOf(1, n - 1)],
  ][corner];
  const [a, b] = beside.map((at) => minus(affinePoint(values, at), point));
  const normal = cross(a, b);
  const regular = length(normal) > SAME_POINT * (length(a) + length(b));
  return { point, parameter: unit(face.chart(face.corners[corner])), normal: regular ? unit(normal) : NONE };
}

/** Sutherland–Hodgman on vertex indices, for triangles and for single edges. An edge is cut once for all who share it. */
function clipper(vertices: Vertex[], half: Vector): (polygon: number[]) => number[] {
  const walls = [0, 1, 2].flatMap((axis) => [-1, 1].map((side) => ({ axis, side, cuts: new Map<number, number>() })));
  return (polygon) => {
    for (const { axis, side, cuts } of walls) {
      const beyond = (index: number): number => side * vertices[index].point[axis] - half[axis];
      if (polygon.every((index) => beyond(index) <= ON_WALL)) continue;
      const kept: number[] = [];
      polygon.forEach((a, i, all) => {
        const b = all[(i + 1) % all.length];
        if (beyond(a) <= ON_WALL) kept.push(a);
        if (Math.min(beyond(a), beyond(b)) >= -ON_WALL || Math.max(beyond(a), beyond(b)) <= ON_WALL) return;
        if (!cuts.has(edgeKey(a, b))) {
          const [p, q, t] = [vertices[a], vertices[b], beyond(a) / (beyond(a) - beyond(b))];
          cuts.set(edgeKey(a, b), vertices.length);
          vertices.push({
            point: mix(p.point, q.point, t),
            parameter: unit(mix(p.parameter, alongside(q.parameter, p.parameter), t)),
            normal: unit(mix(p.normal, alongside(q.normal, p.normal), t)),
          });
        }
        kept.push(cuts.get(edgeKey(a, b))!);
      });
      polygon = [...new Set(kept)];
    }
    return polygon;
  };
}

/** Winds neighbours alike, as far as the surface has two sides. An edge of no length joins nothing. */
function orient({ vertices, triangles }: Assembly): void {
  const sharing = new Map<number, number[][]>();
  for (const triangle of triangles)
    triangle.forEach((a, i) => {
      const b = triangle[(i + 1) % 3];
      if (length(minus(vertices[a].point, vertices[b].point)) < SAME_POINT) return;
      const known = sharing.get(edgeKey(a, b));
      if (known) known.push(triangle);
      else sharing.set(edgeKey(a, b), [triangle]);
    });
  const seen = new Set<number[]>();
  for (const start of triangles) {
    if (seen.has(start)) continue;
    seen.add(start);
    const queue = [start];
    for (const triangle of queue)
      triangle.forEach((a, i) => {
        const b = triangle[(i + 1) % 3];
        for (const other of sharing.get(edgeKey(a, b)) ?? []) {
          if (seen.has(other)) continue;
          if (other[(other.indexOf(a) + 1) % 3] === b) other.reverse();
          seen.add(other);
          queue.push(other);
        }
      });
  }
}

/** Points each normal the way its triangles face. Where the surface gives none, theirs serves. */
function settleNormals({ vertices, triangles }: Assembly): void {
  const sums = vertices.map(() => NONE);
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((index) => vertices[index].point);
    const backwards = cross(minus(c, a), minus(b, a));
    for (const index of triangle) sums[index] = minus(sums[index], backwards);
  }
  const hasArea = (index: number): boolean => length(sums[index]) > SAME_POINT ** 2;
  for (const triangle of triangles) {
    const lender = triangle.find(hasArea);
    if (lender !== undefined) for (const index of triangle) if (!hasArea(index)) sums[index] = sums[lender];
  }
  vertices.forEach((vertex, index) => {
    const fallback: Vector = length(sums[index]) > 0 ? unit(sums[index]) : [0, 0, 1];
    vertex.normal = length(vertex.normal) > 0 ? alongside(vertex.normal, fallback) : fallback;
  });
}

export function assemble(domain: Domain, welds: ReadonlyMap<number, number>, half: Vector): Assembly {
  const all = new Array<Vertex>(domain.vertexCount);
  const clip = clipper(all, half);
  const result: Assembly = { vertices: [], triangles: [], seams: [] };
  const indices = new Map<number, number>();
  const keep = (vertex: number): number => {
    if (!indices.has(vertex)) indices.set(vertex, result.vertices.push(all[vertex]) - 1);
    return indices.get(vertex)!;
  };
  const seamEdges: number[][] = [];
  for (const face of domain.faces) {
    const corners = face.vertices.map((vertex) => welds.get(vertex) ?? vertex);
    corners.forEach((vertex, corner) => (all[vertex] ??= cornerVertex(face, corner)));
    const polygon = clip([...new Set(corners)]);
    if (polygon.length < 3) continue;
    for (let i = 2; i < polygon.length; i++) result.triangles.push([polygon[0], polygon[i - 1], polygon[i]].map(keep));
    for (let i = 0; i < 3; i++) {
      if (!domain.seams.has(edgeKey(face.vertices[i], face.vertices[(i + 1) % 3]))) continue;
      const edge = clip([corners[i], corners[(i + 1) % 3]]);
      if (edge.length === 2) seamEdges.push(edge.map(keep));
    }
  }
  result.seams.push(...chainEdges(seamEdges));
  orient(result);
  settleNormals(result);
  return result;
}
