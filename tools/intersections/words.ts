// Findings in a designer's words.
import { PX_PER, type Unit } from '../common/lengths.js';
import type { Finding } from './findings.js';

/** The move, in px, whose effect a fragile crossing quotes. */
const NUDGE = 0.01;
/** From here on, digits in full would not fit their column. */
const LONG_NUMBER = 1e5;

export function brief(value: number, digits = 2): string {
  if (value === Infinity) return '∞';
  return value >= LONG_NUMBER ? value.toExponential(1).replace('+', '') : String(Number(value.toPrecision(digits)));
}

/** The verdict, and the reason for it. */
export function wordsFor(finding: Finding, unit: Unit = 'px'): [verdict: string, reason: string] {
  const { verdict, kind, angle = 0, sensitivity = 0, gap = 0, length = 0 } = finding;
  const inUnit = (px: number, digits?: number): string => `${brief(px / PX_PER[unit], digits)} ${unit}`;
  switch (verdict) {
    case 'solid':
      return ['Solid', `crosses at ${brief(angle)}°`];
    case 'fragile':
      return ['Fragile', `moving a point ${NUDGE} px moves this ${brief(NUDGE * sensitivity)} px`];
    case 'touching':
      return ['Touching', kind === 'tangent' ? 'the paths are tangent' : 'at an end or a corner'];
    case 'overlapping':
      return ['Overlapping', `for ${inUnit(length, 4)}`];
    case 'gap':
      return [`${inUnit(gap)} gap`, 'the paths do not meet'];
  }
}

export function pairName({ layers, self }: Finding): string {
  return `${layers[0]} × ${self ? 'itself' : layers[1]}`;
}

/** What a condition number says of its crossing. */
export function conditionInWords(condition: number): string {
  if (condition === Infinity) return 'The paths only touch, so the least change may part them.';
  return `A tiny error in the coordinates grows up to ${brief(Math.max(1, condition))} times in this point.`;
}
