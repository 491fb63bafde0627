// Art as pixels: a PNG with transparency, and a scan on paper.
import { encode } from 'fast-png';
import { type Piece, artOf } from '../job.js';
import { Grid } from '../measure/grid.js';
import type { Mark } from '../measure/marks.js';
import { boundsOf, circle, rectangle } from '../measure/path.js';
import { EMOJI, FILLED_ICONS, LINE_ICONS, LOGOS, chooseIcon } from './icons.js';
import { type Random, between } from './random.js';
import { chooseSetting } from './setting.js';

export interface Pictured extends Piece {
  /** The vectors that the picture shows. */
  original: Piece;
}

/** In pixels, round the art. */
const MARGIN = 4;
/** The share of pictures with no soft edge, as from a GIF or a pixel editor. */
const HARD_EDGED = 0.3;
const SCAN = { paper: '#f1ece0', ink: '#26242b', desk: '#ffffff', grain: 12, specks: 10, smallest: 200 };

function pictured(original: Piece, kind: string, marks: Mark[], spoil: (pixels: Uint8Array) => void): Pictured {
  const [x0, y0, x1, y1] = boundsOf(artOf(original)).map((side, i) => Math.round(side) + (i < 2 ? -MARGIN : MARGIN));
  const grid = new Grid([x0, y0, x1, y1], 1);
  const data = grid.pixels(marks);
  spoil(data);
  const png = encode({ width: grid.width, height: grid.height, data });
  const layers = [[{ path: rectangle([x0, y0, x1, y1]), png }]];
  return { ...original, name: `${original.name}, ${kind}`, layers, original };
}

export function choosePicture(random: Random): Pictured {
  const icon = chooseIcon(random, [...EMOJI, ...FILLED_ICONS, ...LOGOS]);
  const isHard = random() < HARD_EDGED;
  return pictured(icon, isHard ? 'hard PNG' : 'PNG', artOf(icon), (pixels) => {
    if (isHard) for (let i = 3; i < pixels.length; i += 4) pixels[i] = pixels[i] < 128 ? 0 : 255;
  });
}

export function chooseScan(random: Random): Pictured {
  const setting = { ...chooseSetting(random, SCAN.smallest), ink: SCAN.ink, backdrop: SCAN.desk };
  const { size } = setting;
  const icon = chooseIcon(random, LINE_ICONS, setting);
  const width = between(random, 3, size / 40);
  const lines = artOf(icon).map((mark) => ({ ...mark, stroke: { ...mark.stroke!, width } }));
  const paper = { path: rectangle([-size, -size, 2 * size, 2 * size]), fill: SCAN.paper };
  const specks = Array.from({ length: SCAN.specks }, () => ({
    path: circle([size * random(), size * random()], between(random, 0.4, 0.9)),
    fill: SCAN.ink,
  }));
  return pictured({ ...icon, layers: [lines] }, 'scan', [paper, ...lines, ...specks], (pixels) => {
    for (let i = 0; i < pixels.length; i += 4) {
      const grain = between(random, -SCAN.grain, SCAN.grain);
      for (let c = 0; c < 3; c++) pixels[i + c] += grain;
    }
  });
}
