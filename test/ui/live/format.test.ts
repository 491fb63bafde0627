// What version 1 stored in people's files. These texts never change: every later release must read them.
import { expect, test } from '@jest/globals';
import { vector } from '../../../playground/figma/index.js';
import { TOOLS } from '../../../tools/index.js';
import { readRecipe } from '../../../ui/live/recipe.js';
import { boundsOf, card, wire } from './wired.js';

const RECORD =
  '{"version":1,"tool":"offset","settings":{"version":1,"values":{"by":7,"rings":1}},"self":"9000:1","sources":[{"id":"1:1","stamp":"1hhcjsh-1lc9r1e","pose":[[1,0,7],[0,1,7]],"up":0,"down":1,"type":"RECTANGLE","name":"S"}],"slot":"result/0","slots":["result/0"],"name":"S 7","placement":"behind","count":1,"place":[[1,0,3],[0,1,13]],"space":[[1,0,-3],[0,1,-13]]}';
const PIECE =
  '{"version":1,"name":"S 7","shape":"1kyqqz3-9fnxsv","pose":[[1,0,0],[0,1,0]],"form":"area","look":"g9s4bv-1dgcs08","style":"irxddx-2oy344"}';
const OFFSET_SETTINGS =
  '{"version":1,"values":{"mode":"offset","unit":"mm","distance":-3,"join":"miter","miterLimit":4,"cap":"butt","tolerance":null,"layers":"united","includeStrokes":true,"fillHoles":false,"steps":3,"spacing":"widening","side":"left","radius":8,"corners":"both","showProof":false,"writeProof":false}}';

test('a version 1 result opens as current, and follows its source', async () => {
  const stored = vector('M 0 0 L 54 0 L 54 44 L 0 44 Z', { id: '9000:1', name: 'S 7', x: 3, y: 13 });
  const app = await wire([stored, card({ id: '1:1' })]);
  const result = app.host.node('S 7');
  result.setPluginData('live', RECORD);
  result.setPluginData('piece', PIECE);
  await app.select('S 7');
  expect(app.session.state).toMatchObject({ settings: { by: 7 }, editing: { state: 'current' } });
  await app.edit(() => (app.host.node('S').x = 110));
  expect(boundsOf(result)).toEqual([103, 13, 54, 44]);
});

test('version 1 settings of an offset in steps open whole, in Rings', () => {
  const stored = JSON.parse(OFFSET_SETTINGS);
  const { tool, settings } = readRecipe(TOOLS, 'offset', stored)!;
  // The rest were for rounding corners, or are off.
  const { mode, radius, corners, showProof, writeProof } = stored.values;
  expect(tool.id).toBe('rings');
  expect({ ...settings, mode, radius, corners, showProof, writeProof }).toMatchObject(stored.values);
});

test('a record too long for one entry is kept whole', async () => {
  const app = await wire();
  app.host.node('S').name = '😀'.repeat(20_000);
  const result = await app.make(app.host.figma.currentPage.children[0].id);
  expect(result.getPluginDataKeys()).toContain('live2');
  expect(app.session.state.editing?.state).toBe('current');
});
