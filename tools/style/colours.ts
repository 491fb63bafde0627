// Colours that can be told apart, judged in the Oklab space, where distance follows the eye.
import {
  clampChroma,
  differenceEuclidean,
  formatHex,
  interpolate,
  modeOklab,
  modeOklch,
  modeRgb,
  parse,
  useMode,
} from 'culori/fn';
import type { LayerSnapshot } from '../../protocol/messages.js';

[modeRgb, modeOklab, modeOklch].forEach((mode) => useMode(mode as typeof modeRgb));

/** From 0 for the same colour to 1 for black and white. */
export const contrast: (a: string, b: string) => number = differenceEuclidean('oklab');

/** Less contrast than this is hard to see. */
export const FAINT = 0.08;
/** A colour counts as the artwork's if its parts are at least this share of the size of the largest. */
const NOTABLE = 0.25;
export const LEAST_OPACITY = 0.1;

/** Colours, each with the size of a part that has it, in order of size. With `notable`, those of small details are left out. */
export function largestFirst(parts: readonly (readonly [color: string, size: number])[], notable: boolean): string[] {
  const sizes = new Map<string, number>();
  for (const [color, size] of parts) sizes.set(color, Math.max(size, sizes.get(color) ?? 0));
  const sorted = [...sizes].sort((a, b) => b[1] - a[1]);
  return sorted.filter(([, size]) => !notable || size >= NOTABLE * sorted[0][1]).map(([color]) => color);
}

/** The artwork's colours, in that order. */
export function coloursOf(layers: readonly LayerSnapshot[]): string[] {
  const parts: [string, number][] = [];
  for (const { looks = [] } of layers)
    for (const { fills, strokes, size, picture } of looks)
      for (const { color, opacity, gradient } of picture ? strokes : [...fills, ...strokes])
        for (const stop of gradient?.stops ?? [{ color }]) if (opacity >= LEAST_OPACITY) parts.push([stop.color, size]);
  return largestFirst(parts, false);
}

/** Hex digits with or without the #, a CSS name such as "tomato", or rgb(). Undefined for anything else, or if see-through. */
export function readColour(text: string): string | undefined {
  const colour = parse(
    text
      .trim()
      .toLowerCase()
      .replace(/^[a-z ]+$/, (name) => name.replace(/ /g, '')),
  );
  const isUnfinished = /^\s*#?([\da-f]{4}|[\da-f]{8})\s*$/i.test(text);
  return colour && (colour.alpha ?? 1) === 1 && !isUnfinished ? formatHex(colour) : undefined;
}

export const isDark = (color: string): boolean => contrast(color, '#000000') < 0.6;

export const leastContrast = (color: string, others: readonly string[]): number =>
  others.reduce((least, other) => Math.min(least, contrast(color, other)), Infinity);

/** By way of the hues between them, so that the middle is as vivid as the ends. */
export function blend(from: string, to: string, share: number): string {
  if (share === 0 || share === 1) return share === 0 ? from : to;
  return formatHex(clampChroma(interpolate([from, to], 'oklch')(share), 'oklch'));
}
