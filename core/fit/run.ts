// As few cubics as will do along one run without corners. They end at the source's nodes where that costs none.
import { type Point, distanceBetween, norm } from '../numeric/plane.js';
import { lastUpTo } from '../numeric/sorted.js';
import { type Arc, isKinked } from './arc.js';
import { type Fitted, type Target, fitCubic } from './cubic.js';
import { deviation } from './deviation.js';

/** One arc of a path to fit. */
export interface Stretch {
  readonly arc: Arc;
  /** Where a node at its start would be: the arc's own start, or very near it. */
  readonly start: Point;
  /** Whether the source has a node at its start. */
  readonly atNode: boolean;
  /** How much of the tolerance the arc has used up already. */
  readonly spent: number;
}

/** A cubic that turns further than this is awkward to edit. Under half a turn, so that a round cap gets two. */
const MAX_TURN = 2.9;
/** A kink this small, in radians, is rounding in the source, and is made smooth. */
const NOISE_KINK = 1e-3;
/** Halvings in the search for the longest cubic. It ends sooner once less than this share of the effort is at stake. */
const LONGEST_STEPS = 5;
const LONG_ENOUGH = 0.05;
/** Gives a straight stretch some effort too, so that every place has an effort of its own. Any small number will do. */
const STRAIGHT_EFFORT = 1e-4;
/** A place within this share of a stretch's end is that end. */
const SNAP = 0.02;
/** A chord shorter than this many tolerances is tried as a line, however much it turns. */
const SHORT_CHORD = 4;
const SHORT_SHOWN_CHORD = 0.1;
/** The tangent of half of 100°. Up to that turn, the usual cubic is about as near to its arc as any. */
const WIDEST_ROUND = 1.2;
/** Only a safeguard: a short enough part of one arc always fits. */
const MAX_DEPTH = 40;

/** A line or cubic, and the place where it ends. */
interface Piece extends Fitted {
  readonly to: number;
}

/** The chord of a target, if it is within the limit. */
function fitLine({ arcs, from: { x, y }, to }: Target, limit: number): Fitted | null {
  const dx = to.x - x;
  const dy = to.y - y;
  const error = deviation(
    [x, y, x + dx / 3, y + dy / 3, x + (2 * dx) / 3, y + (2 * dy) / 3, x + dx, y + dy],
    arcs,
    limit,
  );
  return error <= limit ? { points: [x, y, to.x, to.y], error } : null;
}

function read(totals: readonly number[], place: number): number {
  const i = Math.floor(place);
  return place === i ? totals[i] : totals[i] + (place - i) * (totals[i + 1] - totals[i]);
}

/** A place on a run is the number of a stretch plus a share of its length. */
class Run {
  /** The effort that the run takes up to each stretch. Equal efforts give roughly equal errors. */
  private readonly efforts = [0];
  private readonly turns = [0];
  /** By the stretch in which they begin. A quarter of the searches' tries are repeats. */
  private readonly tried: { from: number; to: number; piece: Piece | null }[][] = [];

  constructor(
    private readonly stretches: readonly Stretch[],
    private readonly end: Point,
    private readonly tolerance: number,
    private readonly shortChord: number,
  ) {
    for (let i = 0; i < stretches.length; i++) {
      const { arc } = stretches[i];
      const turn = Math.abs(arc.turn);
      // A cubic's error grows with the length and with a power of the turn, so the cube root of length × turn² adds up.
      const bend = turn + STRAIGHT_EFFORT * Math.sqrt(arc.span / tolerance);
      this.efforts.push(this.efforts[i] + Math.cbrt(arc.span * bend * bend));
      this.turns.push(this.turns[i] + turn);
    }
  }

  private effortBetween(from: number, to: number): number {
    return read(this.efforts, to) - read(this.efforts, from);
  }

  /** The place at a share of the effort from one place to another. */
  between(from: number, to: number, share: number): number {
    const { efforts } = this;
    const effort = (1 - share) * read(efforts, from) + share * read(efforts, to);
    const low = lastUpTo(efforts, effort, Math.floor(from), Math.ceil(to));
    const place = low + (effort - efforts[low]) / (efforts[low + 1] - efforts[low] || 1);
    const whole = Math.round(place);
    return Math.abs(place - whole) < SNAP && whole > from && whole < to ? whole : place;
  }

