// What the inverse problems return, throw and refuse.
import { endOf, startOf } from '../curve/bezier.js';
import { type Edge, segmentOf, strayFrom } from '../curve/polyline.js';
import { readPath } from '../curve/read-path.js';
import { type Contour, type Shape, nodeCount } from '../curve/shape.js';
import { decimalsFor, writePath } from '../curve/write-path.js';
import { EquidistError } from '../errors.js';
import type { Point } from '../numeric/plane.js';

/** Pieces in one spline, and vertices in one flattened path. Time grows about in proportion to both. */
export const MAX_PIECES = 5000;
const MAX_VERTICES = 100_000;

/** Curves are written at least as finely as for this tolerance, so that rounding leaves short handles in line. */
const SMOOTH_ROUNDING = 0.05;

export interface SmoothOptions {
  /** Called now and then during long work with the share done, from 0 to 1. Throw from it to cancel. */
  onProgress?: (done: number) => void;
}

export interface SmoothResult {
  /** Absolute M, L, C and Z; '' for nothing. */
  pathData: string;
  /** Nodes in the result. */
  nodes: number;
}

export function blocked(what: string, at: Point, advice = 'Make more room there.'): EquidistError {
  return new EquidistError('blocked', `${what} at (${+at.x.toFixed(2)}, ${+at.y.toFixed(2)}). ${advice}`, at);
}

export function checkVertices(line: Point[]): Point[] {
  if (line.length <= MAX_VERTICES) return line;
  throw new EquidistError(
    'too-large',
    `A path needs over ${MAX_VERTICES} points at this precision. Give it more room, or work on a part of it.`,
  );
}

/** A straight spline as one line. */
function plain(contour: Contour, give: number): Contour {
  const { segments, closed } = contour;
  const chord: Edge = [startOf(segments[0]), endOf(segments[segments.length - 1])];
  const straight = !closed && segments.length === 1 && strayFrom(segments[0], chord) < give / 100;
  return straight ? { segments: [segmentOf(chord)], closed } : contour;
}

/** The result, and the shape that its path data describes, which is the one to verify. */
export function written(contours: readonly Contour[], give: number): { result: SmoothResult; shape: Shape } {
  const pathData = writePath(
    { contours: contours.map((contour) => plain(contour, give)) },
    decimalsFor(Math.min(give, SMOOTH_ROUNDING)),
  );
  const shape = readPath(pathData);
  return { result: { pathData, nodes: nodeCount(shape) }, shape };
}
