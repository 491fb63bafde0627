// Joins pieces of path end to start, the nearest ends first.
import type { Arc } from '../curve/arc.js';
import { norm } from '../numeric/plane.js';
import { integers } from './slab.js';

export interface Chain<T> {
  readonly pieces: T[];
  readonly closed: boolean;
}

/** For each chain, the number of the chain that follows it, or −1. */
function successors<T extends { arc: Arc }>(chains: readonly T[][], gap: number): Int32Array {
  // A sweep along a slant, on which artwork on a grid does not line up.
  const level = (x: number, y: number): number => 0.8137 * x + 0.5812 * y;
  const starts = chains.map((pieces, to) => ({ to, at: level(pieces[0].arc.x0, pieces[0].arc.y0) }));
  const ends = chains.map((pieces, from) => {
    const { arc } = pieces[pieces.length - 1];
    return { from, arc, at: level(arc.x1, arc.y1) };
  });
  starts.sort((a, b) => a.at - b.at);
  const offers: { from: number; to: number; distance: number }[] = [];
  let first = 0;
  for (const { from, arc, at } of ends.sort((a, b) => a.at - b.at)) {
    while (first < starts.length && starts[first].at < at - gap) first++;
    for (let i = first; i < starts.length && starts[i].at <= at + gap; i++) {
      const { to } = starts[i];
      const distance = norm(chains[to][0].arc.x0 - arc.x1, chains[to][0].arc.y0 - arc.y1);
      if (distance <= gap) offers.push({ from, to, distance });
    }
  }
  const next = integers(chains.length).fill(-1);
  const taken = integers(chains.length);
  for (const { from, to } of offers.sort((a, b) => a.distance - b.distance)) {
    if (next[from] >= 0 || taken[to]) continue;
    next[from] = to;
    taken[to] = 1;
  }
  return next;
}

/** Links open chains across gaps of up to `gap`. */
export function link<T extends { arc: Arc }>(chains: readonly T[][], gap: number): Chain<T>[] {
  if (chains.length === 0) return [];
  const next = successors(chains, gap);
  const followsAnother = integers(chains.length);
  for (const to of next) if (to >= 0) followsAnother[to] = 1;
  const used = integers(chains.length);
  const linked: Chain<T>[] = [];
  // Once the open chains are taken, what is left forms loops.
  for (const closed of [false, true])
    for (let first = 0; first < chains.length; first++) {
      if (used[first] || (!closed && followsAnother[first])) continue;
      const pieces: T[] = [];
      for (let at = first; at >= 0 && !used[at]; at = next[at]) {
        used[at] = 1;
        for (const piece of chains[at]) pieces.push(piece);
      }
      linked.push({ pieces, closed });
    }
  return linked;
}
