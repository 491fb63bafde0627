// Lengths as people type them. Settings hold px, and a unit beside them only says how to show it.
import { parseNumber } from './numbers.js';
import { automaticNumber, sized } from './settings.js';

export const UNITS = ['px', 'mm', 'in', 'pt'] as const;
export type Unit = (typeof UNITS)[number];

/** Figma exports at 72 px to the inch, where CSS has 96. */
export const PX_PER: Record<Unit, number> = { px: 1, mm: 72 / 25.4, in: 72, pt: 1 };

/** In px. This far out, Figma's own coordinates are in steps of 0.008 px. */
export const LONGEST = 100_000;

/** A length in px, or null for one that suits the artwork. */
export const automaticLength = (min: number, max = LONGEST): ReturnType<typeof automaticNumber> =>
  sized(automaticNumber({ min, max }));

const UNIT_AFTER_NUMBER = new RegExp(`(\\d[\\d.,]*|[.,]\\d+|\\))\\s*(${UNITS.join('|')})`, 'g');

interface Length {
  px: number;
  unit: Unit;
}

/** Reads "3 mm", "0,5in", "4*2" or "1in - 2mm". Bare numbers are in the first unit typed, or else in the given one. */
export function parseLength(text: string, unit: Unit = 'px'): Length | null {
  let first: Unit | undefined;
  const sum = text
    .toLowerCase()
    .replace(/["″”]/g, 'in')
    .replace(UNIT_AFTER_NUMBER, (_, amount: string, typed: Unit) => {
      first ??= typed;
      const inFirst = `${amount}*${PX_PER[typed] / PX_PER[first]}`;
      return typed === first ? amount : amount === ')' ? inFirst : `(${inFirst})`;
    });
  const px = parseNumber(sum) * PX_PER[first ?? unit];
  return Number.isFinite(px) ? { px, unit: first ?? unit } : null;
}

/** To six digits, which is all that Figma keeps. */
export function inUnit(px: number, unit: Unit): number {
  return Number((px / PX_PER[unit]).toPrecision(6));
}

/** For layer names, where px goes without saying. */
export function nameLength(px: number, unit: Unit): string {
  return `${inUnit(px, unit)}${unit === 'px' ? '' : ` ${unit}`}`;
}
