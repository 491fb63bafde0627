// From a layer's snapshot to the geometry that the core works on.
import type { Figure, Fill, Shape } from '../../core/curve/shape.js';
import { type Point, emptyBounds, includePoints } from '../../core/numeric/plane.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { clipFigure, readClip } from './clip.js';
import { readPart } from './read-part.js';

interface ReadOptions {
  includeStrokes: boolean;
  origin: Point;
}

/** Origins are multiples of this, so that round coordinates stay round and small moves keep the origin. */
const ORIGIN_STEP = 100;

interface Reading {
  options: ReadOptions;
  figure: Figure;
  /** False where something is used whole although a mask or frame cuts it. */
  exact: boolean;
}

/** The last reading of each snapshot, so that the core finds the same shapes, and its trees, while a slider moves. */
const readings = new WeakMap<LayerSnapshot, Reading>();

function read(layer: LayerSnapshot, { includeStrokes, origin }: ReadOptions): Reading {
  const last = readings.get(layer);
  const same = last?.options.origin.x === origin.x && last.options.origin.y === origin.y;
  if (same && last.options.includeStrokes === includeStrokes) return last;

  const options = { includeStrokes, origin: { ...origin } };
  // A mask shows what its strokes cover too, whatever the options say.
  const clips = layer.clips.map((parts) => readClip(parts.flatMap((part) => readPart(part, true, origin).fills)));
  const fills: Fill[][] = [];
  const curves: Shape[][] = [];
  let exact = true;
  for (const part of layer.parts) {
    const around = part.clips.map((index) => clips[index]);
    const visible = clipFigure(readPart(part, includeStrokes, origin), around);
    fills.push(visible.fills);
    curves.push(visible.curves);
    exact &&= visible.exact;
  }
  const reading = { options, figure: { fills: fills.flat(), curves: curves.flat() }, exact };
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
  const { figure, exact } = read(layer, options);
  if (figure.fills.length + figure.curves.length === 0) return `“${layer.name}” shows nothing to work on.`;
  const uncut = `Some contents of “${layer.name}” are used whole, although a mask or frame cuts them.`;
  return exact ? layer.note : layer.note ? `${layer.note} ${uncut}` : uncut;
}

/** A round point near the artwork. */
export function layerOrigin(layers: readonly LayerSnapshot[]): Point {
  const bounds = emptyBounds();
  for (const { parts } of layers)
    for (const { transform } of parts) includePoints(bounds, [transform[0][2], transform[1][2]]);
  const middle = (low: number, high: number): number => Math.round((low + high) / 2 / ORIGIN_STEP) * ORIGIN_STEP || 0;
  return { x: middle(bounds[0], bounds[2]), y: middle(bounds[1], bounds[3]) };
}
