// What kind of contact a cluster of encounters is, and how far it can be trusted.
import { jetAt } from '../curve/bezier.js';
import { type Piece, footWithin, polygonLength, straightness } from '../curve/simple-pieces.js';
import { type Point, norm } from '../numeric/plane.js';
import { conditionNumber } from './condition.js';
import type { Contact, NearMiss, ShapePair, Site } from './contact.js';
import { type Encounter, encounter, gapOf } from './encounters.js';
import { proveCrossing } from './krawczyk.js';
import { type Track, segmentParameter } from './track.js';

/** The factor by which the search for the end of a tangency steps out, and so by which its radius may be too large. */
const REACH_STRIDE = 2;

const cross = (p: Point, q: Point): number => p.x * q.y - p.y * q.x;

export function siteOf({ a, b, u, v }: Encounter): Site & ShapePair {
  const onA = a.pieceAt(u);
  const onB = b.pieceAt(v);
  const s = segmentParameter(onA, u - onA.index);
  const t = segmentParameter(onB, v - onB.index);
  // A node's own coordinates are exact.
  const { x, y } = t === 0 || t === 1 ? jetAt(onB.segment, t) : jetAt(onA.segment, s);
  return { x, y, segmentA: onA.number, s, segmentB: onB.number, t, shapeA: a.shape, shapeB: b.shape };
}

/** How much the direction at a place is in doubt, in radians, if the points are off by `precision`. */
function doubtAt(track: Track, place: number, precision: number): number {
  const doubt = ({ curve }: Piece): number => {
    const length = Math.max(polygonLength(curve), 100 * precision);
    const curvature = (2 * Math.acos(straightness(curve))) / length;
    // At this slope a bent curve dips across the other by no more than the precision.
    return Math.sqrt(2 * precision * curvature) + (2 * precision) / length;
  };
  const behind = Number.isInteger(place) ? doubt(track.pieceAt(Math.max(0, track.wrap(place - 1)))) : 0;
  return Math.max(behind, doubt(track.pieceAt(place)));
}

interface Measured {
  met: Encounter;
  raysA: Point[];
  raysB: Point[];
  /** The smallest angle between the tracks, in radians, and its sine. */
  angle: number;
  sine: number;
}

function measure(met: Encounter, precision: number): Measured {
  const raysA = met.a.rays(met.u, precision);
  const raysB = met.b.rays(met.v, precision);
  let angle = Math.PI / 2;
  for (const p of raysA)
    for (const q of raysB) angle = Math.min(angle, Math.atan2(Math.abs(cross(p, q)), Math.abs(p.x * q.x + p.y * q.y)));
  return { met, raysA, raysB, angle, sine: Math.sin(angle) };
}

function passesThrough({ raysA, raysB }: Measured): boolean {
  if (raysA.length < 2 || raysB.length < 2) return false;
  const [back, ahead] = raysA;
  const bearing = (ray: Point): number =>
    (Math.atan2(cross(ahead, ray), ahead.x * ray.x + ahead.y * ray.y) + 2 * Math.PI) % (2 * Math.PI);
  return bearing(raysB[0]) < bearing(back) !== bearing(raysB[1]) < bearing(back);
}

/** How far from a point the first track stays within the precision of the second, rounded up. */
function touchingReach({ a, b, u, v }: Encounter, from: Point, precision: number): number {
  const first = b.closed ? v - 1 : Math.max(0, v - 1);
  const span = (b.closed ? v + 1 : Math.min(b.pieces.length, v + 1)) - first;
  let reach = 0;
  for (const sign of [-1, 1])
    for (let step = 2 ** -24; step < 2; step *= REACH_STRIDE) {
      if (!a.closed && (u + sign * step < 0 || u + sign * step > a.pieces.length)) break;
      const point = a.jet(u + sign * Math.min(step, 1));
      reach = Math.max(reach, norm(point.x - from.x, point.y - from.y));
      if (!b.passes(point, first, span, 2 * precision)) break;
    }
  return reach;
}

