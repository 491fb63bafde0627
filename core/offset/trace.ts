// The outline as loops of arcs: the raw offsets are cut to their clear slices, and those are stitched.
import type { Arc } from '../fit/arc.js';
import { OFF_CENTRE } from '../numeric/asymmetry.js';
import type { Source } from '../region/source.js';
import { type Chain, stitch } from '../spatial/stitch.js';
import { Clearance } from './clearance.js';
import type { RawOffset, SweepList } from './sweep-list.js';
import { type Pen, Sweeps } from './sweeps.js';

/** A part of a raw offset that lies in no other sweep. */
export interface Slice {
  readonly arc: Arc;
  readonly raw: RawOffset;
  /** Whether it has the raw offset's own start. */
  readonly uncut: boolean;
}

export interface TraceJob {
  readonly source: Source;
  readonly pen: Pen;
  /** Whether the solid that grows is everything outside the fill. */
  readonly shrink: boolean;
  /** Walks both sides of the boundary. Slower, but right even where its arcs cross within their error. */
  readonly bothSides: boolean;
  /** How far the arcs are from the source. */
  readonly arcError: number;
  /** The widest gap that may be bridged. */
  readonly gap: number;
  readonly onProgress?: (done: number) => void;
}

/** In jitters: shorter slices are only the sweeps' overlap with their neighbours. */
export const MIN_SLICE = 30;
/** In jitters: ends this close are the same crossing, found from its two sides. */
export const STITCH_GAP = 10 * MIN_SLICE;
/** A point that is this many arc errors nearer than the radius to one of the arcs is surely off the outline. */
const BURIED = 3;
/** With more arcs than this, a ray across the source is worth avoiding. */
const LONG_RAY = 2000;
/** Raw offsets between progress reports. */
export const REPORT_EVERY = 4096;

/** The raw offsets of a job, and what tells their clear parts. */
export function sweep({ source, pen, shrink, bothSides, arcError }: TraceJob): {
  sweeps: Sweeps;
  clearance: Clearance;
} {
  const sweeps = new Sweeps(source.walks(bothSides || !shrink, bothSides || shrink), source.arcs.length, pen);
  const buriedWithin = sweeps.round ? Math.max(0, pen.radius - BURIED * arcError) : 0;
  return {
    sweeps,
    clearance: new Clearance(source, sweeps, MIN_SLICE * pen.jitter, buriedWithin),
  };
}

/** The slices, in rows that need no search to stitch. */
export function clearRows(
  { rawOffsets }: SweepList,
  clearance: Clearance,
  jitter: number,
  onProgress?: (done: number) => void,
): Slice[][] {
  const minLength = MIN_SLICE * jitter;
  const rows: Slice[][] = [];
  let last: Arc | null = null;
  for (let index = 0; index < rawOffsets.length; index++) {
    const raw = rawOffsets[index];
    if (index % REPORT_EVERY === REPORT_EVERY - 1) onProgress?.(index / rawOffsets.length);
    const parts = clearance.clearParts(raw);
    for (let i = 0; i < parts.length; i += 2) {
      const arc = raw.arc.part(parts[i], parts[i + 1]);
      if (!last || Math.abs(arc.x0 - last.x1) + Math.abs(arc.y0 - last.y1) > minLength) rows.push([]);
      rows[rows.length - 1].push({ arc, raw, uncut: parts[i] === 0 });
      last = arc;
    }
  }
  return rows;
}

/** Loops with the solid on their left, or null if they do not close. */
export function traceOutline(job: TraceJob): Slice[][] | null {
  const { source, pen, shrink, gap } = job;
  const isOneSided = !job.bothSides && source.arcs.length > LONG_RAY && source.isAllBoundary;
  // To enter the solid a raw offset must cross a sweep, so each chain lies wholly inside or outside.
  const isOutside = ({ pieces }: Chain<Slice>): boolean => {
    const { arc, raw } = pieces.reduce((best, slice) => (slice.arc.span > best.arc.span ? slice : best));
    const { x1: x, y1: y, ux, uy } = arc.part(0, OFF_CENTRE * arc.span);
    const depth = pen.radius + raw.lift;
    const seesFoot =
      isOneSided &&
      raw.kind === 'parallel' &&
      source.isOpenBetween(x, y, x - depth * uy, y + depth * ux, raw.step.item);
    return seesFoot || source.isFilled(x, y) === shrink;
  };
  const { sweeps, clearance } = sweep(job);
  const rows = clearRows(sweeps, clearance, pen.jitter, job.onProgress);
  sweeps.release();
  return closedLoops(stitch(rows, STITCH_GAP * pen.jitter).filter(isOutside), gap);
}

/** Null if loose ends are further apart than `gap`. */
export function closedLoops(chains: readonly Chain<Slice>[], gap: number): Slice[][] | null {
  const loops: Slice[][] = [];
  const loose: Slice[][] = [];
  for (const { pieces, closed } of chains) (closed ? loops : loose).push(pieces);
  for (const { pieces, closed } of stitch(loose, gap)) {
    if (!closed) return null;
    loops.push(pieces);
  }
  return loops;
}
