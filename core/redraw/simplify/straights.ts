// The straight parts of a rough stretch.
import { thin } from '../../curve/thin.js';
import { Arc } from '../../fit/arc.js';
import { circleThrough, lineThrough } from '../../fit/least-squares.js';
import { clamp } from '../../numeric/plane.js';
import { SPACING, type Sample, type Survey } from './survey.js';

export interface Straight {
  /** The numbers of its first and last samples. */
  readonly from: number;
  readonly to: number;
  readonly line: Arc;
}

// Counts are in samples, and lengths in widths. All these were tuned by eye.
/** How far a sample may be from its line, and how far the samples may bow. */
const [MISS, BOW] = [0.85, 0.35];
/** Between two corners, a side may bow this much before it is a curve. */
const SIDE_BOW = 0.5;
/** The least count of a straight part that runs into curves, and of the bend between two such parts. */
const [LEAST_STRAIGHT, LEAST_BEND] = [14, 4];
/** A straight part is only a facet of a curve if its count, times the turns beyond its ends, is below this. */
const FACET = 22;
/** The same where they go opposite ways, since every inflection is nearly straight. A corner counts as this turn. */
const [INFLECTION, AT_CORNER] = [40, 0.4];
/** A line that drifts from an axis by less than this along its length is put on the axis. */
const LEVELLING = 0.8;
/** The two samples past a straight part that tell where its curve begins, and how far back that may be. */
const [SIGHTS, MOST_HIDDEN] = [[3, 8], 6];
/** Samples this near to a corner belong to it. */
export const BLUNT = 2;

const holds = (line: Arc, samples: readonly Sample[]): boolean =>
  samples.every(({ x, y, play }) => Math.abs(line.side(x, y)) <= MISS * play);

/** The line that some samples lie along, if there is one. */
function lineAlong(samples: readonly Sample[], bow: number): Arc | null {
  const [line, { play }] = [lineThrough(samples), samples[samples.length >> 1]];
  if (samples.length > 4 && Math.abs(circleThrough(samples).bow) > bow * play) return null;
  const { x0, y0, tx, ty } = line;
  const level =
    Math.abs(tx) > Math.abs(ty) ? Arc.ray(x0, y0, Math.sign(tx), 0, 1) : Arc.ray(x0, y0, 0, Math.sign(ty), 1);
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const drift = Math.abs(level.tx * ty - level.ty * tx) * Math.hypot(last.x - first.x, last.y - first.y);
  const noise = Math.max(...samples.map(({ x, y }) => Math.abs(line.side(x, y))));
  if (drift <= Math.min(LEVELLING * play, 2 * noise) && holds(level, samples)) return level;
  return holds(line, samples) ? line : null;
}

/**
 * How many samples before a straight part's end the curve after it begins. A row of pixels hides that start, and then
 * steps aside. A curve leaves its tangent with the square of the way gone, so the root of the gap points back to it.
 */
function hiddenCurve(survey: Survey, line: Arc, end: number, way: number): number {
  const samples = SIGHTS.map((ahead) => survey.at(end + way * ahead));
  const [near, far] = samples.map(({ x, y }) => Math.sqrt(Math.abs(line.side(x, y))));
  const { x: x0, y: y0, play } = survey.at(end);
  const [early, late] = samples.map(({ x, y }) => way * (line.tx * (x - x0) + line.ty * (y - y0)));
  const start = early - (near * (late - early)) / (far - near);
  return far > near ? clamp(Math.round(-start / (SPACING * play)), 0, MOST_HIDDEN) : 0;
}

/** The straight part that holds the middle of a chord. It runs on for as long as the samples stay as near as there. */
function grown(survey: Survey, first: number, last: number, low: number, high: number): Straight | null {
  const trim = Math.ceil((last - first) / 6);
  let [from, to] = [first + trim, last - trim];
  const middle = survey.between(from, to);
  const rough = lineThrough(middle);
  const noise = Math.max(...middle.map(({ x, y }) => Math.abs(rough.side(x, y))));
  const off = (i: number): number => Math.abs(rough.side(survey.at(i).x, survey.at(i).y));
  const isNear = (i: number, share: number): boolean => off(i) <= share * (noise + survey.at(i).play / 20);
  while (from > low && isNear(from - 1, 1.2)) from--;
  while (to < high && isNear(to + 1, 1.2)) to++;
  while (from > low + BLUNT && from < to && !isNear(from, 0.4)) from++;
  while (to < high - BLUNT && from < to && !isNear(to, 0.4)) to--;
  const half = (to - from) >> 1;
  const turnBeyond = (end: number, way: number): number => {
    const [at, { x, y }] = [survey.at(end), survey.at(end + way * half)];
    const turn = Math.atan2(rough.side(x, y), way * (rough.tx * (x - at.x) + rough.ty * (y - at.y)));
    return end + way * BLUNT <= low || end + way * BLUNT >= high ? clamp(turn, -AT_CORNER, AT_CORNER) : turn;
  };
  const [back, ahead] = [turnBeyond(from, -1), turnBeyond(to, 1)];
  const least = back * ahead < 0 ? INFLECTION : FACET;
  if (to - from < LEAST_STRAIGHT || (to - from) * (Math.abs(back) + Math.abs(ahead)) < least) return null;
  const line = lineAlong(survey.between(Math.max(from, low + 1), Math.min(to, high - 1)), BOW);
  if (!line) return null;
  const hidden = (end: number, way: number): number => Math.min(hiddenCurve(survey, line, end, way), (to - from) >> 2);
  return {
    from: from <= low + BLUNT + 1 ? low : from + hidden(from, -1),
    to: to >= high - BLUNT - 1 ? high : to - hidden(to, 1),
    line,
  };
}

/** Those between two samples, in order and apart. `inCorners` says that a corner or an end stands at both. */
export function straightsBetween(survey: Survey, low: number, high: number, inCorners: boolean): Straight[] {
  const trim = high - low > 2 * BLUNT ? 1 : 0;
  const whole = inCorners && lineAlong(survey.between(low + trim, high - trim), SIDE_BOW);
  if (whole) return [{ from: low, to: high, line: whole }];
  const keys = thin(survey.between(low, high), 1.2 * MISS).map((i) => low + i);
  const straights: Straight[] = [];
  for (let k = 1; k < keys.length; k++) {
    const found = keys[k] - keys[k - 1] >= LEAST_STRAIGHT && grown(survey, keys[k - 1], keys[k], low, high);
    if (!found) continue;
    const before = straights[straights.length - 1];
    const to = Math.max(found.to, before?.to ?? 0);
    const both = before && lineAlong(survey.between(Math.max(before.from, low + 1), Math.min(to, high - 1)), BOW);
    if (both) {
      straights[straights.length - 1] = { from: before.from, to, line: both };
      continue;
    }
    const lack = before ? Math.max(0, Math.ceil((before.to + LEAST_BEND - found.from) / 2)) : 0;
    if (before && Math.min(before.to - before.from, found.to - found.from) - lack < LEAST_STRAIGHT / 2) continue;
    if (before) straights[straights.length - 1] = { ...before, to: before.to - lack };
    straights.push({ ...found, from: found.from + lack });
  }
  return straights;
}
