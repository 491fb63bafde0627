// Numbers as people type and drag them.
import { parseConstant } from '../../core/formula/formula.js';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Numbers and brackets with a sign between each two, so that a slip such as "1 2" is no product. */
const SUM = /^[\s(+-]*[\d.]+([\s)]*[*/^+-][\s(+-]*[\d.]+)*[\s)]*$/;

/** Takes a decimal point or comma, a true minus sign, and arithmetic such as 4*2. NaN for anything else. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace(/−/g, '-').replace(/×/g, '*').replace(/,/g, '.');
  if (NUMBER.test(plain)) return Number(plain);
  try {
    return SUM.test(plain) && !/\.\d*\./.test(plain) ? Number(parseConstant(plain).toPrecision(15)) : NaN;
  } catch {
    return NaN;
  }
}

/** Drops the noise that sums of decimals leave, such as 0.30000000000000004. */
export function tidy(value: number): number {
  return Number(value.toFixed(9));
}

/** The least of 1, 2 or 5 times a power of ten that is no less than a positive value. */
export function roundUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  // Read as text, since powers of ten that are worked out can be off in the last place.
  const rounds = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return rounds.find((round) => round >= value) ?? value;
}

/** About one step for each pixel of a slider's track. */
const SLIDER_STEPS = 100;

/** Whole round steps that reach at least `reach` each way from 0, as far as the limits allow. */
export function sliderRange(reach: number, least: number, most: number): { min: number; max: number; step: number } {
  const end = roundUp(Math.min(most, Math.max(reach, 2 * least)));
  const step = roundUp(end / SLIDER_STEPS);
  return {
    min: tidy(Math.ceil(tidy(Math.max(-end, least) / step)) * step),
    max: tidy(Math.floor(tidy(Math.min(end, most) / step)) * step),
    step,
  };
}

const ROUND_AMOUNTS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

/** The nearest amount that a designer would type, for a positive value. */
export function roundAmount(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  const miss = (amount: number): number => Math.abs(Math.log(amount / value));
  return ROUND_AMOUNTS.map((digits) => Number(`${digits}e${exponent}`)).reduce((best, next) =>
    miss(next) < miss(best) ? next : best,
  );
}

export const median = (values: readonly number[]): number =>
  values.slice().sort((a, b) => a - b)[values.length >> 1] ?? 0;
