// A stroke by its definition: all that the normals sweep, plus a polygon or a sector at each corner and end.
import svgpath from 'svgpath';
import { EdgeSet, edgesOf } from './edge-set.js';
import { flatten } from './flatten.js';

type Pair = [number, number];
/** A point of a path, and the unit tangent there. */
type Station = [x: number, y: number, tx: number, ty: number];
type Test = (x: number, y: number) => boolean;

export interface Stroke {
  radius: number;
  join: string;
  cap: string;
  /** For a source that does not cross itself: 1 adds the stroke to its fill, and −1 takes it away. */
  growth?: number;
}

const MITER_LIMIT = 4;
/** In radians: the most that the normal turns from one station to the next. */
const TURN = 0.004;

function pointOn(points: Pair[], t: number): Pair {
  if (points.length === 1) return points[0];
  return pointOn(
    points.slice(1).map(([x, y], i) => [(1 - t) * points[i][0] + t * x, (1 - t) * points[i][1] + t * y]),
    t,
  );
}

function stationsOf(points: Pair[]): Station[] {
  const legs = points.slice(1).map(([x, y], i): Pair => [x - points[i][0], y - points[i][1]]);
  const at = (t: number): Station => {
    const [dx, dy] = pointOn(legs, Math.min(Math.max(t, 1e-8), 1 - 1e-8));
    const speed = Math.hypot(dx, dy);
    return [...pointOn(points, t), dx / speed, dy / speed];
  };
  const stations = [at(0)];
  for (let t = 0, step = 0.0313; t < 1;) {
    const [last, next] = [stations[stations.length - 1], at(Math.min(1, t + step))];
    if (Math.hypot(next[2] - last[2], next[3] - last[3]) > TURN && step > 1e-9) step /= 2;
    else {
      stations.push(next);
      t += step;
      step = Math.min(1.5 * step, 0.0313);
    }
  }
  return stations;
}

function inSweep(run: Station[], radius: number, x: number, y: number): boolean {
  const ahead = ([px, py, tx, ty]: Station): number => (x - px) * tx + (y - py) * ty;
  for (let i = 1, before = ahead(run[0]); i < run.length; i++) {
    const now = ahead(run[i]);
    if (before * now <= 0) {
      const share = before / (before - now || 1);
      const [a, b] = [run[i - 1], run[i]];
      if (Math.hypot(a[0] + share * (b[0] - a[0]) - x, a[1] + share * (b[1] - a[1]) - y) <= radius) return true;
    }
    before = now;
  }
  return false;
}

const inConvex =
  (corners: Pair[]): Test =>
  (x, y) => {
    const sides = corners.map(([ax, ay], i) => {
      const [bx, by] = corners[(i + 1) % corners.length];
      return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    });
    return sides.every((side) => side > 0) || sides.every((side) => side < 0);
  };

function jointOf([px, py, ax, ay]: Station, [, , bx, by]: Station, { radius, join }: Stroke): Test {
  if (join === 'round')
    return (x, y) =>
      Math.hypot(x - px, y - py) <= radius && (x - px) * ax + (y - py) * ay >= 0 && (x - px) * bx + (y - py) * by <= 0;
  const out = ax * by > ay * bx ? radius : -radius;
  const cosine = ax * bx + ay * by;
  const tip: Pair = [px + (out * (ay + by)) / (1 + cosine), py - (out * (ax + bx)) / (1 + cosine)];
  const isMitered = join === 'miter' && Math.hypot(tip[0] - px, tip[1] - py) <= MITER_LIMIT * radius;
  return inConvex([
    [px, py],
    [px + out * ay, py - out * ax],
    ...(isMitered ? [tip] : []),
    [px + out * by, py - out * bx],
  ]);
}

function capOf([px, py, tx, ty]: Station, { radius, cap }: Stroke): Test {
  return (x, y) => {
    const [ahead, aside] = [(x - px) * tx + (y - py) * ty, (x - px) * ty - (y - py) * tx];
    const reach = cap === 'round' ? Math.hypot(ahead, aside) : Math.max(ahead, Math.abs(aside));
    return cap !== 'butt' && ahead >= 0 && reach <= radius;
  };
}

/** For one subpath of absolute lines and curves, none of which has no length. */
function strokeOf(pathData: string, stroke: Stroke): { runs: Station[][]; holds: Test } {
  const runs: Station[][] = [];
  let start: Pair = [0, 0];
  svgpath(pathData).iterate(([command, ...numbers], _, x, y) => {
    const pairs = numbers.flatMap((value, i): Pair[] => (i % 2 ? [[numbers[i - 1] as number, value as number]] : []));
    if (command === 'M') [start] = pairs;
    else if (command !== 'Z' || x !== start[0] || y !== start[1])
      runs.push(stationsOf([[x, y], ...(command === 'Z' ? [start] : pairs)]));
  });
  const ends = runs.map((run) => run[run.length - 1]);
  const [x, y, tx, ty] = runs[0][0];
  const last = ends[ends.length - 1];
  const pieces = [
    ...runs.slice(1).map((run, i) => jointOf(ends[i], run[0], stroke)),
    ...(/Z/.test(pathData)
      ? [jointOf(last, runs[0][0], stroke)]
      : [capOf([x, y, -tx, -ty], stroke), capOf(last, stroke)]),
  ];
  return {
    runs,
    holds: (px, py) => pieces.some((piece) => piece(px, py)) || runs.some((run) => inSweep(run, stroke.radius, px, py)),
  };
}

/** Points that a result fills wrongly, although they lie over `slack` from both its edge and the stroke's. */
export function strokeFaults(source: string, stroke: Stroke, result: string, slack: number, probesEach = 150): Pair[] {
  const { runs, holds: inStroke } = strokeOf(source, stroke);
  const fill = stroke.growth ? new EdgeSet(edgesOf(flatten(source, slack / 20), true)) : undefined;
  const holds: Test = (x, y) => {
    const isFilled = fill !== undefined && fill.winding(x, y) !== 0;
    return stroke.growth === -1 ? isFilled && !inStroke(x, y) : isFilled || inStroke(x, y);
  };
  const drawn = new EdgeSet(edgesOf(flatten(result, slack / 20), true));
  const spread = <T>(list: T[]): T[] => list.filter((_, i) => i % Math.ceil(list.length / probesEach) === 0);
  const middles = Array.from({ length: drawn.edges.length / 4 }, (_, i): Station => {
    const [x0, y0, x1, y1] = drawn.edges.slice(4 * i, 4 * i + 4);
    const length = Math.hypot(x1 - x0, y1 - y0);
    return [(x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / length, (y1 - y0) / length];
  });
  const beside = (stations: Station[], depth: number): Pair[] =>
    spread(stations).flatMap(([x, y, tx, ty]) => [depth, -depth].map((d): Pair => [x + d * ty, y - d * tx]));
  const isDeep = (x: number, y: number): boolean =>
    Array.from({ length: 16 }, (_, i) => (i * Math.PI) / 8).every(
      (angle) => holds(x + slack * Math.cos(angle), y + slack * Math.sin(angle)) === holds(x, y),
    );
  return [...beside(middles, 1.3 * slack), ...beside(runs.flat(), stroke.radius - 1.3 * slack)].filter(
    ([x, y]) => holds(x, y) !== (drawn.winding(x, y) !== 0) && drawn.distance(x, y) > slack && isDeep(x, y),
  );
}
