import { expect, test } from '@jest/globals';
import { evaluate, parseFormula } from '../../../core/formula/formula.js';
import { rationalForm } from '../../../core/formula/rational.js';
import { AFFINE, DOUBLES, INTERVALS } from '../../../core/numeric/affine-arithmetic.js';
import { anyIn } from '../../../core/numeric/affine.js';
import { interval } from '../../../core/numeric/interval.js';
import { taylorArithmetic } from '../../../core/numeric/polynomial-taylor.js';

const { sin, cos, sqrt, exp, PI, E } = Math;
const [s, t] = [2, 0.7];
const read = (text) => parseFormula(text, ['s', 't'], 'x');
const formOf = (...texts) => rationalForm(texts.map(read));

test.each([
  ['2st', 2 * s * t],
  ['-t^2', -t * t],
  ['2^3^2', 512],
  ['2**-t**2', 2 ** -(t * t)],
  ['3T² − t⁻¹', 3 * t * t - 1 / t],
  ['2π×E÷s·θ', PI * E * t],
  ['1/2t', t / 2],
  ['√2t', sqrt(2) * t],
  ['2SIN(t)', 2 * sin(t)],
  ['sin 2t cos t + 1', sin(2 * t) * cos(t) + 1],
  ['sin²t + cos^2(t)', 1],
  ['(t+1)(t−1)', t * t - 1],
  ['s|t - |s||', s * (s - t)],
  ['2e-3 + 2e-t', 0.002 + 2 * E - t],
  ['e^-t', exp(-t)],
  ['(t-s)^(1/3)', Math.cbrt(t - s)],
  ['(t-s)^(2/3)', Math.cbrt(t - s) ** 2],
  ['max(-s, t) + min(s, t)', 2 * t],
  ['asin t + 2acos t + tanh t', Math.asin(t) + 2 * Math.acos(t) + Math.tanh(t)],
  ['sinh t cosh s + log10(s)', Math.sinh(t) * Math.cosh(s) + Math.log10(s)],
])('reads %s', (text, value) => {
  const expression = read(text);
  expect(evaluate(expression, DOUBLES, [s, t])).toBeCloseTo(value, 12);
  const around = [s, t].map((v) => interval(v - 0.01, v + 0.01));
  const forms = around.map((range) => anyIn(range));
  for (const { lo, hi } of [evaluate(expression, INTERVALS, around), evaluate(expression, AFFINE, forms).range])
    expect(lo <= value && value <= hi).toBe(true);
});

test.each([
  ['', 0],
  ['t² + constructor', 5],
  ['__proto__', 0],
  ['2*(t+1', 2],
  ['t+1)', 3],
  ['t+*2', 2],
  ['t+', 2],
  ['sin()', 4],
  ['t2', 1],
  ['1,5t', 1],
  ['t + max(t)', 4],
  ['t/0', 2],
  ['t+sqrt(-1)', 2],
  ['t; 1', 1],
])('points at the fault in "%s"', (text, position) => {
  const message = expect.stringContaining('formula for x');
  expect(() => read(text)).toThrow(expect.objectContaining({ code: 'invalid-formula', position, message }));
});

test('refuses what is too long, deep, high in degree or many in digits', () => {
  for (const text of [
    't+'.repeat(1000) + 't',
    '('.repeat(65) + 't' + ')'.repeat(65),
    't^65',
    '(s+t)^1e9',
    't+1.1^5000',
  ])
    expect(() => formOf(text)).toThrow(expect.objectContaining({ code: 'too-large' }));
});

test('cancels exactly, in two variables and with decimals', () => {
  expect(formOf('(s²-t²)/(s-t)')).toEqual(formOf('s+t'));
  expect(formOf('(t²-0.01)/(t-0.1)')).toEqual(formOf('t+0.1'));
  expect(formOf('(s²+t²-1)^6 (3s-t)/((s²+t²-1)^5 (st+2))')).toEqual(formOf('(s²+t²-1)(3s-t)/(st+2)'));
  expect(formOf('1/(s-1)', 's/(s²-1)', '0')).toEqual({
    numerators: [
      [[1], [1], [0]],
      [[0], [1], [0]],
      [[0], [0], [0]],
    ],
    denominator: [[-1], [0], [1]],
  });
  expect(formOf('t', 'sin s')).toBeNull();
});

test.each([
  ['exp(2t)', [1, 2, 2, 4 / 3, 2 / 3, 4 / 15]],
  ['tan t', [0, 1, 0, 1 / 3, 0, 2 / 15]],
  ['atan t', [0, 1, 0, -1 / 3, 0, 1 / 5]],
  ['ln(1+t)', [0, 1, -1 / 2, 1 / 3, -1 / 4, 1 / 5]],
  ['√(1+t)', [1, 1 / 2, -1 / 8, 1 / 16, -5 / 128, 7 / 256]],
  ['t³/(1-t)', [0, 0, 0, 1, 1, 1]],
])('the Taylor coefficients of %s', (text, known) => {
  const found = evaluate(parseFormula(text, ['t']), taylorArithmetic(5), [[interval(0), interval(1)]]);
  known.forEach((c, k) => expect(found[k].lo <= c && c <= found[k].hi && found[k].hi - found[k].lo < 1e-12).toBe(true));
});
