// The certificate for sheets: a closed mesh that nowhere touches a patch, and winds round one of its points, holds it.
import { AXES, type Vector, cross, dot, length, minus, unit } from '../numeric/space.js';
import type { PointEnclosure } from './patch.js';

/** Half a cell of the patch: the boxes at the ends of the diagonal, at its own corner, and at the opposite one. */
export type Facet = readonly [start: PointEnclosure, end: PointEnclosure, own: PointEnclosure, other: PointEnclosure];

/** The least and greatest x, y and z, as x, −x, y, −y, z, −z at their greatest. */
type Extent = number[];
const DIRECTIONS = AXES.flatMap((axis) => [1, -1].map((sign) => AXES.map((k) => (k === axis ? sign : 0))));

/** The greatest n · x in a box. */
export function boxReach({ centre, radius }: PointEnclosure, n: Vector): number {
  return dot(centre, n) + Math.abs(n[0]) * radius[0] + Math.abs(n[1]) * radius[1] + Math.abs(n[2]) * radius[2];
}

/** Values at start, end and own corner whose linear blend is at least n · patch, all over the facet. */
export function facetReach(facet: Facet, n: Vector): number[] {
  const [start, end, own, other] = facet.map((box) => boxReach(box, n));
  const bulge = Math.max(0, own + other - start - end) / 4;
  return [start + bulge, end + bulge, own];
}

const edgesOf = ([a, b, c]: readonly Vector[]): Vector[] => [minus(b, a), minus(c, b), minus(a, c)];
export const normalOf = ([a, b, c]: readonly Vector[]): number[] => unit(cross(minus(b, a), minus(c, a)));

/** Whether a separating plane is found. Missing one costs width, never soundness. */
function separated(triangle: readonly Vector[], facet: Facet, gap: number): boolean {
  const beyond = (n: Vector): boolean =>
    Math.min(dot(triangle[0], n), dot(triangle[1], n), dot(triangle[2], n)) > Math.max(...facetReach(facet, n)) + gap;
  const separates = (n: Vector): boolean => beyond(n) || beyond([-n[0], -n[1], -n[2]]);
  const normal = normalOf(triangle);
  if (separates(normal)) return true;
  const middle = facet.slice(0, 3).map(({ centre }) => centre);
  const facetNormal = normalOf(middle);
  const others = [facetNormal, ...edgesOf(middle), DIRECTIONS[0], DIRECTIONS[2], DIRECTIONS[4]];
  return (
    separates(facetNormal) ||
    [...edgesOf(triangle), facetNormal].some((edge) => others.some((other) => separates(unit(cross(edge, other)))))
  );
}

interface Node {
  extent: Extent;
  facet?: Facet;
  children: Node[];
}

/** Facets come row by row, so halving the list keeps neighbours together. */
function treeOf(facets: readonly Facet[]): Node {
  const [facet] = facets;
  if (facets.length === 1)
    return { extent: DIRECTIONS.map((n) => Math.max(...facetReach(facet, n))), facet, children: [] };
  const children = [facets.slice(0, facets.length >> 1), facets.slice(facets.length >> 1)].map(treeOf);
  return { extent: children[0].extent.map((value, k) => Math.max(value, children[1].extent[k])), children };
}

/** A test of whether a triangle keeps more than `gap` from the whole patch. */
export function clearanceTest(facets: readonly Facet[], gap: number): (triangle: readonly Vector[]) => boolean {
  const root = treeOf(facets);
  return (triangle) => {
    const least = DIRECTIONS.map((n) => Math.min(...triangle.map((point) => dot(point, n))) - gap);
    const clear = ({ extent, facet, children }: Node): boolean =>
      least.some((value, k) => value > extent[k]) || (facet ? separated(triangle, facet, gap) : children.every(clear));
    return clear(root);
  };
}

/** The winding number of a closed mesh round a point, from the solid angles of its triangles. */
export function windingRound(point: Vector, triangles: readonly (readonly Vector[])[]): number {
  let angle = 0;
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((corner) => minus(corner, point));
    const [p, q, r] = [a, b, c].map(length);
    angle += Math.atan2(dot(a, cross(b, c)), p * q * r + dot(a, b) * r + dot(b, c) * p + dot(c, a) * q);
  }
  return Math.round(angle / (2 * Math.PI));
}
