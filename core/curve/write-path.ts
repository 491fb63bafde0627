import { clamp } from '../numeric/plane.js';
import type { Shape } from './shape.js';

/** Rounding for output may spend this share of the tolerance. */
export const ROUNDING_SHARE = 0.005;

/** The decimals at which rounding moves a point by no more than its share of the tolerance. */
export function decimalsFor(tolerance: number): number {
  return clamp(Math.ceil(-Math.log10(Math.SQRT2 * ROUNDING_SHARE * tolerance)), 0, 100);
}

/** Fixed notation without trailing zeros. Printing integers is several times faster than printing doubles. */
function fixed(value: number, decimals: number, scale: number): string {
  const units = Math.round(Math.abs(value) * scale);
  if (units === 0) return '0';
  if (decimals > 9 || units > Number.MAX_SAFE_INTEGER)
    return value
      .toFixed(decimals)
      .replace(/(\.\d*?)0+$/, '$1')
      .replace(/\.$/, '');
  const whole = Math.floor(units / scale);
  const head = value < 0 ? `-${whole}` : `${whole}`;
  let fraction = (units - whole * scale) | 0;
  if (fraction === 0) return head;
  let point = '.';
  for (let lead = fraction * 10; lead < scale; lead *= 10) point += '0';
  while (fraction % 10 === 0) fraction = (fraction / 10) | 0;
  return head + point + fraction;
}

/** Path data for a shape of lines and cubics: absolute M, L, C and Z, in fixed notation. */
export function writePath(shape: Shape, decimals: number): string {
  const scale = 10 ** decimals;
  const format = (value: number): string => fixed(value, decimals, scale);
  const contours = shape.contours.map(({ segments, closed }) => {
    const words = ['M', format(segments[0].points[0]), format(segments[0].points[1])];
    for (let i = 0; i < segments.length; i++) {
      const { points } = segments[i];
      if (points.length === 4 && closed && i === segments.length - 1) break;
      words.push(points.length === 4 ? 'L' : 'C');
      for (let k = 2; k < points.length; k++) words.push(format(points[k]));
    }
    if (closed) words.push('Z');
    return words.join(' ');
  });
  return contours.join(' ');
}
