// Contours too far apart to affect each other are worked on one group at a time. That keeps the time linear on a
// sheet of icons, mostly because each group's scratch objects die before the garbage collector has to move them.
import { type Contour, includeSegments } from '../curve/shape.js';
import { mapped } from '../numeric/lists.js';
import { Partition } from '../numeric/partition.js';
import { emptyBounds } from '../numeric/plane.js';
import { BoxTree } from './box-tree.js';

/** With fewer segments than this, looking for groups costs more than it saves. */
const WORTH_GROUPING = 300;
/** With this many others near a typical contour, there is one group, and listing the near pairs would be slow. */
const CROWDED = 30;

/** Groups between progress reports. */
export const GROUPS_A_REPORT = 32;

export function treeOfContours(contours: readonly Contour[]): BoxTree {
  return BoxTree.around(mapped(contours, ({ segments }) => ({ points: includeSegments(emptyBounds(), segments) })));
}

/** The numbers of the contours, in order, in groups whose boxes are more than `gap` apart. */
export function groupContours(contours: readonly Contour[], gap: number): number[][] {
  const all: number[] = [];
  let count = 0;
  for (const { segments } of contours) {
    all.push(all.length);
    count += segments.length;
  }
  if (count < WORTH_GROUPING || contours.length === 1) return count > 0 ? [all] : [];
  const tree = treeOfContours(contours);
  const [x0, y0, x1, y1] = tree.boxes;
  if (contours.length * gap * gap > CROWDED * (x1 - x0 + gap) * (y1 - y0 + gap)) return [all];

  const partition = new Partition(contours.length);
  tree.pairs(gap, (a, b) => partition.merge(a, b));
  const groups = new Map<number, number[]>();
  for (const i of all) if (!groups.get(partition.find(i))?.push(i)) groups.set(partition.find(i), [i]);
  return [...groups.values()];
}
