// Clean art, spoilt as a tracer or a hand would spoil it.
import { flatten } from './flatten.js';
import { between, seeded } from './random.js';

const pairsOf = (line: number[]): number[][] =>
  Array.from({ length: line.length / 2 }, (_, i) => line.slice(2 * i, 2 * i + 2));

/** Points every `step` px round each contour, each off by up to `jitter`. */
export function roughened(pathData: string, step = 3, jitter = 0.7, seed = 1): string {
  const random = seeded(seed);
  return flatten(pathData, 0.01)
    .map((line) => {
      const points = pairsOf(line);
      const kept: number[][] = [];
      let left = 0;
      points.forEach(([x, y], i) => {
        const [u, v] = points[(i + 1) % points.length];
        const length = Math.hypot(u - x, v - y);
        for (; left < length; left += step)
          kept.push(
            [x + ((u - x) * left) / length, y + ((v - y) * left) / length].map(
              (at) => +(at + between(random, -jitter, jitter)).toFixed(2),
            ),
          );
        left -= length;
      });
      return `M ${kept.map((point) => point.join(' ')).join(' L ')} Z`;
    })
    .join(' ');
}

/** Each subpath as an open polyline whose ends are in turn short and long by `slip`. */
export function withSlips(pathData: string, slip: number): string {
  return flatten(pathData, 0.05)
    .map((line, k) => {
      const points = pairsOf(line);
      const slide = ([x, y]: number[], [u, v]: number[], by: number) =>
        [x, y].map((at, axis) => at + (by * (at - [u, v][axis])) / Math.hypot(x - u, y - v));
      const [first, last] = [
        slide(points[0], points[1], -slip),
        slide(points.at(-1)!, points.at(-2)!, k % 2 ? slip : -slip),
      ];
      return `M ${[first, ...points.slice(1, -1), last].map((point) => point.join(' ')).join(' L ')}`;
    })
    .join(' ');
}
