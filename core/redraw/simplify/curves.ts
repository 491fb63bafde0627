// The cubics for one stretch without corners, from the offset's fitter.
import { type Bezier, polynomial } from '../../curve/bezier.js';
import { type Edge, distanceToEdge } from '../../curve/polyline.js';
import { type Mark, thin } from '../../curve/thin.js';
import { Arc, isKinked } from '../../fit/arc.js';
import { ROUND_LOOP, type Stretch, mergeLines } from '../../fit/fit.js';
import { fitRun } from '../../fit/run.js';
import { pairsThrough, smoothed } from '../../fit/smoother.js';
import { type Point, turnAt } from '../../numeric/plane.js';
import { SPACING, type Sample, type Survey } from './survey.js';

/** Where a stretch ends. */
export interface Anchor {
  readonly index: number;
  readonly point: Point;
  /** The heading of the line that it runs into, if that is smooth. */
  readonly tangent?: Point;
}

/** Shares of the width: what smoothing may use, what the fit has at least, and how far lines in a row may bend. */
const [SLACK, LEAST_FIT, COLLINEAR] = [0.88, 0.2, 0.02];
/** A clean stretch that bows by less than this share of the width is a line. */
const FLAT = 0.15;
/** Smoothing reaches over this many samples, and has this many rounds to keep within its slack. */
const [WINDOW, ROUNDS] = [4.5, 8];
/** Samples on a line beyond a stretch's end, which hold its heading, and samples by which a loop overlaps itself. */
const [LEAD_IN, OVERLAP] = [2, 40];
/** In widths: a drawn line this long stays a line. */
const LEAST_LINE = 4;
/** A smooth stretch wavers if it turns by more than this many times as much as its outline does, and so many radians. */
const [WAVERING, SPARE_TURN] = [1.2, 1.5];
/** A stretch is a flattened curve if two of its lines meet at over this angle, in radians. */
const FACET_KINK = 0.002;
/** An arc is not cut within this share of its ends, and a tangent this close to an axis is on it. */
const [LEAST_CUT, ON_AXIS] = [0.02, 0.01];

interface Spent {
  readonly arc: Arc;
  readonly spent: number;
}

/** With a cut at each extremum, which the fitter prefers for a node. */
function stretchesOf(arcs: readonly Spent[]): Stretch[] {
  const stretches: Stretch[] = [];
  let wasOnAxis = false;
  const add = (arc: Arc, spent: number): void => {
    const isOnAxis = Math.min(Math.abs(arc.tx), Math.abs(arc.ty)) < Math.max(ON_AXIS, LEAST_CUT * Math.abs(arc.turn));
    stretches.push({ arc, start: { x: arc.x0, y: arc.y0 }, atNode: isOnAxis && !wasOnAxis, spent });
    wasOnAxis = isOnAxis;
  };
  for (const { arc, spent } of arcs) {
    const [heading, turn, quarter] = [Math.atan2(arc.ty, arc.tx), arc.turn, Math.PI / 2];
    const share = ((turn > 0 ? Math.ceil : Math.floor)(heading / quarter) * quarter - heading) / turn;
    const cut = share > LEAST_CUT && share < 1 - LEAST_CUT ? arc.parameterAt(share) : 0;
    if (cut > 0) add(arc.part(0, cut), spent);
    add(arc.part(cut, arc.span), spent);
  }
  return stretches;
}

/** If the fit does not hold, the arcs' chords stand in, and the check that follows narrows the width there. */
function fitted(stretches: readonly Stretch[], end: Point, width: number, least = 1): Bezier[] {
  const chords = (): { points: number[] }[] =>
    stretches.map(({ start }, i) => {
      const { x, y } = stretches[i + 1]?.start ?? end;
      return { points: [start.x, start.y, x, y] };
    });
  return (fitRun(stretches, end, width, least, true) ?? chords()).map(({ points }) => polynomial(points));
}

export const fitArc = (arc: Arc, width: number): Bezier[] =>
  fitted(stretchesOf([{ arc, spent: 0 }]), { x: arc.x1, y: arc.y1 }, width);

export const lineBetween = (a: Point, b: Point): Bezier => polynomial([a.x, a.y, b.x, b.y]);

/** A loop, begun at the first stretch of a kind if it has one. */
function begunAt(loop: readonly Stretch[], isFirst: (stretch: Stretch, i: number) => boolean): Stretch[] {
  const first = Math.max(0, loop.findIndex(isFirst));
  return [...loop.slice(first), ...loop.slice(0, first)];
}

/** Whether the source between two samples is as a designer would have drawn it, with no kink, facets or waver. */
export function isClean(survey: Survey, from: number, to: number): boolean {
  if (!survey.isSmooth(from, to)) return false;
  const samples = survey.between(from, to);
  const keys = thin(samples, 1 / 2).map((i) => samples[i]);
  const outline = keys.slice(2).reduce((sum, key, i) => sum + turnAt(keys[i], keys[i + 1], key), 0);
  const arcs = survey.arcsBetween(from, to);
  const isFacet = (arc: Arc, i: number): boolean =>
    i > 0 && arc.k === 0 && arcs[i - 1].k === 0 && isKinked(arcs[i - 1], arc, FACET_KINK);
  const turn = arcs.reduce((sum, arc) => sum + Math.abs(arc.turn), 0);
  return !arcs.some(isFacet) && turn <= WAVERING * outline + SPARE_TURN;
}

