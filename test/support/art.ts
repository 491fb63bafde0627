// Real artwork from npm packages, as layers of the simulated Figma.
import { readFileSync } from 'node:fs';
import { vector } from '../../playground/figma/index.js';
import { lettering } from '../../publish/lettering.js';

const sets = {};

/** An icon of an Iconify set, as an SVG file of this size in px. */
export function iconSvg(set: string, name: string, size: number, colour = '#1e1e1e'): string {
  const {
    icons,
    width = 24,
    height = 24,
  } = (sets[set] ??= JSON.parse(readFileSync(`node_modules/@iconify-json/${set}/icons.json`, 'utf8')));
  const body = icons[name].body.replaceAll('currentColor', colour);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 ${width} ${height}">${body}</svg>`;
}

export const word = (letters: string, size: number, props = {}, font?) =>
  vector(lettering(letters, size, font), { name: letters, fill: '#1e1e1e', ...props });
