import { type Bezier, jetAt, split } from '../curve/bezier.js';
import { parameterAtLevel } from '../curve/simple-pieces.js';
import type { BoxTree } from './box-tree.js';

/** Halvings after which a curve is as good as its chord. */
const MAX_DEPTH = 40;

const DOWN = { x: 0, y: 1 };

/** Such a curve crosses a level once, and Newton's method finds where far sooner than halving would. */
function runsOneWay(points: readonly number[], direction: number): boolean {
  for (let i = 3; i < points.length; i += 2) if (direction * (points[i] - points[i - 2]) < 0) return false;
  return true;
}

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
  if (direction !== 0 && runsOneWay(p, direction))
    return jetAt(curve, parameterAtLevel(curve, DOWN, y)).x > x ? direction : 0;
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
