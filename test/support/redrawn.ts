// Brute-force measures of a redrawn shape. They share no code with core/.
import { type Source, flatten } from './flatten.js';
import { furthestFrom } from './samples.js';

export function furthestApart(a: Source, b: Source): number {
  const [one, other] = [a, b].map((source) => flatten(source, 0.002));
  return Math.max(furthestFrom(one, other), furthestFrom(other, one));
}

export function areaOf(source: Source): number {
  let area = 0;
  for (const line of flatten(source, 0.0005))
    for (let i = 0; i < line.length; i += 2)
      area += line[i] * line[(i + 3) % line.length] - line[i + 1] * line[(i + 2) % line.length];
  return area / 2;
}

/** The turn at each node of absolute M, L, C and Z, in radians. */
export function kinksOf(pathData: string): number[] {
  return pathData
    .split('M')
    .slice(1)
    .flatMap((subpath) => {
      const steps = subpath
        .split(/[LCZ]/)
        .map((step) => step.split(' ').filter(Boolean).map(Number))
        .filter((step) => step.length > 0);
      const closed = subpath.includes('Z');
      if (closed && String(steps.at(-1)!.slice(-2)) !== String(steps[0])) steps.push(steps[0]);
      const headings = steps
        .slice(1)
        .map((step, i) => {
          const points = [...steps[i].slice(-2), ...step];
          const legs = points.flatMap((_, k) =>
            k > 1 && k % 2 === 0 ? [[points[k] - points[k - 2], points[k + 1] - points[k - 1]]] : [],
          );
          return legs.filter(([x, y]) => Math.hypot(x, y) > 2e-3).map(([x, y]) => Math.atan2(y, x));
        })
        .filter((legs) => legs.length > 0);
      const turns = headings.map((legs, i) => Math.acos(Math.cos(legs[0] - headings.at(i - 1)!.at(-1)!)));
      return turns.slice(closed ? 0 : 1);
    });
}

export const sharpestKink = (pathData: string): number => Math.max(0, ...kinksOf(pathData));
