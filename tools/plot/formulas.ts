// How each kind of text field is read. The fields and the worker share these, so they agree on what is a fault.
import { EquidistError } from '../../core/errors.js';
import { parseConstant, parseFormula } from '../../core/formula/formula.js';

/** Throws if the text cannot be read. */
export type Reader = (text: string) => unknown;

export interface Fault {
  message: string;
  position?: number;
}

export function faultOf(read: Reader, text: string): Fault | undefined {
  try {
    read(text);
    return undefined;
  } catch (error) {
    if (error instanceof EquidistError) return { message: error.message, position: error.position };
    return { message: 'This formula cannot be read.' };
  }
}

/** A constant, or either infinity. */
export function readEnd(text: string): number {
  const infinite = /^\s*([-−–+]?)\s*(∞|inf|infinity)\s*$/i.exec(text);
  if (!infinite) return parseConstant(text);
  return ['', '+'].includes(infinite[1]) ? Infinity : -Infinity;
}

const formula =
  (label: string, ...variables: string[]): Reader =>
  (text) =>
    parseFormula(text, variables, label);

/** By setting. */
export const READERS = {
  x: formula('x', 't'),
  y: formula('y', 't'),
  r: formula('r', 'θ'),
  from: readEnd,
  to: readEnd,
  left: parseConstant,
  right: parseConstant,
  bottom: parseConstant,
  top: parseConstant,
  surfaceX: formula('x', 's', 't'),
  surfaceY: formula('y', 's', 't'),
  surfaceZ: formula('z', 's', 't'),
  xMin: parseConstant,
  xMax: parseConstant,
  yMin: parseConstant,
  yMax: parseConstant,
  zMin: parseConstant,
  zMax: parseConstant,
} satisfies Record<string, Reader>;

export type TextKey = keyof typeof READERS;

/** The two ends of a range. `name` says which range, in errors. */
export function readRange(name: string, texts: [string, string], read = parseConstant): [number, number] {
  const [low, high] = texts.map((text) => {
    if (faultOf(read, text))
      throw new EquidistError('invalid-option', `The ends of ${name} must be numbers, such as −2 or 2π.`);
    return read(text);
  });
  if (low < high) return [low, high];
  throw new EquidistError('invalid-option', `The second end of ${name} must be greater than the first.`);
}