export function describeContact(cluster: readonly Encounter[], precision: number): Contact & ShapePair {
  const members = cluster.map((met) => measure(met, precision));
  const flattest = members.reduce((best, member) => (member.sine < best.sine ? member : best));
  const nodes = ({ met: { a, b, u, v } }: Measured): number =>
    Number(a.isEnd(u)) + Number(b.isEnd(v)) + (Number(Number.isInteger(u)) + Number(Number.isInteger(v))) / 4;
  const { a, b, u, v } = flattest.met;
  const tangent = flattest.sine <= doubtAt(a, u, precision) + doubtAt(b, v, precision);
  // An end says best where the contact is, and a node inside a tangency does not.
  const atNodes = members.reduce((best, member) => (nodes(member) > nodes(best) ? member : best));
  const chosen = tangent && nodes(atNodes) < 1 ? flattest : atNodes;
  const site = siteOf(chosen.met);
  const spread = Math.max(...cluster.map((met) => a.jet(met.u)).map(({ x, y }) => norm(x - site.x, y - site.y)));
  if (tangent) {
    const radius = Math.max(spread, touchingReach(chosen.met, site, precision)) + precision;
    return { ...site, kind: 'tangent', angle: 0, condition: Infinity, sensitivity: Infinity, radius, proven: false };
  }
  const first = a.pieceAt(chosen.met.u).segment;
  const second = b.pieceAt(chosen.met.v).segment;
  const proof = nodes(chosen) === 0 ? proveCrossing(first, site.s, second, site.t) : null;
  const { x, y, segmentA, s, segmentB, t, shapeA, shapeB } = site;
  const kind = passesThrough(chosen) ? 'crossing' : 'endpoint';
  const angle = (chosen.angle * 180) / Math.PI;
  const condition = conditionNumber(first, s, second, t);
  const radius = proof ?? spread + (2 * precision) / flattest.sine;
  const sensitivity = 1 / chosen.sine;
  return {
    x,
    y,
    segmentA,
    s,
    segmentB,
    t,
    shapeA,
    shapeB,
    kind,
    angle,
    condition,
    sensitivity,
    radius,
    proven: proof !== null,
  };
}

/** Goes down to the narrowest place nearby: projects back and forth, and strides on while that helps. */
function narrowed(start: Encounter): Encounter {
  const { a, b } = start;
  const project = (onto: Track, near: number, { x, y }: Point, reach: number): number => {
    const { curve, index } = onto.pieceAt(near);
    const foot = footWithin(curve, x, y, reach);
    return foot < 0 ? near : onto.wrap(index + foot);
  };
  let best = start;
  let gap = gapOf(start);
  for (let stride = 1 / 32, trials = 0; stride > 1e-7 && trials < 200; trials++) {
    const tries = [0, -stride, stride].map((step): Encounter => {
      const u = a.closed ? a.wrap(best.u + step) : Math.min(a.pieces.length, Math.max(0, best.u + step));
      return { ...best, u, v: project(b, best.v, a.jet(u), 2 * gap) };
    });
    const better = tries.find((met) => gapOf(met) < gap * (1 - 1e-12));
    if (better) [best, gap] = [better, gapOf(better)];
    else stride /= 4;
  }
  return encounter(a, best.u, b, best.v);
}

/** Null if the curves meet somewhere in the cluster. */
export function describeNearMiss(cluster: readonly Encounter[], precision: number): (NearMiss & ShapePair) | null {
  const gaps = cluster.map(gapOf);
  const least = gaps.reduce((low, gap) => Math.min(low, gap));
  if (least <= 2 * precision) return null;
  // Parallel walls are equally close all along, and their middle stands for them.
  const ties = cluster.filter((_, i) => gaps[i] <= least + precision);
  const met = narrowed(ties[ties.length >> 1]);
  const p = met.a.jet(met.u);
  const q = met.b.jet(met.v);
  const gap = gapOf(met);
  return gap <= 2 * precision ? null : { ...siteOf(met), x: (p.x + q.x) / 2, y: (p.y + q.y) / 2, gap };
}
