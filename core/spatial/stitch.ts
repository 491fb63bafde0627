// Joins pieces of path end to start, the nearest ends first.
import type { Arc } from '../fit/arc.js';
import { SLANT } from '../numeric/asymmetry.js';
import { append, mapped } from '../numeric/lists.js';
import { type Point, distanceBetween } from '../numeric/plane.js';

export interface Chain<T> {
  readonly pieces: T[];
  readonly closed: boolean;
}

/** A point's number, and its place along a slanted line. */
interface Slanted {
  readonly index: number;
  readonly at: number;
}

interface NearPair {
  readonly a: number;
  readonly b: number;
  readonly distance: number;
}

const slanted = ({ x, y }: Point, index: number): Slanted => ({ index, at: SLANT.x * x + SLANT.y * y });
const bySlant = (p: Slanted, q: Slanted): number => p.at - q.at;

/** The numbers of a point of the first list and one of the second that are within `gap`, the nearest first. */
export function nearPairs(
  first: readonly Point[],
  second: readonly Point[],
  gap: number,
  wanted?: (a: number, b: number) => boolean,
): NearPair[] {
  const others = mapped(second, slanted).sort(bySlant);
  const own = first === second ? others : mapped(first, slanted).sort(bySlant);
  const pairs: NearPair[] = [];
  for (let k = 0, low = 0; k < own.length; k++) {
    const { index: a, at } = own[k];
    while (low < others.length && others[low].at < at - gap) low++;
    for (let i = low; i < others.length && others[i].at <= at + gap; i++) {
      const b = others[i].index;
      const distance = distanceBetween(first[a], second[b]);
      if (distance <= gap && (!wanted || wanted(a, b))) pairs.push({ a, b, distance });
    }
  }
  return pairs.sort((p, q) => p.distance - q.distance);
}

const startOfChain = (pieces: readonly { arc: Arc }[]): Point => ({ x: pieces[0].arc.x0, y: pieces[0].arc.y0 });

function endOfChain(pieces: readonly { arc: Arc }[]): Point {
  const { x1: x, y1: y } = pieces[pieces.length - 1].arc;
  return { x, y };
}

/** Stitches open chains across gaps of up to `gap`. */
export function stitch<T extends { arc: Arc }>(chains: readonly T[][], gap: number): Chain<T>[] {
  if (chains.length === 0) return [];
  const links = mapped(chains, () => ({ next: -1, followsAnother: false, isUsed: false }));
  nearPairs(mapped(chains, endOfChain), mapped(chains, startOfChain), gap).forEach(({ a, b }) => {
    if (links[a].next >= 0 || links[b].followsAnother) return;
    links[a].next = b;
    links[b].followsAnother = true;
  });
  const stitched: Chain<T>[] = [];
  // Once the open chains are taken, what is left forms loops.
  for (let pass = 0; pass < 2; pass++)
    for (let first = 0; first < chains.length; first++) {
      if (links[first].isUsed || (pass === 0 && links[first].followsAnother)) continue;
      const pieces: T[] = [];
      for (let at = first; at >= 0 && !links[at].isUsed; at = links[at].next) {
        links[at].isUsed = true;
        append(pieces, chains[at]);
      }
      stitched.push({ pieces, closed: pass > 0 });
    }
  return stitched;
}
