// Joins pieces of path end to start, the nearest ends first.
import type { Arc } from '../fit/arc.js';
import { SLANT } from '../numeric/asymmetry.js';
import { type Point, norm } from '../numeric/plane.js';
import { integers } from '../numeric/slab.js';

export interface Chain<T> {
  readonly pieces: T[];
  readonly closed: boolean;
}

interface NearPair {
  readonly a: number;
  readonly b: number;
  readonly distance: number;
}

/** The numbers of a point of the first list and one of the second that are within `gap`, the nearest first. */
export function nearPairs(
  first: readonly Point[],
  second: readonly Point[],
  gap: number,
  wanted?: (a: number, b: number) => boolean,
): NearPair[] {
  const sorted = (points: readonly Point[]): { index: number; at: number }[] =>
    points.map(({ x, y }, index) => ({ index, at: SLANT.x * x + SLANT.y * y })).sort((p, q) => p.at - q.at);
  const others = sorted(second);
  const pairs: NearPair[] = [];
  let low = 0;
  for (const { index: a, at } of first === second ? others : sorted(first)) {
    while (low < others.length && others[low].at < at - gap) low++;
    for (let i = low; i < others.length && others[i].at <= at + gap; i++) {
      const b = others[i].index;
      const distance = norm(first[a].x - second[b].x, first[a].y - second[b].y);
      if (distance <= gap && (!wanted || wanted(a, b))) pairs.push({ a, b, distance });
    }
  }
  return pairs.sort((p, q) => p.distance - q.distance);
}

/** For each chain, the number of the chain that follows it, or −1. */
function successors<T extends { arc: Arc }>(chains: readonly T[][], gap: number): Int32Array {
  const starts = chains.map(([{ arc }]) => ({ x: arc.x0, y: arc.y0 }));
  const ends = chains.map((pieces) => ({ x: pieces[pieces.length - 1].arc.x1, y: pieces[pieces.length - 1].arc.y1 }));
  const next = integers(chains.length).fill(-1);
  const taken = integers(chains.length);
  for (const { a: from, b: to } of nearPairs(ends, starts, gap)) {
    if (next[from] >= 0 || taken[to]) continue;
    next[from] = to;
    taken[to] = 1;
  }
  return next;
}

/** Stitches open chains across gaps of up to `gap`. */
export function stitch<T extends { arc: Arc }>(chains: readonly T[][], gap: number): Chain<T>[] {
  if (chains.length === 0) return [];
  const next = successors(chains, gap);
  const followsAnother = integers(chains.length);
  for (const to of next) if (to >= 0) followsAnother[to] = 1;
  const used = integers(chains.length);
  const stitched: Chain<T>[] = [];
  // Once the open chains are taken, what is left forms loops.
  for (const closed of [false, true])
    for (let first = 0; first < chains.length; first++) {
      if (used[first] || (!closed && followsAnother[first])) continue;
      const pieces: T[] = [];
      for (let at = first; at >= 0 && !used[at]; at = next[at]) {
        used[at] = 1;
        for (const piece of chains[at]) pieces.push(piece);
      }
      stitched.push({ pieces, closed });
    }
  return stitched;
}
