import { dashed } from '../curve/dash.js';
import { figureOf } from '../curve/figure.js';
import { frameOf } from '../curve/frame.js';
import type { ShapeInput } from '../curve/input.js';
import { FILL_RULES, type Figure, reverseContour } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import { UPRIGHT } from '../fit/extrema.js';
import { mapped } from '../numeric/lists.js';
import { checkOptions, finiteNumber, invalidOption, nonNegativeNumber, oneOf } from '../options.js';
import { withoutHoles } from '../region/boundary.js';
import { type Prepared, prepare } from '../region/prepare.js';
import { toleranceFor } from '../tolerance.js';
import { cleaned } from '../region/cleaned.js';
import { checkPen, drawElliptical } from './ellipse.js';
import { readStyle, solve } from './engine.js';
import { type Drawing, toResult, type OffsetResult } from '../region/result.js';
import type { EllipticalPen, OffsetOptions, OutlineOptions, StepOptions } from './options.js';
import { outlineDrawer } from './outline.js';
import { checkProfile } from './varied/profile.js';
import { drawVaried } from './varied/varied.js';

/** The offset of a prepared figure, with its fill on the left of every contour. */
export function drawOffset(
  prepared: Prepared,
  distance: number,
  options: OutlineOptions & StepOptions,
  axes = UPRIGHT,
): Drawing {
  const style = readStyle(options);
  if (distance === 0) return cleaned(prepared);
  const hasCaps = prepared.curves.contours.some(({ closed }) => !closed);
  const islands = prepared.islands({
    withCurves: distance > 0,
    isSharp: style.join !== 'round' || (hasCaps && style.cap !== 'round'),
  });
  const { shape, error } = solve(
    { prepared, islands, distance, style, draw: outlineDrawer(options.isInterim ? undefined : axes) },
    options.onProgress,
  );
  return { shape: distance < 0 ? { contours: mapped(shape.contours, reverseContour) } : shape, error };
}

function drawRound(
  figure: Figure,
  distance: number,
  options: OutlineOptions & StepOptions,
  axes = UPRIGHT,
): Drawing & { tolerance: number } {
  const prepared = prepare(figure, distance, options);
  const { shape, error } = drawOffset(prepared, figure.fills.length > 0 ? distance : Math.abs(distance), options, axes);
  return { shape, error, tolerance: prepared.tolerance };
}

function finished(
  { shape, error, tolerance }: Drawing & { tolerance: number },
  { fillHoles }: OutlineOptions,
): OffsetResult {
  return toResult({ shape: fillHoles ? withoutHoles(shape) : shape, error }, tolerance);
}

/** It stands apart from `offsetFigure`, so that a program that only offsets can do without its code. */
export function offsetByProfile(
  figure: Figure,
  distance: number | EllipticalPen,
  options: OutlineOptions,
): OffsetResult {
  const [pen, profile, { join, cap }] = [checkPen(distance), checkProfile(options.profile), readStyle(options)];
  if (typeof pen !== 'number' || join !== 'round' || cap !== 'round')
    throw new EquidistError('invalid-option', 'A profile needs a single distance, with round joins and caps.');
  return finished(drawVaried(figure, pen, [profile], options), options);
}

/**
 * Grows or shrinks the union of a figure's fills, and outlines its curves into the same result.
 * Curves have no inside to shrink: beside fills they vanish, and alone they are outlined by the distance's size.
 */
export function offsetFigure(
  figure: Figure,
  distance: number | EllipticalPen,
  options: OutlineOptions & StepOptions = {},
): OffsetResult {
  const pen = checkPen(distance);
  return finished(
    typeof pen === 'number' ? drawRound(figure, pen, options) : drawElliptical(figure, pen, options, drawRound),
    options,
  );
}

/**
 * The fill of a shape, grown by a positive distance or shrunk by a negative one. Distance 0 gives the cleaned fill.
 * A distance `{ x, y }` is an elliptical pen.
 *
 * @example
 * offset('M 0 0 H 100 V 50 H 0 Z', 10, { join: 'miter' }).pathData;
 * // → 'M -10 -10 L 110 -10 L 110 60 L -10 60 Z'
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large` or `unresolved`.
 */
export function offset(shape: ShapeInput, distance: number | EllipticalPen, options?: OffsetOptions): OffsetResult {
  checkOptions(options);
  if ((options as OutlineOptions | undefined)?.profile)
    throw new EquidistError('invalid-option', 'To grow a fill by a profile, call outline with withFill: true.');
  return offsetFigure(figureOf(shape, oneOf('fill rule', options?.fillRule, FILL_RULES)), distance, options ?? {});
}

/** The length of a dash that has none, as a share of the tolerance: too short to matter, and enough to have a heading. */
const DOT_SHARE = 0.02;

function inDashes(
  figure: Figure,
  distance: number,
  { dashes, dashOffset = 0, cap, tolerance }: OutlineOptions,
): Figure {
  if (figure.fills.length > 0) throw new EquidistError('invalid-option', 'Dashes cannot be combined with withFill.');
  if (!Array.isArray(dashes)) throw invalidOption('dashes', 'an array of lengths', dashes);
  const dashing = {
    dashes: Array.from(dashes, (length) => nonNegativeNumber('length of a dash or gap', length)),
    dashOffset: finiteNumber('dash offset', dashOffset),
  };
  const dot = cap === 'butt' ? 0 : DOT_SHARE * toleranceFor(tolerance, frameOf(figure), distance);
  return { fills: [], curves: figure.curves.map((curves) => dashed(curves, dashing, dot)) };
}

/**
 * Everything within a distance of the curves of a shape, open or closed. The distance may be an elliptical pen, or
 * vary along each curve by a `profile`.
 *
 * @example
 * outline('M 0 0 L 100 0', 5, { cap: 'butt' }).pathData;
 * // → 'M 0 5 L 0 -5 L 100 -5 L 100 5 Z'
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large` or `unresolved`.
 */
export function outline(shape: ShapeInput, distance: number | EllipticalPen, options?: OutlineOptions): OffsetResult {
  checkOptions(options);
  const pen = checkPen(distance);
  const radius = nonNegativeNumber('distance of an outline', typeof pen === 'number' ? pen : pen.x);
  const given = options ?? {};
  const figure = figureOf(shape, given.withFill ? oneOf('fill rule', given.fillRule, FILL_RULES) : 'curves');
  const draw = given.profile === undefined ? offsetFigure : offsetByProfile;
  return draw(given.dashes ? inDashes(figure, radius, given) : figure, distance, given);
}
