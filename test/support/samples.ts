// Distances between polylines, by brute force.
import { EdgeSet, edgesOf } from './edge-set.js';
import type { Polyline } from './flatten.js';

/** Evenly spaced points of every edge, with its ends. */
export function samplesOf(lines: Polyline[], steps = 4): number[][] {
  const edges = edgesOf(lines, false);
  const samples = lines.map((line) => line.slice(0, 2));
  for (let i = 0; i < edges.length; i += 4)
    for (let k = 1; k <= steps; k++)
      samples.push([i, i + 1].map((at) => edges[at] + (k / steps) * (edges[at + 2] - edges[at])));
  return samples;
}

/** The furthest that a sample of some polylines is from others. */
export function furthestFrom(lines: Polyline[], others: Polyline[], steps = 4): number {
  const points = others.flatMap(([x, y]) => [x, y, x, y]);
  const set = new EdgeSet(edgesOf(others, false).concat(points));
  return samplesOf(lines, steps).reduce((most, [x, y]) => Math.max(most, set.distance(x, y)), 0);
}
