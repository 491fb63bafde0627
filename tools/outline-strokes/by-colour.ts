// Restacks coats of paint so that each colour is one coat, and the whole looks as it did.
import { type Fill, controlBounds } from '../../core/curve/shape.js';
import { combineFills } from '../../core/region/booleans.js';
import type { Coat } from '../sources/coats.js';

type Area = readonly Fill[];

export const colourOf = ({ paints, picture }: Coat): string => JSON.stringify([paints, picture?.id]);

const isOpaque = ({ paints, picture }: Coat): boolean =>
  !picture &&
  paints.some(({ opacity, gradient }) => opacity === 1 && (gradient?.stops ?? []).every((stop) => stop.opacity === 1));

const withArea = (coat: Coat, fills: Area): Coat => ({ ...coat, figure: { fills, curves: [] } });

function overlap(a: Coat, b: Coat): boolean {
  const areas = [a, b].map(({ figure }) => figure.fills);
  const [p, q] = areas.map((fills) => controlBounds(fills.map(({ shape }) => shape)));
  return p[0] < q[2] && q[0] < p[2] && p[1] < q[3] && q[1] < p[3] && combineFills('intersect', areas).length > 0;
}

/** The stack with one more coat painted over it. */
function paintedOver(stack: readonly Coat[], coat: Coat): Coat[] {
  const at = stack.map(colourOf).lastIndexOf(colourOf(coat));
  if (at < 0) return [...stack, coat];
  const [below, own, above] = [stack.slice(0, at), stack[at], stack.slice(at + 1)];
  const joined = withArea(own, [...own.figure.fills, ...coat.figure.fills]);
  const covered = above.filter((other) => overlap(other, coat));
  if (covered.length === 0) return [...below, joined, ...above];

  // Edges that only abut can show a hairline, so the colour rises as far as it can before anything is cut.
  const lid = above.findIndex((other) => overlap(other, own));
  const [passed, over] = lid < 0 ? [above, []] : [above.slice(0, lid), above.slice(lid)];
  // What shows through a coat cannot be cut away.
  if (!isOpaque(coat) && over.some((other) => covered.includes(other))) return [...stack, coat];
  const cut = over.map((other) =>
    covered.includes(other)
      ? withArea(other, combineFills('subtract', [other.figure.fills, coat.figure.fills]))
      : other,
  );
  return [...below, ...passed, joined, ...cut.filter(({ figure }) => figure.fills.length > 0)];
}

/** Bottom first. A colour comes twice only if it is translucent, and lies both under and over another. */
export const byColour = (coats: readonly Coat[]): Coat[] => coats.reduce(paintedOver, []);
