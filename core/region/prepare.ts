// The work on a figure that does not depend on the distance, kept for as long as the figure lives.
import { type Frame, frameOf } from '../curve/frame.js';
import { type Figure, type Shape, transformShape } from '../curve/shape.js';
import { carryOrigins } from '../formula/pieces.js';
import { toleranceFor } from '../tolerance.js';
import { trueBoundary, withoutHoles } from './boundary.js';
import { ARC_SHARE } from './budget.js';
import { Islands } from './islands.js';

/** Tolerances kept for each figure: dragging a distance passes through a few default ones. */
const KEPT = 4;

export function translated(shape: Shape, x: number, y: number): Shape {
  return x === 0 && y === 0 ? shape : carryOrigins(shape, transformShape(shape, [1, 0, 0, 1, x, y]), x, y);
}

/** A figure relative to its frame's origin, at one tolerance. */
export class Prepared {
  readonly boundary: Shape;
  readonly curves: Shape;
  private readonly arcs: (Islands | undefined)[] = [];

  constructor(
    figure: Figure,
    readonly frame: Frame,
    readonly tolerance: number,
    readonly fillHoles: boolean,
  ) {
    const local = (shape: Shape): Shape => translated(shape, -frame.origin.x, -frame.origin.y);
    const fills = figure.fills.map(({ shape, clip, ...rest }) => {
      return { ...rest, shape: local(shape), clip: clip && { ...clip, shape: local(clip.shape) } };
    });
    const boundary = fills.length > 0 ? trueBoundary(fills, tolerance) : { contours: [] };
    this.boundary = fillHoles ? withoutHoles(boundary) : boundary;
    const contours = figure.curves.flatMap((shape) => local(shape).contours);
    this.curves = { contours: contours.filter(({ segments }) => segments.length > 0) };
  }

  islands(withCurves: boolean): Islands {
    const curves = withCurves ? this.curves.contours : [];
    const slot = curves.length > 0 ? 1 : 0;
    return (this.arcs[slot] ??= new Islands(this.boundary.contours, curves, ARC_SHARE * this.tolerance));
  }
}

const kept = new WeakMap<Figure, Prepared[]>();

/** The figure, ready for an offset by about this distance. */
export function prepare(
  figure: Figure,
  distance: number,
  options: { tolerance?: number; fillHoles?: boolean },
): Prepared {
  const known = kept.get(figure) ?? [];
  const frame = known[0]?.frame ?? frameOf(figure);
  const tolerance = toleranceFor(options.tolerance, frame, Math.abs(distance));
  const fillHoles = Boolean(options.fillHoles);
  const same = known.find((other) => other.tolerance === tolerance && other.fillHoles === fillHoles);
  if (same) return same;
  const prepared = new Prepared(figure, frame, tolerance, fillHoles);
  kept.set(figure, [prepared, ...known].slice(0, KEPT));
  return prepared;
}
