import { figureOf } from '../../curve/figure.js';
import type { Contour } from '../../curve/shape.js';
import { EquidistError } from '../../errors.js';
import { fairLoop, fairRun } from '../../fit/fair.js';
import { offsetFigure } from '../../offset/offset.js';
import { checkOptions, finiteNumber, invalidOption, positiveNumber } from '../../options.js';
import { runsBetweenCorners } from './corners.js';
import { type Crossing, type Pixels, outlinesOf } from './outlines.js';

export type { Pixels };

export interface TraceOptions {
  /** The alpha at which the outline runs: a share from 0 to 1, or above that a level up to 255. By default a half. */
  threshold?: number;
  /** In pixels. By default 0.3, and more for a very large picture or for edges that are not anti-aliased. */
  tolerance?: number;
  /** Called now and then with the share done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

export interface TraceResult {
  /** Absolute M, L, C and Z; the same fill under both rules; '' for nothing. */
  pathData: string;
  nodes: number;
  /** The tolerance that was applied. */
  tolerance: number;
}

/** Four times the pixels of Figma's largest image. */
const MAX_PIXELS = 8192 * 8192;
/** In pixels: default tolerances, just above the noise of a smooth edge and the stairs of a hard one. */
const [SMOOTH_TOLERANCE, HARD_TOLERANCE] = [0.3, 1];
const TOLERANCE_OF_SIDE = 1 / 8000;
/** Alpha has 255 steps, so nothing finer is known. */
const FINEST = 0.01;
/** The edges are hard if more than this share of their crossings is. */
const MOSTLY = 0.9;
/** A speck has under so many pixels, or is narrower than this share of the picture. It never fills a hundredth of it. */
const [SPECK_AREA, SPECK_OF_SIDE, SPECK_OF_AREA] = [10, 1 / 400, 1 / 100];
/** In pixels: corners are judged this far to each side. Less would take noise for corners. */
const [SMOOTH_SPAN, HARD_SPAN] = [3, 7];
/** Shares of the tolerance. Most goes to smoothing, which takes out the pixels' noise and so comes nearer the truth. */
const [SMOOTHING_SHARE, FIT_SHARE, CLEANING_SHARE] = [0.65, 0.32, 0.03];
/** Between samples, in tolerances and at least in pixels. */
const [SPACING, LEAST_SPACING] = [2, 0.75];
/** The share of the time that finding the outlines takes. */
const SCANNING = 0.5;

function checkPixels(image: Pixels): void {
  const { width, height, data } = image ?? {};
  if (![width, height].every((side) => Number.isInteger(side) && side >= 0))
    throw new EquidistError('invalid-shape', 'A picture needs a width and a height, as whole numbers of pixels.');
  if (width * height > MAX_PIXELS)
    throw new EquidistError(
      'too-large',
      `A picture of ${width} × ${height} pixels is beyond the limit of 8192 × 8192.`,
    );
  if (!(Array.isArray(data) || ArrayBuffer.isView(data)) || data.length !== 4 * width * height)
    throw new EquidistError(
      'invalid-shape',
      `A picture of ${width} × ${height} pixels needs ${4 * width * height} numbers as its data: red, green, blue and alpha for each.`,
    );
  if (/^\[object Uint8/.test(Object.prototype.toString.call(data))) return;
  for (let i = 3; i < data.length; i += 4)
    if (!(typeof data[i] === 'number' && data[i] >= 0 && data[i] <= 255))
      throw new EquidistError('invalid-shape', `The picture has an alpha of ${data[i]}, which is not from 0 to 255.`);
}

/** Between two steps of alpha at either end, so that 0 takes whatever shows and 1 what is opaque. */
function levelOf(threshold: unknown): number {
  const value = finiteNumber('threshold', threshold ?? 0.5);
  if (value < 0 || value > 255) throw invalidOption('threshold', 'from 0 to 1, or a level of alpha up to 255', value);
  return Math.min(254.5, Math.max(0.5, value > 1 ? value : 255 * value));
}

function fitOutline(outline: readonly Crossing[], span: number, tolerance: number): Contour {
  const spacing = Math.max(LEAST_SPACING, SPACING * tolerance);
  const fairing = { slack: SMOOTHING_SHARE * tolerance, fit: FIT_SHARE * tolerance, spacing };
  const runs = runsBetweenCorners(outline, span, fairing.slack);
  if (runs.length === 0) return fairLoop([...outline, outline[0]], fairing);
  return { segments: runs.flatMap((run) => fairRun(run, fairing).segments), closed: true };
}

/**
 * The outline of a picture's alpha, to a fraction of a pixel, as few lines and cubics. Pixel (i, j) covers
 * [i, i + 1] × [j, j + 1]. Corners come out sharp, and specks and pinholes are left out.
 *
 * @example
 * traceImage({ width: 8, height: 4, data: new Uint8Array(8 * 4 * 4).fill(255) }).pathData;
 * // → 'M 0 0 L 8 0 L 8 4 L 0 4 Z'
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large` or `unresolved`.
 */
export function traceImage(image: Pixels, options?: TraceOptions): TraceResult {
  checkOptions(options);
  checkPixels(image);
  const { threshold, onProgress } = options ?? {};
  const asked = options?.tolerance === undefined ? undefined : positiveNumber('tolerance', options.tolerance);
  if (asked !== undefined && asked < FINEST) throw invalidOption('tolerance', `at least ${FINEST} pixels`, asked);
  const side = Math.max(image.width, image.height);
  const speck = Math.min(SPECK_OF_AREA * image.width * image.height, Math.max(SPECK_AREA, (SPECK_OF_SIDE * side) ** 2));
  const outlines = outlinesOf(image, levelOf(threshold), speck, (done) => onProgress?.(SCANNING * done));

  const crossings = outlines.flat();
  const isHard = crossings.filter(({ hard }) => hard).length > MOSTLY * crossings.length;
  const tolerance = asked ?? Math.max(isHard ? HARD_TOLERANCE : SMOOTH_TOLERANCE, TOLERANCE_OF_SIDE * side);
  const contours = outlines.map((outline, i) => {
    onProgress?.(SCANNING + ((1 - SCANNING) * i) / outlines.length);
    return fitOutline(outline, isHard ? HARD_SPAN : SMOOTH_SPAN, tolerance);
  });
  // Outlines less than a pixel apart may cross once they are fitted.
  const fitted = figureOf({ contours: contours.filter(({ segments }) => segments.length > 0) }, 'nonzero');
  const { pathData, nodes } = offsetFigure(fitted, 0, { tolerance: CLEANING_SHARE * tolerance });
  return { pathData, nodes, tolerance };
}
