// Real artwork from npm packages, as layers of the simulated Figma.
import { vector } from '../../playground/figma/index.js';
import { iconSet, iconSvg } from '../../publish/icons.js';
import { lettering } from '../../publish/lettering.js';
import { type Art, plainPath } from './path-data.js';
import { integer, seeded } from './random.js';

/** The paths of an icon, 240 px across. */
export function iconPath(set: string, name: string): Art {
  const paths = [...iconSet(set).icons[name].body.matchAll(/\sd="([^"]+)"/g)].map((match) => plainPath(match[1], 10));
  return { name: `${set}/${name}`, pathData: paths.join(' ') };
}

/** A seeded choice of the set's icons that are made of paths alone. `mdi` is filled, `lucide` line art. */
export function iconPaths(set: 'mdi' | 'lucide', count: number): Art[] {
  const random = seeded(1);
  const icons = Object.entries<{ body: string }>(iconSet(set).icons).filter(
    ([, { body }]) => !/<(circle|ellipse|rect|line|polyline|polygon)\b/.test(body),
  );
  return Array.from({ length: count }, () =>
    iconPath(set, icons.splice(integer(random, 0, icons.length - 1), 1)[0][0]),
  );
}

export { iconSvg };

export const word = (letters: string, size: number, props = {}, font?) =>
  vector(lettering(letters, size, font), { name: letters, fill: '#1e1e1e', ...props });
