// Curves on a mesh as polylines in the camera's frame: level curves, folds and cut edges.
import { mix } from '../../../core/mesh/net.js';
import type { Vector } from '../../../core/numeric/space.js';
import { dotAt } from './camera.js';
import type { SeenMesh } from './facets.js';

export type Spot = Vector;
type Segment = readonly [Spot, Spot];

/** Points are one if they round alike at this many steps a px. Charts meet without sharing their vertices. */
const WELD = 4096;
/** Moves a level off the vertices that lie exactly on it, where a sign would be arbitrary. */
export const NUDGE = 1.37e-6;

function keyOf([x, y, z]: Spot): string {
  return `${Math.round(x * WELD + 0.137)} ${Math.round(y * WELD + 0.137)} ${Math.round(z * WELD + 0.137)}`;
}

function spotAt(points: Float64Array, at: number): Spot {
  return [points[at], points[at + 1], points[at + 2]];
}

export function spotsOf(points: Float64Array): Spot[] {
  return Array.from({ length: points.length / 3 }, (_, i) => spotAt(points, 3 * i));
}

/** Joins segments that share an end, whichever way they run. A loop ends with the very spot that began it. */
export function chain(segments: readonly Segment[]): Spot[][] {
  const nodes = new Map<string, { spot: Spot; neighbours: Set<string> }>();
  for (const segment of segments) {
    const keys = segment.map(keyOf);
    if (keys[0] === keys[1]) continue;
    keys.forEach((key, end) => {
      if (!nodes.has(key)) nodes.set(key, { spot: segment[end], neighbours: new Set() });
      nodes.get(key)!.neighbours.add(keys[1 - end]);
    });
  }
  const chains: Spot[][] = [];
  for (const loops of [false, true])
    for (const [first, start] of nodes)
      while (loops ? start.neighbours.size : start.neighbours.size % 2) {
        const spots = [start.spot];
        for (let key = first, node = start; node.neighbours.size;) {
          const [next] = node.neighbours;
          node.neighbours.delete(next);
          node = nodes.get(next)!;
          node.neighbours.delete(key);
          spots.push(node.spot);
          key = next;
        }
        chains.push(spots);
      }
  return chains;
}

/** Where a field of vectors, known at the vertices only up to sign, is square to each of some directions. */
export function zeroCurves(
  { mesh, points }: SeenMesh,
  field: ArrayLike<number>,
  directions: readonly Spot[],
): Spot[][] {
  const { triangles } = mesh;
  const after = (i: number): number => (i % 3 === 2 ? i - 2 : i + 1);
  const signs = Int8Array.from(triangles, (a, i) => (dotAt(field, 3 * a, 3 * triangles[after(i)]) < 0 ? -1 : 1));
  const values = new Float64Array(points.length / 3);
  return directions.flatMap(([x, y, z]) => {
    for (let i = 0; i < values.length; i++) values[i] = x * field[3 * i] + y * field[3 * i + 1] + z * field[3 * i + 2];
    const segments: Segment[] = [];
    const found: Spot[] = [];
    for (let t = 0; t < triangles.length; t += 3) {
      for (let i = t; i < t + 3; i++) {
        const a = triangles[i];
        const b = triangles[after(i)];
        if (!(values[a] * signs[i] * values[b] < 0)) continue;
        const share = values[a] / (values[a] - signs[i] * values[b]);
        found.push(mix(spotAt(points, 3 * a), spotAt(points, 3 * b), share));
      }
      if (found.length === 2) segments.push([found[0], found[1]]);
      if (found.length) found.length = 0;
    }
    return chain(segments);
  });
}

/** Where the interpolated normal is square to the line of sight. Unlike the mesh's own folds, these do not zigzag. */
export function folds(seen: SeenMesh): Spot[][] {
  return zeroCurves(seen, seen.normals, [[NUDGE, NUDGE / 3, 1]]);
}

/** The edges that have one triangle. */
export function cutEdges({ mesh: { triangles }, points }: SeenMesh): Spot[][] {
  const count = points.length / 3;
  const firsts = new Map<string, number>();
  const welded = Int32Array.from({ length: count }, (_, i) => {
    const key = keyOf(spotAt(points, 3 * i));
    if (!firsts.has(key)) firsts.set(key, i);
    return firsts.get(key)!;
  });
  const edges = new Float64Array(triangles.length);
  let used = 0;
  for (let t = 0; t < triangles.length; t += 3) {
    const [a, b, c] = [welded[triangles[t]], welded[triangles[t + 1]], welded[triangles[t + 2]]];
    if (a === b || b === c || c === a) continue;
    edges[used++] = Math.min(a, b) * count + Math.max(a, b);
    edges[used++] = Math.min(b, c) * count + Math.max(b, c);
    edges[used++] = Math.min(c, a) * count + Math.max(c, a);
  }
  const single = edges
    .subarray(0, used)
    .sort()
    .filter((edge, i, all) => edge !== all[i - 1] && edge !== all[i + 1]);
  return chain(
    Array.from(single, (edge) => [spotAt(points, 3 * Math.floor(edge / count)), spotAt(points, 3 * (edge % count))]),
  );
}
