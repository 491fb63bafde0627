// Where a figure lies and how large it is.
import { type Bounds, type Point, extent } from '../numeric/plane.js';
import { type Figure, controlBounds, shapesOf } from './shape.js';

export interface Frame {
  /** A round point near the figure. Work is done relative to it, where doubles are dense. */
  readonly origin: Point;
  readonly size: number;
}

export function frameOf(figure: Figure): Frame {
  return frameAround(controlBounds(shapesOf(figure)));
}

export function frameAround(bounds: Readonly<Bounds>): Frame {
  const size = extent(bounds);
  const grid = 4 * 2 ** Math.ceil(Math.log2(size || 1e-6));
  const snap = (value: number): number => (Number.isFinite(value) ? Math.trunc(value / grid) * grid : 0);
  return { origin: { x: snap(bounds[0]), y: snap(bounds[1]) }, size };
}
