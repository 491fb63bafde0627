import { type ShapeInput, toShape } from './input.js';
import type { Figure, FillRule, Shape } from './shape.js';

/** A shape value keeps its figures, and with them its trees, from call to call. */
const figures = new WeakMap<Shape, Record<string, Figure>>();

/** A caller's shape as a fill under some rule, or as bare curves. */
export function figureOf(input: ShapeInput, use: FillRule | 'curves'): Figure {
  const shape = toShape(input);
  const fills = use === 'curves' ? [] : [{ shape, fillRule: use }];
  const figure = { fills, curves: use === 'curves' ? [shape] : [] };
  if (shape !== input) return figure;
  const known = figures.get(shape) ?? {};
  figures.set(shape, known);
  return (known[use] ??= figure);
}
