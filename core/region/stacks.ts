// Contours that lie many deep, as in a blend. Most of their crossings are buried, and are never found if halves are
// united first.
import { startOf } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { treeOfContours } from '../spatial/groups.js';

/** Fewer shapes than this are no stack. */
export const LEAST_STACK = 6;
/** In a stack, the contours cover their box this many times, or a typical one has this many look-alikes. */
const DEEP = 4;
/** Look-alikes have boxes that differ by less than this share of each side. */
const ALIKE = 0.1;

/** Of the control polygon, which is near enough. */
export function roughArea({ segments }: Contour): number {
  let area = 0;
  for (let k = 0; k < segments.length; k++) {
    const { x, y } = startOf(segments[0]);
    const p = segments[k].points;
    for (let i = 2; i < p.length; i += 2) area += (p[i - 2] - x) * (p[i + 1] - y) - (p[i] - x) * (p[i - 1] - y);
  }
  return area / 2;
}

export function isStack(contours: readonly Contour[], weld: number): boolean {
  const tree = treeOfContours(contours);
  const [x0, y0, x1, y1] = tree.boxes;
  if (contours.reduce((sum, contour) => sum + Math.abs(roughArea(contour)), 0) > DEEP * (x1 - x0) * (y1 - y0))
    return true;
  const boxes = tree.itemBoxes;
  const agree = (a: number, b: number): boolean =>
    Math.abs(boxes[a] - boxes[b]) + Math.abs(boxes[a + 2] - boxes[b + 2]) <= ALIKE * (boxes[a + 2] - boxes[a]) + weld;
  let alike = 0;
  tree.pairs(weld, (i, j) => void (agree(4 * i, 4 * j) && agree(4 * i + 1, 4 * j + 1) && (alike += 2)));
  return alike > DEEP * contours.length;
}
