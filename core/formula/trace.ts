// Any formula's curve as Béziers. The range is halved as in a strip tree, and affine forms say which pieces are out
// of sight, undefined or unbroken. An unbroken piece ends the halving once a Bézier is proven close enough to it.
import { type Bezier, polynomial } from '../curve/bezier.js';
import { EquidistError } from '../errors.js';
import { AFFINE, DOUBLES, INTERVALS } from '../numeric/affine-arithmetic.js';
import { anyIn } from '../numeric/affine.js';
import { type Interval, interval } from '../numeric/interval.js';
import { type Bounds, emptyBounds, extent, includePoints, norm } from '../numeric/plane.js';
import { type Taylor, taylorArithmetic } from '../numeric/polynomial-taylor.js';
import { type Formula, type Piece, type Range, grown, holds, misses } from './pieces.js';

export interface Traced {
  readonly formula: Formula;
  /** Operations in one evaluation. */
  readonly cost: number;
  /** For a polar curve, bounds on its distance from the origin. */
  readonly radius?: (t: Interval) => Interval;
}

export interface Accuracy {
  /** How far a piece may be from the curve. */
  readonly error: number;
  /** How far it may be where doubles cannot do better, as at the edge of a square root's domain. */
  readonly noise: number;
}

/** Operations in all the pieces looked at: some thousands of waves, against a few seconds before a refusal. */
const MAX_WORK = 500_000;
/** What a piece costs besides its formula, in operations. */
const OVERHEAD = 6;
const MAX_DEPTH = 200;
/** A piece below this share of the range is judged by three points, or the approach to a 0/0 would never end. */
const SLIVER = 2 ** -40;
/** Rounding may hide pieces below the first share of the range, up to the second share in all. */
const HIDDEN_PIECE = 2 ** -16;
const HIDDEN_IN_ALL = 2 ** -10;
/** A stretch hidden for no more than this share of t is a jump that rounding cannot place. */
const JUMP = 64 * Number.EPSILON;
/** Of the bounds. A hidden stretch may be left out if it is no larger than the default tolerance. */
const UNSEEN_GAP = 5e-4;
/** An infinite range is followed this far out. */
const FURTHEST = 1e100;

/** Control point j of degree 7, from the Taylor coefficients at its end: C(j, k) / C(7, k). */
const TO_CONTROL = [[1], [1, 1 / 7], [1, 2 / 7, 1 / 21], [1, 3 / 7, 3 / 21, 1 / 35]];
const [AT_ENDS, THROUGHOUT] = [3, 8].map(taylorArithmetic);

const middleOf = (c?: Interval): number => (c ? c.lo / 2 + c.hi / 2 : 0);
const widthOf = (c: Interval): number => c.hi - c.lo;

/** The Bézier that shares three derivatives with each end. It errs by at most the eighth coefficient over 2⁸. */
function hermite(formula: Formula, from: number, to: number, { error, noise }: Accuracy): Bezier | null {
  const step = to - from;
  const eighth = formula(THROUGHOUT, [interval(from, to), interval(step)]).map((c) => c[8] ?? interval(0));
  const remainder = Math.hypot(...eighth.map(({ lo, hi }) => Math.max(-lo, hi))) / 256;
  if (!(remainder <= noise)) return null;
  const ends = [formula(AT_ENDS, [interval(from), interval(step)]), formula(AT_ENDS, [interval(to), interval(-step)])];
  const rounding = Math.max(...ends.map((end) => end.flat().reduce((sum, c) => sum + widthOf(c) / 2, 0)));
  if (!(rounding <= noise && remainder <= Math.max(error, rounding))) return null;
  const control = (end: readonly Taylor[], row: number[]): number[] =>
    end.map((c) => row.reduce((sum, factor, k) => sum + factor * middleOf(c[k]), 0));
  const [first, last] = ends.map((end) => TO_CONTROL.map((row) => control(end, row)));
  return polynomial([...first, ...last.reverse()].flat());
}

/** Halves a finite range, and takes ever longer steps out along an infinite one. */
export function cutOf(from: number, to: number): number {
  if (to === Infinity) return from < 0 ? 0 : 2 * from + 1;
  return from === -Infinity ? -cutOf(-to, Infinity) : from / 2 + to / 2;
}

export function enclosureOf(formula: Formula, from: number, to: number): { box: Bounds; continuous: boolean } {
  const [x, y] = formula(AFFINE, anyIn(interval(from, to)));
  return { box: [x.range.lo, y.range.lo, x.range.hi, y.range.hi], continuous: x.continuous && y.continuous };
}

