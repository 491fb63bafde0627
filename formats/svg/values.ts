// Lengths, number lists, transforms and viewports in attributes.
import { EquidistError } from '../../core/errors.js';
import type { Matrix } from '../../core/numeric/plane.js';
import type { Style } from './css.js';
import type { ViewBox } from './document.js';
import { IDENTITY, compose, translation } from './matrix.js';
import { NUMBER, parseLength, toPixels } from './units.js';
import { quoted } from './xml.js';

export type Ignore = (name: string, value: string) => undefined;

/** What relative lengths are taken of. */
export interface Measures {
  width: number;
  height: number;
  fontSize: number;
  /** Hears of a value that browsers pass over. */
  ignore: Ignore;
}

const NUMBERS = new RegExp(NUMBER, 'g');
const ARGUMENTS = new RegExp(`(${NUMBER})(px|deg|rad|turn)?`, 'g');
const DEGREES: Record<string, number> = { rad: 180 / Math.PI, turn: 360 };
const SIDES: Record<string, string> = { left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' };

export const unreadable = (name: string, value: string, wanted: string): EquidistError =>
  new EquidistError('invalid-shape', `${name} must be ${wanted}, but is ${quoted(value)}.`);

/** A length in user units. Its name says which side of the viewport a percentage is of. */
export function lengthOf(
  name: string,
  text: string | undefined,
  { width, height, fontSize, ignore }: Measures,
): number | undefined {
  if (text === undefined || text === 'auto') return undefined;
  const length = parseLength(text);
  if (!length) return ignore(name, text);
  const diagonal = Math.hypot(width, height) / Math.SQRT2;
  const whole =
    name === 'stroke-width'
      ? diagonal
      : /^(.?x\d?|refX|.*width)$/i.test(name)
        ? width
        : /^(.?y\d?|refY|.*height)$/i.test(name)
          ? height
          : diagonal;
  return toPixels(length, whole, fontSize);
}

export function sizeOf(name: string, text: string | undefined, measures: Measures): number | undefined {
  const size = lengthOf(name, text, measures);
  return size !== undefined && size < 0 ? measures.ignore(name, text!) : size;
}

export function numbersOf(name: string, text: string): number[] {
  const numbers = text.match(NUMBERS)?.map(Number) ?? [];
  if (/[^\s,]/.test(text.replace(NUMBERS, '')) || !numbers.every(Number.isFinite))
    throw unreadable(name, text, 'a list of numbers');
  return numbers;
}

function oneTransform(name: string, values: number[]): Matrix | undefined {
  const [a, b, c] = values;
  const angle = (a * Math.PI) / 180;
  // Quarter turns are exact, so that upright edges stay upright.
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((v) => (a % 90 === 0 ? Math.round(v) : v));
  const turn: Matrix = [cos, sin, -sin, cos, 0, 0];
  const byCount: Record<string, Matrix> = {
    matrix6: values as unknown as Matrix,
    translate1: translation(a, 0),
    translate2: translation(a, b),
    translatex1: translation(a, 0),
    translatey1: translation(0, a),
    scale1: [a, 0, 0, a, 0, 0],
    scale2: [a, 0, 0, b, 0, 0],
    scalex1: [a, 0, 0, 1, 0, 0],
    scaley1: [1, 0, 0, a, 0, 0],
    rotate1: turn,
    rotate3: compose(translation(b, c), turn, translation(-b, -c)),
    skewx1: [1, 0, Math.tan(angle), 1, 0, 0],
    skewy1: [1, Math.tan(angle), 0, 1, 0, 0],
  };
  return byCount[name.toLowerCase() + values.length];
}

export function transformOf({ transform, 'transform-origin': origin }: Style, measures: Measures): Matrix {
  if (!transform || transform === 'none') return IDENTITY;
  let matrix = IDENTITY;
  const rest = transform.replace(/\b([a-z]+)\s*\(([^()]*)\)/gi, (call, name: string, list: string) => {
    const values = [...list.matchAll(ARGUMENTS)].map(([, value, unit]) => Number(value) * (DEGREES[unit] ?? 1));
    const next = oneTransform(name, values);
    if (!next?.every(Number.isFinite) || /[^\s,]/.test(list.replace(ARGUMENTS, ''))) return call;
    matrix = compose(matrix, next);
    return '';
  });
  if (/[^\s,]/.test(rest)) return measures.ignore('transform', transform) ?? IDENTITY;
  if (!origin) return matrix;
  const [first, second = 'center'] = origin.split(/\s+/);
  const words = /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const [x, y] = words.map(
    (word, i) => lengthOf('xy'[i], Object.hasOwn(SIDES, word) ? SIDES[word] : word, measures) ?? 0,
  );
  return compose(translation(x, y), matrix, translation(-x, -y));
}

export function viewBoxOf(text: string | undefined, ignore: Ignore): ViewBox | null {
  if (!text?.trim()) return null;
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const isBox = numbers.length === 4 && numbers.every(Number.isFinite) && numbers[2] > 0 && numbers[3] > 0;
  return isBox ? (numbers as unknown as ViewBox) : (ignore('viewBox', text) ?? null);
}

/** Puts a viewBox into a viewport of some size at the origin. */
export function fitting([x, y, boxWidth, boxHeight]: ViewBox, width: number, height: number, aspect = ''): Matrix {
  let [across, down] = [width / boxWidth, height / boxHeight];
  if (!aspect.includes('none')) across = down = (aspect.includes('slice') ? Math.max : Math.min)(across, down);
  const share = (axis: string): number => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5);
  const left = share('x') * (width - across * boxWidth) - across * x;
  return [across, 0, 0, down, left, share('Y') * (height - down * boxHeight) - down * y];
}
