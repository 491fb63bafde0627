// From a layer's snapshot to the geometry that the core works on.
import type { Figure, Fill } from '../../core/curve/shape.js';
import { type Point, emptyBounds, includePoints } from '../../core/numeric/plane.js';
import { Clip, clipFigure } from '../../core/region/clip.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { type Tracing, knownTrace, placeTrace } from './pictures.js';
import { readPart } from './read-part.js';

export type PaintKind = 'fill' | 'stroke';

export interface ReadOptions {
  includeStrokes: boolean;
  /** Pictures that have been traced so count by their outlines. */
  tracing?: Tracing;
  origin: Point;
}

/** Origins are multiples of this, so that round coordinates stay round and small moves keep the origin. */
const ORIGIN_STEP = 100;

/** In px. Figma's float32 positions and six-digit paths make contents that fit exactly stick out by about this. */
const OVERHANG = 1e-3;

interface Reading {
  key: string;
  figure: Figure;
}

/** The last reading of each snapshot, so that the core finds the same shapes, and its trees, while a slider moves. */
const readings = new WeakMap<LayerSnapshot, Reading>();

/** What a part shows, before any clip. With `only`, just its fill or just its stroke. */
function partFigure(
  layer: LayerSnapshot,
  index: number,
  { includeStrokes, tracing, origin }: ReadOptions,
  only?: PaintKind,
): Figure {
  const part = layer.parts[index];
  const stroke = (): Figure => readPart({ ...part, filled: false }, true, origin);
  if (only === 'stroke') return stroke();
  const withStroke = includeStrokes && only !== 'fill';
  const picture = layer.looks?.[index].picture;
  const traced = picture && tracing && knownTrace(picture, tracing)?.shape;
  if (!traced) return readPart(part, withStroke, origin);
  const fills: Fill[] =
    traced.contours.length > 0 ? [{ shape: placeTrace(traced, picture, origin), fillRule: 'nonzero' }] : [];
  return { fills: withStroke && part.stroke ? [...fills, ...stroke().fills] : fills, curves: [] };
}

/** Gives each part as the masks and frames round it leave it. */
export function partReader(layer: LayerSnapshot, options: ReadOptions): (index: number, only?: PaintKind) => Figure {
  // A mask shows what its strokes cover too, whatever the options say.
  const clips = layer.clips.map(
    (parts) =>
      new Clip(
        parts.flatMap((part) => readPart(part, true, options.origin).fills),
        OVERHANG,
      ),
  );
  return (index, only) =>
    clipFigure(
      partFigure(layer, index, options, only),
      layer.parts[index].clips.map((clip) => clips[clip]),
    );
}

export function unite(figures: readonly Figure[]): Figure {
  return { fills: figures.flatMap(({ fills }) => fills), curves: figures.flatMap(({ curves }) => curves) };
}

function read(layer: LayerSnapshot, options: ReadOptions): Reading {
  const key = JSON.stringify([options.includeStrokes, options.tracing, options.origin]);
  const last = readings.get(layer);
  if (last?.key === key) return last;
  const readOne = partReader(layer, options);
  const parts = layer.parts.map((_, i) => readOne(i));
  const reading = { key, figure: unite(parts) };
  readings.set(layer, reading);
  return reading;
}

/**
 * What the layer shows, in page space minus `origin`: closed shapes as fills, open paths as curves.
 * Empty for a layer with a `problem`. Throws an EquidistError on malformed geometry.
 */
export function readLayer(layer: LayerSnapshot, options: ReadOptions): Figure {
  return read(layer, options).figure;
}

/** One line on whatever `readLayer` leaves out or does not honour, if anything. */
export function layerNote(layer: LayerSnapshot, options: ReadOptions): string | undefined {
  if (layer.problem) return layer.problem;
  const { figure } = read(layer, options);
  if (figure.fills.length + figure.curves.length === 0) return `“${layer.name}” shows nothing to work on.`;
  const failed = options.tracing && layer.looks?.find(({ picture }) => picture?.problem)?.picture;
  if (failed) return `A picture in “${layer.name}” counts by its box: ${failed.problem}.`;
  return layer.note;
}

/** A round point near the artwork. */
export function layerOrigin(layers: readonly LayerSnapshot[]): Point {
  const bounds = emptyBounds();
  for (const { parts } of layers)
    for (const { transform } of parts) includePoints(bounds, [transform[0][2], transform[1][2]]);
  const middle = (low: number, high: number): number => Math.round((low + high) / 2 / ORIGIN_STEP) * ORIGIN_STEP || 0;
  return { x: middle(bounds[0], bounds[2]), y: middle(bounds[1], bounds[3]) };
}
