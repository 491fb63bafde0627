import { EquidistError } from '../../core/errors.js';
import type { SvgDocument } from './document.js';

export type { SvgDocument, SvgItem, SvgStroke } from './document.js';
export { paintedFigure } from './figure.js';
export { userUnitsPer } from './units.js';

export function readSvg(bytes: Uint8Array): SvgDocument {
  throw new EquidistError('invalid-shape', `The reader is not finished (${bytes.length} bytes).`);
}
