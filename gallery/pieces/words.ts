// Words as outlines, with their glyphs left overlapping as in a text layer.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Font } from 'opentype.js';
import type { Piece } from '../job.js';
import { apart, pathOf, subpathsOf } from '../measure/path.js';
import { type Random, pick } from './random.js';
import { ART_FOLDER, type Setting, chooseSetting } from './setting.js';

const opentype: typeof import('opentype.js') = createRequire(import.meta.url)('opentype.js');

export const SCRIPT = ['pacifico 400', 'dancing-script 400', 'dancing-script 700'];
export const SLAB = ['roboto-slab 400', 'roboto-slab 700'];
export const SANS = ['inter 400', 'nunito 600', 'poppins 500'];
export const CONDENSED = ['oswald 500', 'bebas-neue 400'];
export const SERIF = ['lora 400', 'playfair-display 700'];
export const THIN = ['montserrat 100', 'poppins 200'];
export const BLACK = ['montserrat 900', 'poppins 800'];
export const FONTS = [...SCRIPT, ...SLAB, ...SANS, ...CONDENSED, ...SERIF, ...THIN, ...BLACK];

const WORDS =
  'Wavy Market Hello Quiz jump Bakery WAVE Night kit Sugar Mango Fresh 2048 Yes! Extra Vinyl R&B Zinc'.split(' ');

export interface Word extends Piece {
  text: string;
  /** Its family and weight. */
  font: string;
  ink: string;
}

const fonts = new Map<string, Font>();

function fontOf(name: string): Font {
  if (!fonts.has(name)) {
    const [family, weight] = name.split(' ');
    const file = readFileSync(`${ART_FOLDER}/@fontsource/${family}/files/${family}-latin-${weight}-normal.woff`);
    fonts.set(name, opentype.parse(new Uint8Array(file).buffer));
  }
  return fonts.get(name)!;
}

export function setWord(text: string, font: string, { size, ink, backdrop }: Setting): Word {
  const face = fontOf(font);
  let [pen, data] = [0, ''];
  // Glyph by glyph: opentype.js cannot read all the substitution tables of these fonts.
  for (const glyph of Array.from(text, (letter) => face.charToGlyph(letter))) {
    for (const step of glyph.getPath(pen, size, size).commands) {
      if (step.type === 'Z') continue;
      const first = 'x1' in step ? `${step.x1} ${step.y1}` : '';
      const second = 'x2' in step ? `${step.x2} ${step.y2}` : '';
      data += `${step.type === 'M' && data ? 'Z' : ''}${step.type} ${first} ${second} ${step.x} ${step.y}`;
    }
    pen += (size * (glyph.advanceWidth ?? 0)) / face.unitsPerEm;
  }
  // It also adds lines of no length, which the font does not have.
  const subpaths = subpathsOf(`${data}Z`)
    .map(({ segments }) => ({ segments: segments.filter((s) => apart(s[0], s.at(-1)!) > 0), closed: true }))
    .filter(({ segments }) => segments.length > 0);
  const layers = [[{ path: pathOf(subpaths), fill: ink }]];
  return { name: `${font} "${text}"`, size, backdrop, layers, text, font, ink };
}

export const chooseWord = (random: Random, from = FONTS, setting = chooseSetting(random)): Word =>
  setWord(pick(random, WORDS), pick(random, from), setting);
