import { expect, test } from '@jest/globals';
import { parseNumber, roundUp } from '../../../ui/controls/numbers.js';

test('reads numbers as people type them', () => {
  expect(['4', ' -2.5 ', '−2,5', '.5', '+3.', '1e2'].map(parseNumber)).toEqual([4, -2.5, -2.5, 0.5, 3, 100]);
  for (const text of ['', '-', '1,2,3', '1.000,5', '0x10', 'Infinity', '4 4']) expect(parseNumber(text)).toBeNaN();
});

test('rounds up to 1, 2 or 5 times a power of ten', () => {
  expect([0.03, 1, 1.1, 6, 50, 51].map(roundUp)).toEqual([0.05, 1, 2, 10, 50, 100]);
});
