import type { Arc } from '../fit/arc.js';
import { type Point, norm } from '../numeric/plane.js';
import { treeOfArcs } from '../spatial/arc-tree.js';
import type { BoxTree } from '../spatial/box-tree.js';
import type { Side } from './sides.js';

/** The arcs of all sides, with the number of the side that each belongs to. */
export interface Walls {
  arcs: Arc[];
  owners: number[];
  tree: BoxTree;
}

export function wallsOf(sides: readonly Side[]): Walls {
  const arcs = sides.flatMap((side) => side.arcs);
  return { arcs, owners: sides.flatMap((side, i) => side.arcs.map(() => i)), tree: treeOfArcs(arcs) };
}

export function distanceTo(arc: Arc, x: number, y: number): number {
  const { x0, y0, x1, y1, tx, ty, k } = arc;
  const dx = x - x0;
  const dy = y - y0;
  if (dx * tx + dy * ty < 0 || (x - x1) * arc.ux + (y - y1) * arc.uy > 0)
    return Math.min(norm(dx, dy), norm(x - x1, y - y1));
  return Math.abs(2 * arc.side(x, y)) / (1 + norm(ty + k * dx, k * dy - tx));
}

export function arcsNear({ tree }: Walls, { x, y }: Point, within: number): number[] {
  const near: number[] = [];
  tree.search(x - within, y - within, x + within, y + within, (item) => void near.push(item));
  return near;
}

/** The distance to the nearest wall, or `most` if that is less. */
export const roomAt = (walls: Walls, at: Point, most: number): number =>
  arcsNear(walls, at, most).reduce((least, item) => Math.min(least, distanceTo(walls.arcs[item], at.x, at.y)), most);
