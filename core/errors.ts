export type ErrorCode =
  /** Path data or control points that cannot be read. */
  | 'invalid-shape'
  /** A distance, tolerance or other argument that makes no sense. */
  | 'invalid-option'
  /** Input beyond a stated limit. */
  | 'too-large'
  /** No result within the tolerance was found. */
  | 'unresolved';

/** The one error class of the library. Its message is a sentence that a designer can act on. */
export class EquidistError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.name = 'EquidistError';
    this.code = code;
  }
}
