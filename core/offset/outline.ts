// The whole outline of one source, as fitted contours.
import type { FittedContour } from '../fit/fit.js';
import type { Draw } from './engine.js';
import { HAIRLINE, isHairline, settleAndFit } from './settle.js';
import { type Slice, traceOutline } from './trace.js';

/**
 * Where a curve is tighter than the radius, a cut end or a bevel can bare its evolute, the envelope of its normals.
 * The arcs give that as a polygon, with a side for each normal between two of them. This estimates how far off it is.
 */
function evoluteError(loop: readonly Slice[]): number {
  let most = 0;
  for (const { arc, raw } of loop)
    if (raw.kind === 'evolute') most = Math.max(most, arc.span * Math.min(1, Math.abs(raw.step.arc.turn)));
  return most;
}

export const drawOutline: Draw = (job, tolerance) => {
  const loops = traceOutline(job);
  if (!loops) return null;
  const contours: FittedContour[] = [];
  let [error, coarseness] = [0, 0];
  for (const loop of loops) {
    if (isHairline(loop, tolerance)) {
      error = HAIRLINE * tolerance;
      continue;
    }
    const fitted = settleAndFit(loop, true, tolerance);
    if (!fitted) return null;
    contours.push(fitted);
    coarseness = Math.max(coarseness, evoluteError(loop));
  }
  return { contours, error, coarseness };
};
