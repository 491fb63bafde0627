// Curves that are fitted to artwork, as items. Blob, Clean up and Smooth curve share these.
import type { SmoothResult } from '../../core/channel/result.js';
import { frameOf } from '../../core/curve/frame.js';
import { type Contour, type Figure, type Shape, shapesOf } from '../../core/curve/shape.js';
import { EquidistError } from '../../core/errors.js';
import { clamp } from '../../core/numeric/plane.js';
import { widthFor } from '../../core/redraw/simplify/simplify.js';
import { edges } from './edges.js';
import { LONGEST } from './lengths.js';
import { median, roundAmount } from './numbers.js';
import type { Outcome, SceneItem } from './outcome.js';
import { type Layer, type Subject, layerFor } from './subject.js';

/** In px. A result is the curve itself, not a stand-in for another, so this only keeps its decimals. */
const WRITTEN_TO = 0.001;
/** In px: the least that a curve may be allowed to stray. */
export const NARROWEST = 0.01;

export const roundWidth = (px: number): number => clamp(roundAmount(Math.max(px, NARROWEST)), NARROWEST, LONGEST);

export const longerSideOf = (subjects: readonly Subject[]): number =>
  median(subjects.map(({ figure }) => frameOf(figure).size));

/** So many subjects tell the roughness well enough. */
const MEASURED = 12;

/** Just above the roughness of the paths, which for clean ones is too little to see. */
export const widthAboveRoughness = (subjects: readonly Subject[]): number =>
  clamp(median(subjects.slice(0, MEASURED).map(({ figure }) => widthFor(edges(figure).contours))), NARROWEST, LONGEST);

export function fittedItem({ pathData, nodes }: SmoothResult, form: SceneItem['form'], layer: Layer): SceneItem[] {
  return pathData ? [{ role: 'result', form, pathData, nodes, tolerance: WRITTEN_TO, layer }] : [];
}

/** The paths as drawn: two closed ones, one inside the other, must not be united. */
export const pathsAsDrawn = (figure: Figure): Contour[] => shapesOf(figure).flatMap(({ contours }) => contours);

/** The fills and the open paths, each redrawn by itself. */
export function redrawnItems(
  subject: Subject,
  { fills, curves }: Figure,
  name: string,
  redraw: (shape: Shape) => SmoothResult,
): SceneItem[] {
  return [
    ...fittedItem(redraw(edges({ fills, curves: [] })), 'area', layerFor(subject, name, 'above', 'fill')),
    ...fittedItem(redraw(edges({ fills: [], curves })), 'line', layerFor(subject, name, 'above', 'stroke')),
  ];
}

/** The error names its place relative to the scene, which means nothing to the user. A mark shows it instead. */
export function showBlockage(error: unknown): Outcome {
  if (!(error instanceof EquidistError) || !error.at) throw error;
  const text = error.message.replace(/ at \([-\d.e+]+, [-\d.e+]+\)/, ' at the red cross');
  return { items: [], markers: [{ ...error.at, glyph: 'cross' }], notice: { tone: 'error', text } };
}
