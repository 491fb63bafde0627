import { expect, test } from '@jest/globals';
import { figureOf } from '../../../core/curve/figure.js';
import { mayHaveHairline } from '../../../tools/weight/hairlines.js';

const SQUARE = 'M 0 0 H 10 V 10 H 0 Z';

test.each([
  ['a ring', `${SQUARE} M 2 2 V 8 H 8 V 2 Z`, false],
  ['parts that are well apart', `${SQUARE} M 11 0 H 20 V 10 H 11 Z`, false],
  ['parts that nearly touch', `${SQUARE} M 10.05 5 L 20 0 V 10 Z`, true],
  ['parts that touch at a point', `${SQUARE} M 10 10 H 20 V 20 H 10 Z`, true],
  ['a ring with a crack', 'M 0 0 H 10 V 10 H 5.05 V 8 H 8 V 2 H 2 V 8 H 5 V 10 H 0 Z', true],
])('%s', (_, pathData, expected) => {
  expect(mayHaveHairline(figureOf(pathData), 0.1)).toBe(expected);
});
