import { type Point, norm } from '../numeric/plane.js';
import { type Bezier, polynomial } from './bezier.js';

/** SVG's arc command from (x0, y0), as exact conics of at most a quarter turn each. */
export function arcToConics(x0: number, y0: number, command: readonly number[], x1: number, y1: number): Bezier[] {
  const [radiusX, radiusY, degrees, large, sweep] = command;
  if (x0 === x1 && y0 === y1) return [];
  if (radiusX === 0 || radiusY === 0) return [polynomial([x0, y0, x1, y1])];
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);

  // In the ellipse's own frame it is the unit circle, and (hx, hy) is half the chord.
  const hx = (cos * (x1 - x0) + sin * (y1 - y0)) / (2 * Math.abs(radiusX));
  const hy = (cos * (y1 - y0) - sin * (x1 - x0)) / (2 * Math.abs(radiusY));
  const half = norm(hx, hy);
  // Radii too small for the chord grow to fit it; within rounding, the arc is half an ellipse.
  const growth = half > 1 - 1e-14 ? half : 1;
  const rx = Math.abs(radiusX) * growth;
  const ry = Math.abs(radiusY) * growth;
  const smallTurn = 2 * Math.asin(half / growth);
  const turn = (large ? 2 * Math.PI - smallTurn : smallTurn) * (sweep ? 1 : -1);
  const heading = Math.atan2(hy, hx) - turn / 2;

  // Points are measured from the start, not from the centre, which is far away for a flat arc.
  const count = Math.max(1, Math.ceil(Math.abs(turn) / (Math.PI / 2) - 1e-9));
  const step = turn / count;
  const move = (x: number, y: number, direction: number, length: number): [number, number] => {
    const u = rx * length * Math.cos(direction);
    const v = ry * length * Math.sin(direction);
    return [x + cos * u - sin * v, y + sin * u + cos * v];
  };
  const conics: Bezier[] = [];
  let from: [number, number] = [x0, y0];
  for (let i = 1; i <= count; i++) {
    const corner = move(...from, heading + (i - 1) * step, Math.abs(Math.tan(step / 2)));
    const chord = 2 * Math.abs(Math.sin((i * step) / 2));
    const to: [number, number] = i === count ? [x1, y1] : move(x0, y0, heading + (i * step) / 2, chord);
    conics.push({ points: [...from, ...corner, ...to], weights: [1, Math.cos(step / 2), 1] });
    from = to;
  }
  return conics;
}

/** The usual cubic for a quarter circle strays by this share of the radius, and for other turns as their sixth power. */
const QUARTER_ERROR = 2.8e-4;

/** The arc from a point round a centre, turning left by an angle, as cubics of at most a quarter turn within `error`. */
export function circleAsCubics(centre: Point, from: Point, turn: number, error: number): Bezier[] {
  let [x, y] = [from.x - centre.x, from.y - centre.y];
  const widest = (Math.PI / 2) * Math.min(1, (error / (QUARTER_ERROR * norm(x, y))) ** (1 / 6));
  const count = Math.max(1, Math.ceil(Math.abs(turn) / widest - 1e-3));
  const [cos, sin, handle] = [Math.cos(turn / count), Math.sin(turn / count), (4 / 3) * Math.tan(turn / count / 4)];
  return Array.from({ length: count }, () => {
    const [u, v] = [cos * x - sin * y, cos * y + sin * x];
    const points = [x, y, x - handle * y, y + handle * x, u + handle * v, v - handle * u, u, v];
    [x, y] = [u, v];
    return polynomial(points.map((value, i) => value + (i % 2 ? centre.y : centre.x)));
  });
}
