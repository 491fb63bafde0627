import { expect, test } from '@jest/globals';
import { readPath } from '../../../core/curve/read-path.js';
import { writePath } from '../../../core/curve/write-path.js';
import { closeGaps } from '../../../core/redraw/close-gaps.js';

const closed = (...paths: string[]) =>
  closeGaps(paths.map(readPath), 3, 0.001).shapes.map((shape) => writePath(shape, 3));

test.each([
  ['a corner that is short on both sides', 'M 0 0 H 48 M 50 2 V 50', 'M 0 0 L 50 0 L 50 50'],
  ['a corner that is long on both sides', 'M 0 0 H 52 M 50 -2 V 50', 'M 0 0 L 50 0 L 50 50'],
  ['a corner that is long and short', 'M 0 0 H 52 M 50 2 V 50', 'M 0 0 L 50 0 L 50 50'],
  ['a break in a line', 'M 0 0 H 20 M 50 0 H 22', 'M 0 0 L 21 0 L 50 0'],
  ['a loop that does not close', 'M 2 0 H 50 V 50 H 0 V 1', 'M 0 0 L 50 0 L 50 50 L 0 50 Z'],
  ['a stem that stops short', 'M 0 0 H 50 M 0 40 L 38 2', 'M 0 0 L 50 0 M 0 40 L 40 0'],
  [
    'a stem that runs over at both ends',
    'M 0 0 H 50 M 0 40 H 50 M 20 -2 V 41',
    'M 0 0 L 50 0 M 0 40 L 50 40 M 20 0 L 20 40',
  ],
  ['a path that ends near its own side', 'M 0 0 H 50 V 30 H 20 V 2', 'M 0 0 L 50 0 L 50 30 L 20 30 L 20 0'],
  ['a curve that stops short', 'M 0 0 H 50 M 0 40 C 10 40 20 20 20 2', 'M 0 0 L 50 0 M 0 40 C 10 40 20 20 20 2 L 20 0'],
])('%s', (_, source, expected) => expect(closed(source)).toEqual([expected]));

test('wider gaps, real crossings and dots are left alone', () => {
  const source = 'M 0 0 L 50 0 M 20 4 L 20 40 M 40 -10 L 40 10 M 10 1 L 10 2';
  expect(closed(source)).toEqual([source]);
});

test('paths of two layers meet, and stay in their layers', () => {
  expect(closed('M 0 0 H 48', 'M 50 2 V 50')).toEqual(['M 0 0 L 50 0', 'M 50 0 L 50 50']);
});