  /** The unit vector (x, y) at a place. At a joint that is kinked only by noise, it is the mean of the two tangents. */
  private tangent(place: number, x: number, y: number): Point {
    const { stretches } = this;
    if (!Number.isInteger(place) || place === 0 || place === stretches.length) return { x, y };
    const before = stretches[place - 1].arc;
    const after = stretches[place].arc;
    if (isKinked(before, after, NOISE_KINK)) return { x, y };
    const length = norm(before.ux + after.tx, before.uy + after.ty);
    return { x: (before.ux + after.tx) / length, y: (before.uy + after.ty) / length };
  }

  fit(from: number, to: number): Piece | null {
    const tried = (this.tried[Math.floor(from)] ??= []);
    for (let i = 0; i < tried.length; i++) if (tried[i].from === from && tried[i].to === to) return tried[i].piece;
    const piece = this.fitAnew(from, to);
    tried.push({ from, to, piece });
    return piece;
  }

  private fitAnew(from: number, to: number): Piece | null {
    const { stretches } = this;
    const turn = read(this.turns, to) - read(this.turns, from);
    if (turn > MAX_TURN) return null;
    const arcs: Arc[] = [];
    let spent = 0;
    for (let i = Math.floor(from); i < to; i++) {
      const { arc } = stretches[i];
      const isWhole = from <= i && i + 1 <= to;
      arcs.push(isWhole ? arc : arc.part(arc.parameterAt(Math.max(0, from - i)), arc.parameterAt(Math.min(1, to - i))));
      spent = Math.max(spent, stretches[i].spent);
    }
    const { x0, y0, tx, ty } = arcs[0];
    const { x1, y1, ux, uy } = arcs[arcs.length - 1];
    const target = {
      arcs,
      from: Number.isInteger(from) ? stretches[from].start : { x: x0, y: y0 },
      leaving: this.tangent(from, tx, ty),
      to: to === stretches.length ? this.end : Number.isInteger(to) ? stretches[to].start : { x: x1, y: y1 },
      arriving: this.tangent(to, ux, uy),
    };
    const allowed = this.tolerance - spent;
    const isShort = distanceBetween(target.to, target.from) < this.shortChord * allowed;
    const fitted =
      ((turn < NOISE_KINK || isShort) && fitLine(target, allowed / 2)) ||
      fitCubic(target, allowed) ||
      (isShort && fitLine(target, allowed));
    return fitted ? { points: fitted.points, error: fitted.error + spent, to } : null;
  }

  /** Cubics of equal effort, if that many will do. */
  fitEvenly(from: number, to: number, count: number): Piece[] | null {
    const fitted: Piece[] = [];
    for (let i = 1, start = from; i <= count; i++) {
      const end = i === count ? to : this.between(from, to, i / count);
      const next = this.fit(start, end);
      if (!next) return null;
      fitted.push(next);
      start = end;
    }
    return fitted;
  }

  /** The longest cubic from a place that ends between `near` (reached by `fitted`, if any) and `far` (not reached). */
  longest(from: number, near: number, fitted: Piece | null, far: number): Piece | null {
    for (let step = 0; step < (fitted ? LONGEST_STEPS : MAX_DEPTH); step++) {
      if (this.effortBetween(near, far) < LONG_ENOUGH * this.effortBetween(from, near)) break;
      const middle = this.between(near, far, 0.5);
      const next = middle > from ? this.fit(from, middle) : null;
      if (next && !fitted) step = 1;
      if (next) near = middle;
      else far = middle;
      fitted = next ?? fitted;
    }
    return fitted;
  }

  /** The index of the last of `stops`, from `first` on, that one cubic reaches, or `first` − 1. */
  furthest(from: number, stops: readonly number[], first: number): number {
    let good = first - 1;
    for (let stride = 1, bad = stops.length; bad - good > 1; stride *= 2) {
      const index = bad === stops.length ? Math.min(good + stride, bad - 1) : (good + bad) >> 1;
      if (this.fit(from, stops[index])) good = index;
      else bad = index;
    }
    return good;
  }
}

