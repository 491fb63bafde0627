import { clamp } from '../numeric/plane.js';
import type { Shape } from './shape.js';

/** Rounding for output may spend this share of the tolerance. */
export const ROUNDING_SHARE = 0.005;

/** The decimals at which rounding moves a point by no more than its share of the tolerance. */
export function decimalsFor(tolerance: number): number {
  return clamp(Math.ceil(-Math.log10(Math.SQRT2 * ROUNDING_SHARE * tolerance)), 0, 100);
}

/** Character codes. */
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** Characters that are made into a string at a time. */
const CHUNK = 2048;
/** Digits are taken from 32-bit integers, which is quick. Longer numbers go the slow way. */
const MAX_DECIMALS = 9;
const MAX_WHOLE = 2 ** 31 - 1;

// Working on character codes is several times faster than joining small strings.
/** With room past a chunk for one more segment. */
const codes = Array.from({ length: CHUNK + 256 }, () => SPACE);
let used = 0;
let written = '';

function flush(): void {
  written += String.fromCharCode(...codes.slice(0, used));
  used = 0;
}

function addLetter(letter: string): void {
  if (used > CHUNK) flush();
  codes[used++] = SPACE;
  codes[used++] = letter.charCodeAt(0);
}

function addDigits(integer: number, count: number): void {
  const first = used;
  for (let at = (used += count) - 1; at >= first; at--) {
    const rest = (integer / 10) | 0;
    codes[at] = ZERO + integer - 10 * rest;
    integer = rest;
  }
}

/** In fixed notation, without trailing zeros. `scale` is 10 to the power of `decimals`. */
function addNumber(value: number, decimals: number, scale: number): void {
  const units = Math.round(Math.abs(value) * scale);
  const whole = Math.floor(units / scale);
  if (units !== 0 && !(decimals <= MAX_DECIMALS && whole <= MAX_WHOLE && units <= Number.MAX_SAFE_INTEGER)) {
    flush();
    written += ` ${value.toFixed(decimals)}`.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
    return;
  }
  codes[used++] = SPACE;
  if (value < 0 && units > 0) codes[used++] = MINUS;
  let digits = 1;
  for (let power = 10; power <= whole; power *= 10) digits++;
  addDigits(whole | 0, digits);
  const fraction = (units - whole * scale) | 0;
  if (fraction === 0) return;
  codes[used++] = POINT;
  addDigits(fraction, decimals);
  while (codes[used - 1] === ZERO) used--;
}

/** Path data for a shape of lines and cubics: absolute M, L, C and Z, in fixed notation. */
export function writePath(shape: Shape, decimals: number): string {
  const scale = 10 ** decimals;
  // A call that threw may have left some.
  used = 0;
  written = '';
  const addCommand = (letter: string, points: readonly number[], from: number, to: number): void => {
    addLetter(letter);
    for (let i = from; i < to; i++) addNumber(points[i], decimals, scale);
  };
  for (const { segments, closed } of shape.contours) {
    addCommand('M', segments[0].points, 0, 2);
    for (let i = 0; i < segments.length; i++) {
      const { points } = segments[i];
      if (points.length === 4 && closed && i === segments.length - 1) break;
      addCommand(points.length === 4 ? 'L' : 'C', points, 2, points.length);
    }
    if (closed) addLetter('Z');
  }
  flush();
  const data = written.slice(1);
  written = '';
  return data;
}
