// Contact sheets: each piece before and after, with the failures first.
import type { Canvas } from 'canvaskit-wasm';
import { encode } from 'fast-png';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { drawMarks, render, skia, withPaint } from './measure/canvas.js';
import { type Mark, type Point, roundPen } from './measure/marks.js';
import { boundsOf, circle } from './measure/path.js';
import type { Trial } from './trial.js';

export const SHEET_FOLDER = 'scratch/gallery';

/** Trades pieces on a sheet against detail that can be seen when the sheet fills a screen. */
const [COLUMNS, ROWS] = [3, 6];
/** In pixels. A view is one half of a tile. */
const VIEW = { width: 320, height: 200, padding: 10 };
const CAPTION = { height: 58, size: 14, leading: 17 };
/** As many whole words as fit under a tile. */
const CAPTION_LINE = /\S.{0,88}(?=\s|$)/g;
const GUTTER = 8;
const TILE = { width: 2 * VIEW.width + GUTTER, height: VIEW.height + CAPTION.height };
const [FAULT_RING, MARKER_RING] = [13, 4];
const COLOURS = { paper: '#dcdcdc', text: '#1e1e1e', fault: '#d00018', marker: '#00a5b8' };

const fontFile = readFileSync('node_modules/@fontsource/inter/files/inter-latin-500-normal.woff');
const font = new skia.Font(skia.Typeface.MakeTypefaceFromData(new Uint8Array(fontFile).buffer), CAPTION.size);

function drawViews(canvas: Canvas, { before, after, backdrop, markers, faults }: Trial): void {
  const [x0, y0, x1, y1] = boundsOf([...before, ...after]);
  const scale = Math.min((VIEW.width - 2 * VIEW.padding) / (x1 - x0), (VIEW.height - 2 * VIEW.padding) / (y1 - y0));
  const ring = (at: Point, radius: number, color: string): Mark => ({
    path: circle(at, radius / scale),
    stroke: roundPen(color, 1.5 / scale),
  });
  const notes = [
    ...markers.map((at) => ring(at, MARKER_RING, COLOURS.marker)),
    ...faults.flatMap(({ at }) => (at ? [ring(at, FAULT_RING, COLOURS.fault)] : [])),
  ];
  [before, [...after, ...notes]].forEach((marks, side) => {
    canvas.save();
    canvas.translate(side * VIEW.width, 0);
    canvas.clipRect([0, 0, VIEW.width - 1, VIEW.height], skia.ClipOp.Intersect, false);
    canvas.drawColor(skia.parseColorString(backdrop));
    canvas.translate(VIEW.width / 2, VIEW.height / 2);
    canvas.scale(scale, scale);
    canvas.translate(-(x0 + x1) / 2, -(y0 + y1) / 2);
    drawMarks(canvas, marks);
    canvas.restore();
  });
}

function drawTile(canvas: Canvas, trial: Trial, place: number): void {
  canvas.save();
  canvas.translate(GUTTER + (place % COLUMNS) * TILE.width, GUTTER + Math.floor(place / COLUMNS) * TILE.height);
  canvas.clipRect([0, 0, 2 * VIEW.width, TILE.height], skia.ClipOp.Intersect, false);
  if (trial.before.length > 0) drawViews(canvas, trial);
  const write = (text: string, line: number, color: string): void =>
    withPaint(color, (paint) => canvas.drawText(text, 2, VIEW.height + line * CAPTION.leading, paint, font));
  write(`${trial.size} px  ${trial.name}`, 1, COLOURS.text);
  const reasons = trial.faults.map(({ reason }) => reason).join('; ');
  reasons.match(CAPTION_LINE)?.forEach((line, i) => write(line, 2 + i, COLOURS.fault));
  canvas.restore();
}

/** Replaces the job's sheets, which are named JOB-1.png and so on. */
export function writeSheets(job: string, trials: readonly Trial[]): void {
  mkdirSync(SHEET_FOLDER, { recursive: true });
  const own = new RegExp(`^${job}-\\d+\\.png$`);
  for (const file of readdirSync(SHEET_FOLDER)) if (own.test(file)) rmSync(`${SHEET_FOLDER}/${file}`);
  const waiting = [...trials].sort((a, b) => b.faults.length - a.faults.length);
  for (let page = 1; waiting.length > 0; page++) {
    const tiles = waiting.splice(0, COLUMNS * ROWS);
    const [width, height] = [GUTTER + COLUMNS * TILE.width, GUTTER + Math.ceil(tiles.length / COLUMNS) * TILE.height];
    const data = render(width, height, (canvas) => {
      canvas.clear(skia.parseColorString(COLOURS.paper));
      tiles.forEach((trial, place) => drawTile(canvas, trial, place));
    });
    writeFileSync(`${SHEET_FOLDER}/${job}-${page}.png`, encode({ width, height, data }, { zlib: { level: 1 } }));
  }
}
