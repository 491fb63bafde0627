// Threads a spline through a corridor: solve, split the pieces that overstep, and fair what fits.
import { EquidistError } from '../errors.js';
import { type Point, clamp } from '../numeric/plane.js';
import type { Corridor } from './corridor.js';
import { apart, between, keyVertices, shareOf } from './polyline.js';
import { MAX_PIECES, blocked } from './result.js';
import { Spline, intervalOf } from './spline.js';
import { type Layout, excessOf, piecesOf, solveWindow } from './window.js';

/** Control points in one program, whose time grows as their cube, and the step from one window to the next. */
const WINDOW = 9;
const STRIDE = 6;
/** Each may halve a piece, so this is far more than doubles can tell apart. */
const MAX_REFINEMENTS = 40;
/** The first knots are the corners of a polyline that misses the guide by this many times its room. */
const FIRST_MISS = 2.5;
const FAIRING_SWEEPS = 2;

export interface Threading {
  onProgress?: (done: number) => void;
  /** Fresh cells round a spline that fits, which free it from the first guide. */
  recentre?: (layout: Layout) => Layout;
}

/** Stations by length along the guide's outline, so that noise does not count as length. */
function firstStations({ guide, room }: Corridor): number[] {
  const stations = [0];
  const keys = keyVertices(guide, (i) => room[i]);
  keys.slice(1).forEach((to, k) => {
    const from = keys[k];
    const length = Math.max(apart(guide[from], guide[to]), room[from] / 8);
    for (let i = from + 1; i <= to; i++) {
      const share = i === to ? 1 : shareOf(guide[i], [guide[from], guide[to]]);
      stations.push(Math.max(stations[i - 1], stations[from] + length * share));
    }
  });
  return stations;
}

function firstLayout(corridor: Corridor): Layout {
  const { guide, room, closed } = corridor;
  const stations = firstStations(corridor);
  const total = stations[stations.length - 1];
  let knots = [0];
  for (const i of keyVertices(guide, (i) => FIRST_MISS * room[i]))
    if (Math.min(stations[i] - knots[knots.length - 1], total - stations[i]) > room[i] / 2) knots.push(stations[i]);
  knots.push(total);
  if (closed && knots.length < 5) knots = [0, 1, 2, 3, 4].map((k) => (k * total) / 4);
  const spline = new Spline(knots, closed, (knot, before, after) => {
    const greville = knot + (after - before) / 3;
    const u = greville < 0 ? greville + total : greville;
    const i = intervalOf(stations, u);
    return between(guide[i], guide[i + 1], u >= total ? 1 : (u - stations[i]) / (stations[i + 1] - stations[i] || 1));
  });
  return { corridor, stations, spline };
}

/** Slides the stations in the given pieces towards the feet of their guide points, keeping their order. */
function slideStations({ corridor, stations, spline }: Layout, moves: (piece: number) => boolean): number[] {
  const total = stations[stations.length - 1];
  const slid = stations.map((u, i) => {
    const piece = intervalOf(spline.knots, u);
    if (i === 0 || i === stations.length - 1 || !moves(piece)) return u;
    const most = spline.span(piece) / 6;
    for (let step = 0; step < 2; step++) {
      const { x, y, dx, dy } = spline.at(u);
      const along = ((corridor.guide[i].x - x) * dx + (corridor.guide[i].y - y) * dy) / (dx * dx + dy * dy + 0.1);
      u = clamp(u + clamp(along, -most, most), 0, total);
    }
    return u;
  });
  const [rising, falling] = [slid.slice(), slid.slice()];
  for (let i = 1, k = slid.length - 2; k >= 0; i++, k--) {
    rising[i] = Math.max(rising[i], rising[i - 1]);
    falling[k] = Math.min(falling[k], falling[k + 1]);
  }
  return rising.map((u, i) => (u + falling[i]) / 2);
}

/** Overlapping runs of control points that cover the spline. Their seams move from one sweep to the next. */
function windowsOf({ spline: { count, closed }, corridor }: Layout, sweep: number): [number, number][] {
  const ends = corridor.pull ? 1 : 0;
  const [first, last] = closed ? [0, count - 1] : [-ends, count + ends];
  if (last - first < WINDOW + 3) return [[first, last]];
  const windows: [number, number][] = [];
  for (let k = first - ((sweep % 2) * STRIDE) / 2; k <= last - (closed ? 0 : WINDOW - STRIDE); k += STRIDE)
    windows.push(closed ? [k, k + WINDOW - 1] : [Math.max(first, k), Math.min(last, k + WINDOW - 1)]);
  return windows;
}

/** The knots, with one more in each piece that oversteps more than its neighbours do. */
function refined(spline: Spline, excess: readonly number[], give: number): number[] {
  const halved = new Set<number>();
  excess.forEach((own, j) => {
    const neighbours = [j - 1, j + 1].map((k) => spline.wrap(k));
    if (own <= give || neighbours.some((k) => excess[k] > own && spline.span(k) > spline.span(j) / 2)) return;
    // Beside a much longer piece, a short one has no freedom to gain.
    const longer = neighbours.filter((k) => spline.span(k) > 3 * spline.span(j));
    for (const k of longer.length > 0 ? longer : [j]) halved.add(k);
  });
  return spline.knots.flatMap((u, j) => (halved.has(j) ? [u, u + spline.span(j) / 2] : [u]));
}

/** Solves a window again, and keeps the outcome only if it fits. */
function fair(layout: Layout, first: number, last: number): void {
  const { spline, corridor } = layout;
  const before = spline.controls.slice();
  solveWindow(layout, first, last);
  if (piecesOf(spline, first, last).some((j) => excessOf(layout, j) > corridor.give))
    before.forEach((point, slot) => spline.move(slot, point));
}

export function thread(corridor: Corridor, { onProgress, recentre }: Threading): Spline {
  let layout = firstLayout(corridor);
  const excesses = (): number[] => layout.spline.knots.slice(1).map((_, j) => excessOf(layout, j));
  const middleOf = (j: number): Point =>
    corridor.guide[intervalOf(layout.stations, layout.spline.knots[j] + layout.spline.span(j) / 2)];
  for (let sweep = 0; ; sweep++) {
    const { spline } = layout;
    if (spline.count > MAX_PIECES)
      throw new EquidistError(
        'too-large',
        `The curve needs over ${MAX_PIECES} pieces. Give it more room, or work on a part of it.`,
      );
    const windows = windowsOf(layout, sweep);
    windows.forEach(([first, last], i) => {
      onProgress?.(0.7 * (1 - 0.75 ** (sweep + i / windows.length)));
      if (sweep === 0 || piecesOf(spline, first, last).some((j) => excessOf(layout, j) > corridor.give))
        solveWindow(layout, first, last);
    });
    let excess = excesses();
    if (excess.every((over) => over <= corridor.give)) break;
    layout.stations = slideStations(layout, (j) => excess[j] > corridor.give);
    excess = excesses();
    if (sweep === MAX_REFINEMENTS)
      throw blocked('No smooth curve fits through', middleOf(excess.indexOf(Math.max(...excess))));
    if (sweep > 0) layout.spline = spline.withKnots(refined(spline, excess, corridor.give));
  }
  for (let sweep = 0; sweep < FAIRING_SWEEPS; sweep++) {
    layout = recentre?.(layout) ?? { ...layout, stations: slideStations(layout, () => true) };
    const windows = windowsOf(layout, sweep);
    windows.forEach(([first, last], i) => {
      onProgress?.(0.7 + (0.3 * (sweep + i / windows.length)) / FAIRING_SWEEPS);
      fair(layout, first, last);
    });
  }
  return layout.spline;
}