/** The pieces that reach the bounds, in order. Poles, jumps and undefined stretches fall between them. */
export function tracedPieces(
  { formula, cost, radius }: Traced,
  range: Range,
  bounds: Readonly<Bounds>,
  accuracy: Accuracy,
  onProgress?: (done: number) => void,
): Piece[] {
  const { error, noise } = accuracy;
  const pieces: Piece[] = [];
  const finite = Number.isFinite(range[1] - range[0]);
  const span = finite ? range[1] - range[0] : 1;
  const sight = grown(bounds, error);
  const near = grown(bounds, 4 * extent(bounds));
  const furthest = norm(Math.max(-bounds[0], bounds[2]), Math.max(-bounds[1], bounds[3]));
  const isNoisy = (t: number): boolean => formula(INTERVALS, interval(t)).some((c) => widthOf(c) > noise);
  let [visits, hidden] = [0, 0];
  let lastHidden: Range = [NaN, NaN];
  let lastEnd = NaN;

  /** A hidden stretch between two pieces must not leave a gap that shows. Where it is proven straight, it is a line. */
  const crossHidden = (before: Bezier, after: Bezier): void => {
    const [from, to] = lastHidden;
    const ends = [...before.points.slice(-2), ...after.points.slice(0, 2)];
    const chord = includePoints(emptyBounds(), ends);
    const { box, continuous } = enclosureOf(formula, from, to);
    const isJump = !continuous && to - from <= JUMP * Math.max(Math.abs(from), Math.abs(to));
    if (isJump || extent(continuous ? box : chord) <= UNSEEN_GAP * extent(bounds)) return;
    const isThin = Math.min(box[2] - box[0], box[3] - box[1]) <= noise;
    if (!isThin || !holds(grown(chord, UNSEEN_GAP * extent(bounds)), box)) throw hiddenNear(from);
    pieces.push({ curve: polynomial(ends), origin: { formula, range: lastHidden } });
  };

  const visit = (from: number, to: number, depth: number, done: number): void => {
    const cut = cutOf(from, to);
    if (++visits * (cost + OVERHEAD) > MAX_WORK || Math.abs(cut) > FURTHEST) throw endless(cut, finite);
    if (visits % 256 === 0) onProgress?.(done);
    const { box, continuous } = enclosureOf(formula, from, to);
    if (box.some(Number.isNaN) || misses(box, sight) || (radius && radius(interval(from, to)).lo > furthest)) return;
    const add = (curve: Bezier): void => {
      if (lastHidden[1] === from && lastEnd === lastHidden[0]) crossHidden(pieces[pieces.length - 1].curve, curve);
      pieces.push({ curve, origin: { formula, range: [from, to] } });
      lastEnd = to;
    };
    const width = to - from;
    const smooth = continuous && width < Infinity && holds(near, box) && hermite(formula, from, to, accuracy);
    if (smooth) return add(smooth);

    const samples = [from, cut, to];
    // Doubles give some values that do not exist, such as atan(1/0), and those may lie across a jump.
    const exists = ([x, y]: readonly number[]): boolean =>
      Number.isFinite(x + y) && holds(grown(box, error), [x, y, x, y]);
    const points = (): (readonly number[])[] => samples.map((t) => formula(DOUBLES, t)).filter(exists);
    const addChord = (): void => {
      const known = points();
      if (known.length > 1 && width < Infinity) add(polynomial([...known[0], ...known.at(-1)!]));
    };
    if (extent(box) <= (continuous ? error : noise)) return addChord();
    // Derivatives overflow along the flat ends of a steep step, where a thin box that the chord spans is proof enough.
    if (
      continuous &&
      width < Infinity &&
      Math.min(box[2] - box[0], box[3] - box[1]) <= error / 2 &&
      holds(bounds, box)
    ) {
      const ends = [from, to].flatMap((t) => formula(DOUBLES, t));
      if (holds(grown(includePoints(emptyBounds(), ends), error / 2), box) && points().length === samples.length)
        return addChord();
    }
    if (width < HIDDEN_PIECE * span && samples.every(isNoisy)) {
      lastHidden = [lastHidden[1] === from ? lastHidden[0] : from, to];
      if ((hidden += width) <= HIDDEN_IN_ALL * span) return;
      throw hiddenNear(cut);
    }
    const last = cut === from || cut === to || (depth >= MAX_DEPTH && width < SLIVER * span);
    const still = width < SLIVER * span && extent(includePoints(emptyBounds(), points().flat())) <= error;
    if (last || still) return continuous ? addChord() : undefined;
    visit(from, cut, depth + 1, done);
    visit(cut, to, depth + 1, done + 2 ** -(depth + 1));
  };
  visit(...range, 0, 0);
  return pieces;
}

const short = (t: number): number => Number(t.toFixed(2));

function hiddenNear(t: number): EquidistError {
  return new EquidistError(
    'unresolved',
    `Near t = ${short(t)}, rounding hides where this curve is. Rewrite the formula, or leave that part out of the range.`,
  );
}

function endless(t: number, finite: boolean): EquidistError {
  const advice = finite
    ? `, near t = ${short(t)}. Use a shorter range that leaves that part out`
    : '. Give a finite range';
  return new EquidistError('too-large', `This curve has too much detail to draw, or oscillates without end${advice}.`);
}
