import { clamp } from '../numeric/plane.js';
import type { Shape } from './shape.js';

/** Rounding for output may spend this share of the tolerance. */
export const ROUNDING_SHARE = 0.005;

/** The decimals at which rounding moves a point by no more than its share of the tolerance. */
export function decimalsFor(tolerance: number): number {
  return clamp(Math.ceil(-Math.log10(Math.SQRT2 * ROUNDING_SHARE * tolerance)), 0, 100);
}

/** Path data for a shape of lines and cubics: absolute M, L, C and Z, in fixed notation. */
export function writePath(shape: Shape, decimals: number): string {
  const scale = 10 ** decimals;
  const format = (value: number): string => {
    const rounded = Math.round(value * scale) / scale;
    // The short way prints exponents for very small numbers.
    return rounded === 0 || Math.abs(rounded) >= 1e-6 ? `${rounded}` : value.toFixed(decimals).replace(/0+$/, '');
  };
  let data = '';
  for (const { segments, closed } of shape.contours) {
    data += `${data && ' '}M ${format(segments[0].points[0])} ${format(segments[0].points[1])}`;
    for (let i = 0; i < segments.length; i++) {
      const { points } = segments[i];
      if (points.length === 4 && closed && i === segments.length - 1) break;
      data += points.length === 4 ? ' L' : ' C';
      for (let k = 2; k < points.length; k++) data += ` ${format(points[k])}`;
    }
    if (closed) data += ' Z';
  }
  return data;
}
