import { expect, test } from '@jest/globals';
import { medialAxis, outline } from '../../../core/index.js';

test('the strokes of an arrow run on to its tip', () => {
  const { pathData } = outline('M 0 0 H 140 M 70 -70 L 140 0 L 70 70', 10);
  const { vertices, branches } = medialAxis(pathData, { prune: 0.7, straighten: true });
  expect(vertices.map(({ x, y }) => `${Math.round(x) || 0} ${Math.round(y) || 0}`).sort()).toEqual([
    '0 0',
    '140 0',
    '70 -70',
    '70 70',
  ]);
  expect(branches).toHaveLength(3);
});
