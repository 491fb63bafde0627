// Icons, emoji and logos from Iconify's packages.
import { formatHex } from 'culori';
import { readFileSync } from 'node:fs';
import { toCubics } from '../../core/curve/to-cubics.js';
import { type SvgItem, readSvg } from '../../formats/svg/read.js';
import type { Piece } from '../job.js';
import type { Mark, Point } from '../measure/marks.js';
import { pathOf } from '../measure/path.js';
import { type Random, firstSuitable, pick } from './random.js';
import { ART_FOLDER, type Setting, chooseSetting } from './setting.js';

export const LINE_ICONS = ['lucide', 'tabler'];
export const FILLED_ICONS = ['mdi', 'ph', 'bi'];
export const EMOJI = ['fluent-emoji-flat', 'twemoji'];
export const LOGOS = ['logos', 'simple-icons'];
export const ICONS = [...LINE_ICONS, ...FILLED_ICONS, ...EMOJI];

interface Sized {
  width?: number;
  height?: number;
}
interface IconSet extends Sized {
  icons: Record<string, Sized & { body: string }>;
}

/** Iconify's side for a set that names none. */
const USUAL_SIDE = 16;
/** Arcs become cubics to this share of the icon's side, about as in Figma's import. */
const ARC_ERROR = 1e-4;
/** What a mark cannot hold. */
const NOT_PLAIN = /url\(|opacity|dasharray|<(mask|image|text|style)/;
/** In characters. The few longer icons are illustrations that would take most of a run's time. */
const LONGEST = 12_000;

const sets = new Map<string, IconSet & { names: string[] }>();

function setOf(name: string): IconSet & { names: string[] } {
  if (!sets.has(name)) {
    const set: IconSet = JSON.parse(readFileSync(`${ART_FOLDER}/@iconify-json/${name}/icons.json`, 'utf8'));
    const names = Object.keys(set.icons).filter((icon) => {
      const { body } = set.icons[icon];
      // Without this, most emoji would be the same few people in each skin tone.
      return body.length < LONGEST && !NOT_PLAIN.test(body) && !/-(light|medium|dark)(-|$)/.test(icon);
    });
    sets.set(name, { ...set, names });
  }
  return sets.get(name)!;
}

function markOf({ shape, fill, fillRule, stroke }: SvgItem, side: number, scale: number): Mark {
  const pointsOf = (values: readonly number[]): Point[] =>
    Array.from({ length: values.length / 2 }, (_, i) => [scale * values[2 * i], scale * values[2 * i + 1]]);
  const subpaths = shape.contours.map(({ segments, closed }) => ({
    segments: segments.flatMap((segment) => toCubics(segment, ARC_ERROR * side)).map(({ points }) => pointsOf(points)),
    closed: closed || Boolean(fill),
  }));
  return {
    path: pathOf(subpaths.filter(({ segments }) => segments.length > 0)),
    fill: fill ? formatHex(fill) : undefined,
    evenOdd: fillRule === 'evenodd',
    stroke: stroke
      ? { color: formatHex(stroke.color)!, width: scale * stroke.width, cap: stroke.cap, join: stroke.join }
      : undefined,
  };
}

export function chooseIcon(random: Random, from: readonly string[], setting: Setting = chooseSetting(random)): Piece {
  const { size, ink, backdrop } = setting;
  const setName = pick(random, from);
  const set = setOf(setName);
  return firstSuitable(() => {
    const name = pick(random, set.names);
    const { body, width = set.width ?? USUAL_SIDE, height = set.height ?? USUAL_SIDE } = set.icons[name];
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${body}</svg>`;
    const { items } = readSvg(new TextEncoder().encode(svg.replaceAll('currentColor', ink)));
    const side = Math.max(width, height);
    const marks = items
      .map((item) => markOf(item, side, size / side))
      .filter(({ path, fill, stroke }) => path && (fill || stroke));
    // Tabler has filled icons among its lines.
    const suits = marks.length > 0 && !(LINE_ICONS.includes(setName) && marks.some(({ fill }) => fill));
    return suits && { name: `${setName}/${name}`, size, backdrop, layers: [marks] };
  });
}
