// The cheapest sequence of lines and circular arcs through noisy samples, by dynamic programming.
import { norm } from '../../numeric/plane.js';
import { type Fit, Moments, footOn } from './moments.js';
import {
  ARC,
  FEWEST,
  LEVEL,
  LINE,
  MOST_BLUNTED,
  PRICES,
  type Piece,
  type Survey,
  join,
  jointBetween,
  weightAt,
} from './pieces.js';
import type { Sample } from './samples.js';

/** By kind: the variances of place and heading at the end of a least-squares fit of unit weight and length. */
const [PLACE_DOUBT, HEADING_DOUBT] = [
  [1, 4, 9],
  [0, 12, 192],
];
/** A candidate that costs so much more than the best is given up. */
const HOPELESS = 36;
/** Of two starts nearer together than this share of their age, only the better goes on. So the time is about linear. */
const THINNING = 0.3;
/** A start's joints are priced afresh each time that its age has grown by this factor. */
const RENEWAL = 1.5;
/** The pieces on either side of a loop's first sample that may be drawn again. */
const SEAM = 4;

/** A sample at which a piece may begin. */
class Start {
  readonly moments: Moments;
  /** By kind: its own cost up to the latest sample, and the cost before it, as last worked out or at best. */
  readonly own = [0.5, 0.5, 0.5];
  readonly entry: number[];
  /** The age at which its entries are next forgotten, as its course may have changed. */
  private renewal = 2;
  private readonly floor: number;

  constructor(
    readonly first: number,
    sample: Sample,
    /** The pieces that it may follow, cheapest first. */
    readonly befores: readonly Piece[],
  ) {
    const floor = (this.floor = befores[0]?.cost ?? 0);
    this.moments = new Moments(sample);
    this.entry = [floor, floor, floor];
  }

  get score(): number {
    const { own, entry } = this;
    return Math.min(own[LEVEL] + entry[LEVEL], own[LINE] + entry[LINE], own[ARC] + entry[ARC]);
  }

  fit(kind: number, fit: Fit): boolean {
    return kind === ARC ? this.moments.circle(fit) : this.moments.line(kind === LEVEL, fit);
  }

  extend(age: number, sample: Sample, weight: number, scratch: Fit): void {
    this.moments.add(sample, weight);
    if (age >= this.renewal) {
      this.entry.fill(this.floor);
      this.renewal = age * RENEWAL;
    }
    for (let kind = LEVEL; kind <= ARC; kind++) {
      const isHopeless = age > FEWEST[ARC] && this.own[kind] === Infinity && kind !== ARC;
      const fits = !isHopeless && age >= FEWEST[kind] && this.fit(kind, scratch);
      // A line that is far worse than the circle will not recover.
      this.own[kind] =
        fits && !(kind !== ARC && scratch.residual > this.own[ARC] + HOPELESS)
          ? PRICES[kind] + scratch.residual
          : Infinity;
    }
  }
}

function pieceOf({ samples }: Survey, start: Start, last: number, kind: number, fit: Fit): Piece {
  const { first, moments } = start;
  const sample = samples[last % samples.length];
  const length = moments.length + norm(sample.dx, sample.dy);
  start.fit(kind, fit);
  return {
    first,
    last,
    kind,
    residual: fit.residual,
    start: footOn(fit, samples[first % samples.length]),
    end: footOn(fit, sample),
    placeDoubt: PLACE_DOUBT[kind] / moments.weight,
    headingDoubt: HEADING_DOUBT[kind] / (moments.weight * length * length),
    cost: Infinity,
    before: undefined,
    beginsAtCorner: true,
  };
}

