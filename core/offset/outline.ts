// The whole outline of one source, as fitted contours.
import type { Axes } from '../fit/extrema.js';
import type { FittedContour } from '../fit/fit.js';
import { FIT_SHARE } from '../region/budget.js';
import type { Draw, Drawn } from './engine.js';
import { HAIRLINE, isHairline, settleAndFit } from './settle.js';
import { type Slice, traceOutline } from './trace.js';

/** A crack is closed if its mouth is under such a share of the tolerance, and its depth over this many times that. */
const CRACK_WIDTHS = [1, 0.3];
const DEEP_CRACK = 10;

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

/** Two straight edges that run into the solid and back, nowhere further apart than `width`. */
function isCrack({ arc: a }: Slice, { arc: b }: Slice, width: number): boolean {
  const depth = Math.min(a.span, b.span);
  const opening = (a.uy * b.tx - a.ux * b.ty) * depth;
  return (
    a.k === 0 &&
    b.k === 0 &&
    a.ux * b.tx + a.uy * b.ty < 0 &&
    depth > DEEP_CRACK * width &&
    opening >= 0 &&
    opening <= width
  );
}

/** The sides of sweeps leave such cracks at a kink that is too slight to see. The same loop if it has none. */
function withoutCracks(loop: readonly Slice[], width: number): readonly Slice[] {
  const opens = loop.map((slice, i) => isCrack(loop[(i || loop.length) - 1], slice, width));
  if (!opens.includes(true) || !opens.includes(false)) return loop;
  const first = opens.indexOf(false);
  const kept: Slice[] = [];
  for (const slice of [...loop.slice(first), ...loop.slice(0, first)]) {
    const before = kept[kept.length - 1];
    if (!before || !isCrack(before, slice, width)) {
      kept.push(slice);
      continue;
    }
    const excess = before.arc.span - slice.arc.span;
    kept.pop();
    if (excess > 0) kept.push({ ...before, arc: before.arc.part(0, excess) });
    if (excess < 0) kept.push({ ...slice, arc: slice.arc.part(before.arc.span, slice.arc.span), uncut: false });
  }
  return kept.length > 2 ? kept : loop;
}

interface Finish {
  /** The joins or caps are not all round. */
  readonly isSharp?: boolean;
  /** Those along which extrema get nodes. */
  readonly axes?: Axes;
}

/** A crack's mouth can be too wide for the curves beside it to close. Only narrower ones are closed then. */
function fitLoop(loop: readonly Slice[], tolerance: number, { isSharp, axes }: Finish): FittedContour | null {
  for (let i = 0; isSharp && i < CRACK_WIDTHS.length; i++) {
    const mended = withoutCracks(loop, CRACK_WIDTHS[i] * tolerance);
    if (mended === loop) break;
    const fitted = settleAndFit(mended, true, tolerance, axes);
    if (fitted && fitted.error <= FIT_SHARE * tolerance) return fitted;
  }
  return settleAndFit(loop, true, tolerance, axes);
}

export function fitLoops(loops: readonly Slice[][] | null, tolerance: number, finish: Finish = {}): Drawn | null {
  if (!loops) return null;
  const contours: FittedContour[] = [];
  let error = 0;
  let coarseness = 0;
  for (const loop of loops) {
    if (isHairline(loop, tolerance)) {
      error = HAIRLINE * tolerance;
      continue;
    }
    const fitted = fitLoop(loop, tolerance, finish);
    if (!fitted) return null;
    contours.push(fitted);
    if (finish.isSharp) coarseness = Math.max(coarseness, evoluteError(loop));
  }
  return { contours, error, coarseness };
}

export const outlineDrawer =
  (axes?: Axes): Draw =>
  (job, tolerance) =>
    fitLoops(traceOutline(job), tolerance, { isSharp: job.pen.join !== 'round' || job.pen.cap !== 'round', axes });
