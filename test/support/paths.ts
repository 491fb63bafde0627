// Path data for shapes whose offsets are known.
import type { PlainShape, Source } from './flatten.js';

export const rectangle = (x0: number, y0: number, x1: number, y1: number) => `M ${x0} ${y0} H ${x1} V ${y1} H ${x0} Z`;

export const circle = (x: number, y: number, r: number, sweep = 1) =>
  `M ${x + r} ${y} A ${r} ${r} 0 0 ${sweep} ${x - r} ${y} A ${r} ${r} 0 0 ${sweep} ${x + r} ${y} Z`;

export function roundedRectangle(x0: number, y0: number, x1: number, y1: number, r: number) {
  const arc = `A ${r} ${r} 0 0 1`;
  return (
    `M ${x0 + r} ${y0} H ${x1 - r} ${arc} ${x1} ${y0 + r} V ${y1 - r} ${arc} ${x1 - r} ${y1} ` +
    `H ${x0 + r} ${arc} ${x0} ${y1 - r} V ${y0 + r} ${arc} ${x0 + r} ${y0} Z`
  );
}

export const polyline = (points: number[][]) => `M ${points.map((point) => point.join(' ')).join(' L ')}`;
export const polygon = (points: number[][]) => `${polyline(points)} Z`;

export const contourCount = (pathData: string) => pathData.split('M').length - 1;

/** The nodes of a result, as "x y", sorted. */
export function nodesOf(pathData: string): string[] {
  return [...new Set([...pathData.matchAll(/(\S+ \S+)(?= [LCZ])/g)].map((match) => match[1]))].sort();
}

export function mapPoints(shape: PlainShape, move: (x: number, y: number) => number[]) {
  const moved = (p: readonly number[]) => p.flatMap((x, i) => (i % 2 ? [] : move(x, p[i + 1])));
  return {
    contours: shape.contours.map(({ segments, closed }) => ({
      segments: segments.map(({ points, weights }) => ({ points: moved(points), weights: weights ?? null })),
      closed,
    })),
  };
}

/** A source in a form that can be pasted into a test. */
export function describeSource(source: Source): string {
  if (typeof source === 'string') return source;
  const segments = source.contours.flatMap((contour) => contour.segments);
  if (segments.some(({ points, weights }) => weights || points.length > 8)) return JSON.stringify(source);
  const command = (p: readonly number[]) => `${'LQC'[p.length / 2 - 2]} ${p.slice(2).join(' ')}`;
  return source.contours
    .map(({ segments, closed }) => {
      const start = segments[0].points.slice(0, 2).join(' ');
      return `M ${start} ${segments.map(({ points }) => command(points)).join(' ')}${closed ? ' Z' : ''}`;
    })
    .join(' ');
}
