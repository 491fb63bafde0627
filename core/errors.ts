import type { Point } from './numeric/plane.js';

export type ErrorCode =
  /** Path data or control points that cannot be read. */
  | 'invalid-shape'
  /** A distance, tolerance or other argument that makes no sense. */
  | 'invalid-option'
  /** Input beyond a stated limit. */
  | 'too-large'
  /** No smooth curve fits the room there is. The error's `at` says where. */
  | 'blocked'
  /** No result within the tolerance was found. */
  | 'unresolved';

/** The one error class of the library. Its message is a sentence that a designer can act on. */
export class EquidistError extends Error {
  readonly code: ErrorCode;
  /** The place at fault, if there is one. */
  readonly at?: Point;

  constructor(code: ErrorCode, message: string, at?: Point) {
    super(message);
    this.name = 'EquidistError';
    this.code = code;
    if (at) this.at = { x: at.x, y: at.y };
  }
}
