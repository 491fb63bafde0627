// Bajaj and Royappa's Method II as they ran it, for the hyperboloid, whose pole curve is the unit circle. A peer.
import Delaunator from 'delaunator';
import { along, minus } from '../../../core/numeric/space.js';
import { inBox, triples } from './measures.js';

function clip(polygon, box) {
  return box.reduce((points, wall, k) => {
    const beyond = (p) => (k < 3 ? -1 : 1) * (p[k % 3] - wall);
    return points.flatMap((p, i) => {
      const q = points[(i + 1) % points.length];
      const cut = beyond(p) * beyond(q) < 0 ? [along(p, beyond(p) / (beyond(p) - beyond(q)), minus(q, p))] : [];
      return beyond(p) <= 0 ? [p, ...cut] : cut;
    });
  }, polygon);
}

export function methodTwo(box, cells) {
  const points = [];
  for (let i = 0; i <= cells; i++) for (let j = 0; i + j <= cells; j++) points.push([i / cells, j / cells, 0]);
  const isPole = ([u, v]) => Math.abs(u * u + v * v - (1 - u - v) ** 2) < 1e-12;
  for (let i = 0; i <= 2 * cells; i++) {
    const [s, t] = [Math.cos, Math.sin].map((f) => f((i * Math.PI) / (4 * cells)));
    points.push([s / (1 + s + t), t / (1 + s + t), 0]);
  }
  const positions = [];
  for (const [signS, signT] of [
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, -1],
  ]) {
    const at = ([u, v]) => {
      const [s, t, w] = [signS * u, signT * v, 1 - u - v];
      return [t * t - s * s + w * w, 2 * s * t, 2 * t * w].map((part) => part / (s * s + t * t - w * w));
    };
    const outbound = (from, pole) => {
      for (let step = 0; step < 16 && inBox(at(from), box); step++) from = along(from, 0.5, minus(pole, from));
      return from;
    };
    for (const indices of triples(Delaunator.from(points).triangles)) {
      const corners = indices.map((index) => points[index]);
      const regular = corners.flatMap((p, i) => {
        const neighbours = [corners[(i + 2) % 3], corners[(i + 1) % 3]].filter((q) => !isPole(q));
        return isPole(p) ? neighbours.map((q) => outbound(q, p)) : [p];
      });
      const polygon = clip([...new Set(regular)].map(at), box);
      for (let i = 2; i < polygon.length; i++) positions.push(...polygon[0], ...polygon[i - 1], ...polygon[i]);
    }
  }
  return { positions, triangles: Array.from({ length: positions.length / 3 }, (_, i) => i) };
}
