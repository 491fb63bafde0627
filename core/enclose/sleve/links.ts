// Cuts a segment into links: spans that slefes hold in narrow rectangles round their chords.
import { type Bezier, degreeOf, endOf, portion, startOf } from '../../curve/bezier.js';
import { EquidistError } from '../../errors.js';
import { type Point, clamp, norm } from '../../numeric/plane.js';
import { slefeOf } from '../slefe.js';

/** Points in one enclosure or polygon: about 20 MB of path data. */
export const MAX_POINTS = 1_000_000;
/** More pieces cost time and gain under 1% of width. An odd number is exact at the top of a symmetric arch. */
const PIECES = 5;
/** A link this near the allowed width is not stretched further. Trades time against points. */
const FULL = 0.95;
/** Tries at the length of one link, once some length fits. */
const TRIES = 5;

export interface Link {
  readonly segment: Bezier;
  readonly from: number;
  readonly to: number;
  /** The rectangle's frame: the span's first point, and the unit direction of its chord. */
  readonly start: Point;
  readonly direction: Point;
  readonly length: number;
  /** The span's range along the chord, and to the left of it. */
  readonly along: readonly [number, number];
  readonly across: readonly [number, number];
  /** How far the span may run past an end of its chord. */
  readonly overshoot: number;
  /** The breadth of the rectangle, with the overshoot. It also bounds the span's distance from the chord. */
  readonly width: number;
}

export function checkPointCount(count: number): void {
  if (count > MAX_POINTS)
    throw new EquidistError('too-large', `The result would have over ${MAX_POINTS} points. Use a greater width.`);
}

/** Bounds one coordinate of a rational segment. A quotient of two lines is monotone, so breakpoints decide. */
function rangeOf(values: readonly number[], weights: readonly number[] | null): [number, number] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (least >= values[0] && most <= values[values.length - 1]) return [least, most];
  const top = slefeOf(weights ? values.map((value, i) => value * weights[i]) : values, PIECES);
  const bottom = weights && slefeOf(weights, PIECES);
  let [low, high] = [Infinity, -Infinity];
  for (let j = 0; j <= PIECES; j++) {
    const [light, heavy] = bottom ? [bottom.lower[j], bottom.upper[j]] : [1, 1];
    if (light <= 0) return [least, most];
    low = Math.min(low, top.lower[j] / light, top.lower[j] / heavy);
    high = Math.max(high, top.upper[j] / light, top.upper[j] / heavy);
  }
  return [Math.max(low, least), Math.min(high, most)];
}

export function linkOf(segment: Bezier, from: number, to: number): Link {
  const span = portion(segment, from, to);
  const [start, end] = [startOf(span), endOf(span)];
  const length = norm(end.x - start.x, end.y - start.y);
  const direction = length > 1e-150 ? { x: (end.x - start.x) / length, y: (end.y - start.y) / length } : { x: 1, y: 0 };
  const [forward, left]: number[][] = [[], []];
  for (let i = 0; i < span.points.length; i += 2) {
    const [x, y] = [span.points[i] - start.x, span.points[i + 1] - start.y];
    forward.push(x * direction.x + y * direction.y);
    left.push(y * direction.x - x * direction.y);
  }
  const [along, across] = [rangeOf(forward, span.weights), rangeOf(left, span.weights)];
  const overshoot = Math.max(0, -along[0], along[1] - length);
  const width = norm(across[1] - across[0], overshoot);
  return { segment, from, to, start, direction, length, along, across, overshoot, width };
}

/** Nearly the longest link from a parameter that is no wider than asked. Width grows as the square of length. */
function longestLink(segment: Bezier, from: number, guess: number, width: number): Link {
  let best: Link | null = null;
  let tooFar = Infinity;
  for (let tries = 0, to = Math.min(1, from + guess); ; tries++) {
    if (to <= from)
      throw new EquidistError(
        'unresolved',
        'A curve of this shape turns too abruptly to enclose. Use a greater width.',
      );
    const link = linkOf(segment, from, to);
    if (link.width <= width) best = link;
    else tooFar = to;
    if (best && (best.to === 1 || best.width >= FULL * width || tries >= TRIES)) return best;
    const aim = from + (to - from) * clamp(Math.sqrt((((1 + FULL) / 2) * width) / link.width), 0.1, 4);
    const reached = best?.to ?? from;
    to = Math.min(1, aim > reached && aim < tooFar ? aim : (reached + tooFar) / 2);
  }
}

/** Few links that cover a segment, none wider than asked. */
export function linksOf(segment: Bezier, width: number): Link[] {
  if (degreeOf(segment) === 1) return [linkOf(segment, 0, 1)];
  const links: Link[] = [];
  for (let from = 0, guess = 1; from < 1;) {
    const link = longestLink(segment, from, guess, width);
    links.push(link);
    [from, guess] = [link.to, link.to - link.from];
  }
  // The last link is what was left over. Even links are narrower, and join better.
  const even = links.length > 1 ? evenedOut(links) : links;
  return even.every((link) => link.width <= width) ? even : links;
}

function evenedOut(links: readonly Link[]): Link[] {
  const [before, last] = links.slice(-2);
  const share = Math.min(1, (last.to - last.from) / (before.to - before.from));
  const cuts = links.map((_, i) => {
    const place = (i * (links.length - 1 + share)) / links.length;
    const { from, to } = links[Math.min(Math.floor(place), links.length - 2)];
    return from + (place - Math.min(Math.floor(place), links.length - 2)) * (to - from);
  });
  return cuts.map((from, i) => linkOf(last.segment, from, cuts[i + 1] ?? 1));
}