/**
 * Each cubic as long as it can be, ending anywhere or, if `atNodes`, at a node wherever it reaches one. It gives up on
 * needing more than `most`.
 */
function fitGreedily(run: Run, stops: readonly number[], atNodes: boolean, most: number): Piece[] | null {
  const fitted: Piece[] = [];
  for (let place = 0, next = 0; next < stops.length;) {
    if (fitted.length >= most) return null;
    const index = run.furthest(place, stops, next);
    const cubic = index < next ? null : run.fit(place, stops[index]);
    next = index + 1;
    const even = !cubic && atNodes && Number.isInteger(place) ? run.fitEvenly(place, stops[next], 2) : null;
    if (even) {
      fitted.push(even[0], even[1]);
      place = stops[next++];
    } else if (cubic && (atNodes || next === stops.length)) {
      fitted.push(cubic);
      place = stops[index];
    } else {
      const longest = run.longest(place, cubic ? stops[index] : place, cubic, stops[next]);
      if (!longest) return null;
      fitted.push(longest);
      place = longest.to;
    }
  }
  return fitted.length <= most ? fitted : null;
}

/** The usual cubic for one arc, such as a round join, whose error has a closed form. Null if a search may do better. */
function asRound({ arc, start, spent }: Stretch, end: Point, tolerance: number, shortChord: number): Fitted | null {
  const { tx, ty, ux, uy, k, span } = arc;
  // For a turn of θ these are tan(θ/2) and tan(θ/4). The cubic bulges by at most (2/27)·sin⁶(θ/4) / cos²(θ/4) radii.
  const half = (Math.abs(k) * span) / 2;
  const quarter = half / (1 + Math.sqrt(1 + half * half));
  const squared = quarter * quarter;
  const bulge = (2 * squared * squared * squared) / (27 * (1 + squared) * (1 + squared) * Math.abs(k));
  const moved = Math.max(norm(start.x - arc.x0, start.y - arc.y0), norm(end.x - arc.x1, end.y - arc.y1));
  const error = spent + bulge + moved;
  const isPlain = 2 * half > NOISE_KINK && half < WIDEST_ROUND && span > 2 * shortChord * tolerance;
  if (!isPlain || !(error <= tolerance)) return null;
  const handle = (4 * quarter) / (3 * Math.abs(k));
  const { x, y } = start;
  return {
    points: [x, y, x + handle * tx, y + handle * ty, end.x - handle * ux, end.y - handle * uy, end.x, end.y],
    error,
  };
}

/**
 * Lines and cubics within the tolerance of the stretches, up to the point `end`, or null if the fit did not hold.
 * It aims for no fewer than `least`. If the tolerance `shows`, a tight bend never becomes a line.
 */
export function fitRun(
  stretches: readonly Stretch[],
  end: Point,
  tolerance: number,
  least = 1,
  shows = false,
): Fitted[] | null {
  const shortChord = shows ? SHORT_SHOWN_CHORD : SHORT_CHORD;
  const count = stretches.length;
  const round = count === 1 && least <= 1 && asRound(stretches[0], end, tolerance, shortChord);
  if (round) return [round];
  const run = new Run(stretches, end, tolerance, shortChord);
  const single = least <= 1 && run.fit(0, count);
  if (single) return [single];
  const stops: number[] = [];
  for (let i = 1; i <= count; i++) if (i === count || stretches[i].atNode) stops.push(i);
  const atNodes = (most: number): Piece[] | null => (stops.length > 1 ? fitGreedily(run, stops, true, most) : null);
  const pair = least <= 2 && (atNodes(2) ?? run.fitEvenly(0, count, 2));
  if (pair) return pair;
  const fewest = fitGreedily(run, stops, false, Infinity);
  if (!fewest) return null;
  const aim = Math.max(least, fewest.length);
  return aim > 2 ? (atNodes(aim) ?? run.fitEvenly(0, count, aim) ?? fewest) : fewest;
}
