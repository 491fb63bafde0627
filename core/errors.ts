import type { Point } from './numeric/plane.js';

export type ErrorCode =
  /** Path data or control points that cannot be read. */
  | 'invalid-shape'
  /** A distance, tolerance or other argument that makes no sense. */
  | 'invalid-option'
  /** A formula that cannot be read. The error's `position` says where. */
  | 'invalid-formula'
  /** Input beyond a stated limit. */
  | 'too-large'
  /** No smooth curve fits the room there is. The error's `at` says where. */
  | 'blocked'
  /** No result within the tolerance was found. */
  | 'unresolved';

/**
 * The one error class of the library. Its message is a sentence that a designer can act on.
 *
 * @example
 * try {
 *   offset('M 0 0 L oops', 1);
 * } catch (error) {
 *   error instanceof EquidistError && error.code;
 *   // → 'invalid-shape'
 * }
 */
export class EquidistError extends Error {
  readonly code: ErrorCode;
  /** The place at fault, if there is one. */
  readonly at?: Point;
  /** The formula at fault, by its label, and the index of the place in its text. */
  readonly formula?: string;
  readonly position?: number;

  constructor(code: ErrorCode, message: string, at?: Point | { formula: string; position: number }) {
    super(message);
    this.name = 'EquidistError';
    this.code = code;
    if (at && 'position' in at) [this.formula, this.position] = [at.formula, at.position];
    else if (at) this.at = { x: at.x, y: at.y };
  }
}
