// One drawn layer as fills and curves.
import { checkShape } from '../../core/curve/check-shape.js';
import { withoutNeedles } from '../../core/curve/needles.js';
import { readPath } from '../../core/curve/read-path.js';
import { type Figure, type Fill, type Shape, controlBounds, transformShape } from '../../core/curve/shape.js';
import { type Matrix, type Point, extent } from '../../core/numeric/plane.js';
import { combineFills } from '../../core/region/booleans.js';
import type { PartSnapshot, PathSnapshot, SnapshotTransform, StrokeSnapshot } from '../../protocol/messages.js';
import { readNetwork } from './read-network.js';

function toMatrix([[a, c, e], [b, d, f]]: SnapshotTransform, origin: Point = { x: 0, y: 0 }): Matrix {
  return [a, b, c, d, e - origin.x, f - origin.y];
}

/** The pieces of a stroke, as Figma gives them, leave cracks and pinholes of up to about this many px. Wider gaps are meant. */
const WIDEST_SEAM = 0.005;

/** The gap that six significant digits can open between two edges of this shape. */
function sixDigitNoise(shape: Shape): number {
  const digits = Math.ceil(Math.log10(Math.max(...controlBounds([shape]).map(Math.abs))));
  return Math.min(WIDEST_SEAM, 1.5 * 10 ** (digits - 6));
}

function readPaths(paths: readonly PathSnapshot[]): Figure {
  const fills: Fill[] = [];
  const curves: Shape[] = [];
  for (const { data, fillRule } of paths) {
    const { contours } = readPath(data);
    const closed = contours.filter((contour) => contour.closed || fillRule !== 'none');
    const open = contours.filter((contour) => !contour.closed && fillRule === 'none');
    const shape = { contours: closed };
    if (closed.length)
      fills.push({ shape, fillRule: fillRule === 'none' ? 'nonzero' : fillRule, noise: sixDigitNoise(shape) });
    if (open.length) curves.push({ contours: open });
  }
  return { fills, curves };
}

/** The part as it is painted: a closed shape with no fill paint gives only its stroke. */
function withStroke(body: Figure, filled: boolean, { paths, align }: StrokeSnapshot): Figure {
  const band = readPaths(paths).fills.map((fill): Fill => {
    const crack = Math.min(WIDEST_SEAM, extent(controlBounds([fill.shape])) / 2000);
    return { ...fill, noise: Math.max(fill.noise ?? 0, crack) };
  });
  if (band.length === 0) return body;
  const painted = filled ? body.fills : [];
  // An open path has no sides to align to.
  if (align === 'center' || body.fills.length === 0) return { fills: [...painted, ...band], curves: [] };
  // The hidden half of an outside stroke lies in the fill, and so does all that shows of an inside one.
  if (filled) return align === 'inside' ? body : { fills: [...painted, ...band], curves: [] };
  const fills = combineFills(align === 'inside' ? 'intersect' : 'subtract', [band, body.fills]);
  return { fills, curves: align === 'inside' ? body.curves : [] };
}

/** A fill's needle shows only if it is wider than this share of the fill's size, or than this many px. */
const [NEEDLE_OF_SIZE, WIDEST_NEEDLE] = [1e-4, 0.02];

function asShown(fill: Fill): Fill {
  const width = Math.min(WIDEST_NEEDLE, NEEDLE_OF_SIZE * extent(controlBounds([fill.shape])));
  return { ...fill, shape: { contours: fill.shape.contours.map((contour) => withoutNeedles(contour, width)) } };
}

export function readPart(part: PartSnapshot, includeStrokes: boolean, origin: Point): Figure {
  let figure = readPaths(part.paths);
  if (part.network) figure = readNetwork(part.network, figure.fills, part.filled);
  if (part.filled && !part.stroke) figure = { ...figure, fills: figure.fills.map(asShown) };
  if (includeStrokes && part.stroke) figure = withStroke(figure, part.filled, part.stroke);

  const matrix = toMatrix(part.transform, origin);
  const place = (shape: Shape): Shape => checkShape(transformShape(shape, matrix));
  return {
    fills: figure.fills.map((fill) => ({ ...fill, shape: place(fill.shape) })),
    curves: figure.curves.map(place),
  };
}
