import { expect, test } from '@jest/globals';
import { figureOf } from '../../../core/curve/figure.js';
import { simplify } from '../../../core/index.js';
import { widthFor } from '../../../tools/clean-up/roughness.js';

test('the automatic width takes the pixel steps out of a slope', () => {
  const steps = `M 0 0 ${'h 3 v 3 '.repeat(60)} H 0 Z`;
  const width = widthFor([{ layers: [], figure: figureOf(steps, 'nonzero') }], 1 / 800);
  expect([width, simplify(steps, width).nodes]).toEqual([4.2, 3]);
});
