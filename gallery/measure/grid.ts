// A raster over a part of the page, and marks as masks on it.
import { drawMarks, render } from './canvas.js';
import type { Box, Mark, Point } from './marks.js';
import { boundsOf } from './path.js';

/** 1 inside and 0 outside, for each cell. */
export type Mask = Uint8Array;

/** Trades time against the smallest fault that can be seen. */
const CELLS = 250_000;
/** Empty cells on each side, so that the outside is one region. */
const BORDER = 8;
/** In cells: how far a distance may be off, as two edges are each rounded to the raster. */
const SLACK = 2;

export class Grid {
  readonly width: number;
  readonly height: number;

  /** `cell` is a cell's side in px. */
  constructor(
    private readonly box: Box,
    readonly cell: number,
  ) {
    this.width = Math.ceil((box[2] - box[0]) / cell);
    this.height = Math.ceil((box[3] - box[1]) / cell);
  }

  static around(marks: readonly Mark[], margin = 0, cells = CELLS): Grid {
    const [x0, y0, x1, y1] = boundsOf(marks);
    const cell = Math.sqrt(((x1 - x0 + 2 * margin) * (y1 - y0 + 2 * margin)) / cells);
    const pad = margin + BORDER * cell;
    return new Grid([x0 - pad, y0 - pad, x1 + pad, y1 + pad], cell);
  }

  /** In px. */
  get slack(): number {
    return SLACK * this.cell;
  }

  pixels(marks: readonly Mark[], { smooth = true } = {}): Uint8Array {
    return render(this.width, this.height, (canvas) => {
      canvas.scale(1 / this.cell, 1 / this.cell);
      canvas.translate(-this.box[0], -this.box[1]);
      drawMarks(canvas, marks, { smooth });
    });
  }

  /** The cells of which at least this share is covered. */
  mask(marks: readonly Mark[], share = 0.5): Mask {
    const pixels = this.pixels(marks.map((mark) => ({ ...mark, opacity: 1 })));
    return this.where((i) => pixels[4 * i + 3] > 255 * share);
  }

  where(holds: (index: number) => unknown): Mask {
    const mask = new Uint8Array(this.width * this.height);
    for (let i = 0; i < mask.length; i++) if (holds(i)) mask[i] = 1;
    return mask;
  }

  /** Where the score is greatest, if it is ever positive. */
  worst(score: (index: number) => number): Point | undefined {
    let [best, most] = [-1, 0];
    for (let i = 0; i < this.width * this.height; i++) {
      const value = score(i);
      if (value > most) [best, most] = [i, value];
    }
    return best < 0 ? undefined : this.centre(best);
  }

  place(column: number, row: number): Point {
    return [this.box[0] + column * this.cell, this.box[1] + row * this.cell];
  }

  centre(index: number): Point {
    return this.place((index % this.width) + 0.5, Math.floor(index / this.width) + 0.5);
  }

  /** Of the nearest cell. */
  index([x, y]: Point): number {
    const along = (offset: number, count: number): number =>
      Math.max(0, Math.min(count - 1, Math.floor(offset / this.cell)));
    return along(y - this.box[1], this.height) * this.width + along(x - this.box[0], this.width);
  }
}

export const not = (mask: Mask): Mask => mask.map((value) => 1 - value);

export const countOf = (mask: Mask): number => mask.reduce((sum, value) => sum + value, 0);
