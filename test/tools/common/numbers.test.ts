import { expect, test } from '@jest/globals';
import { parseNumber, roundUp, sliderRange } from '../../../tools/common/numbers.js';

test('reads numbers as people type them', () => {
  expect(['4', ' -2.5 ', '−2,5', '.5', '+3.', '1e2'].map(parseNumber)).toEqual([4, -2.5, -2.5, 0.5, 3, 100]);
  for (const text of ['', '-', '1,2,3', '1.000,5', '0x10', 'Infinity', '4 4']) expect(parseNumber(text)).toBeNaN();
});

test('rounds up to 1, 2 or 5 times a power of ten', () => {
  expect([0.03, 1, 1.1, 6, 50, 51].map(roundUp)).toEqual([0.05, 1, 2, 10, 50, 100]);
});

test('a slider has whole steps within its limits, however small its reach', () => {
  expect(sliderRange(32, -1e5, 1e5)).toEqual({ min: -50, max: 50, step: 0.5 });
  expect(sliderRange(32, 0, 1e5)).toEqual({ min: 0, max: 50, step: 0.5 });
  // 10 px in inches.
  expect(sliderRange(10 / 72, 0.01 / 72, 1e5 / 72)).toEqual({ min: 0.002, max: 0.2, step: 0.002 });
  expect(sliderRange(1e-6, 0.01, 1e5)).toEqual({ min: 0.01, max: 0.02, step: 0.0002 });
  expect(sliderRange(1e9, 0, 1388)).toEqual({ min: 0, max: 1380, step: 20 });
});
