// Numbers as people type and drag them.

/** Takes a decimal point or comma, and a true minus sign. NaN for anything that is not one number. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace('−', '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

/** Drops the noise that sums of decimals leave, such as 0.30000000000000004. */
export function tidy(value: number): number {
  return Number(value.toFixed(9));
}

/** The least of 1, 2 or 5 times a power of ten that is no less than a positive value. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * ([1, 2, 5].find((digit) => digit * power >= value) ?? 10)).toPrecision(1));
}
