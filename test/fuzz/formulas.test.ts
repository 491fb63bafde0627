import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { MAX_FORMULA_LENGTH, evaluate, parseFormula } from '../../core/formula/formula.js';
import { DOUBLES } from '../../core/numeric/affine-arithmetic.js';
import { check, damaged, jumble, valueOrRefusal } from './support.js';

const T = 0.7;
const PIECES = [
  ...'tθπe019.,+-−*×·/÷^²³⁻½√∛|()[]{} "?:=!',
  ...'** 1e999 1e- sin sqrt log10 min pow abs this true constructor __proto__'.split(' '),
];
const SIGNS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '−': (a, b) => a - b,
  '*': (a, b) => a * b,
  '×': (a, b) => a * b,
  '': (a, b) => a * b,
};

/** Formulas with their values at T, worked out as they are built. */
const { formula } = fc.letrec<{ formula: { text: string; value: number } }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      { text: 't', value: T },
      { text: 'π', value: Math.PI },
      { text: '2.5', value: 2.5 },
      { text: '½', value: 0.5 },
    ),
    fc
      .tuple(tie('formula'), fc.constantFrom(...Object.keys(SIGNS)), tie('formula'))
      .map(([a, sign, b]) => ({ text: `(${a.text})${sign}[${b.text}]`, value: SIGNS[sign](a.value, b.value) })),
    fc
      .tuple(fc.constantFrom('sin', 'cos', 'atan', 'tanh', 'abs'), tie('formula'))
      .map(([name, a]) => ({ text: `${name}(${a.text})`, value: Math[name](a.value) })),
    fc
      .tuple(tie('formula'), tie('formula'))
      .map(([a, b]) => ({ text: `-(${a.text})/(1 + (${b.text})²)`, value: -a.value / (1 + b.value ** 2) })),
  ),
}));

const valueOf = (text: string) => evaluate(parseFormula(text, ['t'], 'x'), DOUBLES, [T]);

function expectReadOrRefused(text: string) {
  const value = valueOrRefusal(() => valueOf(text), 'invalid-formula', 'too-large');
  expect(['number', 'undefined']).toContain(typeof value);
}

test('a well-formed formula has its value', () => {
  check(
    formula,
    ({ text, value }) => expect(Math.abs(valueOf(text) - value)).toBeLessThan(1e-9 * (1 + Math.abs(value))),
    300,
  );
});

test('any other text is read, or refused as a formula', () => {
  check(jumble(PIECES), expectReadOrRefused);
  check(
    damaged(
      formula.map(({ text }) => text),
      PIECES,
    ),
    expectReadOrRefused,
  );
});

test('a piece repeated up to the longest length does not overflow the stack', () => {
  for (const piece of [...PIECES, 't^', 't+', 'sin ', 't²', '-(', 'min(t,'])
    expectReadOrRefused(`${piece.repeat((MAX_FORMULA_LENGTH - 1) / piece.length)}t`);
});
