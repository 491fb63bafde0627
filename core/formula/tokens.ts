// A formula's text as numbers, names and signs, each with its place.
import { EquidistError, type ErrorCode } from '../errors.js';

export interface Source {
  readonly text: string;
  readonly label: string;
}

export interface Token {
  readonly kind: 'number' | 'variable' | 'function' | 'sign';
  /** The sign or the function's name. */
  readonly name: string;
  /** The number, or the variable's index. */
  readonly value: number;
  readonly position: number;
}

/** Characters quoted from the place at fault. */
const QUOTED = 12;

export function formulaError(
  { text, label }: Source,
  position: number,
  problem: string,
  code: ErrorCode = 'invalid-formula',
): EquidistError {
  const quote = text.slice(position, position + QUOTED);
  const place = quote ? `at character ${position + 1} (“${quote}”)` : 'at its end';
  const message = `In the formula${label && ` for ${label}`}, ${place}: ${problem}.`;
  return new EquidistError(code, message, { formula: label, position });
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻';
const spelt = (sign: string, spellings: string): [string, string][] => [...spellings].map((other) => [other, sign]);
const SIGNS = new Map([
  ...[...'+^|,'].flatMap((sign) => spelt(sign, sign)),
  ...spelt('-', '-−–—'),
  ...spelt('*', '*×·⋅∙∗'),
  ...spelt('/', '/÷∕⁄'),
  ...spelt('(', '([{'),
  ...spelt(')', ')]}'),
]);
const CONSTANTS = { pi: Math.PI, π: Math.PI, tau: 2 * Math.PI, τ: 2 * Math.PI, e: Math.E };
const FRACTIONS = { '½': 1 / 2, '¼': 1 / 4, '¾': 3 / 4 };

type Word = readonly [spelling: string, kind: Token['kind'], value: number];

/** Longest first, so that `sinh` is not read as `sin h`. The angle stands for t, or t for it, where only one is given. */
function wordsFor(variables: readonly string[], functions: readonly string[]): Word[] {
  const names = variables.map((name) => name.toLowerCase());
  const angle = ['θ', 'theta', 't'].map((name) => names.indexOf(name)).find((index) => index >= 0);
  const words: Word[] = [
    ...names.map((name, i): Word => [name, 'variable', i]),
    ...(angle === undefined ? [] : ['θ', 'ϑ', 'theta', 't'].map((name): Word => [name, 'variable', angle])),
    ...Object.entries({ ...CONSTANTS, ...FRACTIONS }).map(([name, value]): Word => [name, 'number', value]),
    ...functions.map((name): Word => [name, 'function', 0]),
  ];
  return words.sort((a, b) => b[0].length - a[0].length);
}

export function tokensOf(source: Source, variables: readonly string[], functions: readonly string[]): Token[] {
  // Letter by letter, so that places stay as they were.
  const text = source.text.replace(/\p{Lu}/gu, (c) => (c.toLowerCase().length === c.length ? c.toLowerCase() : c));
  const words = wordsFor(variables, functions);
  const tokens: Token[] = [];
  for (let position = 0; position < text.length;) {
    const rest = text.slice(position);
    const add = (kind: Token['kind'], name: string, value = 0): void => {
      if (!Number.isFinite(value)) throw formulaError(source, position, 'this number is too large', 'too-large');
      tokens.push({ kind, name, value, position });
    };
    // 2e-3 is a number, but 2e − 3 and 2e-t are not.
    const number = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/.exec(rest)?.[0];
    const raised = /^[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/.exec(rest)?.[0];
    const word = words.find(([spelling]) => rest.startsWith(spelling));
    let length = (number ?? raised ?? word?.[0])?.length ?? 1;
    if (number) add('number', number, Number(number));
    else if (raised) {
      add('sign', '^');
      add('number', raised, Number([...raised].map((c) => '0123456789+-'[SUPERSCRIPTS.indexOf(c)]).join('')));
    } else if (word) add(word[1], word[0], word[2]);
    else if (rest.startsWith('**')) {
      add('sign', '^');
      length = 2;
    } else if (SIGNS.has(rest[0])) add('sign', SIGNS.get(rest[0])!);
    else if (/^\p{L}/u.test(rest)) {
      const start = text.slice(0, position).search(/\p{L}*$/u);
      const name = /^\p{L}{1,24}/u.exec(source.text.slice(start))?.[0];
      const known = variables.length > 0 ? `${variables.join(', ')}, numbers` : 'numbers';
      throw formulaError(source, start, `“${name}” is unknown. Use ${known}, pi, e and functions such as sin`);
    } else if (!/^\s/.test(rest)) throw formulaError(source, position, 'this character has no meaning here');
    position += length;
  }
  return tokens;
}
