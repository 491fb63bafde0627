// What sleves, their comparisons and polygons share: the contours to follow, and the choice of a width.
import { polynomial } from '../curve/bezier.js';
import { type Contour, type Figure, controlBounds } from '../curve/shape.js';
import { decimalsFor } from '../curve/write-path.js';
import { EquidistError } from '../errors.js';
import { extent } from '../numeric/plane.js';
import { positiveNumber } from '../options.js';

/** The default width is at most a pixel, and at most this share of the art's size. */
const DEFAULT_OF_SIZE = 1 / 200;
/** The finest widths, as shares of size and position. They keep the rounding of doubles far below the margins. */
const FINEST_OF_SIZE = 1e-6;
const FINEST_OF_POSITION = 1e-10;
/** A width of more than this many times the size allows nothing more, and would only make the margins grow. */
const COARSEST_OF_SIZE = 4;

export interface Widths {
  readonly finest: number;
  readonly usual: number;
  readonly coarsest: number;
}

/** Every contour as drawn, with the lines that close a fill's open ones. */
export function contoursOf({ fills, curves }: Figure): Contour[] {
  const close = ({ segments, closed }: Contour): Contour => {
    if (closed || segments.length === 0) return { segments, closed };
    const line = [...segments[segments.length - 1].points.slice(-2), ...segments[0].points.slice(0, 2)];
    return { segments: [...segments, polynomial(line)], closed: true };
  };
  const filled = fills.flatMap(({ shape }) => shape.contours);
  return [...filled.map(close), ...curves.flatMap(({ contours }) => contours)].filter(
    ({ segments }) => segments.length,
  );
}

export function widthsFor(figure: Figure): Widths {
  const bounds = controlBounds([{ contours: contoursOf(figure) }]);
  const size = extent(bounds);
  const position = Number.isFinite(bounds[0]) ? Math.max(...bounds.map(Math.abs)) : 0;
  const finest = Math.max(FINEST_OF_SIZE * size, FINEST_OF_POSITION * position, 1e-30);
  const usual = Math.max(finest, Math.min(1, DEFAULT_OF_SIZE * size || 1));
  return { finest, usual, coarsest: Math.max(usual, COARSEST_OF_SIZE * size) };
}

/** The caller's width, checked, or else the default. */
export function widthFor(asked: unknown, { finest, usual, coarsest }: Widths): number {
  const width = asked === undefined ? usual : positiveNumber('width', asked);
  if (width >= finest) return Math.min(width, coarsest);
  throw new EquidistError(
    'too-large',
    `A width of ${width} is too fine for this shape. Use ${(1.05 * finest).toPrecision(2)} or more.`,
  );
}

/** Rounding to these decimals moves a point by at most this share of the width. */
export const ROUNDING_OF_WIDTH = 0.0025;
export const decimalsForWidth = (width: number): number => decimalsFor(width / 2);
