// Artwork in several colours changes weight as a whole, and each coat of paint keeps its share of the result.
import type { Disc } from '../../core/bisect/ridge.js';
import { frameOf } from '../../core/curve/frame.js';
import { readPath } from '../../core/curve/read-path.js';
import { type Figure, type Fill, controlBounds } from '../../core/curve/shape.js';
import { offsetFigure } from '../../core/offset/offset.js';
import type { OffsetResult } from '../../core/offset/options.js';
import { combineOperands } from '../../core/redraw/combine.js';
import { combineFills } from '../../core/region/booleans.js';
import { windingTest } from '../../core/region/whole-shape.js';
import { type EmboldenOptions, emboldenFigure, narrowPlaces } from '../../core/weight/embolden.js';
import { areaAndLength, boundaryOf } from '../common/edges.js';
import { isLinework } from './stroke-width.js';

export interface Change {
  /** Bottom first. */
  coats: readonly Figure[];
  whole: Figure;
  amount: number;
  options: EmboldenOptions & { gap: number };
}

/** Parts that are nearer than twice this share of the size look joined, and must stay so. */
const HAIRLINE = 1 / 600;
/** A patch of colour that is narrower than this share of the gap only peeps out, and is no detail. */
const SLIVER = 1 / 4;
/** As shares of its own width: how far a detail inside the artwork grows at most, and how far a line on top thins. */
const [OF_DETAIL, OF_LINE] = [0.15, 0.27];
/** The share of a detail's half width, about its middle, that an edge must stop short of. */
const CORE = 0.4;

const figureOf = (fills: readonly Fill[]): Figure => ({ fills, curves: [] });
const fillsOf = ({ pathData }: OffsetResult): Fill[] => [{ shape: readPath(pathData), fillRule: 'nonzero' }];
const areaOf = (fills: readonly Fill[]): number => (fills.length > 0 ? areaAndLength(figureOf(fills)).area : 0);

/** For each patch that shows of a coat, the middles of its thin places. */
function detailsOf({ coats, amount, options }: Change, index: number): Disc[][] {
  const { fills } = coats[index];
  const [x0, y0, x1, y1] = controlBounds(fills.map(({ shape }) => shape));
  const above = coats
    .slice(index + 1)
    .flatMap((coat) => coat.fills)
    .filter(({ shape }) => {
      const [left, top, right, bottom] = controlBounds([shape]);
      return left <= x1 && right >= x0 && top <= y1 && bottom >= y0;
    });
  const shown = above.length > 0 ? combineFills('subtract', [fills, above]) : fills;
  const places = shown.length > 0 ? narrowPlaces(figureOf(shown), -amount, options) : [];
  const cores = places
    .filter(({ radius }) => 2 * radius > SLIVER * options.gap)
    .map((disc) => ({ ...disc, radius: CORE * disc.radius }));
  return (cores.length > 0 ? boundaryOf(figureOf(shown)) : []).map((contour) => {
    const holds = windingTest({ contours: [contour] }, 'nonzero');
    return cores.filter(({ x, y }) => holds(x, y));
  });
}

function meanWidthOf(figure: Figure): number {
  const { area, length } = areaAndLength(figure);
  return (2 * area) / length || 0;
}

/** Each coat grows, but keeps off the gaps between colours and off the details beneath it. */
export function bolder(change: Change): OffsetResult[] {
  const { coats, whole, amount, options } = change;
  if (coats.length === 1) return [emboldenFigure(whole, amount, options)];
  const inland = fillsOf(offsetFigure(whole, -HAIRLINE * frameOf(whole).size));
  let keepClear = narrowPlaces(whole, amount, options);
  return coats.map((coat, i) => {
    if (i > 0) keepClear = [...keepClear, ...detailsOf(change, i - 1).flat()];
    const isInland = combineFills('subtract', [coat.fills, inland]).length === 0;
    const own = isInland ? Math.min(amount, OF_DETAIL * meanWidthOf(coat)) : amount;
    return emboldenFigure(coat, own, { ...options, keepClear });
  });
}

/** The whole made lighter. It spares the details that it would mostly cut away. Others may lose an end. */
function lighterOutline(joined: Figure, distance: number, change: Change): Fill[] {
  const { coats, options } = change;
  const plain = fillsOf(emboldenFigure(joined, distance, options));
  const holds = windingTest(plain[0].shape, 'nonzero');
  const keepClear = (coats.length > 1 ? coats.flatMap((_, i) => detailsOf(change, i)) : [])
    .filter((cores) => 2 * cores.filter(({ x, y }) => !holds(x, y)).length >= cores.length)
    .flat();
  return keepClear.length > 0 ? fillsOf(emboldenFigure(joined, distance, { ...options, keepClear })) : plain;
}

/** The outline of the whole retreats, and the borders between colours stay. Only lines on top of a colour also thin. */
export function lighter(change: Change): OffsetResult[] {
  const { coats, whole, amount, options } = change;
  const hairline = HAIRLINE * frameOf(whole).size;
  const joined = figureOf(fillsOf(offsetFigure(whole, hairline, options)));
  if (coats.length === 1 && boundaryOf(joined).length === boundaryOf(whole).length)
    return [emboldenFigure(whole, -amount, options)];
  const outline = lighterOutline(joined, -amount - hairline, change);
  const cut = (fills: readonly Fill[]): OffsetResult => combineOperands('intersect', [fills, outline], options);
  return coats.map((coat, i) => {
    const within = cut(coat.fills);
    if (i === 0 || !within.pathData || !isLinework(coat)) return within;
    const thinned = fillsOf(emboldenFigure(coat, -Math.min(amount, OF_LINE * meanWidthOf(coat)), options));
    const beneath = coats.slice(0, i).flatMap(({ fills }) => fills);
    const bare = combineFills('subtract', [fillsOf(within), thinned, beneath]);
    return areaOf(bare) < hairline ** 2 ? cut(thinned) : within;
  });
}
