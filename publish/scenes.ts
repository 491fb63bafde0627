// What each screenshot shows: some layers, and a tool that is applied to them in the playground.
import { type LayerSpec, ellipse, solid, star, vector } from '../playground/figma/index.js';
import type { Theme } from '../playground/page/theme.js';
import { CURVES } from '../tools/plot/presets.js';
import { COLOURS } from './artwork.js';
import { lettering } from './lettering.js';

const { cream, amber, coral, violet, night } = COLOURS;

export interface Scene {
  command: string;
  title: string;
  caption: string;
  theme: Theme;
  layers(): LayerSpec[];
  settings: Record<string, unknown>;
  /** What the designer then sets on the result's vectors, bottom first. */
  restyle?: Record<string, unknown>[];
}

const word = (letters: string, fill: string): LayerSpec => vector(lettering(letters, 200), { name: letters, fill });
const filled = (colour: string): Record<string, unknown> => ({ fills: [solid(colour)], opacity: 1 });
const HEART = 'M 96 176 C 32 128 0 96 0 52 C 0 0 72 -20 96 36 C 120 -20 192 0 192 52 C 192 96 160 128 96 176 Z';

export const SCENES: Scene[] = [
  {
    command: 'offset',
    title: 'Clean offsets that stay editable',
    caption: 'Sticker borders, cut lines and rings, with few nodes and nothing to trim.',
    theme: 'dark',
    layers: () => [word('Hello', night)],
    settings: { distance: 52, steps: 4 },
    restyle: [violet, coral, amber, cream].map(filled),
  },
  {
    command: 'centreline',
    title: 'From outlines back to strokes',
    caption: 'Find the centreline of lettering, icons or any filled shape.',
    theme: 'light',
    layers: () => [word('flow', amber)],
    settings: {},
    restyle: [{ strokes: [solid(night)], strokeWeight: 3 }],
  },
  {
    command: 'field',
    title: 'See the distance to anything',
    caption: 'Contour lines as vectors, a colour map or a grey SDF image.',
    theme: 'dark',
    layers: () => [
      vector(HEART, { name: 'Heart', fill: coral }),
      star({ name: 'Star', x: 250, y: -50, width: 150, height: 150, innerRadius: 0.45, fill: amber }),
      ellipse({ name: 'Dot', x: 250, y: 140, width: 60, height: 60, fill: cream }),
    ],
    settings: { output: 'contours', sides: 'outside', range: 84, spacing: 12 },
    restyle: Array(8).fill({ strokeWeight: 4 }),
  },
  {
    command: 'plot',
    title: 'Formulas in, vectors out',
    caption: 'Plot curves and shaded surfaces as layers that you can restyle.',
    theme: 'light',
    layers: () => [],
    settings: CURVES.Butterfly,
    restyle: [{ strokes: [solid(violet)], strokeWeight: 1.5 }],
  },
];
