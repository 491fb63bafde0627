// Icons to be given another weight, some by a typed amount.
import type { Piece } from '../job.js';
import { ICONS, chooseIcon } from './icons.js';
import type { Random } from './random.js';

export interface Weighed extends Piece {
  typed: { amount?: number };
}

/** The step to a library's next weight is 0.5 px at 24 px. That is more than the automatic one, and gaps close in it. */
const FULL_STEP = 0.5 / 24;
/** The share of pieces that take it. */
const TYPED = 1 / 3;

export function chooseWeighed(random: Random): Weighed {
  const icon = chooseIcon(random, ICONS);
  if (random() >= TYPED) return { ...icon, typed: {} };
  const amount = Number((FULL_STEP * icon.size).toPrecision(2));
  return { ...icon, name: `${icon.name} by ${amount}`, typed: { amount } };
}
