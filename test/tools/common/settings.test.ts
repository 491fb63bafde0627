import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { flag, formerly, loadSettings } from '../../../tools/common/settings.js';
import { OFFSET_SCHEMA } from '../../../tools/offset/tool.js';
import { cases } from '../../support/seeds.js';

test('a damaged field costs only itself', () => {
  const values = {
    distance: NaN,
    join: 'bevel',
    miterLimit: 0,
    cap: 3,
    tolerance: '1',
    fillHoles: true,
    threshold: -1,
    other: 1,
  };
  expect(loadSettings(OFFSET_SCHEMA, { version: 1, values })).toEqual({
    ...loadSettings(OFFSET_SCHEMA, { values: {} }),
    distance: null,
    join: 'bevel',
    fillHoles: true,
  });
});

test('anything else gives the defaults, of today or of the first release', () => {
  const junk = fc.oneof(fc.anything(), fc.record({ values: fc.anything() }));
  fc.assert(
    fc.property(junk, (stored) => {
      expect([undefined, { values: {} }].map((empty) => loadSettings(OFFSET_SCHEMA, empty))).toContainEqual(
        loadSettings(OFFSET_SCHEMA, stored),
      );
    }),
    cases(1),
  );
});

test('a field that stored settings lack means what it did before it existed, and a fresh install gets the default', () => {
  const schema = { strokes: formerly(false, flag(true)) };
  expect(loadSettings(schema, { version: 1, values: {} })).toEqual({ strokes: false });
  expect(loadSettings(schema, { version: 1, values: { strokes: true } })).toEqual({ strokes: true });
  expect(loadSettings(schema, undefined)).toEqual({ strokes: true });
});
