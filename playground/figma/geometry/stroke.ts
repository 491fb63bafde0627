// Stroke outlines the way Figma gives them: overlapping pieces, one for each stretch, join and cap.
import { cross, dot, length, minus, plus, same, unit, type Point } from './matrix.js';
import type { Vertex } from './network.js';
import { pointAt, split, type Contour, type Curve } from './path.js';
import { arc, polygonContour } from './primitives.js';

interface Pen {
  weight: number;
  join: string;
  cap: string;
  miterLimit: number;
}

/** In px. Smaller is truer, and makes more pieces. */
const SIDE_TOLERANCE = 0.005;
/** Stops the halving at cusps, where no side fits. */
const MAX_HALVINGS = 4;

const reversed = (curve: Curve): Curve => [...curve].reverse();
const left = ({ x, y }: Point): Point => ({ x: y, y: -x });
const setOff = (curve: Curve): Point => unit(minus(curve.find((p) => !same(p, curve[0])) ?? curve[1], curve[0]));
const arrival = (curve: Curve): Point => minus({ x: 0, y: 0 }, setOff(reversed(curve)));

function leftSide(curve: Curve, reach: number): Curve {
  const [a, b] = [plus(curve[0], left(setOff(curve)), reach), plus(curve.at(-1)!, left(arrival(curve)), reach)];
  if (curve.length === 2) return [a, b];
  const stretch = length(minus(a, b)) / (length(minus(curve[0], curve[3])) || 1);
  return [a, plus(a, minus(curve[1], curve[0]), stretch), plus(b, minus(curve[2], curve[3]), stretch), b];
}

function bands(curve: Curve, reach: number, depth = 0): Contour[] {
  const [out, back] = [leftSide(curve, reach), leftSide(reversed(curve), reach)];
  const misses = (side: Curve, t: number, sourceT: number): boolean =>
    Math.abs(length(minus(pointAt(side, t), pointAt(curve, sourceT))) - reach) > SIDE_TOLERANCE;
  if (depth < MAX_HALVINGS && [0.25, 0.5, 0.75].some((t) => misses(out, t, t) || misses(back, t, 1 - t))) {
    return split(curve, 0.5).flatMap((half) => bands(half, reach, depth + 1));
  }
  return [{ curves: [out, [out.at(-1)!, back[0]], back, [back.at(-1)!, out[0]]], closed: true }];
}

function sector(centre: Point, from: Point, sweep: number): Contour {
  const rim = arc(centre, from, sweep);
  return { curves: [[centre, from], ...rim, [rim.at(-1)![3], centre]], closed: true };
}

function join(before: Curve, after: Curve, pen: Pen): Contour[] {
  const [a, b] = [arrival(before), setOff(after)];
  const turn = Math.atan2(cross(a, b), dot(a, b));
  if (Math.abs(turn) < 1e-4) return [];
  const corner: Vertex = after[0];
  const reach = pen.weight / 2;
  // Every piece runs clockwise, so that overlaps add up under the nonzero rule.
  const [first, last] = turn > 0 ? [left(a), left(b)] : [left(left(left(b))), left(left(left(a)))];
  const [from, to] = [plus(corner, first, reach), plus(corner, last, reach)];
  const style = corner.strokeJoin ?? pen.join;
  if (style === 'ROUND') return [sector(corner, from, Math.abs(turn))];
  const ratio = 1 / Math.cos(turn / 2);
  const tip =
    style === 'MITER' && ratio <= pen.miterLimit ? [plus(corner, unit(plus(first, last)), reach * ratio)] : [];
  return [polygonContour([corner, from, ...tip, to])];
}

function cap(curve: Curve, pen: Pen): Contour[] {
  const end: Vertex = curve.at(-1)!;
  const [ahead, reach] = [arrival(curve), pen.weight / 2];
  const style = end.strokeCap ?? pen.cap;
  if (style === 'ROUND') return [sector(end, plus(end, left(ahead), reach), Math.PI)];
  return style === 'SQUARE' ? bands([end, plus(end, ahead, reach)], reach) : [];
}

export function strokePieces(contours: Contour[], pen: Pen): Contour[] {
  return contours.flatMap((contour) => {
    const curves = contour.curves.filter((curve) => curve.some((point) => !same(point, curve[0])));
    if (curves.length === 0) return [];
    return [
      ...curves.flatMap((curve) => bands(curve, pen.weight / 2)),
      ...curves.flatMap((curve, i) => (i > 0 || contour.closed ? join(curves.at(i - 1)!, curve, pen) : [])),
      ...(contour.closed ? [] : [...cap(reversed(curves[0]), pen), ...cap(curves.at(-1)!, pen)]),
    ];
  });
}