/** For each kind, the best last piece of a drawing of the samples from `origin` to `end`. */
function search(survey: Survey, origin: number, end: number): Piece[] {
  const { samples } = survey;
  const count = samples.length;
  let arrivals: Piece[] = [];
  const starts: Start[] = [];
  const fit: Fit = { x: 0.5, y: 0.5, tx: 0.5, ty: 0.5, k: 0.5, residual: 0.5 };
  for (let last = origin; last < end; last++) {
    const [sample, weight] = [samples[last % count], weightAt(survey, last)];
    if (last === origin || arrivals.length > 0) starts.push(new Start(last, sample, arrivals));
    for (const start of starts) start.extend(last - start.first + 1, sample, weight, fit);
    const best: Piece[] = [];
    let least = Infinity;
    for (let kind = ARC; kind >= LEVEL; kind--) {
      // Joints are slow to price, so only the start that promises most is priced afresh, until none promises more.
      let found: Piece | undefined;
      for (let tries = 0; tries < starts.length; tries++) {
        let promising: Start | undefined;
        let promise = Math.min(found ? found.cost - 1e-6 : Infinity, least + HOPELESS / 2);
        for (const start of starts) {
          const cost = start.entry[kind] + start.own[kind];
          if (cost < promise) {
            promising = start;
            promise = cost;
          }
        }
        if (!promising) break;
        const piece = pieceOf(survey, promising, last, kind, fit);
        join(survey, piece, promising.own[kind], promising.befores);
        promising.entry[kind] = piece.cost - promising.own[kind];
        if (piece.cost < (found?.cost ?? Infinity)) found = piece;
      }
      if (found) least = Math.min(least, best[best.push(found) - 1].cost);
    }
    arrivals = best
      .concat(arrivals.filter((piece) => piece.last >= last - MOST_BLUNTED))
      .sort((a, b) => a.cost - b.cost);
    let kept = 0;
    for (const start of starts) {
      const age = last - start.first;
      if (age > 2 * FEWEST[ARC] && start.score > least + HOPELESS) continue;
      const older = starts[kept - 1];
      if (!older || start.first - older.first > THINNING * age) starts[kept++] = start;
      else if (start.score < older.score) starts[kept - 1] = start;
    }
    starts.length = kept;
  }
  return arrivals.filter(({ last }) => last === end - 1);
}

/** The best pieces for some samples, with the `others` that complete their loop. */
function piecesFor(survey: Survey, origin: number, end: number, others: readonly Piece[] = []): Piece[] {
  let [best, least]: [Piece[], number] = [[], Infinity];
  for (const last of search(survey, origin, end)) {
    const own = [last];
    while (own[own.length - 1].before) own.push(own[own.length - 1].before!);
    const all = [...own.reverse(), ...others];
    const seams = [...new Set(survey.closed ? [0, own.length % all.length] : [])];
    const joints = seams.map((i) => jointBetween(survey, all[(i || all.length) - 1], all[i]));
    const cost = joints.reduce((sum, joint) => sum + joint.cost, last.cost);
    seams.forEach((i, k) => (all[i] = { ...all[i], beginsAtCorner: joints[k].isCorner }));
    if (cost < least) [best, least] = [all, cost];
  }
  return best;
}

/** A loop's seam is searched again, between the surest joints on either side of it. Empty if nothing fits. */
export function segment(survey: Survey): Piece[] {
  const count = survey.samples.length;
  const pieces = piecesFor({ ...survey, closed: false }, 0, count);
  if (!survey.closed) return pieces;
  if (pieces.length < 2) return piecesFor(survey, 0, count);
  const sureness = (i: number): number => {
    const [before, after] = [pieces[i - 1], pieces[i]];
    const turn = after.beginsAtCorner ? 1 - before.end.tx * after.start.tx - before.end.ty * after.start.ty : 0;
    return (0.1 + Math.min(1, turn)) * Math.min(before.last - before.first + 1, after.last - after.first + 1);
  };
  const surest = (from: number, to: number): number =>
    Array.from({ length: to - from }, (_, i) => from + i).reduce((best, i) =>
      sureness(i) > sureness(best) ? i : best,
    );
  const { length } = pieces;
  if (length < 2 * SEAM + 2) {
    const i = surest(1, length);
    return piecesFor(survey, pieces[i].first, pieces[i - 1].last + 1 + count);
  }
  const [early, late] = [surest(2, SEAM + 1), surest(length - SEAM, length - 1)];
  return piecesFor(survey, pieces[late].first, pieces[early - 1].last + 1 + count, pieces.slice(early, late));
}
