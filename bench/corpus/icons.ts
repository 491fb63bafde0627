// Seeded choices of icons, 240 px across.
import { readFileSync, readdirSync } from 'node:fs';
import { type Art, plainPath } from '../../test/support/path-data.js';
import { integer, seeded } from '../../test/support/random.js';

export const ICON_SIZE = 240;
/** All three sets are drawn on a grid of 24. */
const SCALE = ICON_SIZE / 24;
const SEED = 1;

/** Asking for more icons keeps the earlier ones. */
function choose(set: string, folder: string, count: number): Art[] {
  const random = seeded(SEED);
  const files = readdirSync(`bench/art/node_modules/${folder}`).sort();
  const chosen: Art[] = [];
  while (chosen.length < count && files.length > 0) {
    const [file] = files.splice(integer(random, 0, files.length - 1), 1);
    const svg = readFileSync(`bench/art/node_modules/${folder}/${file}`, 'utf8');
    if (/<(circle|ellipse|rect|line|polyline|polygon)\b/.test(svg)) continue;
    const paths = [...svg.matchAll(/\sd="([^"]+)"/g)].map((match) => plainPath(match[1], SCALE));
    chosen.push({ name: `${set}/${file.replace('.svg', '')}`, pathData: paths.join(' ') });
  }
  return chosen;
}

export const materialIcons = (count: number): Art[] => choose('mdi', '@mdi/svg/svg', count);
export const logos = (count: number): Art[] => choose('simple-icons', 'simple-icons/icons', count);
/** Line art: mostly open paths, meant to be stroked. */
export const lineIcons = (count: number): Art[] => choose('lucide', 'lucide-static/icons', count);
