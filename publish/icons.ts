// Real icons and emoji for the pictures and the tests, from Iconify's packages.
import { readFileSync } from 'node:fs';

interface IconSet {
  icons: Record<string, { body: string }>;
  width?: number;
  height?: number;
}

const sets: Record<string, IconSet> = {};
export const iconSet = (set: string): IconSet =>
  (sets[set] ??= JSON.parse(readFileSync(`node_modules/@iconify-json/${set}/icons.json`, 'utf8')));

/** An icon as an SVG file of this size in px. */
export function iconSvg(set: string, name: string, size: number, colour = '#1e1e1e'): string {
  const { icons, width = 24, height = 24 } = iconSet(set);
  const body = icons[name].body.replaceAll('currentColor', colour);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" viewBox="0 0 ${width} ${height}">${body}</svg>`;
}
