// One contour, as corners, straight parts and the curves between them.
import type { Bezier } from '../../curve/bezier.js';
import type { Contour } from '../../curve/shape.js';
import { Arc } from '../../fit/arc.js';
import { footOnLine, meetingOf } from '../../fit/least-squares.js';
import { type Point, distanceBetween } from '../../numeric/plane.js';
import { type Corner, cornersOf } from './corners.js';
import { type Anchor, fitArc, fitClean, fitRough, fitRoughLoop, isClean, lineBetween } from './curves.js';
import { roundedCorner } from './rounded.js';
import { BLUNT, type Straight, straightsBetween } from './straights.js';
import type { Survey } from './survey.js';

/** In widths: how far from the source a corner may be put, to lie on its straight sides. */
const SHARPENING = 0.85;
/** In widths: how near a rounded corner's cubics keep to its arc. */
const ARC_FIT = 0.1;

/** From one corner to the next. */
interface Span {
  readonly from: number;
  readonly to: number;
  /** Null if it is clean. */
  readonly straights: readonly Straight[] | null;
}

/** A whole straight side tells where its corners are better than its last few samples do. */
function placed(survey: Survey, { index, point, isExact }: Corner, before: Span, after: Span): Point {
  if (isExact) return point;
  const arriving = before.straights?.find(({ to }) => to === before.to)?.line;
  const leaving = after.straights?.find(({ from }) => from === after.from)?.line;
  const choices = [
    arriving && leaving && meetingOf(arriving, leaving),
    ...[arriving, leaving].map((line) => line && footOnLine(line, point)),
  ];
  const isNear = (tip?: Point): boolean =>
    tip !== undefined && survey.distanceNear(tip, index, BLUNT) <= SHARPENING * survey.at(index).play;
  return choices.find(isNear) ?? point;
}

/** What lies between two straight parts. */
interface Bend {
  readonly from: Point;
  readonly segments: readonly Bezier[];
  readonly to: Point;
}

/** From one end to the other, or without them round a loop. */
function drawRough(
  survey: Survey,
  straights: readonly Straight[],
  angle: number,
  ends?: readonly [Anchor, Anchor],
): Bezier[] {
  const sides = straights.map(({ from, to, line }) => {
    const a = from === ends?.[0].index ? ends[0].point : footOnLine(line, survey.at(from));
    const b = to === ends?.[1].index ? ends[1].point : footOnLine(line, survey.at(to));
    const chord = Arc.line(a.x, a.y, b.x, b.y);
    const tangent = { x: chord.tx, y: chord.ty };
    return { chord, start: { index: from, point: a, tangent }, end: { index: to, point: b, tangent } };
  });
  const between = (from: Anchor, to: Anchor): Bezier[] => (from.index < to.index ? fitRough(survey, from, to) : []);
  if (sides.length === 0) return ends ? between(...ends) : fitRoughLoop(survey);
  const bends = sides.map(({ chord, end }, i): Bend => {
    if (ends && i === sides.length - 1) return { from: end.point, segments: between(end, ends[1]), to: ends[1].point };
    const next = sides[i + 1] ?? sides[0];
    const start = { ...next.start, index: next.start.index + (sides[i + 1] ? 0 : survey.last) };
    const arc = roundedCorner(chord, next.chord, survey.between(end.index, start.index), angle);
    if (!arc) return { from: end.point, segments: between(end, start), to: start.point };
    const segments = arc.span > 0 ? fitArc(arc, ARC_FIT * survey.at(end.index).play) : [];
    return { from: { x: arc.x0, y: arc.y0 }, segments, to: { x: arc.x1, y: arc.y1 } };
  });
  const first = ends ? sides[0].start.point : bends[bends.length - 1].to;
  return [
    ...(ends ? between(ends[0], sides[0].start) : []),
    ...bends.flatMap(({ from, segments }, i) => [lineBetween(bends[i - 1]?.to ?? first, from), ...segments]),
  ];
}

function drawLoop(survey: Survey, angle: number): Bezier[] {
  const { last, samples } = survey;
  if (survey.isSmooth(-1, 1) && isClean(survey, 0, last)) return fitClean(survey, 0, last, null);
  // The search begins at the sharpest bend, which is in no straight part.
  const turns = samples.map((_, i) => survey.turnAt(i, 3 * BLUNT));
  const low = turns.indexOf(turns.reduce((most, turn) => Math.max(most, turn)));
  return drawRough(survey, straightsBetween(survey, low + BLUNT, low + last - BLUNT, false), angle);
}

/** `angle` is the least turn of a corner, in radians. */
export function redraw(survey: Survey, angle: number): Contour {
  const { closed, last } = survey;
  const found = cornersOf(survey, angle);
  if (closed && found.length === 0) return { segments: drawLoop(survey, angle), closed };
  const endAt = (index: number): Corner => ({ index, point: survey.at(index), isExact: true });
  const corners = closed ? found : [endAt(0), ...found, endAt(last)];
  const spans = corners.slice(0, closed ? undefined : -1).map(({ index: from }, i): Span => {
    const to = corners[i + 1]?.index ?? corners[0].index + last;
    const isInPlace = [corners[i], corners[i + 1] ?? corners[0]].every(
      ({ index, point }) => point === survey.at(index),
    );
    return {
      from,
      to,
      straights: isInPlace && isClean(survey, from, to) ? null : straightsBetween(survey, from, to, true),
    };
  });
  const points = corners.map((corner, i) => {
    const [before, after] = [spans[(i || spans.length) - 1], spans[i]];
    return before?.straights && after?.straights ? placed(survey, corner, before, after) : corner.point;
  });
  const segments = spans.flatMap(({ from, to, straights }, i) => {
    const [a, b] = [points[i], points[i + 1] ?? points[0]];
    if (!straights) return fitClean(survey, from, to, [a, b]);
    const isPoint = to - from < 2 && distanceBetween(a, b) === 0;
    return isPoint
      ? []
      : drawRough(survey, straights, angle, [
          { index: from, point: a },
          { index: to, point: b },
        ]);
  });
  return { segments, closed };
}
