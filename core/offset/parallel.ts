// One side of a path: the part of its outline that the path's normals on that side end on.
import { figureOf } from '../curve/figure.js';
import type { ShapeInput } from '../curve/input.js';
import { type Figure, reverseContour } from '../curve/shape.js';
import { fitContour } from '../fit/fit.js';
import { checkOptions, finiteNumber } from '../options.js';
import { prepare } from '../region/prepare.js';
import { cleanedCurves } from './cleaned.js';
import { type Draw, readStyle, solve, toResult } from './engine.js';
import type { OffsetResult, ParallelOptions } from './options.js';
import type { Settled } from './settle.js';

/** The engine's left is the screen's right, so that side is drawn on the walk back. */
function oneSide(backwards: boolean): Draw {
  const isOnSide = ({ raw }: Settled): boolean =>
    raw.step.backwards === backwards && (raw.kind === 'parallel' || raw.step.joint !== 'end');
  return (loop, tolerance) => {
    const off = loop.findIndex((stretch) => !isOnSide(stretch));
    const fitted = off < 0 ? [fitContour(loop, null, tolerance)] : [];
    let run: Settled[] = [];
    for (let i = 1; off >= 0 && i <= loop.length; i++) {
      const stretch = loop[(off + i) % loop.length];
      if (isOnSide(stretch)) {
        run.push(stretch);
      } else if (run.length > 0) {
        fitted.push(fitContour(run, stretch.start, tolerance));
        run = [];
      }
    }
    return fitted.map((contour) => (contour && backwards ? reverseContour(contour) : contour));
  };
}

const curvesAlone = new WeakMap<Figure, Figure>();

/** One side of a figure's curves. Its fills play no part. */
export function parallelOfFigure(figure: Figure, distance: number, options: ParallelOptions = {}): OffsetResult {
  const curves = curvesAlone.get(figure) ?? { fills: [], curves: figure.curves };
  curvesAlone.set(figure, curves);
  const style = readStyle({ ...options, cap: 'round' });
  const prepared = prepare(curves, finiteNumber('distance', distance), options);
  const drawing =
    distance === 0
      ? cleanedCurves(prepared)
      : solve({ prepared, distance: Math.abs(distance), style, draw: oneSide(distance > 0) }, options.onProgress);
  return toResult(drawing, prepared.tolerance);
}

/**
 * The path at a distance on one side of a shape's curves, running the same way: to the right as seen on a screen, or to
 * the left for a negative distance. It has no loops, and breaks where the curves come nearer than that.
 *
 * @example
 * parallel('M 0 0 L 100 0', 5).pathData;
 * // → 'M 0 5 L 100 5'
 * @throws An `EquidistError` with the code `invalid-shape`, `invalid-option`, `too-large` or `unresolved`.
 */
export function parallel(shape: ShapeInput, distance: number, options?: ParallelOptions): OffsetResult {
  checkOptions(options);
  return parallelOfFigure(figureOf(shape, 'curves'), distance, options ?? {});
}
