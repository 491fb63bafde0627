// Words as outlines, with their glyphs left overlapping.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Art, plainPath } from './path-data.js';

const FONT_SIZE = 240;

/** `modules` is the folder that the font's package is installed in. */
export function setWords(name: string, words: readonly string[], subset = 'latin', modules = 'node_modules'): Art[] {
  const opentype: typeof import('opentype.js') = createRequire(import.meta.url)('opentype.js');
  const file = readFileSync(`${modules}/@fontsource/${name}/files/${name}-${subset}-400-normal.woff`);
  const font = opentype.parse(new Uint8Array(file).buffer);
  return words.map((text) => {
    let pen = 0;
    // Glyph by glyph: opentype.js cannot read all the substitution tables of these fonts.
    const commands = [...text].flatMap((character) => {
      const glyph = font.charToGlyph(character);
      const path = glyph.getPath(pen, FONT_SIZE, FONT_SIZE);
      pen += ((glyph.advanceWidth ?? 0) * FONT_SIZE) / font.unitsPerEm;
      return path.commands;
    });
    let [data, point] = ['', ''];
    for (const command of commands) {
      if (command.type === 'Z') continue;
      const end = `${command.x} ${command.y}`;
      if (command.type === 'M') data += `${data && 'Z'}M${end}`;
      else if (command.type === 'Q') data += `Q${command.x1} ${command.y1} ${end}`;
      else if (command.type === 'C') data += `C${command.x1} ${command.y1} ${command.x2} ${command.y2} ${end}`;
      // It also adds lines of no length, which would swell the count of segments in.
      else if (end !== point) data += `L${end}`;
      point = end;
    }
    return { name: `${name}/${text}`, pathData: plainPath(`${data}Z`) };
  });
}

export const latinWords = (): Art[] => [
  ...setWords('inter', ['Sag', '3&', 'Q?']),
  ...setWords('pacifico', ['offset', 'jam', 'glow', 'Bee']),
];
