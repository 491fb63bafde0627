// Two gentle, nearly parallel parts are graphs over one axis, so their meetings are the zeros of one smooth function.
// Subdividing instead would need parts flatter than the gap between them: thousands, for near twins.
import { type Bezier, type Jet, axisOf, endDirection, jetAt } from '../curve/bezier.js';
import { parameterAtLevel } from '../curve/simple-pieces.js';
import { type Point, norm } from '../numeric/plane.js';
import { bracketedRoot } from '../numeric/roots.js';

/** The two parts at one place along the axis: how far b is above a, and how fast that changes. */
interface Station {
  level: number;
  s: number;
  t: number;
  height: number;
  slope: number;
}

const STATIONS = 4;
/** Halvings spent on a suspected pair of turning points between two stations. */
const MAX_DEPTH = 6;

/** How far along an axis a curve's two ends lie. */
export function levels({ points: p }: Bezier, axis: Point): number[] {
  return [axis.x * p[0] + axis.y * p[1], axis.x * p[p.length - 2] + axis.y * p[p.length - 1]];
}

function slopeOf(curve: Bezier, t: number, at: Jet, axis: Point): number {
  // A retracted handle leaves the derivative at an end with no direction.
  const { x, y } = t === 0 || t === 1 ? endDirection(curve, t, 1e-13 * norm(at.x, at.y)) : { x: at.dx, y: at.dy };
  return (axis.x * y - axis.y * x) / (axis.x * x + axis.y * y) || 0;
}

/** Reports the crossings, and the closest approaches within `gap`. */
export function alongside(
  a: Bezier,
  b: Bezier,
  gap: number,
  rounding: number,
  report: (s: number, t: number) => void,
): void {
  const axis = axisOf(a);
  const ofA = levels(a, axis);
  const ofB = levels(b, axis);
  const from = Math.max(ofA[0], Math.min(...ofB));
  const to = Math.min(ofA[1], Math.max(...ofB));
  if (!(to - from > rounding)) return;

  const stationAt = (level: number): Station => {
    const s = parameterAtLevel(a, axis, level);
    const t = parameterAtLevel(b, axis, level);
    const onA = jetAt(a, s);
    const onB = jetAt(b, t);
    const height = axis.x * (onB.y - onA.y) - axis.y * (onB.x - onA.x);
    return { level, s, t, height, slope: slopeOf(b, t, onB, axis) - slopeOf(a, s, onA, axis) };
  };
  const zeroOf = (key: 'height' | 'slope', left: Station, right: Station): Station =>
    stationAt(bracketedRoot((level) => stationAt(level)[key], left.level, right.level, left[key], right[key]));
  const touch = ({ s, t, height }: Station, reach: number): void => {
    if (Math.abs(height) <= reach) report(s, t);
  };
  const cross = (left: Station, right: Station): void => {
    if (left.height * right.height < 0 && Math.max(Math.abs(left.height), Math.abs(right.height)) > rounding)
      touch(zeroOf('height', left, right), Infinity);
  };
  const scan = (left: Station, right: Station, depth: number): void => {
    const width = right.level - left.level;
    if (Math.max(Math.abs(left.slope), Math.abs(right.slope)) * width <= rounding) return cross(left, right);
    // The middle Bernstein coefficient of the slope of the cubic through both stations.
    const inner = (3 * (right.height - left.height)) / width - left.slope - right.slope;
    if (left.slope * right.slope < 0) {
      const turn = zeroOf('slope', left, right);
      touch(turn, gap);
      cross(left, turn);
      cross(turn, right);
    } else if (depth < MAX_DEPTH && inner * (left.slope + right.slope) < 0) {
      const middle = stationAt(left.level + width / 2);
      touch(middle, middle.slope === 0 ? gap : rounding);
      scan(left, middle, depth + 1);
      scan(middle, right, depth + 1);
    } else {
      cross(left, right);
    }
  };

  const stations = Array.from({ length: STATIONS + 1 }, (_, i) => stationAt(from + ((to - from) * i) / STATIONS));
  const steepest = Math.max(...stations.map(({ slope }) => Math.abs(slope)));
  stations.forEach((station, i) => {
    // A closest approach right at a station shows no change of sign on either side.
    touch(station, Math.abs(station.slope) < 1e-6 * steepest ? gap : rounding);
    if (i > 0) scan(stations[i - 1], station, 0);
  });
}
