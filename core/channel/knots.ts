// Where the knots and stations go. A linear program cannot move them, so these rules do, between programs.
import { distanceToEdge, shareOf } from '../curve/polyline.js';
import { type Point, clamp, distanceBetween, pointBetween, turnAt } from '../numeric/plane.js';
import type { Corridor, Layout } from './corridor.js';
import { keyVertices } from './key-vertices.js';
import { Spline, intervalOf } from './spline.js';

/** The first knots are the corners of a polyline that misses the guide by this many times its room. */
const FIRST_MISS = 2;
/** They are at least this many times the room apart: two at one turn would make it a lump. */
const APART = 2.5;
/** Corners under this angle are parts of a curve, which gets a knot only for each `CURVE_TURN`. In radians. */
const GENTLE = 0.85;
const CURVE_TURN = 1.1;
/** A straight piece this many times as long as its room gets two knots, not one, which would put a dent in it. */
const LONG = 10;
/** Pieces shorter than this share of one nearby form a cluster. */
const SHORT = 1 / 8;

const last = (list: readonly number[]): number => list[list.length - 1];

/** The interval of a rising list that holds a value, and how far along it the value lies. */
function locate(list: readonly number[], value: number): [index: number, share: number] {
  const i = intervalOf(list, value);
  return [i, value >= list[i + 1] ? 1 : Math.max(0, value - list[i]) / (list[i + 1] - list[i] || 1)];
}

/** A polyline as a function of its vertices' parameters. */
function along(line: readonly Point[], places: readonly number[], closed: boolean): (u: number) => Point {
  return (u) => {
    const [i, share] = locate(places, closed ? u - last(places) * Math.floor(u / last(places)) : u);
    return pointBetween(line[i], line[i + 1], share);
  };
}

/** A spline whose control points lie on a curve, at their Greville abscissae. */
function splineAlong(knots: number[], closed: boolean, curve: (u: number) => Point): Spline {
  return new Spline(knots, closed, (knot, before, after) => curve(knot + (after - before) / 3));
}

/** Stations by length along the guide's outline, so that noise does not count as length. */
function firstStations({ guide, room }: Corridor, keys: readonly number[]): number[] {
  const stations = [0];
  keys.slice(1).forEach((to, k) => {
    const from = keys[k];
    const length = Math.max(distanceBetween(guide[from], guide[to]), room[from] / 8);
    for (let i = from + 1; i <= to; i++) {
      const share = i === to ? 1 : shareOf(guide[i], [guide[from], guide[to]]);
      stations.push(Math.max(stations[i - 1], stations[from] + length * share));
    }
  });
  return stations;
}

/** The middle of the turn near u, so that like corners get like knots. */
function middleOfTurn(curve: (u: number) => Point, u: number, reach: number): number {
  let [sum, total] = [0, 0];
  for (let k = -8; k <= 8; k++) {
    const v = u + (k * reach) / 8;
    const weight = (distanceToEdge(curve(v), [curve(v - reach), curve(v + reach)]) / reach) ** 6;
    sum += weight * v;
    total += weight;
  }
  return total > 0 ? sum / total : u;
}

/** A straight part is one piece, from a knot at its start to one at its end. `ends` come in such pairs. */
function withStraights(knots: readonly number[], ends: readonly number[], room: number): number[] {
  const stops = [-Infinity, ...ends, Infinity];
  const isFree = (u: number): boolean => {
    const i = intervalOf(stops, u);
    return i % 2 === 0 && !(u - ends[i - 1] < room) && !(ends[i] - u < room);
  };
  const free = knots.slice(1, -1).filter(isFree);
  return [...new Set([0, ...free, ...ends, last(knots)])].sort((a, b) => a - b);
}

