// Lengths as people type them. Settings hold px, and a unit beside them only says how to show it.
import { parseNumber } from './numbers.js';

export const UNITS = ['px', 'mm', 'in', 'pt'] as const;
export type Unit = (typeof UNITS)[number];

/** Figma exports at 72 px to the inch, where CSS has 96. */
export const PX_PER: Record<Unit, number> = { px: 1, mm: 72 / 25.4, in: 72, pt: 1 };

interface Length {
  px: number;
  unit: Unit;
}

/** Reads "3 mm", "0,5in" or a bare number, which is in the given unit. Null for anything else. */
export function parseLength(text: string, unit: Unit = 'px'): Length | null {
  const plain = text
    .trim()
    .toLowerCase()
    .replace(/["″”]$/, 'in');
  const typed = UNITS.find((name) => plain.endsWith(name));
  const px = parseNumber(typed ? plain.slice(0, -typed.length) : plain) * PX_PER[typed ?? unit];
  return Number.isFinite(px) ? { px, unit: typed ?? unit } : null;
}

/** To six digits, which is all that Figma keeps. */
export function inUnit(px: number, unit: Unit): number {
  return Number((px / PX_PER[unit]).toPrecision(6));
}

/** For layer names, where px goes without saying. */
export function nameLength(px: number, unit: Unit): string {
  return `${inUnit(px, unit)}${unit === 'px' ? '' : ` ${unit}`}`;
}
