/** Bernstein coefficients on [0, 1]. */
export type Quadratic = readonly [number, number, number];

/** The quadratic with these values at 0, ½ and 1. */
export function through(start: number, middle: number, end: number): Quadratic {
  return [start, 2 * middle - (start + end) / 2, end];
}

/** The polar form: the value at s if s = t, and the middle coefficient on [s, t] otherwise. */
export function blossom(q: Quadratic, s: number, t: number): number {
  return (1 - s) * ((1 - t) * q[0] + t * q[1]) + s * ((1 - t) * q[1] + t * q[2]);
}

/** The parts of some intervals in [0, 1] (from, to, from, to, …) on which a quadratic is positive. */
export function wherePositive(intervals: readonly number[], q: Quadratic): readonly number[] {
  if (q[0] > 0 && q[1] > 0 && q[2] > 0) return intervals;
  if (q[0] <= 0 && q[1] <= 0 && q[2] <= 0) return [];
  const a = q[0] - 2 * q[1] + q[2] || 1e-300;
  const b = q[1] - q[0];
  const discriminant = q[1] * q[1] - q[0] * q[2];
  if (discriminant <= 0) return q[0] + q[2] > 0 ? intervals : [];
  const pivot = -b - (b < 0 ? -1 : 1) * Math.sqrt(discriminant);
  const low = Math.min(pivot / a, q[0] / pivot);
  const high = Math.max(pivot / a, q[0] / pivot);
  const parts: number[] = [];
  const keep = (from: number, to: number): void => {
    if (from < to) parts.push(from, to);
  };
  for (let i = 0; i < intervals.length; i += 2) {
    if (a < 0) {
      keep(Math.max(intervals[i], low), Math.min(intervals[i + 1], high));
    } else {
      keep(intervals[i], Math.min(intervals[i + 1], low));
      keep(Math.max(intervals[i], high), intervals[i + 1]);
    }
  }
  return parts;
}