export function firstLayout(corridor: Corridor): Layout {
  const { guide, room, closed } = corridor;
  const stations = firstStations(
    corridor,
    keyVertices(guide, (i) => 0.6 * room[i]),
  );
  const curve = along(guide, stations, closed);
  const total = last(stations);
  const keys = keyVertices(guide, (i) => FIRST_MISS * room[i]);
  let knots = [0];
  for (let k = 1, turned = 0; k < keys.length - 1; k++) {
    const i = keys[k];
    const angle = turnAt(guide[keys[k - 1]], guide[i], guide[keys[k + 1]]);
    turned += angle;
    if (angle < GENTLE && turned < CURVE_TURN) continue;
    const u = middleOfTurn(curve, stations[i], 2 * room[i]);
    if (Math.min(u - last(knots), total - u) < APART * room[i]) continue;
    knots.push(u);
    turned = 0;
  }
  knots.push(total);
  if (corridor.straightEnds)
    knots = withStraights(
      knots,
      corridor.straightEnds.map((i) => stations[i]),
      room[0],
    );
  if (closed && knots.length < 5) knots = [0, 1, 2, 3, 4].map((k) => (k * total) / 4);
  return { corridor, stations, spline: splineAlong(knots, closed, curve) };
}

/** Slides the stations in the given pieces towards the feet of their guide points, keeping their order. */
export function slideStations({ corridor, stations, spline }: Layout, moves: (piece: number) => boolean): number[] {
  const slid = stations.map((u, i) => {
    const piece = intervalOf(spline.knots, u);
    if (i === 0 || i === stations.length - 1 || !moves(piece)) return u;
    const most = spline.span(piece) / 6;
    for (let step = 0; step < 2; step++) {
      const { x, y, dx, dy } = spline.at(u);
      const ahead = ((corridor.guide[i].x - x) * dx + (corridor.guide[i].y - y) * dy) / (dx * dx + dy * dy + 0.1);
      u = clamp(u + clamp(ahead, -most, most), 0, last(stations));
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

/** The guide as a function of the spline's parameter. */
export function guideOf({ corridor, stations }: Layout): (u: number) => Point {
  return along(corridor.guide, stations, corridor.closed);
}

/** The knots, with more in each piece that oversteps about as much as its neighbours do, or more. */
export function refined(layout: Layout, excess: readonly number[]): number[] {
  const { corridor, stations, spline } = layout;
  const guide = guideOf(layout);
  const chosen = new Set<number>();
  excess.forEach((own, j) => {
    const neighbours = [j - 1, j + 1].map((k) => spline.wrap(k));
    if (own <= corridor.give || neighbours.some((k) => excess[k] > 2 * own && spline.span(k) > spline.span(j) / 2))
      return;
    // Beside a much longer piece, a short one has no freedom to gain.
    const longer = neighbours.filter((k) => spline.span(k) > 3 * spline.span(j));
    for (const k of longer.length > 0 ? longer : [j]) chosen.add(k);
  });
  return spline.knots.flatMap((u, j) => {
    if (!chosen.has(j)) return [u];
    const at = (share: number): number => u + share * spline.span(j);
    const room = corridor.room[intervalOf(stations, at(0.5))];
    const straight = [0.3, 0.5, 0.7].every(
      (share) => distanceToEdge(guide(at(share)), [guide(at(0.15)), guide(at(0.85))]) < room / 4,
    );
    return (straight && spline.span(j) > LONG * room ? [0, 0.25, 0.75] : [0, 0.5]).map(at);
  });
}

/** The first and last knot of each run of very short pieces. */
export function clusters(spline: Spline, nearby: number): [from: number, to: number][] {
  const runs: [number, number][] = [];
  for (let j = 1; j < spline.count - 1; j++) {
    const longest = Math.max(...Array.from({ length: 2 * nearby + 1 }, (_, k) => spline.span(j + k - nearby)));
    if (spline.span(j) >= SHORT * longest) continue;
    if (runs.length > 0 && runs[runs.length - 1][1] === j) runs[runs.length - 1][1]++;
    else runs.push([j, j + 1]);
  }
  return runs;
}
