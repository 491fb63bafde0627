// How far layers must move so that those which have grown cover none of the others. Only boxes are compared.

export type Span = [low: number, high: number];

/** A layer, seen along the axis on which things grow. */
export interface Item {
  along: Span;
  across: Span;
  /** How far its high end has moved. */
  growth: number;
}

/** In px: boxes that overlap by less only touch. */
export const TOUCH = 0.01;
/** In px: a layer that is pushed keeps this much of the space that it had. */
const CLEARANCE = 16;

const overlap = (a: Span, b: Span): boolean => a[0] < b[1] - TOUCH && b[0] < a[1] - TOUCH;

/** How far `item` must move to stay clear of `pusher`, whose high end moves by `reach`. */
function push(pusher: Item, reach: number, item: Item): number {
  const gap = item.along[0] - pusher.along[1];
  if (gap < -TOUCH || !overlap(pusher.across, item.across)) return 0;
  return Math.max(0, reach - Math.max(0, gap - CLEARANCE));
}

/** The grown items and what lies among them, such as captions, which may hang one item's size beyond the last. */
function gridOf(items: readonly Item[], grown: readonly Item[]): Set<Item> {
  const reach = (key: 'along' | 'across'): Span =>
    grown.reduce<Span>(
      ([low, high], { [key]: [from, to] }) => [
        Math.min(low, from),
        Math.max(high, key === 'across' ? 2 * to - from : to),
      ],
      [Infinity, -Infinity],
    );
  const [along, across] = [reach('along'), reach('across')];
  return new Set(items.filter((item) => overlap(item.along, along) && overlap(item.across, across)));
}

/** Nothing moves if there is room. Otherwise a grid's columns move whole, and anything else only as far as it must. */
export function spread(items: readonly Item[]): number[] {
  const grown = items.filter(({ growth }) => growth > TOUCH);
  if (!grown.some((pusher) => items.some((item) => push(pusher, pusher.growth, item) > 0))) return items.map(() => 0);
  const grid = gridOf(items, grown);
  const shifts = new Map<Item, number>();
  const reachOf = (item: Item): number => (shifts.get(item) ?? 0) + item.growth;
  const byEnd = grown.slice().sort((a, b) => a.along[1] - b.along[1]);
  const [moved, strays]: Item[][] = [[], []];
  let [passed, column] = [0, 0];
  for (const item of items.slice().sort((a, b) => a.along[0] - b.along[0])) {
    while (passed < byEnd.length && byEnd[passed].along[1] <= item.along[0] + TOUCH)
      column = Math.max(column, reachOf(byEnd[passed++]));
    const isInGrid = grid.has(item);
    const shift = (isInGrid ? strays : moved).reduce(
      (most, pusher) => Math.max(most, push(pusher, reachOf(pusher), item)),
      isInGrid ? column : 0,
    );
    shifts.set(item, shift);
    if (reachOf(item) > 0) moved.push(item);
    if (shift > (isInGrid ? column : 0)) strays.push(item);
  }
  return items.map((item) => shifts.get(item) as number);
}
