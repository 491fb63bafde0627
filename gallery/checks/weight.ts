// A change of weight: edges move, and every part, gap, hole and detail stays.
import { type Fault, faultAt, unless } from '../job.js';
import { depthIn, distanceTo } from '../measure/distance.js';
import { Grid, type Mask, not } from '../measure/grid.js';
import type { Mark, Point } from '../measure/marks.js';
import { type Regions, regionsOf } from '../measure/regions.js';
import { colourMap } from './colour.js';

export type Direction = 'bolder' | 'lighter';

/** In cells. A smaller region is a crumb that the raster leaves at a sharp tip. */
const CRUMB = 30;
/** The share of the edge that must move by half the amount. The rest may give way to keep a gap open. */
const MOVED = 0.5;
/** A mitre may reach this many amounts from the art. */
const FURTHEST = 4;
/** A patch of colour is a detail from this share of the grid, and is lost if less than this share of it is left. */
const DETAIL = { least: 4e-4, left: 0.2 };

const REASONS = {
  bolder: { lost: 'a hole closes', split: 'a gap closes', joined: 'parts fuse', born: 'a stray part' },
  lighter: { lost: 'a part is lost', split: 'a part breaks', joined: 'a wall breaks', born: 'a crack opens' },
};

/** For each sizeable region of `from`, a cell of it and a cell in each sizeable region of `to` that it overlaps. */
function overlaps(from: Regions, to: Regions): { first: number; met: number[] }[] {
  const met = from.sizes.map(() => new Map<number, number>());
  for (let i = 0; i < from.labels.length; i++) {
    const [own, other] = [from.labels[i], to.labels[i]];
    if (own >= 0 && other >= 0 && to.sizes[other] >= CRUMB && !met[own].has(other)) met[own].set(other, i);
  }
  return met.flatMap((cells, k) =>
    from.sizes[k] < CRUMB ? [] : [{ first: from.firsts[k], met: [...cells.values()] }],
  );
}

/** `before` and `after` are the side that shrinks. What was thinner than the raster can tell is not judged. */
function topologyFaults(grid: Grid, before: Mask, after: Mask, direction: Direction): Fault[] {
  const depth = depthIn(grid, before);
  const core = grid.where((i) => depth[i] > grid.slack);
  const kept = overlaps(regionsOf(grid, core), regionsOf(grid, after));
  const grown = overlaps(regionsOf(grid, not(after)), regionsOf(grid, not(core)));
  const place = (index?: number): Point | undefined => (index === undefined ? undefined : grid.centre(index));
  const reasons = REASONS[direction];
  return [
    ...faultAt(place(kept.find(({ met }) => met.length === 0)?.first), reasons.lost),
    ...faultAt(place(kept.find(({ met }) => met.length > 1)?.met[1]), reasons.split),
    ...faultAt(place(grown.find(({ met }) => met.length > 1)?.met[1]), reasons.joined),
    ...faultAt(place(grown.find(({ met }) => met.length === 0)?.first), reasons.born),
  ];
}

function lostDetail(grid: Grid, art: Mark[], shown: Mark[]): Point | undefined {
  const [before, after] = [colourMap(grid, art), colourMap(grid, shown)];
  const colours = new Set(art.flatMap(({ fill, stroke }) => fill ?? stroke?.color ?? []));
  for (const hex of colours.size > 1 ? colours : []) {
    const colour = parseInt(hex.slice(1), 16);
    const patches = grid.where((i) => before[i] === colour);
    const { labels, sizes } = regionsOf(grid, patches);
    const depth = depthIn(grid, patches);
    const left = sizes.map(() => 0);
    for (let i = 0; i < labels.length; i++) if (patches[i] && after[i] === colour) left[labels[i]]++;
    const isLost = sizes.map((size, k) => size >= DETAIL.least * labels.length && left[k] < DETAIL.left * size);
    // A sliver of a colour that peeps out from under another is no detail.
    const at = grid.worst((i) => (patches[i] && isLost[labels[i]] ? depth[i] - 2 * grid.slack : 0));
    if (at) return at;
  }
}

/** `shown` is all that the canvas shows afterwards. */
export function weightFaults(art: Mark[], shown: Mark[], amount: number, direction: Direction): Fault[] {
  const grid = Grid.around(art, FURTHEST * amount);
  const shrinking = (marks: Mark[]): Mask => (direction === 'bolder' ? not(grid.mask(marks)) : grid.mask(marks));
  const [before, after] = [shrinking(art), shrinking(shown)];
  const [depth, away] = [depthIn(grid, before), distanceTo(grid, before)];
  let [rim, moved] = [0, 0];
  for (let i = 0; i < before.length; i++) {
    if (!before[i] || depth[i] > Math.max(amount / 2, grid.cell)) continue;
    rim++;
    if (!after[i]) moved++;
  }
  const backwards = grid.worst((i) => (after[i] ? away[i] - grid.slack : 0));
  const tooFar = grid.worst((i) => (after[i] ? 0 : depth[i] - FURTHEST * amount - grid.slack));
  return [
    ...unless(moved >= MOVED * rim, `most edges are no ${direction}`),
    ...faultAt(backwards, 'an edge moves the wrong way'),
    ...faultAt(tooFar, 'an edge moves too far'),
    ...topologyFaults(grid, before, after, direction),
    ...faultAt(lostDetail(grid, art, shown), 'a detail is lost'),
  ];
}
