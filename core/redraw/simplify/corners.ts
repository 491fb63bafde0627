// Which kinks of a contour are corners, and not jitter, pixel steps or the facets of a curve.
import { thin } from '../../curve/thin.js';
import { kink } from '../../fit/arc.js';
import { circleThrough, lineThrough, meetingOf, squaresFrom } from '../../fit/least-squares.js';
import { type Point, distanceBetween, pointBetween } from '../../numeric/plane.js';
import { SPACING, type Survey } from './survey.js';

export interface Corner {
  /** The number of its sample. */
  readonly index: number;
  readonly point: Point;
  /** Whether it is a node of the source that must stay where it is. If not, its sides were run on to meet. */
  readonly isExact: boolean;
}

// Counts are in samples. All these were tuned by eye on traces, type and maps.
/** A kink is surely a corner if its angle, times the smooth length in widths on either side of it, is this much. */
const SURE = 4.4;
/** Turns are seen from this far to each side, and two corners are at least this far apart. */
const [REACH, APART] = [3, 2];
/** A turn of this share of the corner angle is worth a test. One of this many radians ends its neighbours' sides. */
const [WORTH_A_TEST, STRONG] = [0.7, 0.9];
/** The lengths of side that are tried. */
const SIDES = [14, 7, 4];
/** Two lines must leave under this share of a circle's squared misses, and save so many times the noise's, all told. */
const [BETTER, ABOVE_NOISE] = [0.5, 14];
/** In widths: a corner is needed if a chord would miss it by this much, and its tip may be this far from the source. */
const [NEEDED, SHARPENING] = [0.75, 0.7];
/** In widths: a node this near to where the sides meet is the corner itself. */
const OWN_TIP = 0.12;
/** A point that turns by more radians than this is blunted further. Its sides may meet so many widths off. */
const [ACUTE, ACUTE_SHARPENING] = [1.8, 1.8];
const NOISE_WINDOW = 13;
/** A step or a jitter has no turn left when it is seen from this far. One of so many radians at `REACH` is a tooth. */
const [FAR, TOOTH] = [10, 1.35];

/** The typical squared distance of a sample from a smooth curve. Corners do not count, being the exception. */
function noiseOf(survey: Survey): number {
  const squares: number[] = [];
  for (let i = 0; i + NOISE_WINDOW <= survey.last; i += NOISE_WINDOW >> 1)
    squares.push(circleThrough(survey.between(i, i + NOISE_WINDOW - 1)).squares / NOISE_WINDOW);
  return squares.sort((a, b) => a - b)[Math.floor(squares.length / 3)] ?? 0;
}

function isSure(survey: Survey, i: number, angle: number): boolean {
  const own = survey.at(i).kink;
  const reach = Math.ceil(SURE / own / SPACING);
  return (
    own >= angle && survey.isSmooth(i - reach, i) && survey.isSmooth(i, i + reach) && survey.turnAt(i, REACH) > own / 2
  );
}

/** The corner near a sample, if two lines explain what is round it far better than a circle does. */
function test(survey: Survey, i: number, room: readonly number[], angle: number, noise: number): Corner | null {
  const { play } = survey.at(i);
  for (const side of SIDES) {
    const [back, ahead] = room.map((most) => Math.min(side, most));
    const gap = Math.min(back, ahead) > REACH ? 1 : 0;
    const sides = [survey.between(i - back, i - gap), survey.between(i + gap, i + ahead)];
    const [before, after] = sides.map(lineThrough);
    const [turn, meeting] = [kink(before, after), meetingOf(before, after)];
    const off = survey.distanceNear(meeting, i, APART) / play;
    if (Math.abs(turn) < angle || !(off <= (Math.abs(turn) > ACUTE ? ACUTE_SHARPENING : SHARPENING))) continue;
    const share = (SHARPENING * play) / distanceBetween(survey.at(i), meeting);
    const tip = off > SHARPENING ? pointBetween(survey.at(i), meeting, share) : meeting;
    // A side that curves has made part of that turn by itself.
    const own = sides.map((points) =>
      points.length > REACH + 1
        ? (4 * circleThrough(points).bow) / distanceBetween(points[0], points[points.length - 1])
        : 0,
    );
    if (Math.sign(turn) * (turn - own[0] - own[1]) < angle) continue;
    const asLines = squaresFrom(before, sides[0]) + squaresFrom(after, sides[1]);
    const asCircle = circleThrough(survey.between(i - back, i + ahead)).squares;
    if (asLines > BETTER * asCircle || asCircle - asLines < ABOVE_NOISE * noise) continue;
    const node = survey.at(i);
    const isDrawn =
      node.kink >= angle &&
      survey.isSmooth(i - Math.min(back, REACH), i) &&
      survey.isSmooth(i, i + Math.min(ahead, REACH));
    const isExact = node.kink >= angle && distanceBetween(node, tip) <= OWN_TIP * play;
    return { index: i, point: isExact || (isDrawn && noise < (OWN_TIP * play) ** 2 / 9) ? node : tip, isExact };
  }
  return null;
}

/** In order. The ends of an open contour are not among them. */
export function cornersOf(survey: Survey, angle: number): Corner[] {
  const { closed, last } = survey;
  const far = Math.min(FAR, Math.max(REACH, last >> 2));
  const indices = Array.from({ length: closed ? last : last - 1 }, (_, i) => i + (closed ? 0 : 1)).filter(
    (i) => survey.turnAt(i, far) >= 0.9 * angle || survey.turnAt(i, REACH) >= TOOTH,
  );
  const wrap = (i: number): number => (closed ? (i + last) % last : i);
  const turns = new Float64Array(last + 1);
  const sure = new Set(indices.filter((i) => isSure(survey, i, angle)));
  for (const i of indices) turns[i] = sure.has(i) ? Infinity : survey.turnAt(i, REACH) + survey.at(i).kink / 4;
  const around = (i: number): number[] => Array.from({ length: 2 * APART + 1 }, (_, k) => wrap(i + k - APART));
  const peaks = indices.filter(
    (i) =>
      sure.has(i) ||
      (turns[i] >= WORTH_A_TEST * angle &&
        around(i).every((k) => !(turns[k] > turns[i] || (turns[k] === turns[i] && k < i)))),
  );
  const needed = new Set(thin(survey.between(0, last), NEEDED).map(wrap));
  const strong = new Set(peaks.filter((i) => turns[i] > STRONG + survey.at(i).kink / 4));
  const roomOf = (i: number, way: number): number => {
    const goesOn = (k: number): boolean => (closed || (k > 0 && k < last)) && !strong.has(wrap(k));
    let room = 1;
    while (room < SIDES[0] && goesOn(i + way * room)) room++;
    return room;
  };
  const noise = noiseOf(survey);
  const cornerAt = (i: number): Corner | null => {
    if (sure.has(i)) return { index: i, point: survey.at(i), isExact: true };
    const isCandidate = !survey.isSmooth(i - APART, i + APART) && around(i).some((k) => needed.has(k));
    return isCandidate ? test(survey, i, [roomOf(i, -1), roomOf(i, 1)], angle, noise) : null;
  };
  const found = peaks.flatMap((i) => cornerAt(i) ?? []);
  // A side that was cut short by a turn that is no corner may be only the start of a curve.
  const isCorner = new Set(found.map(({ index }) => index));
  const rejected = [...strong].filter((i) => !isCorner.has(i));
  for (const i of rejected) strong.delete(i);
  return rejected.length > 0 ? found.flatMap(({ index }) => cornerAt(index) ?? []) : found;
}
