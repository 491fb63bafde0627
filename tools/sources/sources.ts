import type { Figure } from '../../core/curve/shape.js';
import type { Point } from '../../core/numeric/plane.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { type Notice, blaming } from '../common/outcome.js';
import { layerNote, layerOrigin, readLayer } from './read-layer.js';
import { type Outline, outlinesNote, readOutlines } from './read-outlines.js';

export interface Reading {
  includeStrokes: boolean;
  /** The paths as they were drawn, all as curves, in place of what the layers show. */
  outlines?: boolean;
}

/** A selection, read on demand. Core keeps its trees with a Figure object, so the same request gets the same object. */
export class Sources {
  /** The page point that figures and scene items are measured from. */
  readonly origin: Point;
  private readonly figures = new Map<string, Figure>();
  private readonly drawn = new Map<LayerSnapshot, Outline[]>();

  /** Layers come bottom first. */
  constructor(readonly layers: readonly LayerSnapshot[]) {
    this.origin = layerOrigin(layers);
  }

  /** One for each drawn layer in a selected layer. */
  outlines(layer: LayerSnapshot): Outline[] {
    const outlines = this.drawn.get(layer) ?? blaming([layer], () => readOutlines(layer, this.origin));
    this.drawn.set(layer, outlines);
    return outlines;
  }

  /** Some of the layers as one figure. */
  figure(layers: readonly LayerSnapshot[], { includeStrokes, outlines = false }: Reading): Figure {
    const key = JSON.stringify([includeStrokes, outlines, layers.map(({ id }) => id)]);
    let figure = this.figures.get(key);
    if (figure) return figure;
    if (outlines) {
      figure = { fills: [], curves: layers.flatMap((layer) => this.outlines(layer).map(({ shape }) => shape)) };
    } else if (layers.length === 1) {
      figure = blaming(layers, () => readLayer(layers[0], { includeStrokes, origin: this.origin }));
    } else {
      const parts = layers.map((layer) => this.figure([layer], { includeStrokes }));
      figure = { fills: parts.flatMap(({ fills }) => fills), curves: parts.flatMap(({ curves }) => curves) };
    }
    this.figures.set(key, figure);
    return figure;
  }

  /** The layers that show something, and a line on whatever is left out. */
  usable(reading: Reading): { layers: LayerSnapshot[]; notice?: Notice } {
    const layers = this.layers.filter((layer) => {
      const { fills, curves } = this.figure([layer], reading);
      return fills.length + curves.length > 0;
    });
    const notes = this.layers.flatMap(
      (layer) => (reading.outlines ? outlinesNote(layer) : layerNote(layer, { ...reading, origin: this.origin })) ?? [],
    );
    if (notes.length === 0) return { layers };
    const more = notes.length > 1 ? ` ${notes.length - 1} more not used in full.` : '';
    return { layers, notice: { tone: 'warning', text: notes[0] + more } };
  }
}
