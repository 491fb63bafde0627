import { expect, test } from '@jest/globals';
import { figureOf } from '../../../core/curve/figure.js';
import { simplify } from '../../../core/index.js';
import { widthFor } from '../../../tools/smooth/lengths.js';

test('the automatic width takes the pixel steps out of a slope', () => {
  const steps = `M 0 0 ${'h 3 v 3 '.repeat(60)} H 0 Z`;
  const width = widthFor([figureOf(steps, 'nonzero')], 'simplify');
  expect([width, simplify(steps, width).nodes]).toEqual([4.2, 3]);
});
