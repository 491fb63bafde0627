// A path of arcs as the lines and cubics that a designer would draw.
import { type Bezier, polynomial } from '../curve/bezier.js';
import type { Contour } from '../curve/shape.js';
import { EquidistError } from '../errors.js';
import type { Point } from '../numeric/plane.js';
import { Arc, isKinked } from './arc.js';
import type { Fitted } from './cubic.js';
import { type Axes, isExtremum, splitAtExtrema } from './extrema.js';
import { type Stretch, fitRun } from './run.js';

export type { Stretch };

export interface FittedContour extends Contour {
  /** A bound on the distance from the arcs, with what they had spent. */
  readonly error: number;
}

/** A kink above this, in radians, always gets a node. A cubic may pass a smaller one within the tolerance. */
export const CORNER = 0.1;
/** Between two curved arcs shorter than this many tolerances, a kink is too small to be a corner. */
const SHORT_ARC = 1.5;
/** Lines in a row become one if that moves them by less than this share of the tolerance. */
const COLLINEAR_SHARE = 0.08;
/** A line shorter than this many tolerances may become part of a curve. */
const SHORT_LINE = 20;
/** A slope below this is rounding, and merging along it costs nothing. */
const LEVEL = 1e-9;

/** A loop with no corners gets this many nodes, as designers draw a circle, even where three would do. */
const ROUND_LOOP = 4;

/** Appends one line for as many in a row as are collinear with the first, and gives the number of the next stretch. */
function mergeFrom(stretches: readonly Stretch[], first: number, end: Point, slack: number, merged: Stretch[]): number {
  const { arc, start, atNode } = stretches[first];
  const { tx, ty } = arc;
  let { spent } = stretches[first];
  let next = first + 1;
  let bent = false;
  let to = stretches[next].start;
  // The slopes from the start that pass within the slack of every corner so far.
  for (let low = -Infinity, high = Infinity; next < stretches.length && stretches[next].arc.k === 0; next++) {
    const further = next + 1 < stretches.length ? stretches[next + 1].start : end;
    const along = tx * (to.x - start.x) + ty * (to.y - start.y);
    const across = tx * (to.y - start.y) - ty * (to.x - start.x);
    low = Math.max(low, (across - slack) / along);
    high = Math.min(high, (across + slack) / along);
    const reach = tx * (further.x - start.x) + ty * (further.y - start.y);
    const slope = (tx * (further.y - start.y) - ty * (further.x - start.x)) / reach;
    if (!(along > 0 && reach > along && slope >= low && slope <= high)) break;
    bent ||= Math.abs(slope) > LEVEL;
    spent = Math.max(spent, stretches[next].spent);
    to = further;
  }
  if (next === first + 1) merged.push(stretches[first]);
  else merged.push({ arc: Arc.line(start.x, start.y, to.x, to.y), start, atNode, spent: spent + (bent ? slack : 0) });
  return next;
}

/** Replaces each row of collinear lines by one. */
export function mergeLines(stretches: readonly Stretch[], end: Point, slack: number): Stretch[] {
  const merged: Stretch[] = [];
  for (let i = 0; i < stretches.length;) {
    const isRow = i + 1 < stretches.length && stretches[i].arc.k === 0 && stretches[i + 1].arc.k === 0;
    if (isRow) i = mergeFrom(stretches, i, end, slack, merged);
    else merged.push(stretches[i++]);
  }
  return merged;
}

function isLine({ arc }: Stretch, tolerance: number): boolean {
  return arc.k === 0 && arc.span > SHORT_LINE * tolerance;
}

/** Whether a designer would put a node between two stretches: at a corner, a line's end or an extremum. */
function needsNode(before: Stretch, after: Stretch, tolerance: number, axes?: Axes): boolean {
  const a = before.arc;
  const b = after.arc;
  if (isLine(before, tolerance) || isLine(after, tolerance)) return true;
  if (isKinked(a, b, CORNER)) return a.k * b.k === 0 || Math.max(a.span, b.span) > SHORT_ARC * tolerance;
  return after.atNode && a.k * b.k > 0 && isExtremum(b, axes);
}

/** A loop, begun where a node is needed anyway, or else at one of the source's. */
function rotated(loop: readonly Stretch[], tolerance: number, axes?: Axes): readonly Stretch[] {
  let first = 0;
  for (; first < loop.length; first++) {
    const before = loop[(first || loop.length) - 1];
    const { arc } = loop[first];
    const isInLine = arc.k === 0 && before.arc.k === 0 && !isKinked(before.arc, arc, CORNER);
    if (!isInLine && needsNode(before, loop[first], tolerance, axes)) break;
  }
  if (first === loop.length) first = loop.findIndex(({ atNode }) => atNode);
  return first > 0 ? loop.slice(first).concat(loop.slice(0, first)) : loop;
}

