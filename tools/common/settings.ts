// A tool's settings: their defaults, what each accepts, and their stored form.

export type Settings = Record<string, unknown>;

export interface Field<T> {
  readonly initial: T;
  /** What stored settings mean if they lack the field: the value that draws what was drawn before it existed. */
  readonly former?: T;
  /** It would be a surprise unseen, so a command that shows no panel takes its default. */
  readonly drastic?: boolean;
  /** It is a length that suits artwork of one size, and is not carried over to a very different one. */
  readonly sized?: boolean;
  accepts(value: unknown): boolean;
}

export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
}

export type Schema<S> = { readonly [Key in keyof S]: Field<S[Key]> };
export type SettingsOf<Fields extends Schema<Settings>> = { [Key in keyof Fields]: Fields[Key]['initial'] };

/** Raise it when a stored value changes its meaning, and convert the older form in tools/released. */
export const FORMAT_VERSION = 2;

export interface Stored {
  version: number;
  values: Settings;
}

export function flag(initial: boolean): Field<boolean> {
  return { initial, accepts: (value) => typeof value === 'boolean' };
}

/** The first choice is the default. */
export function choice<T extends string>(choices: readonly T[]): Field<T> {
  return { initial: choices[0], accepts: (value) => choices.includes(value as T) };
}

export function text(initial: string, maxLength: number): Field<string> & { maxLength: number } {
  return { initial, maxLength, accepts: (value) => typeof value === 'string' && value.length <= maxLength };
}

export function number(initial: number, { min, max }: NumberRange): Field<number> & NumberRange {
  return { initial, min, max, accepts: (value) => typeof value === 'number' && value >= min && value <= max };
}

export function wholeNumber(initial: number, range: NumberRange): Field<number> & NumberRange {
  const { accepts } = number(initial, range);
  return { ...range, whole: true, initial, accepts: (value) => Number.isInteger(value) && accepts(value) };
}

/** A number, or null to leave the choice to the tool. */
export function automaticNumber(range: NumberRange): Field<number | null> & NumberRange {
  const { accepts } = (range.whole ? wholeNumber : number)(range.min, range);
  return { ...range, initial: null, accepts: (value) => value === null || accepts(value) };
}

/** For a field that is added, or gets another default, after a release. */
export function formerly<F extends Field<unknown>>(former: F['initial'], field: F): F {
  return { ...field, former };
}

export const startingAt = <F extends Field<unknown>>(initial: F['initial'], field: F): F => ({ ...field, initial });

export const drastic = <F extends Field<unknown>>(field: F): F => ({ ...field, drastic: true });

export const sized = <F extends Field<unknown>>(field: F): F => ({ ...field, sized: true });

export const isColor = (value: unknown): boolean => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

/** #rrggbb, or null to leave the choice to the tool. */
export function automaticColor(): Field<string | null> {
  return { initial: null, accepts: (value) => value === null || isColor(value) };
}

/** Whether it is an object in which every value is known and within its limits. */
export function areAccepted(schema: Schema<Settings>, values: unknown): boolean {
  const fields = new Map(Object.entries(schema));
  const isObject = typeof values === 'object' && values !== null;
  return isObject && Object.entries(values).every(([key, value]) => fields.get(key)?.accepts(value));
}

export function storeSettings(values: Settings): Stored {
  return { version: FORMAT_VERSION, values };
}

/** Field by field, so that one damaged or missing value costs the user only that one. */
export function loadSettings<S extends Settings>(schema: Schema<S>, stored: unknown): S {
  const values = (stored as { values?: Settings } | null | undefined)?.values;
  const valueOf = (key: string, { initial, former = initial, accepts }: Field<unknown>): unknown => {
    if (typeof values !== 'object' || !values) return initial;
    if (values[key] === undefined) return former;
    return accepts(values[key]) ? values[key] : initial;
  };
  const fields = Object.entries<Field<unknown>>(schema);
  return Object.fromEntries(fields.map(([key, field]) => [key, valueOf(key, field)])) as S;
}
