// Joins pieces of path end to start, the nearest ends first.
import type { Arc } from '../curve/arc.js';
import { norm } from '../numeric/plane.js';
import { BoxTree } from './box-tree.js';

export interface Chain<T> {
  readonly pieces: T[];
  readonly closed: boolean;
}

/** For each chain, the number of the chain that follows it, or −1. */
function successors<T extends { arc: Arc }>(chains: readonly T[][], gap: number): Int32Array {
  const starts = BoxTree.around(chains.map(([{ arc }]) => ({ points: [arc.x0, arc.y0] })));
  const offers: { from: number; to: number; distance: number }[] = [];
  chains.forEach((pieces, from) => {
    const { x1: x, y1: y } = pieces[pieces.length - 1].arc;
    starts.search(x - gap, y - gap, x + gap, y + gap, (to) => {
      const { x0, y0 } = chains[to][0].arc;
      offers.push({ from, to, distance: norm(x0 - x, y0 - y) });
    });
  });
  const next = new Int32Array(chains.length).fill(-1);
  const taken = new Uint8Array(chains.length);
  for (const { from, to } of offers.sort((a, b) => a.distance - b.distance)) {
    if (next[from] >= 0 || taken[to]) continue;
    next[from] = to;
    taken[to] = 1;
  }
  return next;
}

/** Links open chains across gaps of up to `gap` on each axis. */
export function link<T extends { arc: Arc }>(chains: readonly T[][], gap: number): Chain<T>[] {
  if (chains.length === 0) return [];
  const next = successors(chains, gap);
  const followsAnother = new Uint8Array(chains.length);
  for (const to of next) if (to >= 0) followsAnother[to] = 1;
  const used = new Uint8Array(chains.length);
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
