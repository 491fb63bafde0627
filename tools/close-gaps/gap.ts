// Which near misses of a drawing are slips of the hand, and which are offered as perhaps so.
import type { NearMiss } from '../../core/redraw/near-misses.js';
import { INTERSECTIONS_SCHEMA, gapFor } from '../intersections/settings.js';

/** As shares of the drawing's size: the widest slip, and a space that is surely meant. */
const [WIDEST_SLIP, SURELY_MEANT] = [1 / 12, 1 / 5];
/** A longer overshoot is meant too. To cut it back would lose a part of the drawing, so less is risked. */
const LONGEST_OVERSHOOT = 1 / 25;
/** What a gap must be worth to replace the one that suits the size. Among evenly spread misses, none is worth much. */
const CONVINCING = 0.3;
/** A gap is so many times the widest miss that it is to mend, since mending moves lines a little. */
const ROOM = 1.06;
/** What stays open is marked up to so many gaps, and at least up to this share of the size. */
const JUST_BEYOND = { gaps: 2, ofSize: 1 / 10 };

/** To two digits, which rounding never takes below the width. */
const gapOver = (width: number): number =>
  Math.min(INTERSECTIONS_SCHEMA.gap.max, Number((ROOM * width).toPrecision(2)));

/** No wider miss bears on the gap or on the offer. */
export const reachFor = (size: number, gap = 0): number =>
  Math.max(SURELY_MEANT * size, gapOver(JUST_BEYOND.gaps * gap));

/**
 * Each miss is tried as the widest slip. It is worth the logarithm of the step up to the next miss, plus the share of
 * the misses that it mends, less its width as a share of the widest that a slip can be.
 */
export function automaticGap(misses: readonly NearMiss[], size: number): number {
  const [least, widest] = [gapFor(size), WIDEST_SLIP * size];
  const ceiling = misses.reduce(
    (most, { width, limit, kind }) =>
      kind === 'over' && width > LONGEST_OVERSHOOT * size && width < limit ? Math.min(most, width) : most,
    SURELY_MEANT * size,
  );
  const widths = misses
    .filter(({ width, limit, kind }) => gapOver(width) < Math.min(limit, ceiling) && kind !== 'beside')
    .map(({ width }) => Math.max(least, width))
    .sort((a, b) => a - b);
  const slips = widths.filter((width) => width <= widest);
  let [best, most] = [least, CONVINCING];
  slips.forEach((width, i) => {
    const worth = Math.log((widths[i + 1] ?? ceiling) / width) + (i + 1) / slips.length - width / widest;
    if (worth > most) [best, most] = [width, worth];
  });
  return best > least ? gapOver(best) : least;
}

/** A larger gap, and how many more places it mends. */
export interface Offer {
  gap: number;
  count: number;
}

/** Of the misses that are left after mending, those to show. */
export function leftOpen(misses: readonly NearMiss[], gap: number, size: number): { open: NearMiss[]; offer?: Offer } {
  const near = Math.max(JUST_BEYOND.gaps * gap, JUST_BEYOND.ofSize * size);
  const wider = misses.filter(({ width, limit }) => width > gap && width <= near && gapOver(width) < limit);
  const larger = wider.reduce((most, { width }) => Math.max(most, gapOver(width)), 0);
  const open = misses.filter(({ width }) => width <= Math.max(near, larger));
  const count = open.filter(({ width, limit }) => width > gap && width <= larger && larger < limit).length;
  return { open, ...(count > 0 && { offer: { gap: larger, count } }) };
}
