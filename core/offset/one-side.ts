// One side of some curves, as chains of slices in the order of the walk.
import { type Arc, isKinked } from '../fit/arc.js';
import { CORNER } from '../fit/fit.js';
import { norm } from '../numeric/plane.js';
import { type Chain, stitch } from '../spatial/stitch.js';
import type { Clearance } from './clearance.js';
import type { RawOffset } from './sweep-list.js';
import type { Sweeps } from './sweeps.js';
import { REPORT_EVERY, STITCH_GAP, type Slice, type TraceJob, sweep } from './trace.js';

/** The lead bares a hairpin's legs a little past where they are found to part. */
const LEG_MARGIN = 1.2;

/** A point of the side: the number of a raw offset, which counts on round a closed curve, and a parameter on it. */
export interface Place {
  readonly index: number;
  readonly at: number;
}

interface SideSlice extends Slice {
  readonly from: Place;
  readonly to: Place;
}

export type Row = SideSlice[];

export const lastOf = <T>(list: readonly T[]): T => list[list.length - 1];
export const lengthOf = (row: readonly Slice[]): number => row.reduce((sum, { arc }) => sum + arc.span, 0);
export const gapBetween = (before: Arc, after: Arc): number => norm(after.x0 - before.x1, after.y0 - before.y1);

/** Whether two slices are of one row. A distant part of the line that cuts into a hairpin's tip is no leg of it. */
function runsOn(before: Slice, after: Slice, gap: number): boolean {
  const cutsIntoTip =
    (before.raw.kind === 'stray') !== (after.raw.kind === 'stray') &&
    Math.abs(before.raw.step.item - after.raw.step.item) > 1 &&
    isKinked(before.arc, after.arc, CORNER);
  return !cutsIntoTip && gapBetween(before.arc, after.arc) <= gap;
}

export class OneSide {
  protected readonly raws: readonly RawOffset[];
  private readonly clearance: Clearance;
  private readonly strayDepths: Sweeps['strayDepths'];
  private readonly isBackwards: boolean;

  /** Without `withSides`, only parallels and joins can be part of the line. */
  constructor(
    protected readonly job: TraceJob,
    withSides: boolean,
  ) {
    const { sweeps, clearance } = sweep(job);
    this.strayDepths = sweeps.strayDepths;
    this.clearance = clearance;
    this.isBackwards = job.pen.side?.backwards ?? false;
    this.raws = sweeps.rawOffsets.filter(({ kind, step }) => {
      const isOfArc = kind === 'parallel' || (withSides && kind === 'fold');
      const isOfJoint = kind === 'side' || kind === 'evolute' ? withSides : kind !== 'fold';
      return (
        step.backwards === this.isBackwards && step.arc.span > 0 && (isOfArc || (isOfJoint && step.joint !== 'end'))
      );
    });
  }

  /** What is clear of the whole source, in pieces, in the source's order. */
  broken(): Chain<SideSlice>[] {
    const { pen, gap } = this.job;
    const rows = this.withoutStrays(this.rowsBetween(this.start, this.end, STITCH_GAP * pen.jitter), true);
    const chains = stitch(rows, STITCH_GAP * pen.jitter);
    const loose = chains.filter(({ closed }) => !closed).map(({ pieces }) => pieces);
    const firstOf = ({ pieces }: Chain<SideSlice>): SideSlice => (this.isBackwards ? lastOf(pieces) : pieces[0]);
    const way = this.isBackwards ? -1 : 1;
    return [...chains.filter(({ closed }) => closed), ...stitch(loose, gap)]
      .filter(({ pieces }) => !this.isCrumb(pieces))
      .map((chain) => ({ chain, first: firstOf(chain) }))
      .sort(
        ({ first: a }, { first: b }) =>
          a.raw.step.item - b.raw.step.item || way * (a.from.index - b.from.index || a.from.at - b.from.at),
      )
      .map(({ chain }) => chain);
  }

  protected get start(): Place {
    return { index: 0, at: 0 };
  }

  protected get end(): Place {
    return { index: this.raws.length - 1, at: lastOf(this.raws)?.arc.span ?? 0 };
  }

  protected rawAt(index: number): RawOffset {
    return this.raws[index % this.raws.length];
  }

  protected meet(before: Row, after: Row): boolean {
    return gapBetween(lastOf(before).arc, after[0].arc) <= this.job.gap;
  }

  /** The parts between two places that no sweep from between them covers. Slices in a row are within `gap`. */
  protected rowsBetween(from: Place, to: Place, gap: number): Row[] {
    const { raws, job } = this;
    const isAll = to.index - from.index >= raws.length - 1;
    const count = job.source.arcs.length;
    const along = (item: number): number =>
      ((this.isBackwards ? -1 : 1) * (item - this.rawAt(from.index).step.item) + count) % count;
    const counts = isAll ? undefined : (item: number): boolean => along(item) <= along(this.rawAt(to.index).step.item);
    const rows: Row[] = [];
    for (let index = from.index; index <= to.index; index++) {
      if (index % REPORT_EVERY === REPORT_EVERY - 1)
        job.onProgress?.(from.index === 0 && isAll ? index / raws.length : 1);
      const raw = this.rawAt(index);
      const parts = this.clearance.clearParts(raw, counts);
      for (let i = 0; i < parts.length; i += 2) {
        const low = Math.max(parts[i], index === from.index ? from.at : 0);
        const high = Math.min(parts[i + 1], index === to.index ? to.at : Infinity);
        if (high - low <= job.pen.jitter) continue;
        const arc = raw.arc.part(low, high);
        const slice = { arc, raw, uncut: low === 0, from: { index, at: low }, to: { index, at: high } };
        if (rows.length === 0 || !runsOn(lastOf(lastOf(rows)), slice, gap)) rows.push([]);
        lastOf(rows).push(slice);
      }
    }
    return rows;
  }

  /** A piece that has been cut too short to see. */
  protected isCrumb(row: Row): boolean {
    const isAll = row[0].uncut && row[0].from.index === 0 && lastOf(row).to.index === this.raws.length - 1;
    return !isAll && lengthOf(row) <= this.job.arcError;
  }

  /** Whether a row only goes round a hairpin from within, as far as its legs run together. */
  private isStray(row: Row): boolean {
    const tip = row.findIndex(({ raw }) => raw.kind === 'stray');
    if (tip < 0) return false;
    const alongSource = (leg: Row): number =>
      leg.reduce(
        (sum, { arc, raw }) =>
          sum + (raw.kind === 'parallel' ? (arc.length * raw.step.arc.length) / raw.arc.length : 0),
        0,
      );
    const depth = this.strayDepths.get(row[tip].raw.step) ?? 0;
    return Math.max(alongSource(row.slice(0, tip)), alongSource(row.slice(tip))) <= LEG_MARGIN * depth;
  }

  /** `isAll` says that the rows are those of the whole source, in which one may go on round a closed curve. */
  protected withoutStrays(rows: readonly Row[], isAll: boolean): Row[] {
    const goesOn = isAll && rows.length > 1 && runsOn(lastOf(lastOf(rows)), rows[0][0], this.job.gap);
    const across = goesOn ? [lastOf(rows), rows[0]] : [];
    return rows.filter((row) => !this.isStray(across.includes(row) ? across.flat() : row));
  }
}
