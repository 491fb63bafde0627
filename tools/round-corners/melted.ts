import { edgesOf, flatten } from '../../core/curve/polyline.js';
import { readPath } from '../../core/curve/read-path.js';
import type { Contour, Figure } from '../../core/curve/shape.js';
import { type Point, distanceBetween } from '../../core/numeric/plane.js';
import { EdgeTree } from '../../core/spatial/edge-tree.js';
import { boundaryOf } from '../common/edges.js';

/** In radii: melting takes no more than this off a corner that is blunter than about 30°. */
const CORNER_LOSS = 3;

/** Whether melting has done more than round corners. */
export function hasMelted(figure: Figure, pathData: string, radius: number): boolean {
  if (!pathData || radius === 0) return false;
  const [before, after] = [boundaryOf(figure), readPath(pathData).contours];
  const lines = (contours: readonly Contour[]): Point[][] => contours.map((contour) => flatten(contour, radius / 8));
  const kept = new EdgeTree(lines(after).flatMap(edgesOf));
  const isLost = (point: Point): boolean => distanceBetween(point, kept.nearest(point, radius)) > CORNER_LOSS * radius;
  return before.length !== after.length || lines(before).some((line) => line.some(isLost));
}
