// Clean art, spoilt as a tracer would spoil it.
import { createRequire } from 'node:module';
import { type Piece, artOf } from '../job.js';
import { Grid } from '../measure/grid.js';
import { resample, turn } from '../measure/lines.js';
import type { Point } from '../measure/marks.js';
import { boundsOf, moved, polygon } from '../measure/path.js';
import { outlinesOf } from '../measure/regions.js';
import { FILLED_ICONS, chooseIcon } from './icons.js';
import { type Random, between, pick } from './random.js';
import { chooseSetting } from './setting.js';
import { BLACK, CONDENSED, SANS, SCRIPT, SLAB, chooseWord } from './words.js';

export interface Trace extends Piece {
  original: Piece;
}

/** In px. In smaller art the roughness would be as wide as the strokes, and the drawing past recovery. */
const SIZES = [110, 128, 160, 200, 240];
const OF_WORDS = 0.6;
/** In px: the distance between a shaky trace's points, and how far each may be off. */
const SHAKE = { step: 3, least: 0.4, most: 0.9 };

const tracer: { imagedataToSVG(image: object, options: object): string } = createRequire(import.meta.url)(
  'imagetracerjs',
);

function pixelGrid(original: Piece): Grid {
  const [x0, y0, x1, y1] = boundsOf(artOf(original));
  return new Grid([x0 - 2, y0 - 2, x1 + 2, y1 + 2], 1);
}

function pixelSteps(original: Piece): Point[][] {
  const grid = pixelGrid(original);
  return outlinesOf(grid, grid.mask(artOf(original))).map((loop) =>
    loop.slice(0, -1).filter((point, i, all) => Math.abs(turn(all.at(i - 1)!, point, loop[i + 1])) > 45),
  );
}

function shaky(original: Piece, random: Random): Point[][] {
  const grid = Grid.around(artOf(original));
  const reach = between(random, SHAKE.least, SHAKE.most);
  const shake = (value: number): number => value + between(random, -reach, reach);
  return outlinesOf(grid, grid.mask(artOf(original))).map((loop) =>
    resample(loop, SHAKE.step)
      .slice(1)
      .map(([x, y]) => [shake(x), shake(y)]),
  );
}

/** Lines and quadratics, from a tracer in common use. */
function autoTraced(original: Piece): string {
  const grid = pixelGrid(original);
  const ink = grid.mask(artOf(original));
  const data = new Uint8Array(4 * ink.length).map((_, i) => (i % 4 < 3 && ink[i >> 2] ? 0 : 255));
  const pal = [0, 255].map((grey) => ({ r: grey, g: grey, b: grey, a: 255 }));
  const svg = tracer.imagedataToSVG({ width: grid.width, height: grid.height, data }, { pal, colorquantcycles: 1 });
  const paths = [...svg.matchAll(/fill="rgb\(0,0,0\)"[^>]* d="([^"]+)"/g)].map((match) => match[1]);
  return moved(paths.join(' '), ...grid.place(0, 0));
}

const pathOfLoops = (loops: Point[][]): string =>
  loops
    .filter(({ length }) => length > 2)
    .map(polygon)
    .join(' ');

export function chooseTrace(random: Random): Trace {
  const setting = { ...chooseSetting(random), size: pick(random, SIZES) };
  const fonts = [...SCRIPT, ...SLAB, ...SANS, ...CONDENSED, ...BLACK];
  const original = random() < OF_WORDS ? chooseWord(random, fonts, setting) : chooseIcon(random, FILLED_ICONS, setting);
  const kind = pick(random, ['traced', 'traced', 'stepped', 'shaky'] as const);
  const path = {
    traced: () => autoTraced(original),
    stepped: () => pathOfLoops(pixelSteps(original)),
    shaky: () => pathOfLoops(shaky(original, random)),
  }[kind]();
  return { ...original, name: `${original.name}, ${kind}`, layers: [[{ path, fill: setting.ink }]], original };
}
