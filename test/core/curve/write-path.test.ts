import { expect, test } from '@jest/globals';
import { readPath } from '../../../core/curve/read-path.js';
import { ROUNDING_SHARE, decimalsFor, writePath } from '../../../core/curve/write-path.js';

test.each([
  ['nothing', '', 3, ''],
  ['a closing line as Z alone', 'm0 0h4v3z', 3, 'M 0 0 L 4 0 L 4 3 Z'],
  ['a closing curve in full', 'M0 0H4C4 1 1 1 0 0Z', 3, 'M 0 0 L 4 0 C 4 1 1 1 0 0 Z'],
  ['open contours', 'M0 0 1 1 2 0M5 5h1', 3, 'M 0 0 L 1 1 L 2 0 M 5 5 L 6 5'],
  ['rounded numbers, with no minus zero', 'M-0.0001 0.30000000004 L1.23456 9.9999', 3, 'M 0 0.3 L 1.235 10'],
  ['tiny and huge numbers without exponents', 'M1.5e-8 -2e-7 L1e12 0', 9, 'M 0.000000015 -0.0000002 L 1000000000000 0'],
])('writes %s', (_, data, decimals, expected) => expect(writePath(readPath(data), decimals)).toBe(expected));

test('long data is written whole, and a write that fails leaves nothing for the next', () => {
  const data = `M 0 0 ${Array.from({ length: 900 }, (_, i) => `L ${i + 0.25} ${i % 300 ? -i : 1e12}`).join(' ')}`;
  const { contours } = readPath(data);
  expect(() => writePath({ contours: [...contours, { segments: [], closed: false }] }, 3)).toThrow();
  expect(writePath({ contours }, 3)).toBe(data);
});

test('rounding stays within its share of the tolerance, with no decimal to spare', () => {
  for (const tolerance of [10, 1, 0.05, 0.001, 3e-9]) {
    const worstMove = Math.SQRT1_2 * 10 ** -decimalsFor(tolerance);
    expect(worstMove).toBeLessThanOrEqual(ROUNDING_SHARE * tolerance);
    expect(10 * worstMove).toBeGreaterThan(ROUNDING_SHARE * tolerance);
  }
});
