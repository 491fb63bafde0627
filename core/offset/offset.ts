import { figureOf } from '../curve/figure.js';
import type { ShapeInput } from '../curve/input.js';
import { FILL_RULES, type Figure, reverseContour } from '../curve/shape.js';
import { fitContour } from '../fit/fit.js';
import { finiteNumber, nonNegativeNumber, oneOf } from '../options.js';
import { withoutHoles } from '../region/boundary.js';
import { type Prepared, prepare } from '../region/prepare.js';
import { cleaned } from './cleaned.js';
import { type Draw, type Drawing, readStyle, solve, toResult } from './engine.js';
import type { OffsetOptions, OffsetResult, OutlineOptions } from './options.js';

const wholeLoop: Draw = (loop, tolerance) => [fitContour(loop, null, tolerance)];

/** The offset of a prepared figure, with its fill on the left of every contour. */
export function drawOffset(prepared: Prepared, distance: number, options: OutlineOptions): Drawing {
  const style = readStyle(options);
  if (distance === 0) return cleaned(prepared);
  const { shape, error } = solve({ prepared, distance, style, draw: wholeLoop }, options.onProgress);
  return { shape: distance < 0 ? { contours: shape.contours.map(reverseContour) } : shape, error };
}

/**
 * Grows or shrinks the union of a figure's fills, and outlines its curves into the same result.
 * Curves have no inside to shrink: beside fills they vanish, and alone they are outlined by the distance's size.
 */
export function offsetFigure(figure: Figure, distance: number, options: OutlineOptions = {}): OffsetResult {
  const prepared = prepare(figure, finiteNumber('distance', distance), options);
  const { shape, error } = drawOffset(prepared, figure.fills.length > 0 ? distance : Math.abs(distance), options);
  return toResult({ shape: options.fillHoles ? withoutHoles(shape) : shape, error }, prepared.tolerance);
}

/** The fill of a shape, grown by a positive distance or shrunk by a negative one. Distance 0 gives the cleaned fill. */
export function offset(shape: ShapeInput, distance: number, options?: OffsetOptions): OffsetResult {
  return offsetFigure(figureOf(shape, oneOf('fill rule', options?.fillRule, FILL_RULES)), distance, options ?? {});
}

/** Everything within a distance of the curves of a shape, open or closed. */
export function outline(shape: ShapeInput, distance: number, options?: OutlineOptions): OffsetResult {
  nonNegativeNumber('distance of an outline', distance);
  return offsetFigure(figureOf(shape, 'curves'), distance, options ?? {});
}