/** A path in runs from one needed node to the next. With `axes`, each extremum needs one. */
function runsOf(path: readonly Stretch[], isLoop: boolean, tolerance: number, axes?: Axes): Stretch[][] {
  const runs: Stretch[][] = [];
  for (let first = 0, next = 1; first < path.length; first = next++) {
    while (next < path.length && !needsNode(path[next - 1], path[next], tolerance, axes)) next++;
    const run = path.slice(first, next);
    if (axes && (run.length > 1 || run[0].arc.k !== 0)) splitAtExtrema(run, axes, tolerance, runs);
    else runs.push(run);
  }
  const beginsAnywhere = isLoop && runs.length > 1 && !needsNode(path[path.length - 1], path[0], tolerance, axes);
  if (axes && beginsAnywhere) splitAtExtrema(runs.pop()!.concat(runs.shift()!), axes, tolerance, runs);
  return runs;
}

function asLine({ arc, start: { x, y }, spent }: Stretch, to: Point): Fitted {
  const off = Math.max(Math.abs(arc.side(x, y)), Math.abs(arc.side(to.x, to.y)));
  return { points: [x, y, to.x, to.y], error: spent + off };
}

/** Fits a loop, or an open path that stops at `end`. Null if the fit did not hold. */
export function fitContour(
  stretches: readonly Stretch[],
  end: Point | null,
  tolerance: number,
  axes?: Axes,
): FittedContour | null {
  const ordered = end ? stretches : rotated(stretches, tolerance, axes);
  const path = mergeLines(ordered, end ?? ordered[0].start, COLLINEAR_SHARE * tolerance);
  const runs = runsOf(path, !end, tolerance, axes);
  const segments: Bezier[] = [];
  let error = 0;
  for (let i = 0; i < runs.length; i++) {
    const to = i + 1 < runs.length ? runs[i + 1][0].start : (end ?? runs[0][0].start);
    const isStraight = runs[i].length === 1 && runs[i][0].arc.k === 0;
    const fitted = isStraight
      ? [asLine(runs[i][0], to)]
      : fitRun(runs[i], to, tolerance, !end && runs.length === 1 ? ROUND_LOOP : 1);
    if (!fitted) return null;
    for (let k = 0; k < fitted.length; k++) {
      const { points } = fitted[k];
      if (points.length > 4 || points[2] !== points[0] || points[3] !== points[1]) segments.push(polynomial(points));
      error = Math.max(error, fitted[k].error);
    }
  }
  return error <= tolerance ? { segments, closed: !end, error } : null;
}

/** A path of many tiny arcs is fitted through one in each such share of the tolerance. */
const ARC_SPACING = 0.3;
/** A kink above this, in radians, is a good place for a node. */
export const NOTABLE_KINK = 0.01;

/** One arc for each `spacing` of length. Unlike leaving out specks, this also thins a long row of short arcs. */
function decimated(arcs: readonly Arc[], spacing: number): Arc[] {
  const kept: Arc[] = [];
  let skipped = 0;
  for (const arc of arcs) {
    skipped += arc.span;
    if (skipped <= spacing) continue;
    kept.push(arc);
    skipped = 0;
  }
  return kept;
}

/** Fits arcs that run end to end but for small gaps. An open path keeps `ends`, if given, exactly. */
export function fitArcs(
  arcs: readonly Arc[],
  closed: boolean,
  tolerance: number,
  { ends, axes }: { ends?: readonly [Point, Point]; axes?: Axes } = {},
): FittedContour {
  const long = decimated(arcs, ARC_SPACING * tolerance);
  const kept = long.length > (closed ? 1 : 0) ? long : arcs;
  const last = arcs[arcs.length - 1];
  const [from, to] = ends ?? [
    { x: arcs[0].x0, y: arcs[0].y0 },
    { x: last.x1, y: last.y1 },
  ];
  const stretches = kept.map((arc, i): Stretch => {
    const before = kept[(i || kept.length) - 1];
    const start = i === 0 && !closed ? from : { x: (before.x1 + arc.x0) / 2, y: (before.y1 + arc.y0) / 2 };
    return { arc, start, atNode: isKinked(before, arc, NOTABLE_KINK) || (!!axes && isExtremum(arc, axes)), spent: 0 };
  });
  const fitted = fitContour(stretches, closed ? null : to, tolerance, axes);
  if (fitted) return fitted;
  throw new EquidistError(
    'unresolved',
    'No curve within the tolerance was found for this result. Try another tolerance.',
  );
}
