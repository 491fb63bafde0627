// The kinds of option. Each has its line of help and reads its own value.
import type { Point } from '../core/numeric/plane.js';
import { sizeOfArt } from '../formats/svg/page.js';
import { hexOf, isPlainColor } from '../formats/svg/paint.js';
import type { SvgDocument } from '../formats/svg/read.js';
import { PIXELS, type Unit, userUnitsPer } from '../formats/svg/units.js';
import { parseNumber } from '../tools/common/numbers.js';
import type { NumberRange } from '../tools/common/settings.js';

export interface Option<T = unknown> {
  help: string;
  short?: string;
  /** How the help shows its value. A switch has none. */
  value?: string;
  /** Completes "--name takes …". */
  expected?: string;
  /** What applies when it is left out, for the help. */
  initial?: string | number | boolean | null;
  /** It means something only beside one of these options. */
  needs?: readonly string[];
  /** It cannot go with any of these. */
  excludes?: readonly string[];
  /** Undefined for text that it does not take. */
  read(text: string, document: SvgDocument | null): T | undefined;
}

export type Options = Record<string, Option>;
export type Values<O extends Options> = { [Name in keyof O]?: O[Name] extends Option<infer T> ? T : never };
type More = Partial<Omit<Option, 'read'>>;

export function flag(help: string, more?: More): Option<true> {
  return { help, ...more, read: () => true };
}

export function text(value: string, help: string, more?: More): Option<string> {
  return { help, value, expected: 'some text', ...more, read: (typed) => typed || undefined };
}

/** The first choice is the default. */
export function choice<const T extends string>(choices: readonly T[], help: string, more?: More): Option<T> {
  const read = (typed: string): T | undefined =>
    choices.find((word) => word === typed.toLowerCase().replace(/^mitre$/, 'miter'));
  return {
    help,
    value: choices.join('|'),
    expected: `one of ${choices.join(', ')}`,
    initial: choices[0],
    ...more,
    read,
  };
}

/** Takes its range and default from the panel's setting. */
export function number(field: NumberRange & { initial: number }, help: string, more?: More): Option<number> {
  const { min, max, whole, initial } = field;
  const read = (typed: string): number | undefined => {
    const value = parseNumber(typed);
    return value >= min && value <= max && (!whole || Number.isInteger(value)) ? value : undefined;
  };
  return {
    help,
    value: 'N',
    expected: `a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
    initial,
    ...more,
    read,
  };
}

/** In user units, or NaN. */
function readLength(typed: string, document: SvgDocument | null): number {
  const plain = typed.trim().toLowerCase();
  if (plain.endsWith('%')) return (parseNumber(plain.slice(0, -1)) / 100) * ((document && sizeOfArt(document)) || 1);
  const unit = (Object.keys(PIXELS) as Unit[]).find((name) => plain.endsWith(name));
  return unit ? parseNumber(plain.slice(0, -unit.length)) * userUnitsPer(document, unit) : parseNumber(plain);
}

const SIGNS = {
  any: { words: '', accepts: Number.isFinite },
  positive: { words: ' above 0', accepts: (value: number) => value > 0 },
  'not negative': { words: ' of 0 or more', accepts: (value: number) => value >= 0 },
};

export function length(sign: keyof typeof SIGNS, help: string, more?: More): Option<number> {
  const { words, accepts } = SIGNS[sign];
  const read: Option<number>['read'] = (typed, document) => {
    const value = readLength(typed, document);
    return Number.isFinite(value) && accepts(value) ? value : undefined;
  };
  return { help, value: 'LENGTH', expected: `a length${words}, such as 4, 0,5, 3mm or 2%`, ...more, read };
}

/** Semicolons, where there are any, leave the comma free for decimals. */
const split = (typed: string): string[] => typed.split(typed.includes(';') ? ';' : ',');

export function point(help: string): Option<Point> {
  const read: Option<Point>['read'] = (typed, document) => {
    const lengths = split(typed).map((part) => readLength(part, document));
    return lengths.length === 2 && lengths.every(Number.isFinite) ? { x: lengths[0], y: lengths[1] } : undefined;
  };
  return { help, value: 'X,Y', expected: 'two lengths, such as 10,20', read };
}

/** As many texts as `value` names. */
export function list(value: string, help: string, more?: More): Option<string[]> {
  const read = (typed: string): string[] | undefined =>
    split(typed).length === split(value).length ? split(typed) : undefined;
  return { help, value, expected: value, ...more, read };
}

export function color(help: string): Option<string> {
  const read = (typed: string): string | undefined => {
    const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(typed)?.[1].toLowerCase();
    if (!digits) return isPlainColor(typed) ? hexOf(typed) : undefined;
    return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  };
  return { help, value: 'COLOUR', expected: 'a colour such as ff8800 or tomato', read };
}

export const TOLERANCE = length('positive', 'How far the result may stray. By default 0.05, and finer for small art.');
