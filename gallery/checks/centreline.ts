// Strokes along the middle of ink: all of it, with no dent and no hook.
import { type Fault, faultAt } from '../job.js';
import { depthIn, distanceTo, greatest, strokeWidth } from '../measure/distance.js';
import { Grid, type Mask } from '../measure/grid.js';
import { distanceToEdge, freeEnds, lineLength, resample, turn } from '../measure/lines.js';
import { type Mark, type Point, roundPen } from '../measure/marks.js';
import { type Polyline, apart, linesOf } from '../measure/path.js';
import { outlinesOf } from '../measure/regions.js';

/** Finer than usual, since a dent is a fraction of a thin stroke. */
const CELLS = 1_000_000;
/** Ink is lost if it is this many times further from a line than the thickest place is deep. A square end gives √2. */
const LOST = 2;
/** In strokes' widths: how far to look each way along an edge, how straight it must be, the dip that shows, and how far in. */
const DENT = { spans: [0.4, 0.6, 1], straight: 0.02, depth: 0.09, furthest: 1.5 };
/** A hook turns by so many degrees between the last two chords of this many widths, and ends this much less deep. */
const HOOK = { degrees: 45, chord: 0.35, shallow: 0.6 };
/** In widths: how far a line may be from the path that the ink was drawn along. */
const ASTRAY = 0.35;

/** Beside a straight edge of the ink a line runs straight, so it must not dip away and come back. */
function dentOf(grid: Grid, ink: Mask, fromLine: Float32Array, width: number): Point | undefined {
  const dips = (gap: (point: Point) => number, [from, middle, to]: Point[]): boolean =>
    gap(middle) - Math.max(gap(from), gap(to)) > DENT.depth * width + grid.cell;
  const nearest = (point: Point): number => fromLine[grid.index(point)];
  // The nearest line may be that of a thinner arm, so a dent is confirmed square to the edge. NaN if no line is there.
  const across = ([x, y]: Point, from: Point, to: Point): number => {
    const [nx, ny] = [from[1] - to[1], to[0] - from[0]].map((value) => value / apart(from, to));
    for (let gap = 0; gap < DENT.furthest * width; gap += grid.cell / 2)
      if (nearest([x + gap * nx, y + gap * ny]) < grid.cell) return gap;
    return NaN;
  };
  for (const loop of outlinesOf(grid, ink))
    for (const span of DENT.spans.map((widths) => Math.round((widths * width) / grid.cell)))
      for (let i = 0; i < loop.length && loop.length > 4 * span; i++) {
        const point = (k: number): Point => loop[(i + k + loop.length) % loop.length];
        const [from, to] = [point(-span), point(span)];
        // Round the end of a thin stroke, an edge comes back along itself.
        if (apart(from, to) < span * grid.cell || !dips(nearest, [from, loop[i], to])) continue;
        const stretch = Array.from({ length: 2 * span }, (_, k) => point(k - span));
        const isStraight = stretch.every((p) => distanceToEdge(p, from, to) < DENT.straight * width + grid.cell);
        if (isStraight && dips((p) => across(p, from, to), [from, loop[i], to])) return loop[i];
      }
}

/** A turn into a serif keeps to the middle of the ink, but a hook makes for its edge. */
function hookOf(lines: Polyline[], depthAt: (point: Point) => number, width: number): Point | undefined {
  return freeEnds(lines, width / 10).find(({ line }) => {
    if (lineLength(line) < 2 * width) return false;
    const [a, b, c] = resample(line, HOOK.chord * width);
    return Math.abs(turn(a, b, c)) > HOOK.degrees && depthAt(a) < HOOK.shallow * depthAt(c);
  })?.at;
}

/** Where the art is itself strokes, their paths are the right answer. */
export function centrelineFaults(art: Mark[], made: Mark[]): Fault[] {
  if (made.length === 0 || made.some(({ stroke, fill }) => fill || !stroke)) return [{ reason: 'no strokes' }];
  const grid = Grid.around([...art, ...made], 0, CELLS);
  const ink = grid.mask(art);
  const [depth, away] = [depthIn(grid, ink), distanceTo(grid, ink)];
  const width = strokeWidth(ink, depth);
  const hairlines = (marks: Mark[]): Mask =>
    grid.mask(
      marks.map(({ path }) => ({ path, stroke: roundPen('#000000', 1.5 * grid.cell) })),
      0.3,
    );
  const line = hairlines(made);
  const fromLine = distanceTo(grid, line);
  const reach = LOST * greatest(depth);
  const lost = grid.worst((i) => (ink[i] ? fromLine[i] - reach : 0));
  const outside = grid.worst((i) => (line[i] ? away[i] - grid.slack : 0));
  const faults = [...faultAt(lost, 'a part is lost'), ...faultAt(outside, 'a line leaves the ink')];
  if (art.every(({ fill }) => !fill)) {
    const fromPaths = distanceTo(grid, hairlines(art));
    const pen = art[0].stroke!.width;
    // Where strokes merge into something thicker, such as a dot, the ink no longer tells where they ran.
    const allowed = (i: number): number => ASTRAY * pen + Math.max(0, depth[i] - pen / 2) + grid.slack;
    const astray = grid.worst((i) => (line[i] ? fromPaths[i] - allowed(i) : 0));
    return [...faults, ...faultAt(astray, 'a line leaves the path that was drawn')];
  }
  return [
    ...faults,
    ...faultAt(dentOf(grid, ink, fromLine, width), 'a dent or fork'),
    ...faultAt(
      hookOf(linesOf(made), (point) => depth[grid.index(point)], width),
      'a hook',
    ),
  ];
}
