// Joins the stretches that pairs of pieces share into whole overlaps.
import { portion } from '../curve/bezier.js';
import { curveLength } from '../curve/ruler.js';
import { polygonLength } from '../curve/simple-pieces.js';
import { norm } from '../numeric/plane.js';
import type { Overlap, OverlapRange, ShapePair } from './contact.js';
import { siteOf } from './describe.js';
import type { Meeting } from './kernel.js';
import { type Track, type TrackPiece, segmentParameter } from './track.js';

export interface Shared {
  readonly a: TrackPiece;
  readonly b: TrackPiece;
  readonly from: Meeting;
  readonly to: Meeting;
}

/** Chains that a stretch is tried against. More than one, since a path may lie on another several times. */
const RECENT = 8;

const lengthOf = ({ a, from, to }: Shared): number => curveLength(portion(a.curve, from.s, to.s));

/** Whether two places are one, but for rounding or a speck between them. */
function isSamePlace(track: Track, first: number, second: number, reach: number): boolean {
  const step = track.step(first, second);
  const from = track.jet(first);
  return [0.37, 1].every((share) => {
    const { x, y } = track.jet(first + share * step);
    return norm(x - from.x, y - from.y) <= reach;
  });
}

function continues(before: Shared, after: Shared, reach: number): boolean {
  return (
    before.a.track === after.a.track &&
    before.b.track === after.b.track &&
    before.from.t < before.to.t === after.from.t < after.to.t &&
    isSamePlace(after.a.track, before.a.index + before.to.s, after.a.index + after.from.s, reach) &&
    isSamePlace(after.b.track, before.b.index + before.to.t, after.b.index + after.from.t, reach)
  );
}

/** Curves that only touch are also within the precision for a short way. */
function isOnlyTouching(chain: readonly Shared[], precision: number): boolean {
  const length = chain.reduce((sum, shared) => sum + lengthOf(shared), 0);
  const curves = chain.flatMap(({ a, b }) => [a.curve, b.curve]);
  if (curves.every(({ points }) => points.length === 4)) return length <= 4 * precision;
  return (
    length <=
    4 * Math.sqrt(precision * curves.reduce((least, curve) => Math.min(least, polygonLength(curve)), Infinity))
  );
}

/** Rows of shared stretches, end to end. */
export function chainOverlaps(stretches: Shared[], precision: number): Shared[][] {
  const reach = 6 * precision;
  stretches.sort(
    (p, q) =>
      p.a.track.id - q.a.track.id || p.b.track.id - q.b.track.id || p.a.index - q.a.index || p.from.s - q.from.s,
  );
  const chains: Shared[][] = [];
  for (const next of stretches) {
    const chain = chains.slice(-RECENT).find((open) => continues(open[open.length - 1], next, reach));
    if (chain) chain.push(next);
    else chains.push([next]);
  }
  // An overlap may run on across the start of a closed track.
  const atStart = new Map<Track, Shared[][]>();
  for (const chain of chains) {
    const { track } = chain[0].a;
    const starters = atStart.get(track) ?? [];
    const rest = starters.find((other) => other.length > 0 && continues(chain[chain.length - 1], other[0], reach));
    if (rest) for (const shared of rest.splice(0)) chain.push(shared);
    else if (track.closed && chain[0].a.index === 0) atStart.set(track, [...starters, chain]);
  }
  return chains.filter((chain) => chain.length > 0 && !isOnlyTouching(chain, precision));
}

export function describeOverlap(chain: readonly Shared[]): Overlap & ShapePair {
  const ranges: OverlapRange[] = [];
  for (const { a, b, from, to } of chain) {
    const s: [number, number] = [segmentParameter(a, from.s), segmentParameter(a, to.s)];
    const t: [number, number] = [segmentParameter(b, from.t), segmentParameter(b, to.t)];
    const last = ranges[ranges.length - 1];
    if (last?.segmentA === a.number && last.segmentB === b.number && s[1] > last.s[1])
      [last.s[1], last.t[1]] = [s[1], t[1]];
    else ranges.push({ segmentA: a.number, s, segmentB: b.number, t });
  }
  const end = ({ a, b }: Shared, { s, t }: Meeting): Overlap['from'] => {
    const { x, y } = siteOf({ a: a.track, b: b.track, u: a.index + s, v: b.index + t, inOverlap: true });
    return { x, y, segmentA: a.number, s: segmentParameter(a, s), segmentB: b.number, t: segmentParameter(b, t) };
  };
  const [first, last] = [chain[0], chain[chain.length - 1]];
  const length = chain.reduce((sum, shared) => sum + lengthOf(shared), 0);
  return {
    from: end(first, first.from),
    to: end(last, last.to),
    ranges,
    length,
    shapeA: first.a.track.shape,
    shapeB: first.b.track.shape,
  };
}
