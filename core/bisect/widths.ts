// How wide a shape is along its axis.
import type { AxisNode } from './axis-graph.js';
import type { RidgeArc } from './ridge.js';

/** Each halves the range in which the median lies. */
const HALVINGS = 40;

/** How fast the radius changes along an arc: 0 between parallel sides, and 0.71 in a right angle. */
export const slopeOf = ({ arc, first, last }: RidgeArc): number => Math.abs(last - first) / (arc.length || 1);

export function ridgesOf(nodes: ReadonlySet<AxisNode>): RidgeArc[] {
  return [...new Set([...nodes].flatMap(({ edges }) => edges))].flatMap(({ arcs }) => arcs);
}

/** The value that half of the arcs' length is below, if each runs evenly between two values. */
export function medianAlong(ridges: readonly RidgeArc[], ends: (ridge: RidgeArc) => [number, number]): number {
  const spans = ridges.map((ridge) => {
    const [a, b] = ends(ridge);
    return { least: Math.min(a, b), most: Math.max(a, b), length: ridge.arc.length };
  });
  const half = spans.reduce((sum, { length }) => sum + length, 0) / 2;
  let [low, high] = [0, spans.reduce((top, { most }) => Math.max(top, most), 0)];
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    let below = 0;
    for (const { least, most, length } of spans)
      if (middle > least) below += middle >= most ? length : (length * (middle - least)) / (most - least);
    if (below < half) low = middle;
    else high = middle;
  }
  return high;
}

export const medianRadius = (ridges: readonly RidgeArc[]): number =>
  medianAlong(ridges, ({ first, last }) => [first, last]);

/** How far the radius usually is from a given one. */
export const radiusSpread = (ridges: readonly RidgeArc[], radius: number): number =>
  medianAlong(ridges, ({ first, last }) => [Math.abs(first - radius), Math.abs(last - radius)]);
