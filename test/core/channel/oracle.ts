// Brute-force checks on smooth curves. They share no code with core/.
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';

export const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const edges = (source, close = false) => new EdgeSet(edgesOf(flatten(source, 1e-3), close));

/** Points along the curves, at most `step` apart. */
export function samples(source, step = 0.5): number[][] {
  const all = edgesOf(flatten(source, 1e-3), false);
  return range(all.length / 4, (i) => all.slice(4 * i, 4 * i + 4)).flatMap(([ax, ay, bx, by]) => {
    const count = Math.ceil(Math.hypot(bx - ax, by - ay) / step) || 1;
    return range(count + 1, (k) => [ax + ((bx - ax) * k) / count, ay + ((by - ay) * k) / count]);
  });
}

/** The least and the greatest distance from a point of `from` to `to`. */
export function distances(from, to): number[] {
  const set = edges(to);
  const all = samples(from).map(([x, y]) => set.distance(x, y));
  return [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
}

export function crossingCount(curve, walls): number {
  const [set, all, found] = [edges(walls), edgesOf(flatten(curve, 1e-4), false), []];
  for (let i = 0; i < all.length; i += 4)
    set.crossings(all[i], all[i + 1], all[i + 2] - all[i], all[i + 3] - all[i + 1], found);
  return found.length;
}

/** The nodes at which the tangent or the curvature jumps by more than rounding explains. */
export function kinks(pathData: string): string[] {
  return pathData
    .split('M')
    .slice(1)
    .flatMap((contour) => {
      const numbers = contour.match(/-?[\d.]+/g)!.map(Number);
      const points = range(numbers.length / 2, (i) => numbers.slice(2 * i, 2 * i + 2));
      const count = points.length - 1;
      const nodes = range(Math.floor(count / 3), (i) => 3 * i).slice(contour.includes('Z') ? 0 : 1);
      return nodes.flatMap((node) => {
        const [a, b] = [-1, 1].map((way) => {
          const [[x, y], [far, up]] = [1, 2].map((k) =>
            points[(node + way * k + count) % count].map((v, i) => v - points[node][i]),
          );
          const length = Math.hypot(x, y);
          const doubt = (1e-3 * (1 + Math.hypot(far, up) / length)) / length ** 2;
          return { x: x / length, y: y / length, length, doubt, bend: (way * (x * up - y * far)) / length ** 3 };
        });
        const corner = !(Math.hypot(a.x + b.x, a.y + b.y) < 5e-4 / Math.min(a.length, b.length));
        return corner || Math.abs(a.bend - b.bend) > a.doubt + b.doubt ? [`a kink at ${points[node]}`] : [];
      });
    });
}

export function errorOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}
