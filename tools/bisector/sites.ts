// Where the point is, and how far the result reaches.
import { portion } from '../../core/curve/bezier.js';
import { type Figure, shapesOf } from '../../core/curve/shape.js';
import { type Bounds, type Point, emptyBounds, extent, includePoints } from '../../core/numeric/plane.js';
import type { Sources } from '../sources/sources.js';
import type { BisectorSettings } from './settings.js';

/** The control points of this many parts of a curve hug it, however long its handles are. */
const PARTS = 8;
/** In px: stands in for the size of a layer that is only a dot. */
const DOT_SIZE = 100;

// Kept, so that a drag repeats none of this work.
const boundsOf = new WeakMap<Figure, Bounds>();

function figureBounds(figure: Figure): Bounds {
  if (!boundsOf.has(figure)) {
    const bounds = emptyBounds();
    for (const { contours } of shapesOf(figure))
      for (const segment of contours.flatMap(({ segments }) => segments))
        for (let i = 0; i < PARTS; i++) includePoints(bounds, portion(segment, i / PARTS, (i + 1) / PARTS).points);
    boundsOf.set(figure, bounds);
  }
  return [...boundsOf.get(figure)!];
}

interface PlacedPoint {
  at: Point;
  /** What the settings measure it from, and in. */
  middle: Point;
  unit: number;
}

/** Null unless exactly one layer is selected, and it shows something. */
export function placePoint({ pointX, pointY, includeStrokes }: BisectorSettings, sources: Sources): PlacedPoint | null {
  if (sources.layers.length !== 1) return null;
  const bounds = figureBounds(sources.figure(sources.layers, { includeStrokes }));
  if (bounds[0] > bounds[2]) return null;
  const middle = { x: (bounds[0] + bounds[2]) / 2, y: (bounds[1] + bounds[3]) / 2 };
  const unit = extent(bounds) || DOT_SIZE;
  return { at: { x: middle.x + pointX * unit, y: middle.y + pointY * unit }, middle, unit };
}

/** Round the artwork and the point, if there is one. */
export function resultBounds(figure: Figure, point: Point | undefined, percent: number): Bounds {
  const bounds = includePoints(figureBounds(figure), point ? [point.x, point.y] : []);
  const margin = ((extent(bounds) || DOT_SIZE) * percent) / 100;
  return bounds.map((edge, i) => edge + (i < 2 ? -margin : margin)) as Bounds;
}
