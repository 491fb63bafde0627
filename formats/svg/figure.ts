// The area that items paint, in the form that the core works on.
import { readPath } from '../../core/curve/read-path.js';
import { type Figure, type Fill, type Shape, controlBounds, transformShape } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import { outline } from '../../core/offset/offset.js';
import type { SvgItem, SvgStroke } from './document.js';
import { IDENTITY, greatestStretch, inverse } from './matrix.js';

interface FigureOptions {
  /** Takes strokes as the area they paint. Otherwise an item with no fill counts as its bare path. */
  strokes?: boolean;
  /** How far an expanded stroke may stray, which adds to the error of whatever is done with it. */
  tolerance?: number;
}

/** Unless told, strokes are expanded to these shares of their width or length, whichever allows more. */
const WIDTH_SHARE = 5e-4;
const EXTENT_SHARE = 1e-6;

/** The area that a stroke paints, as a nonzero fill. */
export function strokeArea(shape: Shape, stroke: SvgStroke, tolerance?: number): Shape {
  const { width, join, cap, miterLimit } = stroke;
  const stretch = stroke.stretch ?? IDENTITY;
  tolerance ??= Math.max(WIDTH_SHARE * width, EXTENT_SHARE * extent(controlBounds([shape])));
  const options = { join, cap, miterLimit, tolerance: tolerance / greatestStretch(stretch) };
  const { pathData } = outline(transformShape(shape, inverse(stretch)), width / 2, options);
  return transformShape(readPath(pathData), stretch);
}

export function paintedFigure(items: readonly SvgItem[], { strokes, tolerance }: FigureOptions = {}): Figure {
  const fills: Fill[] = [];
  const curves: Shape[] = [];
  for (const { shape, fill, fillRule, stroke } of items) {
    if (fill) fills.push({ shape, fillRule });
    if (stroke && strokes) fills.push({ shape: strokeArea(shape, stroke, tolerance), fillRule: 'nonzero' });
    else if (stroke && !fill) curves.push(shape);
  }
  return { fills, curves };
}
