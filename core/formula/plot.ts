// The curve of some formulas as few lines and cubics.
import { frameAround } from '../curve/frame.js';
import { nodeCount } from '../curve/shape.js';
import { decimalsFor, writePath } from '../curve/write-path.js';
import { toArcSpline } from '../fit/arc-spline.js';
import { Arc, kink } from '../fit/arc.js';
import { fitArcs } from '../fit/fit.js';
import type { Bounds } from '../numeric/plane.js';
import { checkOptions } from '../options.js';
import { toleranceFor } from '../tolerance.js';
import { type CurveFormulas, type CurveOptions, FormulaCurve } from './curve.js';

export type { CurveFormulas };

export interface PlotOptions extends CurveOptions {
  tolerance?: number;
}

export interface PlotResult {
  /** Empty if the curve stays outside the bounds. */
  pathData: string;
  nodes: number;
  tolerance: number;
  /** Those given, or those chosen. */
  bounds: Bounds;
  range: [from: number, to: number];
}

/** Shares of the tolerance. Tracing may spend its error once and its noise twice, on a piece or on closing a gap. */
const TRACE_ERROR = 0.005;
const TRACE_NOISE = 0.03;
const ARC_SHARE = 0.1;
const FIT_SHARE = 0.77;
/** The share of the progress that tracing takes. */
const TRACING = 0.6;

/** Kinks, in radians, that show a line to be a chord of a gentle bend: above rounding, and below a corner. */
const GENTLE = [1e-7, 0.02];
/** The bend given to such a line: at most this many radians, and this share of the tolerance. */
const TOKEN_BEND = 1e-6;

/** The fitter keeps every long line, with a node at each end. The flat stretches of a curve need neither. */
function withoutFalseLines(arcs: readonly Arc[], tolerance: number): Arc[] {
  const isGentle = (before?: Arc, after?: Arc): boolean => {
    const angle = before && after && Math.min(before.span, after.span) > tolerance ? Math.abs(kink(before, after)) : 0;
    return angle > GENTLE[0] && angle < GENTLE[1];
  };
  return arcs.map((arc, i) => {
    if (arc.k !== 0 || !(isGentle(arcs[i - 1], arc) || isGentle(arc, arcs[i + 1]))) return arc;
    const bend = TOKEN_BEND * Math.min(1, tolerance / arc.span);
    return Arc.through(arc.x0, arc.y0, arc.tx - bend * arc.ty, arc.ty + bend * arc.tx, arc.x1, arc.y1);
  });
}

/**
 * The curve of some formulas as few lines and cubics. Coordinates are the formulas' own, so on a screen y points down.
 *
 * @example
 * plotCurve({ x: 't', y: '2t' }, { range: [0, 10] }).pathData;
 * // → 'M 0 0 L 10 20'
 * @throws An `EquidistError` with the code `invalid-formula`, `invalid-shape`, `invalid-option`, `too-large` or
 * `unresolved`.
 */
export function plotCurve(formulas: CurveFormulas, options: PlotOptions = {}): PlotResult {
  checkOptions(options);
  const { onProgress, tolerance: asked } = options ?? {};
  const read = new FormulaCurve(formulas, options ?? {});
  const { bounds, range, size } = read;
  const tolerance = toleranceFor(asked, { origin: frameAround(bounds).origin, size });
  const accuracy = { error: TRACE_ERROR * tolerance, noise: TRACE_NOISE * tolerance };
  const traced = read.shape(accuracy, (done) => onProgress?.(TRACING * done)).contours;
  const contours = traced
    .map((contour, i) => {
      onProgress?.(TRACING + ((1 - TRACING) * i) / traced.length);
      const { arcs, closed } = toArcSpline(contour, ARC_SHARE * tolerance);
      return fitArcs(withoutFalseLines(arcs, tolerance), closed, FIT_SHARE * tolerance);
    })
    .filter(({ segments }) => segments.length > 0);
  onProgress?.(1);
  const pathData = writePath({ contours }, decimalsFor(tolerance));
  return { pathData, nodes: nodeCount({ contours }), tolerance, bounds, range: [...range] };
}
