import { type Bezier, split } from '../curve/bezier.js';
import type { BoxTree } from './box-tree.js';

/** Halvings after which a curve is as good as its chord. */
const MAX_DEPTH = 40;

/** Signed crossings of a curve with the ray from (x, y) towards +x. A loop with its inside on the left adds up to 1. */
export function rayCrossings(curve: Bezier, x: number, y: number, depth = 0): number {
  const p = curve.points;
  const last = p.length - 2;
  let above = 0;
  let right = 0;
  for (let i = 0; i < p.length; i += 2) {
    if (p[i] > x) right++;
    if (p[i + 1] > y) above++;
  }
  if (right === 0 || above === 0 || 2 * above === p.length) return 0;
  const direction = Number(p[last + 1] > y) - Number(p[1] > y);
  if (2 * right === p.length) return direction;
  if (last === 2 || depth === MAX_DEPTH)
    return direction * ((p[last] - p[0]) * (y - p[1]) - (p[last + 1] - p[1]) * (x - p[0])) > 0 ? direction : 0;
  const [first, second] = split(curve, 0.5);
  return rayCrossings(first, x, y, depth + 1) + rayCrossings(second, x, y, depth + 1);
}

/** Visits each curve that the ray from (x, y) crosses, with its signed count. */
export function castRay(
  tree: BoxTree | undefined,
  curves: readonly Bezier[],
  x: number,
  y: number,
  visit: (item: number, crossings: number) => void,
): void {
  const test = (item: number): void => {
    const crossings = rayCrossings(curves[item], x, y);
    if (crossings !== 0) visit(item, crossings);
  };
  if (tree) tree.search(x, y, Infinity, y, test);
  else for (let item = 0; item < curves.length; item++) test(item);
}
