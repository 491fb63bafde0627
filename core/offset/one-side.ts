// One side of some curves, as chains of slices in the order of the walk.
import { Arc } from '../fit/arc.js';
import { norm } from '../numeric/plane.js';
import { type Chain, stitch } from '../spatial/stitch.js';
import type { Clearance } from './clearance.js';
import type { RawOffset, Sweeps } from './sweeps.js';
import { REPORT_EVERY, STITCH_GAP, type Slice, type TraceJob, sweep } from './trace.js';

/** In radii. A line that is kept whole still passes by a loop that is shorter than this. */
const LEAST_LOOP = 2;
/** The lead bares a hairpin's legs a little past where they are found to part. */
const LEG_MARGIN = 1.2;

/** A point of the side: the number of a raw offset, which counts on round a closed curve, and a parameter on it. */
interface Place {
  readonly index: number;
  readonly at: number;
}

interface SideSlice extends Slice {
  readonly from: Place;
  readonly to: Place;
}

type Row = SideSlice[];

const lastOf = <T>(list: readonly T[]): T => list[list.length - 1];
const lengthOf = (row: readonly Slice[]): number => row.reduce((sum, { arc }) => sum + arc.span, 0);
const gapBetween = (before: Arc, after: Arc): number => norm(after.x0 - before.x1, after.y0 - before.y1);

export class OneSide {
  private readonly raws: readonly RawOffset[];
  private readonly clearance: Clearance;
  private readonly strayDepths: Sweeps['strayDepths'];
  private readonly isBackwards: boolean;

  /** Without `withSides`, only parallels and joins can be part of the line. */
  constructor(
    private readonly job: TraceJob,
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

  /**
   * The side of a single curve, in one piece. What is clear of the whole curve is on it. Each gap between such rows is
   * filled in the same way, but counting only the stretch of the curve that lies between them.
   */
  whole(closed: boolean): Chain<Slice>[] {
    const rows = this.tidyRowsBetween(this.start, this.end, closed);
    if (rows.length === 0) return [];
    if (!closed) return [{ pieces: this.bridged(this.filled(rows, this.start, this.end, true), false), closed }];
    const [first, last] = [rows[0][0].from, lastOf(lastOf(rows)).to];
    const firstAgain = { index: first.index + this.raws.length, at: first.at };
    const inner = this.filled(rows, first, last, false);
    const back = this.meet(lastOf(rows), rows[0]) ? [] : this.fill(last, firstAgain, false);
    return [{ pieces: this.bridged([...inner, ...back], true), closed }];
  }

  private get start(): Place {
    return { index: 0, at: 0 };
  }

  private get end(): Place {
    return { index: this.raws.length - 1, at: lastOf(this.raws)?.arc.span ?? 0 };
  }

  private rawAt(index: number): RawOffset {
    return this.raws[index % this.raws.length];
  }

  private meet(before: Row, after: Row): boolean {
    return gapBetween(lastOf(before).arc, after[0].arc) <= this.job.gap;
  }

  /** The parts between two places that no sweep from between them covers. Slices in a row are within `gap`. */
  private rowsBetween(from: Place, to: Place, gap: number): Row[] {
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
        if (rows.length === 0 || gapBetween(lastOf(lastOf(rows)).arc, arc) > gap) rows.push([]);
        lastOf(rows).push({ arc, raw, uncut: low === 0, from: { index, at: low }, to: { index, at: high } });
      }
    }
    return rows;
  }

  /** A piece that has been cut too short to see. */
  private isCrumb(row: Row): boolean {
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
  private withoutStrays(rows: readonly Row[], isAll: boolean): Row[] {
    const across = isAll && rows.length > 1 && this.meet(lastOf(rows), rows[0]) ? [lastOf(rows), rows[0]] : [];
    return rows.filter((row) => !this.isStray(across.includes(row) ? across.flat() : row));
  }

  private tidyRowsBetween(from: Place, to: Place, isAll = false): Row[] {
    const rows = this.withoutStrays(this.rowsBetween(from, to, this.job.gap), isAll).filter(
      (row) => !this.isCrumb(row),
    );
    const tidy: Row[] = [];
    for (let i = 0; i < rows.length; i++) {
      tidy.push(rows[i]);
      for (let j = i + 1, passed = 0; j < rows.length && passed < LEAST_LOOP * this.job.pen.radius; j++) {
        if (this.meet(lastOf(tidy), rows[j])) {
          i = j - 1;
          break;
        }
        passed += lengthOf(rows[j]);
      }
    }
    return tidy;
  }

  /** The rows, with what lies before, between and after them. At `loose` ends the line may stop short. */
  private filled(rows: readonly Row[], from: Place, to: Place, loose: boolean, looseEnd = loose): Row[] {
    const fill = (start: Place, end: Place, looseStart: boolean, looseStop: boolean): Row[] => {
      const isSameStretch = start.index === from.index && end.index === to.index;
      if (!isSameStretch) return this.fill(start, end, looseStart, looseStop);
      return looseStart || looseStop ? [] : this.byHalves(start, end);
    };
    return [
      ...fill(from, rows[0][0].from, loose, false),
      ...rows.flatMap((row, i) => {
        const next: Row | undefined = rows[i + 1];
        if (next && this.meet(row, next)) return [row];
        return [row, ...fill(lastOf(row).to, next?.[0].from ?? to, false, !next && looseEnd)];
      }),
    ];
  }

  private fill(from: Place, to: Place, loose: boolean, looseEnd = loose): Row[] {
    if (from.index === to.index && to.at - from.at <= this.job.pen.jitter) return [];
    const rows = this.tidyRowsBetween(from, to);
    if (rows.length > 0) return this.filled(rows, from, to, loose, looseEnd);
    return loose || looseEnd ? [] : this.byHalves(from, to);
  }

  /** For a stretch that buries its own side. It is parted where the raw offsets run on, if they do anywhere. */
  private byHalves(from: Place, to: Place): Row[] {
    const [head, tail] = [this.rawAt(from.index).arc.part(0, from.at), this.rawAt(to.index).arc];
    if (from.index === to.index || gapBetween(head, tail.part(to.at, tail.span)) <= this.job.gap) return [];
    const middle = (from.index + to.index - 1) / 2;
    let best = Math.floor(middle);
    for (let i = from.index, least = Infinity; i < to.index; i++)
      if (Math.abs(i - middle) < least && gapBetween(this.rawAt(i).arc, this.rawAt(i + 1).arc) <= this.job.gap)
        [best, least] = [i, Math.abs(i - middle)];
    return [
      ...this.fill(from, { index: best, at: this.rawAt(best).arc.span }, false),
      ...this.fill({ index: best + 1, at: 0 }, to, false),
    ];
  }

  /** With a straight line across each gap that is left. */
  private bridged(rows: readonly Row[], closed: boolean): Slice[] {
    return rows.flatMap((row, i): Slice[] => {
      const next: Row | undefined = rows[closed ? (i + 1) % rows.length : i + 1];
      if (!next || this.meet(row, next)) return row;
      const { arc: before, raw } = lastOf(row);
      const arc = Arc.line(before.x1, before.y1, next[0].arc.x0, next[0].arc.y0);
      return [...row, { arc, raw: { ...raw, arc, kind: 'edge', lift: 0 }, uncut: true }];
    });
  }
}
