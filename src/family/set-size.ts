// A set that was there before grows to hold its new variants, with the margin that it had.
import { read } from '../memo.js';
import { hasAutoLayout } from '../nodes.js';
import type { Journal } from '../write/journal.js';
import { union } from './boxes.js';
import { boxOf } from './room.js';

const reachIn = (set: ComponentSetNode): number[] =>
  union(read(set, 'children').map((variant) => boxOf(variant))).map(([, high]) => high);

/** Call before the variants are added, and call its result afterwards. */
export function growthOf(set: ComponentSetNode, journal: Journal): () => void {
  // A grid gains rows for new children, and keeps them.
  if (hasAutoLayout(set as SceneNode) && set.layoutMode === 'GRID' && set.gridAutoTracks !== 'ROWS') {
    const rows = set.gridRowCount;
    journal.note(() => (set.gridRowCount = rows));
  }
  const margins = reachIn(set).map((reach, axis) => Math.max(0, [set.width, set.height][axis] - reach));
  return () => {
    const size = [set.width, set.height];
    const wanted = reachIn(set).map((reach, axis) => (reach > size[axis] ? reach + margins[axis] : size[axis]));
    if (wanted.every((side, axis) => side === size[axis])) return;
    const { primaryAxisSizingMode, counterAxisSizingMode } = set;
    const resize = ([width, height]: number[]): void => {
      set.resizeWithoutConstraints(width, height);
      if (hasAutoLayout(set)) Object.assign(set, { primaryAxisSizingMode, counterAxisSizingMode });
    };
    journal.note(() => resize(size));
    resize(wanted);
  };
}
