// Imported artwork can have a miter limit that a plugin may not write.
import { expect, test } from '@jest/globals';
import { TOOLS } from '../../tools/index.js';
import { card, wire } from './live/wired.js';

test.each([
  [100, 16],
  [0, 1],
  [7, 7],
])('a source with a miter limit of %d gives a result with %d', async (strokeMiterLimit, written) => {
  const app = await wire([card({ stroke: '#0000ff', strokeMiterLimit })], {}, TOOLS);
  const result = await app.make('S', { distance: 6, includeStrokes: false });
  expect([result.type, result.strokeMiterLimit]).toEqual(['VECTOR', written]);
  for (const refused of [0.9, 16.1]) expect(() => (result.strokeMiterLimit = refused)).toThrow('failed validation');
});
