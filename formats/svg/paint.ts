// Colours that are safe to write: none of them can refer to anything.
const PLAIN =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\([-+\w\s.,%/]*\))$/i;

/** Stands in for a paint that has no colour of its own. */
export const FALLBACK_COLOR = '#808080';

export const isPlainColor = (paint: string): boolean => PLAIN.test(paint);
