// The joint range of two affine forms, and the narrowest rectangle round it: section 4 of the strip-tree paper.
import { type Affine, eachSymbol } from '../numeric/affine.js';
import type { Point } from '../numeric/plane.js';
import { FRAME_ERROR, UNDERFLOW } from './enclosure.js';

/** The centre, plus any share from −1 to 1 of each generator: a convex polygon, symmetric about its centre. */
interface Zonotope {
  readonly centre: Point;
  readonly generators: readonly Point[];
}

/** About a zonotope's centre. `along` and `across` are half its sides. */
interface Rectangle {
  axis: Point;
  along: number;
  across: number;
}

/** Of bounded forms. The first generator is that of the oldest symbol. */
export function zonotopeOf(x: Affine, y: Affine): Zonotope {
  const generators: Point[] = [];
  eachSymbol(x, y, (p, q) => generators.push({ x: p, y: q }));
  generators.push({ x: x.error, y: 0 }, { x: 0, y: y.error });
  return { centre: { x: x.centre, y: y.centre }, generators };
}

/** Bounds v · (p − centre) over the zonotope, for a v of about unit length. */
function reachOf({ generators }: Zonotope, vx: number, vy: number): number {
  let sum = 0;
  let size = 0;
  for (const { x, y } of generators) {
    sum += Math.abs(vx * x + vy * y);
    size += Math.abs(x) + Math.abs(y);
  }
  return sum * (1 + generators.length * Number.EPSILON) + FRAME_ERROR * size + UNDERFLOW;
}

/** It has a side along one of the zonotope's, and so along a generator. Its axis does not oppose the first generator. */
export function narrowestRectangle(zonotope: Zonotope): Rectangle {
  let axis = { x: 1, y: 0 };
  let across = reachOf(zonotope, 0, 1);
  for (const { x, y } of zonotope.generators) {
    // A formula's values can be large enough for their squares to overflow.
    const length = Math.hypot(x, y);
    const half = length > UNDERFLOW && length < Infinity ? reachOf(zonotope, -y / length, x / length) : Infinity;
    if (half < across) [axis, across] = [{ x: x / length, y: y / length }, half];
  }
  const [travel] = zonotope.generators;
  if (axis.x * travel.x + axis.y * travel.y < 0) axis = { x: -axis.x, y: -axis.y };
  return { axis, along: reachOf(zonotope, axis.x, axis.y), across };
}
