// One offset, from the prepared figure to fitted contours. Every operation of this folder runs through it.
import type { Contour } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import type { FittedContour } from '../fit/fit.js';
import { finiteNumber, invalidOption, oneOf } from '../options.js';
import { ARC_SHARE, FIT_SHARE } from '../region/budget.js';
import type { Islands } from '../region/islands.js';
import { PREPARING, type Prepared, translated } from '../region/prepare.js';
import type { Drawing } from '../region/result.js';
import type { Source } from '../region/source.js';
import { GROUPS_A_REPORT } from '../spatial/groups.js';
import { CAPS, JOINS, type OutlineOptions } from './options.js';
import type { Pen } from './sweeps.js';
import type { TraceJob } from './trace.js';

/**
 * A trace fails only if the lifted distance is itself a tie, or if the arcs cross inside a hair-thin feature.
 * The tie-break is a share of the tolerance and the jitter a share of the size. Both are far from round numbers.
 * All but the first walk both sides of the boundary.
 */
const ATTEMPTS = [
  { tieBreak: 0.01037, jitter: 1e-11 },
  { tieBreak: 0.01371, jitter: 2.3e-11 },
  { tieBreak: 0.00719, jitter: 3.1e-10 },
  { tieBreak: 0.01913, jitter: 1.7e-12 },
];

/** Shares of the tolerance: a join this near the round one is round, and loose ends this near are joined. */
const NEGLIGIBLE_JOIN = 0.02;
const BRIDGED_GAP = 0.05;
/** However much the source has been moved, this share of the tolerance is left for the rest. */
const LEAST_SHARE = 0.2;
/**
 * The errors of further tries, as shares of the usual ones. Each has four times as many arcs as the one before, and the
 * last leaves room for what remains.
 */
const FINER_ARCS = [
  { arcs: 1 / 64, fit: 1 },
  { arcs: 1 / 4096, fit: 0.6 },
];
/** As in SVG. */
const DEFAULT_MITER_LIMIT = 4;

type Style = Pick<Pen, 'join' | 'cap' | 'miterLimit' | 'side'>;

export interface Drawn {
  readonly contours: readonly FittedContour[];
  /** Of whatever the contours' own errors leave out. */
  readonly error: number;
  /** A further error, which finer arcs would lessen. */
  readonly coarseness: number;
}

/** What to make of one source. Null if the trace did not close or a fit did not hold. */
export type Draw = (job: TraceJob, tolerance: number) => Drawn | null;

export function readStyle(options: OutlineOptions): Style {
  const miterLimit = finiteNumber('miter limit', options.miterLimit ?? DEFAULT_MITER_LIMIT);
  if (miterLimit < 1) throw invalidOption('miter limit', 'at least 1', miterLimit);
  return { join: oneOf('join', options.join, JOINS), cap: oneOf('cap', options.cap, CAPS), miterLimit };
}

interface Job {
  readonly prepared: Prepared;
  readonly islands: Islands;
  /** The numbers of the contours that are drawn together. By default, those that the distance brings near. */
  readonly groups?: readonly (readonly number[])[];
  readonly distance: number;
  readonly style: Style;
  readonly draw: Draw;
}

type Progress = (done: number) => void;

export type Attempt = Pick<Pen, 'tieBreak' | 'jitter'> & Pick<TraceJob, 'bothSides' | 'gap'>;

/** Draws with one tie-break after another, until it holds. `size` is that of the result. */
export function attempted(tolerance: number, size: number, draw: (attempt: Attempt) => Drawn | null): Drawn {
  for (const shares of ATTEMPTS) {
    const tieBreak = shares.tieBreak * tolerance;
    const drawn = draw({
      tieBreak,
      jitter: shares.jitter * size,
      bothSides: shares !== ATTEMPTS[0],
      gap: BRIDGED_GAP * tolerance,
    });
    if (drawn)
      return { contours: drawn.contours, error: Math.max(drawn.error, tieBreak), coarseness: drawn.coarseness };
  }
  throw new EquidistError(
    'unresolved',
    'No outline within the tolerance was found for this shape. Try a slightly different distance or tolerance.',
  );
}

function drawSource(
  { prepared, distance, style, draw }: Job,
  source: Source,
  tolerance: number,
  onProgress: Progress,
): Drawn {
  const radius = Math.abs(distance);
  const arcError = ARC_SHARE * prepared.tolerance;
  const { join, cap, miterLimit, side } = style;
  return attempted(tolerance, prepared.frame.size + radius, ({ tieBreak, jitter, bothSides, gap }) => {
    const pen = { radius, tieBreak, jitter, negligible: NEGLIGIBLE_JOIN * tolerance, join, cap, miterLimit, side };
    return draw({ source, pen, shrink: distance < 0, bothSides, arcError, gap, onProgress }, tolerance);
  });
}

/** Appends the contours of one group, and returns their error, without that of the arcs. */
function solveGroup(job: Job, group: readonly number[], out: Contour[], onProgress: Progress): number {
  const { islands, prepared } = job;
  const tolerance = Math.max(prepared.tolerance - islands.moved / FIT_SHARE, LEAST_SHARE * prepared.tolerance);
  let drawn = drawSource(job, islands.sourceOf(group), tolerance, onProgress);
  for (const { arcs, fit } of FINER_ARCS) {
    if (drawn.coarseness <= islands.error) break;
    drawn = drawSource(job, islands.newSourceOf(group, arcs * islands.error), fit * tolerance, () => onProgress(1));
  }
  let { error } = drawn;
  for (const contour of drawn.contours) {
    error = Math.max(error, contour.error);
    if (contour.segments.length > (contour.closed ? 1 : 0)) out.push(contour);
  }
  return error + Math.max(0, drawn.coarseness - islands.error);
}

/** A negative distance shrinks the fill. */
export function solve(job: Job, onProgress?: Progress): Drawing {
  const { prepared, islands, distance, style } = job;
  const { tolerance, frame } = prepared;
  const reach = Math.max(0, distance) * Math.max(Math.SQRT2, style.join === 'miter' ? style.miterLimit : 0);
  const groups = job.groups ?? islands.groups(2 * (reach + tolerance));
  const contours: Contour[] = [];
  let error = 0;
  for (let i = 0; i < groups.length; i++) {
    const report = (done: number): void => onProgress?.(PREPARING + ((1 - PREPARING) * (i + done)) / groups.length);
    if (i % GROUPS_A_REPORT === GROUPS_A_REPORT - 1) report(0);
    error = Math.max(error, solveGroup(job, groups[i], contours, report));
  }
  const shape = translated({ contours }, frame.origin.x, frame.origin.y);
  return { shape, error: error + islands.moved + (1 - FIT_SHARE) * tolerance };
}
