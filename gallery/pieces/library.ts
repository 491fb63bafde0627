// A few icons of one set, in a row.
import type { Piece } from '../job.js';
import { moved } from '../measure/path.js';
import { ICONS, chooseIcon } from './icons.js';
import { type Random, pick } from './random.js';
import { chooseSetting } from './setting.js';

/** More than Family's preview shows, so that Apply has others to compute. */
const COUNT = 5;
/** From one icon to the next, in their size. */
export const PITCH = 1.25;

export function chooseLibrary(random: Random): Piece {
  const [set, setting] = [pick(random, ICONS), chooseSetting(random)];
  const icons = Array.from({ length: COUNT }, () => chooseIcon(random, [set], setting));
  return {
    ...icons[0],
    name: `${set}/${icons.map(({ name }) => name.slice(set.length + 1)).join(', ')}`,
    layers: icons.map(({ layers: [marks], size }, i) =>
      marks.map((mark) => ({ ...mark, path: moved(mark.path, i * PITCH * size, 0) })),
    ),
  };
}
