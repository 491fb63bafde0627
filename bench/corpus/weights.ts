// Artwork that its designers drew in two weights.
import { readFileSync } from 'node:fs';
import { lettering } from '../../publish/lettering.js';
import { flatten } from '../../test/support/flatten.js';
import { plainPath } from '../../test/support/path-data.js';
import { integer, seeded } from '../../test/support/random.js';
import { ICON_SIZE } from './icons.js';

export interface DrawnWeight {
  /** How far an edge moves from the regular weight to this one. */
  distance: number;
  pairs: { regular: string; drawn: string }[];
}

/** Phosphor's grid, and the width of its strokes on it. */
const GRID = 256;
const STROKES = { light: 12, regular: 16, bold: 24 };
const SEED = 1;
const GLYPHS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

/** Both weights get the same icons. */
export function phosphor(weight: 'light' | 'bold', count: number): DrawnWeight {
  const { icons } = JSON.parse(readFileSync('bench/art/node_modules/@iconify-json/ph/icons.json', 'utf8'));
  const scale = ICON_SIZE / GRID;
  const dataOf = (name: string): string | undefined =>
    /^<path fill="currentColor" d="([^"]+)"\/>$/.exec(icons[name]?.body ?? '')?.[1];
  const names = Object.keys(icons).filter((name) => ['', '-light', '-bold'].every((end) => dataOf(name + end)));
  const random = seeded(SEED);
  const pairs = Array.from({ length: count }, () => {
    const [name] = names.splice(integer(random, 0, names.length - 1), 1);
    return { regular: plainPath(dataOf(name)!, scale), drawn: plainPath(dataOf(`${name}-${weight}`)!, scale) };
  });
  return { distance: (scale * (STROKES[weight] - STROKES.regular)) / 2, pairs };
}

/** The distance is the one that makes the stem of the I as wide as the bold's. */
export function interBold(count = GLYPHS.length): DrawnWeight {
  const glyph = (letter: string, weight: number): string =>
    plainPath(lettering(letter, ICON_SIZE, { family: 'inter', weight }));
  // Lettering is centred, so its greatest x is half its width.
  const halfStem = (weight: number): number =>
    Math.max(...flatten(glyph('I', weight), 0.01)[0].filter((_, i) => i % 2 === 0));
  const pairs = [...GLYPHS.slice(0, count)].map((letter) => ({
    regular: glyph(letter, 400),
    drawn: glyph(letter, 700),
  }));
  return { distance: halfStem(700) - halfStem(400), pairs };
}
