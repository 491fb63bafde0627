// The curves along which meshes pass through themselves and one another.
import { mix } from '../../../core/mesh/net.js';
import { cross, dot, minus } from '../../../core/numeric/space.js';
import { type Spot, chain, spotsOf } from './curves.js';
import type { SeenMesh } from './facets.js';

/** Vertices are shaken by up to this, in px, because symmetric meshes cross exactly along their edges. */
const SHAKE = 0.01;
/** Sheets whose normals have a greater cosine than this only touch, or are one sheet covered twice. */
const TOUCHING = 0.97;

interface Triangle {
  readonly corners: readonly Spot[];
  readonly normal: Spot;
}

/** Where the sides of one triangle pass through another. */
function piercings({ corners }: Triangle, { corners: other }: Triangle): Spot[] {
  const normal = cross(minus(other[1], other[0]), minus(other[2], other[0]));
  const heights = corners.map((corner) => dot(minus(corner, other[0]), normal));
  return corners.flatMap((corner, i) => {
    const next = (i + 1) % 3;
    if (!(heights[i] * heights[next] < 0)) return [];
    const spot = mix(corner, corners[next], heights[i] / (heights[i] - heights[next]));
    return other.every((from, k) => dot(cross(minus(other[(k + 1) % 3], from), minus(spot, from)), normal) > 0)
      ? [spot]
      : [];
  });
}

export function crossings(meshes: readonly SeenMesh[]): Spot[][] {
  const all = meshes.flatMap(({ mesh: { triangles }, points, normals }, owner) => {
    const spots = spotsOf(points.map((value, i) => value + SHAKE * Math.sin(i * i + owner)));
    const directions = spotsOf(normals);
    return Array.from({ length: triangles.length / 3 }, (_, t): Triangle => ({
      corners: [spots[triangles[3 * t]], spots[triangles[3 * t + 1]], spots[triangles[3 * t + 2]]],
      normal: directions[triangles[3 * t]],
    }));
  });
  const edge = ({ corners: [a, b, c] }: Triangle, axis: number, pick = Math.min): number =>
    pick(a[axis], b[axis], c[axis]);
  const lefts = Float64Array.from(all, (triangle) => edge(triangle, 0));
  const sorted = Array.from(all.keys())
    .sort((a, b) => lefts[a] - lefts[b])
    .map((i) => all[i]);
  const boxes = new Float64Array(6 * sorted.length);
  sorted.forEach((triangle, i) => {
    for (let k = 0; k < 6; k++) boxes[6 * i + k] = edge(triangle, k % 3, k < 3 ? Math.min : Math.max);
  });
  const segments: [Spot, Spot][] = [];
  for (let i = 0; i < boxes.length; i += 6)
    for (let j = i + 6; j < boxes.length && boxes[j] <= boxes[i + 3]; j += 6) {
      if (boxes[j + 1] > boxes[i + 4] || boxes[i + 1] > boxes[j + 4]) continue;
      if (boxes[j + 2] > boxes[i + 5] || boxes[i + 2] > boxes[j + 5]) continue;
      const [a, b] = [sorted[i / 6], sorted[j / 6]];
      if (Math.abs(dot(a.normal, b.normal)) > TOUCHING || a.corners.some((spot) => b.corners.includes(spot))) continue;
      const ends = [...piercings(a, b), ...piercings(b, a)];
      if (ends.length === 2) segments.push([ends[0], ends[1]]);
    }
  return chain(segments);
}
