import { expect, test } from '@jest/globals';
import { group, star } from '../../playground/figma/index.js';
import { TOOLS } from '../../tools/index.js';
import { word } from '../support/art.js';
import { card, wire } from './live/wired.js';

async function rounded(layer) {
  const app = await wire([layer], {}, TOOLS);
  await app.launch({ command: 'round-corners' });
  return { result: await app.make('S'), settings: app.session.state.settings };
}
const STROKED = { fill: '#f7b32b', stroke: '#111111', strokeWeight: 4, strokeAlign: 'CENTER' };
const paintsOf = ({ type, fills, strokes, strokeWeight }) => [type, fills.length, strokes.length && strokeWeight];

test('the radius follows the type, and not the length of the word', async () => {
  const radii: number[] = [];
  for (const text of ['Wavy', 'Wavy kit, Wavy kit'])
    radii.push((await rounded(word(text, 180, { name: 'S' }))).settings.radius);
  expect(radii[1]).toBe(radii[0]);
});

test('a stroked shape stays one layer with a live stroke', async () => {
  const { result } = await rounded(star({ name: 'S', width: 180, height: 180, ...STROKED }));
  expect(paintsOf(result)).toEqual(['VECTOR', 1, 4]);
});

test('so does each shape of a group', async () => {
  const parts = [card({ name: 'Plain' }), card({ name: 'Edged', x: 100, ...STROKED })];
  const { result } = await rounded(group({ name: 'S' }, parts));
  expect(result.children.map((child) => [child.name, ...paintsOf(child)])).toEqual([
    ['Plain', 'VECTOR', 1, 0],
    ['Edged', 'VECTOR', 1, 4],
  ]);
});
