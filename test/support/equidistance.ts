// Checks on bisectors by brute force. It shares no code with core/.
import { EdgeSet, edgesOf } from './edge-set.js';
import { type Source, flatten } from './flatten.js';

type Site = Source | { x: number; y: number };
type Field = (x: number, y: number) => number;

/** The distance to a site's curves, to within the flatness. */
export function distanceTo(site: Site, flatness: number): Field {
  if (typeof site === 'object' && 'x' in site) return (x, y) => Math.hypot(x - site.x, y - site.y);
  const edges = new EdgeSet(edgesOf(flatten(site, flatness), false));
  return (x, y) => edges.distance(x, y);
}

/** Points on some curves, at most `step` apart. */
export function samplesOf(source: Source, step: number, flatness: number): number[][] {
  const samples: number[][] = [];
  for (const p of flatten(source, flatness)) {
    samples.push(p.slice(0, 2));
    for (let i = 2; i < p.length; i += 2) {
      const [dx, dy] = [p[i] - p[i - 2], p[i + 1] - p[i - 1]];
      const steps = Math.ceil(Math.hypot(dx, dy) / step);
      for (let k = 1; k <= steps; k++) samples.push([p[i - 2] + (dx * k) / steps, p[i - 1] + (dy * k) / steps]);
    }
  }
  return samples;
}

export const along = (from: number, to: number, at: (t: number) => number[], count = 400) =>
  Array.from({ length: count + 1 }, (_, i) => at(from + ((to - from) * i) / count));

export const isWithin = ([x0, y0, x1, y1]: readonly number[], [x, y]: number[], slack = 0) =>
  x >= x0 - slack && x <= x1 + slack && y >= y0 - slack && y <= y1 + slack;

/** The middles of a grid's cells, nudged so that art on a grid does not line up with them. */
export function probes([x0, y0, x1, y1]: readonly number[], count: number): number[][] {
  return Array.from({ length: count * count }, (_, i) => [
    x0 + ((x1 - x0) * ((i % count) + 0.4137)) / count,
    y0 + ((y1 - y0) * (Math.floor(i / count) + 0.5771)) / count,
  ]);
}

/** Where two neighbouring probes have opposite signs, the stretch between them on which the field is within ±level. */
export function signChanges(field: Field, bounds: readonly number[], level: number, count = 30): number[][][] {
  const grid = probes(bounds, count);
  const values = grid.map(([x, y]) => field(x, y));
  const crossing = (low: number[], high: number[], value: number) => {
    for (let i = 0; i < 16; i++) {
      const middle = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
      if (field(middle[0], middle[1]) < value) low = middle;
      else high = middle;
    }
    return low;
  };
  return grid.flatMap((_, i) =>
    [(i + 1) % count ? i + 1 : Infinity, i + count]
      .filter((k) => k < grid.length && Math.min(values[i], values[k]) < -level)
      .filter((k) => Math.max(values[i], values[k]) > level)
      .map((k) => (values[i] < 0 ? [grid[i], grid[k]] : [grid[k], grid[i]]))
      .map(([low, high]) => [crossing(low, high, -level), crossing(low, high, level)]),
  );
}

/** Names the point at which a measure is greatest, if it is over the limit there. */
export function worstOver(what: string, points: number[][], measure: (...point: number[]) => number, limit: number) {
  let [worst, where] = [limit, null as number[] | null];
  for (const point of points) {
    const value = measure(...point);
    if (value > worst || Number.isNaN(value)) [worst, where] = [value, point];
  }
  return where ? [`${what} by ${worst.toPrecision(3)} (limit ${limit}) at ${where.map((v) => v.toFixed(3))}`] : [];
}

/** Compares a result, both ways, with true curves given as dense rows of points that may run past the bounds. */
export function curveFaults(truth: number[][][], result: string, tolerance: number, bounds?: readonly number[]) {
  const exact = new EdgeSet(
    edgesOf(
      truth.map((row) => row.flat()),
      false,
    ),
  );
  const samples = samplesOf(result, 20 * tolerance, tolerance / 100);
  const wanted = truth.flat().filter((point) => !bounds || isWithin(bounds, point));
  return [
    ...worstOver('strays', samples, (x, y) => exact.distance(x, y), tolerance),
    ...worstOver('misses', wanted, distanceTo(result, tolerance / 100), tolerance),
    ...samples.filter((point) => bounds && !isWithin(bounds, point, tolerance)).map((p) => `out of bounds at ${p}`),
  ];
}

export function bisectorFaults(a: Site, b: Site, bounds: readonly number[], result: string, tolerance: number) {
  const flatness = tolerance / 200;
  const [toA, toB, toResult] = [a, b, result].map((site) => distanceTo(site, flatness));
  const gap: Field = (x, y) => toA(x, y) - toB(x, y);
  const samples = samplesOf(result, (bounds[2] - bounds[0]) / 100, tolerance / 20);
  // The true curve crosses each stretch. They are short, except in an area that is equally far.
  const stretches = signChanges(gap, bounds, 2 * flatness).map((ends) => ends.flat());
  const missed = (x0: number, y0: number, x1: number, y1: number) =>
    toResult((x0 + x1) / 2, (y0 + y1) / 2) - Math.hypot(x1 - x0, y1 - y0) / 2;
  return [
    // A step of the tolerance changes each distance by at most as much.
    ...worstOver('is not equally far', samples, (x, y) => Math.abs(gap(x, y)), 2 * tolerance),
    ...worstOver('misses', stretches, missed, tolerance),
    ...samples.filter((point) => !isWithin(bounds, point, tolerance)).map((point) => `out of bounds at ${point}`),
  ];
}
