// Type for the pictures, from the font packages, so that they look the same on every machine.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const opentype: typeof import('opentype.js') = createRequire(import.meta.url)('opentype.js');
const fontFile = (family: string, weight: number): Buffer =>
  readFileSync(`node_modules/@fontsource/${family}/files/${family}-latin-${weight}-normal.woff`);

export const INTER_CSS = [500, 800]
  .map((weight) => {
    const source = `url(data:font/woff;base64,${fontFile('inter', weight).toString('base64')})`;
    return `@font-face { font-family: Listing; font-weight: ${weight}; src: ${source}; }`;
  })
  .join('');

/** The outlines of a word, by default in a script face, centred on the origin. */
export function lettering(word: string, size: number, { family = 'pacifico', weight = 400 } = {}): string {
  const font = opentype.parse(new Uint8Array(fontFile(family, weight)).buffer);
  const path = new opentype.Path();
  let x = 0;
  for (const glyph of Array.from(word, (letter) => font.charToGlyph(letter))) {
    path.extend(glyph.getPath(x, 0, size));
    x += (size * (glyph.advanceWidth ?? 0)) / font.unitsPerEm;
  }
  const box = path.getBoundingBox();
  const point = (x = 0, y = 0): string =>
    `${(x - (box.x1 + box.x2) / 2).toFixed(3)} ${(y - (box.y1 + box.y2) / 2).toFixed(3)}`;
  // TrueType has no cubics, and opentype.js may leave a contour unclosed.
  const steps = path.commands.flatMap((step) => {
    if (step.type === 'Z') return [];
    const control = step.type === 'Q' ? [point(step.x1, step.y1)] : [];
    return [...(step.type === 'M' ? ['Z'] : []), step.type, ...control, point(step.x, step.y)];
  });
  return [...steps.slice(1), 'Z'].join(' ');
}
