import { combine, elevate, product } from '../numeric/bernstein.js';
import { norm } from '../numeric/plane.js';
import { type Bezier, endOf, homogeneous, jetAt, polynomial, split, transform } from './bezier.js';

/** Only a safeguard: each halving divides the error by 16. */
const MAX_DEPTH = 48;

/** The cubic with the curve's ends and derivatives. */
function hermite(curve: Bezier): Bezier {
  const p = curve.points;
  const a = jetAt(curve, 0);
  const b = jetAt(curve, 1);
  const { x, y } = endOf(curve);
  return polynomial([p[0], p[1], p[0] + a.dx / 3, p[1] + a.dy / 3, x - b.dx / 3, y - b.dy / 3, x, y]);
}

/** A bound on |curve(t) − cubic(t)|: the difference is a rational Bézier, which its control points hold. */
function difference(curve: Bezier, cubic: Bezier): number {
  const toOrigin = [1, 0, 0, 1, -curve.points[0], -curve.points[1]] as const;
  const [x, y, w] = homogeneous(transform(curve, toOrigin));
  const [cubicX, cubicY] = homogeneous(transform(cubic, toOrigin));
  const degree = w.length + 2;
  const dx = combine(elevate(x, degree), -1, product(cubicX, w));
  const dy = combine(elevate(y, degree), -1, product(cubicY, w));
  return Math.max(...elevate(w, degree).map((weight, i) => norm(dx[i], dy[i]) / weight));
}

/** Lines and polynomial cubics within `error` of a segment. Exact for polynomial segments up to degree 3. */
export function toCubics(curve: Bezier, error: number, depth = 0): Bezier[] {
  const { points, weights } = curve;
  if (points.length === 4 || (points.length === 8 && !weights)) return [weights ? polynomial(points) : curve];
  const cubic = hermite(curve);
  if ((points.length === 6 && !weights) || depth === MAX_DEPTH || difference(curve, cubic) <= error) return [cubic];
  return split(curve, 0.5).flatMap((half) => toCubics(half, error, depth + 1));
}
