import { norm } from '../numeric/plane.js';
import { type Bezier, split } from './bezier.js';
import { polygonLength } from './simple-pieces.js';

/** Halving stops once chord and control polygon agree to this share. The estimate is then good to about its square. */
const AGREEMENT = 3e-4;
const MAX_DEPTH = 24;

/** An estimate of a curve's length, by Gravesen's mean of chord and control polygon. */
export function curveLength(curve: Bezier, depth = 0): number {
  const p = curve.points;
  const chord = norm(p[p.length - 2] - p[0], p[p.length - 1] - p[1]);
  const polygon = polygonLength(curve);
  if (polygon - chord <= AGREEMENT * polygon || depth === MAX_DEPTH)
    return polygon - (4 * (polygon - chord)) / p.length;
  const [first, second] = split(curve, 0.5);
  return curveLength(first, depth + 1) + curveLength(second, depth + 1);
}

export const lengthOf = (curves: readonly Bezier[]): number =>
  curves.reduce((sum, curve) => sum + curveLength(curve), 0);
