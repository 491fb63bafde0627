// The surface reaches a seam from two sides. Each side takes the other's vertices, so that they close without a crack.
import { bracketedRoot } from '../numeric/roots.js';
import { dot, length, minus } from '../numeric/space.js';
import type { Vector } from '../numeric/space.js';
import { tangledBasePoint } from './blow-up.js';
import { edgeKey, splitFace, turnFace } from './chart.js';
import type { Domain, Face } from './chart.js';
import { affinePoint, netAt, offsetOf } from './net.js';
import { refine } from './refine.js';
import type { Goal } from './refine.js';

/** Points of a seam this close, in half-sizes of the box, are one point. */
export const SAME_POINT = 1e-8;
/** A round that adds vertices may call for more. A few are usual. */
const MOST_ROUNDS = 40;

export function cornerPoint({ net: { degree, values } }: Face, corner: number): Vector {
  return affinePoint(values, offsetOf(corner === 1 ? degree : 0, corner === 2 ? degree : 0));
}

function seamOpposite(domain: Domain, { vertices }: Face, corner: number): number | undefined {
  return domain.seams.get(edgeKey(vertices[(corner + 1) % 3], vertices[(corner + 2) % 3]));
}

/** The distinct points of each seam, and for each vertex on a seam the one that stands for it. */
function gather(domain: Domain): { points: Map<number, Map<number, Vector>>; welds: Map<number, number> } {
  const points = new Map<number, Map<number, Vector>>();
  const welds = new Map<number, number>();
  for (const face of domain.faces)
    for (let corner = 0; corner < 3; corner++) {
      const seam = seamOpposite(domain, face, corner);
      if (seam === undefined) continue;
      const known = points.get(seam) ?? new Map<number, Vector>();
      points.set(seam, known);
      for (const end of [(corner + 1) % 3, (corner + 2) % 3]) {
        const vertex = face.vertices[end];
        if (welds.has(vertex)) continue;
        const point = cornerPoint(face, end);
        let twin = vertex;
        for (const [other, place] of known) if (length(minus(place, point)) < SAME_POINT) twin = other;
        if (twin === vertex) known.set(vertex, point);
        welds.set(vertex, twin);
      }
    }
  return { points, welds };
}

/** Where the border opposite corner 0 passes through one of the points, between its ends. */
function passage(face: Face, points: Iterable<Vector>, tolerance: number): number | undefined {
  const [from, to] = [cornerPoint(face, 1), cornerPoint(face, 2)];
  const chord = minus(to, from);
  const span = length(chord);
  for (const point of points) {
    const [before, after] = [dot(minus(from, point), chord), dot(minus(to, point), chord)];
    if (!(before < -SAME_POINT * span && after > SAME_POINT * span)) continue;
    if (length(minus(point, from)) > span + tolerance) continue;
    const away = (t: number): Vector => minus(affinePoint(netAt(face.net, 1 - t, t), 0), point);
    const t = bracketedRoot((at) => dot(away(at), chord), 0, 1, before, after);
    if (length(away(t)) < SAME_POINT / 2) return t;
  }
  return undefined;
}

/** Returns the vertex that stands for each vertex on a seam. */
export function closeSeams(domain: Domain, goal: Goal): Map<number, number> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { points, welds } = gather(domain);
    const count = domain.vertexCount;
    const match = (face: Face): Face[] => {
      for (let corner = 0; corner < 3; corner++) {
        const seam = seamOpposite(domain, face, corner);
        if (seam === undefined) continue;
        const turned = turnFace(face, corner);
        const t = passage(turned, points.get(seam)!.values(), goal.tolerance);
        if (t !== undefined) return splitFace(domain, turned, t, domain.vertexCount++).flatMap(match);
      }
      return [face];
    };
    domain.faces = domain.faces.flatMap(match);
    if (domain.vertexCount === count) return welds;
    refine(domain, goal);
  }
  throw tangledBasePoint();
}

/** Joins edges into runs of vertices, which stop at ends and forks. */
export function chainEdges(edges: readonly (readonly number[])[]): number[][] {
  const links = new Map<number, Set<number>>();
  const link = (a: number, b: number): unknown => links.set(a, (links.get(a) ?? new Set<number>()).add(b));
  for (const [a, b] of edges) {
    link(a, b);
    link(b, a);
  }
  const stops = new Set([...links.keys()].filter((vertex) => links.get(vertex)!.size !== 2));
  const runs: number[][] = [];
  for (const start of [...stops, ...links.keys()])
    while (links.get(start)!.size > 0) {
      const run = [start];
      let at = start;
      do {
        const [next] = links.get(at)!;
        links.get(at)!.delete(next);
        links.get(next)!.delete(at);
        run.push((at = next));
      } while (!stops.has(at) && links.get(at)!.size > 0);
      runs.push(run);
    }
  return runs;
}
