// Union, difference, intersection and exclusion, on the true boundary. Every clip and mask goes through here.
import { type Frame, frameOf } from '../curve/frame.js';
import type { Fill } from '../curve/shape.js';
import { finestTolerance } from '../tolerance.js';
import { type Boundary, trueBoundary } from './boundary.js';
import { translated } from './prepare.js';

export const OPERATIONS = ['union', 'subtract', 'intersect', 'exclude'] as const;
export type Operation = (typeof OPERATIONS)[number];

/** A result that is to be worked on further has this many times the finest tolerance, so that its own error is lost in the next step's. */
const ABOVE_FINEST = 100;

/** Each operand is the union of some fills. `subtract` gives the first less the rest, and `exclude` what an odd number cover. */
export function booleanBoundary(
  operation: Operation,
  operands: readonly (readonly Fill[])[],
  tolerance: number,
  onProgress?: (done: number) => void,
): Boundary {
  const operandOf = operands.flatMap((fills, operand) => fills.map(() => operand));
  const countOf = (fills: readonly number[]): number =>
    fills.length < 2 ? fills.length : new Set(fills.map((fill) => operandOf[fill])).size;
  const keeps = {
    union: undefined,
    subtract: (fills: readonly number[]) => fills.length > 0 && fills.every((fill) => operandOf[fill] === 0),
    intersect: (fills: readonly number[]) => countOf(fills) === operands.length,
    exclude: (fills: readonly number[]) => countOf(fills) % 2 === 1,
  }[operation];
  return trueBoundary(operands.flat(), tolerance, onProgress, keeps);
}

/** The frame round some operands, and the operands relative to its origin. */
export function inOwnFrame(operands: readonly (readonly Fill[])[]): { frame: Frame; local: Fill[][] } {
  const frame = frameOf({ fills: operands.flat(), curves: [] });
  const { x, y } = frame.origin;
  return {
    frame,
    local: operands.map((fills) => fills.map((fill) => ({ ...fill, shape: translated(fill.shape, -x, -y) }))),
  };
}

/** A boolean as one fill, or none, with the sources' own curves. */
export function combineFills(operation: Operation, operands: readonly (readonly Fill[])[]): Fill[] {
  const { frame, local } = inOwnFrame(operands);
  const { x, y } = frame.origin;
  const { contours } = booleanBoundary(operation, local, ABOVE_FINEST * finestTolerance(frame));
  const noise = operands.flat().reduce((most, fill) => Math.max(most, fill.noise ?? 0), 0);
  return contours.length > 0 ? [{ shape: translated({ contours }, x, y), fillRule: 'nonzero', noise }] : [];
}