/** Whether a clean stretch is straight to the eye, whatever it was drawn with. */
function isFlat(arcs: readonly Arc[], samples: readonly Sample[], chord: Edge): boolean {
  const slack = FLAT * samples.reduce((least, { play }) => Math.min(least, play), Infinity);
  return arcs.every(({ x1: x, y1: y, sagitta }) => distanceToEdge({ x, y }, chord) + sagitta <= slack);
}

/** Fits the source's own arcs. Its lines stay as they are. Without `ends`, it is a whole loop. */
export function fitClean(survey: Survey, from: number, to: number, ends: Edge | null): Bezier[] {
  const samples = survey.between(from, to);
  const width = samples.reduce((most, { play }) => Math.max(most, play), 0);
  const whole = survey.arcsBetween(from, to);
  if (ends && isFlat(whole, samples, ends)) return [lineBetween(...ends)];
  const arcs: Spent[] = [];
  const isEven = samples.every(({ play }) => play === width);
  if (isEven) for (const arc of whole) arcs.push({ arc, spent: 0 });
  else
    for (let i = from; i < to; i++)
      for (const arc of survey.arcsBetween(i, i + 1)) arcs.push({ arc, spent: width - survey.at(i).play });
  let all = stretchesOf(arcs);
  if (ends) all[0] = { ...all[0], start: ends[0] };
  else
    all = begunAt(
      begunAt(all, ({ atNode }) => atNode),
      ({ arc }, i) => arc.k === 0 && all[(i || all.length) - 1].arc.k !== 0,
    );
  const end = ends?.[1] ?? all[0].start;
  const path = mergeLines(
    all,
    end,
    COLLINEAR * Math.min(...[samples[0], samples[samples.length >> 1]].map(({ play }) => play)),
  );
  const isLine = ({ arc }: Stretch): boolean => arc.k === 0 && (arc.span > LEAST_LINE * width || path.length === 1);
  const segments: Bezier[] = [];
  for (let first = 0, next = 1; first < path.length; first = next++) {
    while (next < path.length && !isLine(path[first]) && !isLine(path[next])) next++;
    const stop = path[next]?.start ?? end;
    if (isLine(path[first])) segments.push(lineBetween(path[first].start, stop));
    else
      for (const curve of fitted(
        path.slice(first, next),
        stop,
        width,
        !ends && next - first === path.length ? ROUND_LOOP : 1,
      ))
        segments.push(curve);
  }
  return segments;
}

/** Smooth arcs from one mark to another. What smoothing has moved them by is spent. */
function smoothArcs(marks: readonly Mark[], first: number, last: number, ends: readonly Anchor[]): [Stretch[], number] {
  const held = [0, 1].map((end) => (ends[end]?.tangent ? LEAD_IN + 1 : 1)) as [number, number];
  const { points, strays } = smoothed(marks, { slack: SLACK, window: WINDOW, rounds: ROUNDS, held });
  ends.forEach(({ point }, end) => (points[end ? last : first] = point));
  if (ends.length === 0) points[last] = points[first];
  const width = marks.reduce((most, { play = 0 }) => Math.max(most, play), 0);
  const arcs = pairsThrough(
    points,
    first,
    last,
    ends.map(({ tangent }) => tangent),
  ).flatMap(({ arcs: pair, from, to }) => {
    let left = width;
    for (let i = from; i <= to; i++) left = Math.min(left, marks[i].play! * Math.max(LEAST_FIT, 1 - SLACK * strays[i]));
    return pair.map((arc) => ({ arc, spent: width - left }));
  });
  return [stretchesOf(arcs), width];
}

export function fitRough(survey: Survey, from: Anchor, to: Anchor): Bezier[] {
  const leadIn = ({ index, point, tangent }: Anchor, way: number): Mark[] => {
    const { play } = survey.at(index);
    return Array.from({ length: tangent ? LEAD_IN + 1 : 1 }, (_, k) => {
      const along = way * k * SPACING * play;
      return { x: point.x + along * (tangent?.x ?? 0), y: point.y + along * (tangent?.y ?? 0), play };
    });
  };
  const [head, tail] = [leadIn(from, -1).reverse(), leadIn(to, 1)];
  const marks = [...head, ...survey.between(from.index + 1, to.index - 1), ...tail];
  if (marks.length < 3) return [lineBetween(from.point, to.point)];
  const [stretches, width] = smoothArcs(marks, head.length - 1, marks.length - tail.length, [from, to]);
  return stretches.length > 0 ? fitted(stretches, to.point, width) : [];
}

export function fitRoughLoop(survey: Survey): Bezier[] {
  const [stretches, width] = smoothArcs(
    survey.between(-OVERLAP, survey.last + OVERLAP),
    OVERLAP,
    OVERLAP + survey.last,
    [],
  );
  const loop = begunAt(stretches, ({ atNode }) => atNode);
  return fitted(loop, loop[0].start, width, ROUND_LOOP);
}
