import { reverse } from '../curve/bezier.js';
import { fitContour } from '../curve/fit.js';
import { type ShapeInput, toShape } from '../curve/input.js';
import { type Contour, FILL_RULES, type Figure, type Shape, segmentCount } from '../curve/shape.js';
import { decimalsFor, writePath } from '../curve/write-path.js';
import { EquidistError } from '../errors.js';
import { withoutHoles } from '../intersect/boundary.js';
import { finiteNumber, invalidOption, oneOf } from '../options.js';
import { toleranceFor } from '../tolerance.js';
import { ARC_SHARE, FIT_SHARE } from './budget.js';
import { cleaned } from './cleaned.js';
import { CAPS, JOINS, type OffsetOptions, type OffsetResult, type OutlineOptions } from './options.js';
import { type Prepared, frameOf, prepare, translated } from './prepare.js';
import { isHairline, settle } from './settle.js';
import { traceOutline } from './trace.js';
import type { Pen } from './zones.js';

/**
 * A trace fails only if the lifted distance is itself a tie, or if the arcs cross inside a hair-thin feature.
 * The sliver is a share of the tolerance and the jitter a share of the size. Both are far from round numbers.
 */
const ATTEMPTS = [
  { sliver: 0.01037, jitter: 1e-11, bothSides: false },
  { sliver: 0.01371, jitter: 2.3e-11, bothSides: true },
  { sliver: 0.00719, jitter: 3.1e-10, bothSides: true },
  { sliver: 0.01913, jitter: 1.7e-12, bothSides: true },
];

type Style = Pick<Pen, 'join' | 'cap' | 'miterLimit'>;

function readStyle(options: OutlineOptions): Style {
  const miterLimit = finiteNumber('miter limit', options.miterLimit ?? 4);
  if (miterLimit < 1) throw invalidOption('miter limit', 'at least 1', miterLimit);
  return { join: oneOf('join', options.join, JOINS), cap: oneOf('cap', options.cap, CAPS), miterLimit };
}

function solve(
  prepared: Prepared,
  distance: number,
  size: number,
  tolerance: number,
  style: Style,
  onProgress?: (done: number) => void,
): Shape {
  const shrink = distance < 0;
  const source = prepared.source(!shrink);
  if (source.arcs.length === 0) return { contours: [] };
  const radius = Math.abs(distance);
  for (const { sliver, jitter, bothSides } of ATTEMPTS) {
    const pen = { ...style, radius, sliver: sliver * tolerance, jitter: jitter * size, negligible: 0.02 * tolerance };
    const [arcError, gap] = [ARC_SHARE * tolerance, 0.04 * tolerance];
    const loops = traceOutline({ source, pen, shrink, bothSides, arcError, gap, onProgress });
    const fitted = loops
      ?.filter((loop) => !isHairline(loop, tolerance))
      .map((loop) => fitContour(settle(loop, tolerance), null, FIT_SHARE * tolerance));
    if (!fitted?.every((contour) => contour !== null)) continue;
    const turned = ({ segments }: Contour): Contour => ({ segments: segments.map(reverse).reverse(), closed: true });
    const contours = fitted.filter(({ segments }) => segments.length > 1);
    return { contours: shrink ? contours.map(turned) : contours };
  }
  throw new EquidistError(
    'unresolved',
    'No outline within the tolerance was found for this shape. Try a slightly different distance or tolerance.',
  );
}

/**
 * Grows or shrinks the union of a figure's fills, and outlines its curves into the same result.
 * Curves have no inside to shrink: beside fills they vanish, and alone they are outlined by the distance's size.
 */
export function offsetFigure(figure: Figure, distance: number, options: OutlineOptions = {}): OffsetResult {
  finiteNumber('distance', distance);
  const style = readStyle(options);
  const frame = frameOf(figure);
  const tolerance = toleranceFor(options.tolerance, frame, Math.abs(distance));
  const prepared = prepare(figure, frame, tolerance, options.fillHoles === true);
  const signed = figure.fills.length > 0 ? distance : Math.abs(distance);
  const size = frame.size + Math.abs(distance);
  let shape =
    distance === 0
      ? cleaned(prepared.boundary, tolerance)
      : solve(prepared, signed, size, tolerance, style, options.onProgress);
  if (options.fillHoles) shape = withoutHoles(shape);
  const pathData = writePath(translated(shape, frame.origin.x, frame.origin.y), decimalsFor(tolerance));
  return { pathData, nodes: segmentCount(shape), tolerance };
}

/** A shape value keeps its figures, and with them its trees, from call to call. */
const figures = new WeakMap<Shape, Record<string, Figure>>();

function figureOf(input: ShapeInput, use: (typeof FILL_RULES)[number] | 'curves'): Figure {
  const shape = toShape(input);
  const known = figures.get(shape) ?? {};
  if (shape === input) figures.set(shape, known);
  return (known[use] ??=
    use === 'curves' ? { fills: [], curves: [shape] } : { fills: [{ shape, fillRule: use }], curves: [] });
}

/** The fill of a shape, grown by a positive distance or shrunk by a negative one. Distance 0 gives the cleaned fill. */
export function offset(shape: ShapeInput, distance: number, options?: OffsetOptions): OffsetResult {
  return offsetFigure(figureOf(shape, oneOf('fill rule', options?.fillRule, FILL_RULES)), distance, options ?? {});
}

/** Everything within a distance of the curves of a shape, open or closed. */
export function outline(shape: ShapeInput, distance: number, options?: OutlineOptions): OffsetResult {
  if (finiteNumber('distance', distance) < 0) throw invalidOption('distance of an outline', '0 or more', distance);
  return offsetFigure(figureOf(shape, 'curves'), distance, options ?? {});
}
