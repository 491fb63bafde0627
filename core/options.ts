// Checks on arguments, shared by every public function.
import { EquidistError } from './errors.js';
import { MAX_COORDINATE } from './limits.js';
import type { Bounds, Point } from './numeric/plane.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function invalidOption(name: string, expected: string, value: unknown): EquidistError {
  return new EquidistError('invalid-option', `The ${name} must be ${expected}, not ${describe(value)}.`);
}

export function finiteNumber(name: string, value: unknown): number {
  if (typeof value !== 'number' || !Number.isFinite(value)) throw invalidOption(name, 'a finite number', value);
  if (Math.abs(value) > MAX_COORDINATE)
    throw new EquidistError(
      'too-large',
      `The ${name} ${value} is beyond the limit of ${MAX_COORDINATE.toExponential()}.`,
    );
  return value;
}

export function positiveNumber(name: string, value: unknown): number {
  const number = finiteNumber(name, value);
  if (number <= 0) throw invalidOption(name, 'greater than 0', value);
  return number;
}

export function nonNegativeNumber(name: string, value: unknown): number {
  const number = finiteNumber(name, value);
  if (number < 0) throw invalidOption(name, '0 or more', value);
  return number;
}

export function wholeNumber(name: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw invalidOption(name, `a whole number from ${least} to ${most}`, value);
}

export function checkBounds(value: unknown): Bounds {
  if (!Array.isArray(value) || value.length !== 4) throw invalidOption('bounds', '[x0, y0, x1, y1]', value);
  const [x0, y0, x1, y1] = Array.from(value, (edge) => finiteNumber('edge of the bounds', edge));
  if (x0 < x1 && y0 < y1) return [x0, y0, x1, y1];
  throw new EquidistError(
    'invalid-option',
    `The bounds [${value.join(', ')}] have no area: x0 must be below x1, and y0 below y1.`,
  );
}

/** The first choice is the default. */
export function oneOf<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (!choices.includes(value as T)) throw invalidOption(name, `one of ${choices.join(', ')}`, value);
  return value as T;
}

/** Every public function begins with this. A number is what `Array.map` passes second, and means no options. */
export function checkOptions(options: unknown): void {
  if (options === undefined || options === null || typeof options === 'number') return;
  if (typeof options !== 'object' || Array.isArray(options)) throw invalidOption('options', 'an object', options);
  const { onProgress } = options as { onProgress?: unknown };
  if (onProgress !== undefined && onProgress !== null && typeof onProgress !== 'function')
    throw invalidOption('onProgress', 'a function', onProgress);
}

/** A point as callers give it: `[x, y]` or `{ x, y }`. */
export type PointInput = Readonly<Point> | readonly number[];

/** Its coordinates, unchecked, or null if it has neither form. */
export function pairOf(point: unknown): [x: number, y: number] | null {
  if (Array.isArray(point)) return point.length === 2 ? [point[0], point[1]] : null;
  return typeof point === 'object' && point !== null && 'x' in point && 'y' in point
    ? ([point.x, point.y] as [number, number])
    : null;
}

export function checkPoint(point: unknown): Point {
  const pair = pairOf(point);
  if (!pair) throw invalidOption('point', '[x, y] or { x, y }', point);
  return {
    x: finiteNumber('x coordinate of the point', pair[0]),
    y: finiteNumber('y coordinate of the point', pair[1]),
  };
}
