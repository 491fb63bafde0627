// One offset, from the prepared figure to fitted contours. Every operation of this folder runs through it.
import { type Contour, type Shape, nodeCount } from '../curve/shape.js';
import { decimalsFor, writePath } from '../curve/write-path.js';
import { EquidistError } from '../errors.js';
import type { FittedContour } from '../fit/fit.js';
import { finiteNumber, invalidOption, oneOf } from '../options.js';
import { ARC_SHARE, FIT_SHARE } from '../region/budget.js';
import { type Prepared, translated } from '../region/prepare.js';
import type { Source } from '../region/source.js';
import { GROUPS_A_REPORT } from '../spatial/groups.js';
import { CAPS, JOINS, type OffsetResult, type OutlineOptions } from './options.js';
import { HAIRLINE, type Settled, furthestMove, isHairline, settle } from './settle.js';
import type { Pen } from './sweeps.js';
import { traceOutline } from './trace.js';

/**
 * A trace fails only if the lifted distance is itself a tie, or if the arcs cross inside a hair-thin feature.
 * The tie-break is a share of the tolerance and the jitter a share of the size. Both are far from round numbers.
 */
const ATTEMPTS = [
  { tieBreak: 0.01037, jitter: 1e-11, bothSides: false },
  { tieBreak: 0.01371, jitter: 2.3e-11, bothSides: true },
  { tieBreak: 0.00719, jitter: 3.1e-10, bothSides: true },
  { tieBreak: 0.01913, jitter: 1.7e-12, bothSides: true },
];

/** Shares of the tolerance: a join this near the round one is round, and loose ends this near are joined. */
const NEGLIGIBLE_JOIN = 0.02;
const BRIDGED_GAP = 0.05;
/** As in SVG. */
const DEFAULT_MITER_LIMIT = 4;

type Style = Pick<Pen, 'join' | 'cap' | 'miterLimit'>;

/** Lines and cubics in the figure's own space, with a bound on their error. */
export interface Drawing {
  readonly shape: Shape;
  readonly error: number;
}

/** What to make of one loop of the outline, which has the solid on its left. Null where a fit did not hold. */
export type Draw = (loop: readonly Settled[], tolerance: number) => (FittedContour | null)[];

export function readStyle(options: OutlineOptions): Style {
  const miterLimit = finiteNumber('miter limit', options.miterLimit ?? DEFAULT_MITER_LIMIT);
  if (miterLimit < 1) throw invalidOption('miter limit', 'at least 1', miterLimit);
  return { join: oneOf('join', options.join, JOINS), cap: oneOf('cap', options.cap, CAPS), miterLimit };
}

interface Job {
  readonly prepared: Prepared;
  readonly distance: number;
  readonly style: Style;
  readonly draw: Draw;
}

/** Appends the contours of one source, and returns their error, without that of the arcs. */
function solveSource(
  { prepared: { tolerance, frame }, distance, style, draw }: Job,
  source: Source,
  out: Contour[],
  onProgress: (done: number) => void,
): number {
  const radius = Math.abs(distance);
  const { join, cap, miterLimit } = style;
  for (const { bothSides, ...shares } of ATTEMPTS) {
    const [tieBreak, jitter] = [shares.tieBreak * tolerance, shares.jitter * (frame.size + radius)];
    const pen = { join, cap, miterLimit, radius, tieBreak, jitter, negligible: NEGLIGIBLE_JOIN * tolerance };
    const [arcError, gap] = [ARC_SHARE * tolerance, BRIDGED_GAP * tolerance];
    const loops = traceOutline({ source, pen, shrink: distance < 0, bothSides, arcError, gap, onProgress });
    const contours: (FittedContour | null)[] = [];
    let error = tieBreak;
    for (const loop of loops ?? []) {
      const settled = isHairline(loop, tolerance) ? null : settle(loop, tolerance);
      error = Math.max(error, settled ? furthestMove(settled) : HAIRLINE * tolerance);
      if (settled) contours.push(...draw(settled, FIT_SHARE * tolerance));
    }
    if (!loops || !contours.every((contour) => contour !== null)) continue;
    for (const contour of contours) {
      error = Math.max(error, contour.error);
      if (contour.segments.length > (contour.closed ? 1 : 0)) out.push(contour);
    }
    return error;
  }
  throw new EquidistError(
    'unresolved',
    'No outline within the tolerance was found for this shape. Try a slightly different distance or tolerance.',
  );
}

/** A negative distance shrinks the fill and leaves the curves out. */
export function solve(job: Job, onProgress?: (done: number) => void): Drawing {
  const { prepared, distance, style } = job;
  const { tolerance, frame } = prepared;
  const islands = prepared.islands(distance > 0);
  const reach = Math.max(0, distance) * Math.max(Math.SQRT2, style.join === 'miter' ? style.miterLimit : 0);
  const groups = islands.groups(2 * (reach + tolerance));
  const contours: Contour[] = [];
  let error = 0;
  groups.forEach((group, i) => {
    const report = (done: number): void => onProgress?.((i + done) / groups.length);
    if (i % GROUPS_A_REPORT === GROUPS_A_REPORT - 1) report(0);
    error = Math.max(error, solveSource(job, islands.sourceOf(group), contours, report));
  });
  const shape = translated({ contours }, frame.origin.x, frame.origin.y);
  return { shape, error: error + (1 - FIT_SHARE) * tolerance };
}

export function toResult({ shape, error }: Drawing, tolerance: number): OffsetResult {
  return { pathData: writePath(shape, decimalsFor(tolerance)), nodes: nodeCount(shape), tolerance, error };
}
