import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UNITS, nameLength, parseLength } from '../../tools/common/lengths.js';
import { parseNumber } from '../../tools/common/numbers.js';
import { check, jumble } from './support.js';

const PX = { px: 1, pt: 1, in: 72, mm: 72 / 25.4 };
const unit = fc.constantFrom(...UNITS);

test('any text is a finite length or none', () => {
  const texts = fc.oneof(
    jumble([...'0159.,+-−e "″', ...UNITS, 'Infinity', '0x']),
    fc.tuple(fc.double(), unit).map((parts) => parts.join('')),
  );
  check(fc.tuple(texts, unit), ([text, shown]) => {
    const length = parseLength(text, shown);
    if (length) expect([Number.isFinite(length.px), length.unit in PX]).toEqual([true, true]);
  });
});

test('a number is read back whole, with a point or a comma and either minus', () => {
  check(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
    for (const text of [`${number}`, ` ${number} `.replace('.', ',').replace(/^ -/, '−')])
      expect(parseNumber(text) + 0).toBe(number + 0);
  });
});

test('a length with a unit is converted, and named as it was typed', () => {
  const number = fc.integer({ min: -999_999, max: 999_999 }).map((thousandths) => thousandths / 1000);
  check(fc.tuple(number, unit, unit, fc.constantFrom('', ' ')), ([amount, typed, shown, gap]) => {
    const length = parseLength(`${amount}${gap}${typed.toUpperCase()}`, shown);
    expect(length).toEqual({ px: expect.closeTo(amount * PX[typed], 8), unit: typed });
    expect(nameLength(length.px, typed)).toBe(typed === 'px' ? `${amount}` : `${amount} ${typed}`);
  });
});
