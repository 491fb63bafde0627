// The jobs that the pictures show: some artwork, and what a designer does to it in the playground.
import { distance, offset, shape } from '../core/index.js';
import { type LayerSpec, ellipse, star, vector } from '../playground/figma/index.js';
import type { Theme } from '../playground/page/theme.js';
import { COLOURS } from './artwork.js';
import { iconSvg } from './icons.js';
import { lettering } from './lettering.js';

const { cream, amber, coral, violet, night } = COLOURS;

/** A choice in a row, or text for a field. */
export type Action = { row: string; choose: string } | { field: string; type: string };

export interface Scene {
  name: string;
  command: string;
  theme: Theme;
  layers?(): LayerSpec[];
  /** An SVG file to open. */
  file?(): string;
  actions?: Action[];
  /** Given for those that the Community listing shows too. */
  heading?: { title: string; caption: string };
}

const word = (letters: string, fill: string, font?: Parameters<typeof lettering>[2]): LayerSpec =>
  vector(lettering(letters, 200, font), { name: letters, fill });
const stroke = (name: string, data: string, colour: string): LayerSpec =>
  vector(data, { name, fill: null, stroke: colour, strokeWeight: 3 });
const HEART = 'M 96 176 C 32 128 0 96 0 52 C 0 0 72 -20 96 36 C 120 -20 192 0 192 52 C 192 96 160 128 96 176 Z';
const shapes = (): LayerSpec[] => [
  vector(HEART, { name: 'Heart', fill: coral }),
  star({ name: 'Star', x: 250, y: -50, width: 150, height: 150, innerRadius: 0.45, fill: amber }),
  ellipse({ name: 'Dot', x: 250, y: 140, width: 60, height: 60, fill: violet }),
];

/** An icon of 24 px as a tracer gives it from a coarse picture, in steps. */
function stepped(name: string): string {
  const icon = shape(/ d="([^"]+)"/.exec(iconSvg('mdi', name, 24))![1]);
  const pixels = Array.from({ length: 80 * 80 }, (_, i) => [3 * (i % 80), 3 * Math.floor(i / 80)]);
  const inked = pixels.filter(([x, y]) => distance(icon, [(x + 1.5) / 10, (y + 1.5) / 10]).upper < 0);
  return offset(inked.map(([x, y]) => `M ${x} ${y} h 3 v 3 h -3 z`).join(' '), 0).pathData;
}

export const SCENES: Scene[] = [
  {
    name: 'bolder',
    command: 'bolder',
    theme: 'light',
    file: () => iconSvg('lucide', 'house', 24, night),
    heading: {
      title: 'Make icons bolder or lighter',
      caption: 'Gaps stay open, parts stay whole, and each colour is kept.',
    },
  },
  {
    name: 'sticker',
    command: 'sticker',
    theme: 'dark',
    file: () => iconSvg('fluent-emoji-flat', 'rocket', 240),
    heading: {
      title: 'A sticker in one click',
      caption: 'One clean border round any artwork or picture, ready to cut.',
    },
  },
  {
    name: 'rings',
    command: 'rings',
    theme: 'dark',
    layers: () => [word('Hello', cream)],
    actions: [
      { field: 'Colour', type: coral },
      { field: 'Last colour', type: violet },
    ],
    heading: {
      title: 'Rings that stay editable',
      caption: 'Few nodes and nothing to trim. Edit the source and they follow.',
    },
  },
  {
    name: 'taper',
    command: 'taper',
    theme: 'light',
    layers: () => [stroke('Swash', 'M 0 150 C 120 190 260 40 190 10 C 110 -20 90 200 400 90', night)],
    heading: {
      title: 'Brush lines from plain paths',
      caption: 'Drag the stops to shape the width. The outline stays clean.',
    },
  },
  {
    name: 'centreline',
    command: 'centreline',
    theme: 'light',
    layers: () => [word('flow', amber)],
    actions: [{ field: 'Weight', type: '4' }],
    heading: {
      title: 'From outlines back to strokes',
      caption: 'Find the centreline of lettering, icons or any filled shape.',
    },
  },
  {
    name: 'inline',
    command: 'inline',
    theme: 'light',
    layers: () => [word('Jam', night)],
  },
  {
    name: 'corners',
    command: 'round-corners',
    theme: 'light',
    layers: () => [word('Kite', night, { family: 'inter', weight: 800 })],
  },
  {
    name: 'clean-up',
    command: 'clean-up',
    theme: 'light',
    layers: () => [vector(stepped('bird'), { name: 'Trace', fill: violet })],
  },
  {
    name: 'blob',
    command: 'blob',
    theme: 'light',
    file: () => iconSvg('mdi', 'paw', 240, night),
  },
  {
    name: 'gaps',
    command: 'close-gaps',
    theme: 'light',
    layers: () => [
      stroke(
        'Sketch',
        'M 0 66 L 0 150 M -7 150 L 153 150 M 160 145 L 160 60 L 83 2 M 76 3 L 0 60 M 60 144 L 60 90 L 100 90 L 100 157',
        night,
      ),
    ],
    actions: [{ field: 'Max gap', type: '10' }],
  },
  { name: 'sphere', command: 'plot', theme: 'light', actions: [{ row: 'Plot', choose: 'Surface' }] },
  { name: 'territories', command: 'bisector', theme: 'light', layers: shapes },
  { name: 'field', command: 'field', theme: 'light', layers: shapes },
  {
    name: 'enclose',
    command: 'enclose',
    theme: 'light',
    layers: () => shapes().slice(0, 1),
    actions: [{ field: 'Max gap', type: '10' }],
  },
];

/** The selection that the picker's tiles show in the manual. */
export const PICKER_SCENE: Scene = {
  name: 'picker',
  command: 'sticker',
  theme: 'light',
  layers: () => [word('K', coral, { family: 'inter', weight: 800 })],
};
