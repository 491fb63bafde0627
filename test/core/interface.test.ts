// What all of the library's functions have in common.
import { describe, expect, test } from '@jest/globals';
import * as library from '../../core/index.js';
import { CALLS } from '../release/calls.js';

const { EquidistError, bezier, bisector, bisectorBoxes, distance, fitChannel, offset, stripTree, territories } =
  library;
const BOX = 'M 0 0 H 100 V 50 H 0 Z';
const invalidOption = expect.objectContaining({ name: 'EquidistError', code: 'invalid-option' });

test('each function has a call that pins it', () => {
  expect(Object.keys(library).filter((name) => !(name in CALLS))).toEqual([EquidistError.name]);
});

test('a result is a shape', () => {
  const miter = { join: 'miter' } as const;
  expect(offset(offset(BOX, 2, miter), 2, miter).pathData).toBe('M -4 -4 L 104 -4 L 104 54 L -4 54 Z');
});

const isPath = (value) => typeof value === 'string' && value.startsWith('M');
const asResults = (value) =>
  isPath(value) ? { pathData: value, nodes: 4 } : Array.isArray(value) ? value.map(asResults) : value;

test.each(Object.entries(CALLS).filter(([, args]) => args.flat().some(isPath)))(
  '%s takes results for shapes',
  (name, args) => {
    expect(JSON.stringify(library[name](...asResults(args)))).toBe(JSON.stringify(library[name](...args)));
  },
);

test.each([
  ['bezier', (at) => bezier([at(0, 0), at(1, 2)])],
  ['bisector', (at) => bisector(at(0, 0), at(10, 2))],
  ['bisectorBoxes', (at) => bisectorBoxes(at(0, 0), at(10, 2), { bounds: [0, 0, 9, 9], size: 2 }).boxes],
  ['territories', (at) => territories([at(0, 0), at(10, 2)])],
  ['distance', (at) => distance(BOX, at(120, 2))],
  ['side', (at) => stripTree(BOX).side(at(120, 2))],
  ['fitChannel', (at) => fitChannel([at(0, 0), at(90, 0)], [at(0, 9), at(90, 9)])],
])('%s takes a point in both forms, and refuses any other', (_, call) => {
  expect(call((x, y) => [x, y])).toEqual(call((x, y) => ({ x, y })));
  for (const bad of [[1], [1, 2, 3], { x: 1 }, [NaN, 0], null]) expect(() => call(() => bad)).toThrow(EquidistError);
});

const WITHOUT_OPTIONS = ['bezier', 'shape', 'slefe', 'tensorSlefe', 'midPatch', 'patchSheets'];

describe.each(Object.entries(CALLS).filter(([name]) => !WITHOUT_OPTIONS.includes(name)))('%s', (name, args: any[]) => {
  const at = Math.max(1, library[name].length - 1);
  const callWith = (options) => () => library[name](...args.slice(0, at), options);

  test('refuses bad options with its own error', () => {
    expect(callWith({ ...args[at], onProgress: 3 })).toThrow(invalidOption);
    expect(callWith('miter')).toThrow(invalidOption);
    try {
      callWith(null)();
    } catch (error) {
      expect(error).toEqual(invalidOption);
    }
  });
});

test('stripTree refuses null for its options', () => {
  expect(() => stripTree(BOX, null as any)).toThrow(invalidOption);
});
