import { expect, test } from '@jest/globals';
import { LinearProgram, constant, valueOf, weightedSum } from '../../../core/channel/linear-program.js';
import { components, upperBound } from '../../../core/channel/slefe-forms.js';
import { slefe } from '../../../core/enclose/slefe.js';

function pieceOf(program, forms) {
  const differences = forms
    .slice(2)
    .map((_, i) => components(program, [weightedSum(forms.slice(i, i + 3), [1, -2, 1])], [[1]], [1]));
  return { start: [forms[0]], end: [forms.at(-1)], differences };
}

test('with known coefficients the forms are the slefe', () => {
  const coefficients = [0, 3, -2, 5, 1];
  const piece = pieceOf(new LinearProgram(), coefficients.map(constant));
  const { lower, upper } = slefe(coefficients, 4);
  for (let j = 0; j <= 4; j++) {
    expect(upperBound(piece, 4, [1], j / 4).constant).toBeCloseTo(upper[j], 10);
    expect(-upperBound(piece, 4, [-1], j / 4).constant).toBeCloseTo(lower[j], 10);
  }
});

test('the least bent parabola from 0 to 0 over a post of height 1 has its control point at 2', () => {
  const program = new LinearProgram();
  const middle = program.near(0, 0);
  program.atMost(upperBound(pieceOf(program, [constant(0), middle, constant(0)]), 64, [-1], 0.5), -1);
  expect(valueOf(middle, program.solve())).toBeCloseTo(2, 2);
  program.atMost(middle, 1);
  expect(program.solve()).toBeNull();
});
