import { expect, test } from '@jest/globals';
import { nameLength, parseLength } from '../../../tools/common/lengths.js';
import { areAccepted } from '../../../tools/common/settings.js';
import { offsetTool } from '../../../tools/offset/tool.js';

test.each([
  ['25,4 mm', 72, 'mm'],
  ['0,5in', 36, 'in'],
  [' −.25" ', -18, 'in'],
  ['12PT', 12, 'pt'],
  ['1e1px', 10, 'px'],
  ['2', 144, 'in'],
  ['4*2px', 8, 'px'],
  ['(1 + 2) / 2', 108, 'in'],
  ['1in - 12pt', 60, 'in'],
])('%s is %d px', (text, px, unit) => {
  expect(parseLength(text, 'in')).toEqual({ px: expect.closeTo(px, 10), unit });
});

test('anything else is no length', () => {
  for (const text of ['', 'mm', '3 m', '3 cm', '3 mm mm', '1,2,3 in', '1e999', '4*', '1/0', '2 3', 'x*2'])
    expect(parseLength(text)).toBeNull();
});

test('a length is named as it was typed', () => {
  expect(nameLength(parseLength('0,7mm').px, 'mm')).toBe('0.7 mm');
  expect(nameLength(8, 'px')).toBe('8');
});

test('a quick action takes a distance within the limits', () => {
  expect(offsetTool.quick('-0,5 in')).toMatchObject({ distance: -36, unit: 'in' });
  expect(offsetTool.quickExamples.map(offsetTool.quick)).not.toContain(null);
  expect(offsetTool.quick('wide')).toBeNull();
  expect(areAccepted(offsetTool.schema, offsetTool.quick('2000 in'))).toBe(false);
});
