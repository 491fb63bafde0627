// The work on a figure that does not depend on the distance, kept for as long as the figure lives.
import { type Frame, frameOf } from '../curve/frame.js';
import { type Contour, type Figure, type Shape, transformShape } from '../curve/shape.js';
import { OFFSET_SPECK_SHIFT, SPECK_OF_SIZE } from '../curve/specks.js';
import { carryOrigins } from '../formula/pieces.js';
import { Attached } from '../numeric/attached.js';
import { toleranceFor } from '../tolerance.js';
import { type Boundary, WELD_SHARE, trueBoundary, withoutHoles } from './boundary.js';
import { ARC_SHARE } from './budget.js';
import { Islands } from './islands.js';
import { asSeen, withoutCrumbs } from './seen.js';

/** Tolerances kept for each figure: dragging a distance passes through a few default ones. */
const KEPT = 4;
/** The share of an operation's progress that preparing stands for. */
export const PREPARING = 0.25;

export function translated(shape: Shape, x: number, y: number): Shape {
  return x === 0 && y === 0 ? shape : carryOrigins(shape, transformShape(shape, [1, 0, 0, 1, x, y]), x, y);
}

/** A figure relative to its frame's origin, at one tolerance. */
export class Prepared {
  readonly boundary: Boundary;
  readonly curves: Shape;
  private readonly arcs: (Islands | undefined)[] = [];

  constructor(
    figure: Figure,
    readonly frame: Frame,
    readonly tolerance: number,
    readonly fillHoles: boolean,
    onProgress?: (done: number) => void,
  ) {
    const { x, y } = frame.origin;
    const fills =
      x || y ? figure.fills.map((fill) => ({ ...fill, shape: translated(fill.shape, -x, -y) })) : figure.fills;
    const boundary = trueBoundary(fills, tolerance, onProgress);
    this.boundary = fillHoles ? { ...boundary, ...withoutHoles(boundary) } : boundary;
    const contours: Contour[] = [];
    for (const shape of figure.curves)
      for (const contour of translated(shape, -x, -y).contours) if (contour.segments.length > 0) contours.push(contour);
    this.curves = { contours };
  }

  /** How much further than its share of the tolerance welding has gone, as it does at a fill's own noise. */
  get overdrift(): number {
    return Math.max(0, this.boundary.drift - WELD_SHARE * this.tolerance);
  }

  /** With `isSharp`, the contours are as they are seen, which matters to all but round joins and caps. */
  islands({ withCurves = false, isSharp = false } = {}): Islands {
    const curves = withCurves ? this.curves.contours : [];
    return (this.arcs[(curves.length > 0 ? 1 : 0) + (isSharp ? 2 : 0)] ??= this.islandsOf(curves, isSharp));
  }

  private islandsOf(curves: readonly Contour[], isSharp: boolean): Islands {
    const { boundary, tolerance, overdrift } = this;
    const error = ARC_SHARE * tolerance;
    if (!isSharp) return new Islands(boundary.contours, curves, error, overdrift);
    const speck = Math.min(tolerance, SPECK_OF_SIZE * this.frame.size);
    const limit = OFFSET_SPECK_SHIFT * tolerance;
    const loops = asSeen(withoutCrumbs(boundary.contours, speck), boundary.bends, speck, limit);
    const lines = asSeen(curves, [], speck, limit);
    return new Islands(loops.contours, lines.contours, error, Math.max(loops.moved + overdrift, lines.moved));
  }
}

const kept = new Attached<Figure, Prepared[]>();

/** The figure, ready for an offset by about this distance. */
export function prepare(
  figure: Figure,
  distance: number,
  options: { tolerance?: number; fillHoles?: boolean; onProgress?: (done: number) => void },
): Prepared {
  const { onProgress } = options;
  const known = kept.get(figure) ?? [];
  const frame = known[0]?.frame ?? frameOf(figure);
  const tolerance = toleranceFor(options.tolerance, frame, Math.abs(distance));
  const fillHoles = Boolean(options.fillHoles);
  const same = known.find((other) => other.tolerance === tolerance && other.fillHoles === fillHoles);
  if (same) return same;
  const prepared = new Prepared(
    figure,
    frame,
    tolerance,
    fillHoles,
    onProgress && ((done) => onProgress(PREPARING * done)),
  );
  kept.set(figure, [prepared, ...known.slice(0, KEPT - 1)]);
  return prepared;
}
