// Which of the artwork's colours cover most of it, going by what shows at the points of a grid.
import { polynomial } from '../../core/curve/bezier.js';
import { type Fill, controlBounds, shapesOf } from '../../core/curve/shape.js';
import { rayCrossings } from '../../core/spatial/winding.js';
import type { Coat } from '../sources/coats.js';
import type { Sources } from '../sources/sources.js';
import { LEAST_OPACITY, coloursOf } from './colours.js';

/** Points along each side of a layer. A prime, so that they do not fall in step with the grid of an icon. */
const SIDE = 29;
/** So many layers tell a selection's colours well enough. */
const MEASURED = 12;
/** A colour that covers less than this share of what the commonest does is a detail. */
const NOTABLE = 0.06;

/** Whether the fill holds each point of one row. */
function rowOf({ shape, fillRule }: Fill, y: number): (x: number) => boolean {
  const crossed = shape.contours
    .flatMap(({ segments, closed }) =>
      closed || segments.length === 0
        ? segments
        : [
            ...segments,
            polynomial([...segments[segments.length - 1].points.slice(-2), ...segments[0].points.slice(0, 2)]),
          ],
    )
    .filter(({ points }) => points.some((value, i) => i % 2 === 1 && value > y !== points[1] > y));
  return (x) => {
    const winding = crossed.reduce((sum, curve) => sum + rayCrossings(curve, x, y), 0);
    return (fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
  };
}

function addAreas(coats: readonly Coat[], areas: Map<string, number>): void {
  const [x0, y0, x1, y1] = controlBounds(coats.flatMap(({ figure }) => shapesOf(figure)));
  const [across, down] = [(x1 - x0) / SIDE, (y1 - y0) / SIDE];
  const topFirst = coats
    .map((coat) => ({ ...coat, paints: coat.paints.filter(({ opacity }) => opacity >= LEAST_OPACITY) }))
    .filter(({ paints }) => paints.length > 0)
    .reverse();
  for (let row = 0.5; row < SIDE; row++) {
    const holders = topFirst.map(({ figure }) => figure.fills.map((fill) => rowOf(fill, y0 + row * down)));
    for (let column = 0.5; column < SIDE; column++) {
      const coat = topFirst[holders.findIndex((fills) => fills.some((holds) => holds(x0 + column * across)))];
      if (!coat || coat.picture) continue;
      const paint = coat.paints[coat.paints.length - 1];
      const stops = paint.gradient?.stops ?? [paint];
      for (const { color } of stops) areas.set(color, (areas.get(color) ?? 0) + (across * down) / stops.length);
    }
  }
}

const known = new WeakMap<Sources, string[]>();

/** The commonest first, without those of details. Lines too thin to meet a point count by their layers. */
export function shownColours(sources: Sources): string[] {
  if (known.has(sources)) return known.get(sources)!;
  const [all, areas] = [coloursOf(sources.layers), new Map<string, number>()];
  if (all.length > 1) for (const layer of sources.layers.slice(0, MEASURED)) addAreas(sources.coats(layer), areas);
  const sorted = [...areas].sort((a, b) => b[1] - a[1]);
  const shown = sorted.filter(([, area]) => area >= NOTABLE * sorted[0][1]).map(([color]) => color);
  known.set(sources, shown.length > 0 ? shown : all);
  return known.get(sources)!;
}
