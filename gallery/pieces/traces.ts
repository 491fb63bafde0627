// Clean art, spoilt as a tracer would spoil it.
import { type Piece, artOf } from '../job.js';
import { Grid } from '../measure/grid.js';
import { resample, turn } from '../measure/lines.js';
import type { Point } from '../measure/marks.js';
import { boundsOf, polygon } from '../measure/path.js';
import { outlinesOf } from '../measure/regions.js';
import { FILLED_ICONS, chooseIcon } from './icons.js';
import { type Random, between } from './random.js';
import { chooseSetting } from './setting.js';
import { BLACK, CONDENSED, SANS, SCRIPT, SLAB, chooseWord } from './words.js';

export interface Trace extends Piece {
  original: Piece;
}

/** In px. In smaller art the roughness would be as wide as the strokes, and the drawing past recovery. */
const SMALLEST = 128;
/** In px: the distance between a shaky trace's points, and how far each may be off. */
const SHAKE = { step: 3, least: 0.4, most: 0.9 };

function pixelSteps(original: Piece): Point[][] {
  const [x0, y0, x1, y1] = boundsOf(artOf(original));
  const grid = new Grid([x0 - 2, y0 - 2, x1 + 2, y1 + 2], 1);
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

export function chooseTrace(random: Random): Trace {
  const setting = chooseSetting(random, SMALLEST);
  const fonts = [...SCRIPT, ...SLAB, ...SANS, ...CONDENSED, ...BLACK];
  const original = random() < 0.6 ? chooseWord(random, fonts, setting) : chooseIcon(random, FILLED_ICONS, setting);
  const isStepped = random() < 0.4;
  const loops = (isStepped ? pixelSteps(original) : shaky(original, random)).filter(({ length }) => length > 2);
  const layers = [[{ path: loops.map(polygon).join(' '), fill: setting.ink }]];
  return { ...original, name: `${original.name}, ${isStepped ? 'stepped' : 'shaky'}`, layers, original };
}
