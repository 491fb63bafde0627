// Pixels blunt every corner. This finds the corners of a traced outline, and sharpens them again.
import { type Edge, linesMeet } from '../../curve/polyline.js';
import { furthestFrom, lineThrough } from '../../fit/least-squares.js';
import { type Point, distanceBetween, orientation, pointBetween, turnAt } from '../../numeric/plane.js';
import { lastUpTo } from '../../numeric/sorted.js';
import type { Crossing } from './outlines.js';

/** In radians: the least turn that is a corner. */
const LEAST_TURN = 0.55;
/** Seen from twice as far, a curve turns twice as much and a corner no more. A corner keeps at least this share. */
const SHARPNESS = 0.72;
/** In spans: a side's direction is taken between these distances from its corner, and nearer crossings are dropped. */
const [SIDE_FROM, SIDE_TO] = [0.5, 1.3];
/** In spans: how far sharpening may move a corner. A hair's tip would otherwise run on. */
const MAX_MOVE = 0.8;
/** Where two straight rows of this many pixels meet, a hard edge has a corner and not a stair. */
const LEAST_ROW = 3;

interface Corner {
  /** Along the outline. */
  readonly place: number;
  readonly point: Point;
  /** Crossings within this length of the place belong to the blunt corner. */
  readonly blunt: number;
  /** The directions in which the outline arrives and leaves, unless the point is final. */
  readonly sides?: readonly [Edge, Edge];
}

/** A closed polyline as a function of the length along it. */
class Loop {
  readonly places = [0];
  readonly length: number;

  constructor(readonly points: readonly Crossing[]) {
    points.forEach((point, i) => this.places.push(this.places[i] + distanceBetween(point, this.point(i + 1))));
    this.length = this.places[points.length];
  }

  point(index: number): Crossing {
    const { length } = this.points;
    return this.points[((index % length) + length) % length];
  }

  at(place: number): Point {
    const wrapped = place - this.length * Math.floor(place / this.length);
    const low = lastUpTo(this.places, wrapped, 0, this.points.length);
    const high = low + 1;
    const share = (wrapped - this.places[low]) / (this.places[high] - this.places[low] || 1);
    return pointBetween(this.point(low), this.point(high), share);
  }

  gap(a: number, b: number): number {
    return Math.min(Math.abs(a - b), this.length - Math.abs(a - b));
  }
}

/** Where a row and a column of hard pixels meet, the corner is known exactly. */
function squareCorners(loop: Loop): Corner[] {
  const isRow = (from: number, step: number): boolean => {
    const { side } = loop.point(from);
    for (let k = 0; k < LEAST_ROW; k++) {
      const next = loop.point(from + k * step);
      if (!next.hard || next.side !== side) return false;
    }
    return true;
  };
  return loop.points.flatMap((before, i) => {
    const after = loop.point(i + 1);
    if (before.side === after.side || !isRow(i, -1) || !isRow(i + 1, 1)) return [];
    const point = before.side % 2 === 0 ? { x: before.x, y: after.y } : { x: after.x, y: before.y };
    return [{ place: (loop.places[i] + loop.places[i + 1]) / 2, point, blunt: 0 }];
  });
}

function turningCorners(loop: Loop, span: number): Corner[] {
  const turn = (place: number, by: number): number => turnAt(loop.at(place - by), loop.at(place), loop.at(place + by));
  const sharp = loop.points
    .map((point, i) => ({ point, place: loop.places[i], angle: turn(loop.places[i], span) }))
    .filter(({ place, angle }) => angle > LEAST_TURN && angle > SHARPNESS * turn(place, 2 * span))
    .sort((a, b) => b.angle - a.angle);
  return sharp.map(({ point, place }) => {
    const [before, after] = [-span, span].map(
      (way) => [loop.at(place + SIDE_FROM * way), loop.at(place + SIDE_TO * way)] as const,
    );
    const tip = linesMeet(before, after);
    return distanceBetween(tip, point) <= MAX_MOVE * span
      ? { place, point: tip, blunt: SIDE_FROM * span, sides: [before, after] as const }
      : { place, point, blunt: 0 };
  });
}

/** In order along the outline. */
function cornersOf(loop: Loop, span: number): Corner[] {
  const corners = squareCorners(loop);
  const cellOf = (place: number): number => Math.floor(place / span);
  const cells = new Map(corners.map((corner) => [cellOf(corner.place), corner]));
  // Of candidates within a span of each other, the sharpest is the corner.
  for (const corner of loop.length > 6 * span ? turningCorners(loop, span) : []) {
    const cell = cellOf(corner.place);
    const near = [cell - 1, cell, cell + 1, 0, cellOf(loop.length), cellOf(loop.length) - 1].map((key) =>
      cells.get(key),
    );
    if (near.some((other) => other && loop.gap(other.place, corner.place) < span)) continue;
    cells.set(cell, corner);
    corners.push(corner);
  }
  return corners.sort((a, b) => a.place - b.place);
}

/** The line of least squares, if no point is further from it than `slack`. */
function lineWithin(points: readonly Point[], slack: number): Edge | undefined {
  const line = points.length < LEAST_ROW ? undefined : lineThrough(points);
  return line && furthestFrom(line, points) <= slack
    ? [
        { x: line.x0, y: line.y0 },
        { x: line.x1, y: line.y1 },
      ]
    : undefined;
}

/**
 * The outline from each corner to the next, or nothing if it has none. Corners are judged `span` pixels to each side.
 * A run within `slack` of a line is only its two ends.
 */
export function runsBetweenCorners(outline: readonly Crossing[], span: number, slack: number): Point[][] {
  const loop = new Loop(outline);
  const corners = cornersOf(loop, span);
  const after = (i: number): number => (i + 1) % corners.length;
  let next = 0;
  const placeOf = (i: number): number => loop.places[i % outline.length] + (i < outline.length ? 0 : loop.length);
  const runs = corners.map((from, i) => {
    const to = corners[after(i)];
    const end = to.place - to.blunt + (after(i) === 0 ? loop.length : 0);
    const run: Point[] = [];
    for (; next < 2 * outline.length && placeOf(next) < end; next++)
      if (placeOf(next) > from.place + from.blunt) run.push(loop.point(next));
    return run;
  });
  // A whole straight side tells where its corners are better than its last few pixels do.
  const lines = runs.map((run) => lineWithin(run, slack));
  const tips = corners.map(({ point, sides }, i) => {
    const tip = sides ? linesMeet(lines[(i || lines.length) - 1] ?? sides[0], lines[i] ?? sides[1]) : point;
    return distanceBetween(tip, point) <= MAX_MOVE * span ? tip : point;
  });
  return runs.map((run, i) => {
    const ends = [tips[i], tips[after(i)]];
    const line = lines[i];
    const isStraight = line && ends.every((end) => Math.abs(orientation(...line, end)) <= slack / 2);
    return isStraight ? ends : [ends[0], ...run, ends[1]];
  });
}
