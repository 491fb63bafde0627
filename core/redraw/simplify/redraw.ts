// One contour, as corners, straight parts and the curves between them.
import type { Bezier } from '../../curve/bezier.js';
import type { Contour } from '../../curve/shape.js';
import { Arc } from '../../fit/arc.js';
import { footOnLine, meetingOf } from '../../fit/least-squares.js';
import { type Point, distanceBetween } from '../../numeric/plane.js';
import { type Corner, cornersOf } from './corners.js';
import { type Anchor, fitClean, fitRough, fitRoughLoop, isClean, lineBetween } from './curves.js';
import { BLUNT, type Straight, straightsBetween } from './straights.js';
import type { Survey } from './survey.js';

/** In widths: how far from the source a corner may be put, to lie on its straight sides. */
const SHARPENING = 0.85;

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

function drawRough(survey: Survey, straights: readonly Straight[], start: Anchor, end: Anchor): Bezier[] {
  const segments: Bezier[] = [];
  let reached = start;
  for (const { from, to, line } of straights) {
    const a = from === start.index ? start.point : footOnLine(line, survey.at(from));
    const b = to === end.index ? end.point : footOnLine(line, survey.at(to));
    const { tx: x, ty: y } = Arc.line(a.x, a.y, b.x, b.y);
    if (from > reached.index) segments.push(...fitRough(survey, reached, { index: from, point: a, tangent: { x, y } }));
    segments.push(lineBetween(a, b));
    reached = { index: to, point: b, tangent: { x, y } };
  }
  return reached.index < end.index ? [...segments, ...fitRough(survey, reached, end)] : segments;
}

function drawLoop(survey: Survey): Bezier[] {
  const { last, samples } = survey;
  if (survey.isSmooth(-1, 1) && isClean(survey, 0, last)) return fitClean(survey, 0, last, null);
  // The search begins at the sharpest bend, which is in no straight part.
  const turns = samples.map((_, i) => survey.turnAt(i, 3 * BLUNT));
  const low = turns.indexOf(turns.reduce((most, turn) => Math.max(most, turn)));
  const [first, ...others] = straightsBetween(survey, low + BLUNT, low + last - BLUNT, false);
  if (!first) return fitRoughLoop(survey);
  const [a, b] = [first.from, first.to].map((i) => footOnLine(first.line, survey.at(i)));
  const tangent = { x: first.line.tx, y: first.line.ty };
  const [start, end] = [
    { index: first.to, point: b, tangent },
    { index: first.from + last, point: a, tangent },
  ];
  return [lineBetween(a, b), ...drawRough(survey, others, start, end)];
}

/** `angle` is the least turn of a corner, in radians. */
export function redraw(survey: Survey, angle: number): Contour {
  const { closed, last } = survey;
  const found = cornersOf(survey, angle);
  if (closed && found.length === 0) return { segments: drawLoop(survey), closed };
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
    return isPoint ? [] : drawRough(survey, straights, { index: from, point: a }, { index: to, point: b });
  });
  return { segments, closed };
}
