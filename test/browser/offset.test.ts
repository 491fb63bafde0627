import { expect, test } from '@jest/globals';
import { frame, rectangle, vector } from '../../playground/figma/index.js';
import { CARD, expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

test('select, preview, Enter: a grown layer lies behind its source, in its style if asked', async () => {
  const { playground, distance, choose, shows } = await open();
  await playground.select('Card');
  await shows(/^8 nodes · [\d.]+ m?s$/);
  await choose('Joins', 'Miter');
  await choose('Style', 'As source');
  await distance.fill('5');
  await distance.press('Enter');

  const [made, ...others] = await playground.newLayers();
  const card = await playground.node('Card');
  expect(others).toEqual([]);
  expect(made).toMatchObject({
    name: 'Card offset +5',
    type: 'VECTOR',
    vertexCount: 4,
    index: card.index - 1,
    fills: card.fills,
  });
  expectBounds(made, 95, 45, 90, 50);
  expectBounds(card, 100, 50, 80, 40);
  await shows('Added and selected “Card offset +5”.');
  expect((await playground.state()).undoSteps).toBe(1);
  expect(playground.page.workers()).not.toEqual([]);
});

test('a shrunk layer lies above its source', async () => {
  const { playground, distance, button } = await open();
  await playground.select('Card');
  await distance.fill('-2,5');
  await button('Apply').click();
  const [made] = await playground.newLayers();
  expectBounds(made, 102.5, 52.5, 75, 35);
  expect(made.index).toBe((await playground.node('Card')).index + 1);
});

test('inside a rotated frame, each corner lands where it should', async () => {
  const { playground, distance, choose, shows } = await open({
    layers: [frame({ name: 'Tilted', x: 500, y: 300, width: 300, height: 200, rotation: 30 }, [CARD])],
  });
  await playground.select('Card');
  await choose('Joins', 'Miter');
  await shows(/^4 nodes/);
  await distance.press('Enter');

  const [made] = await playground.newLayers();
  expect(made).toMatchObject({ parent: { name: 'Tilted' }, vertexCount: 4 });
  const points = [...made.pagePath.matchAll(/[ML] (\S+) (\S+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  // Figma's rotation is anticlockwise on screen.
  const [cos, sin] = [Math.sqrt(3) / 2, 1 / 2];
  for (const x of [92, 188])
    for (const y of [42, 98])
      expect(points).toContainEqual([
        expect.closeTo(500 + cos * x + sin * y, 2),
        expect.closeTo(300 - sin * x + cos * y, 2),
      ]);
});

test('an open path is outlined with the chosen caps', async () => {
  const { playground, panel, distance, choose } = await open({
    layers: [vector('M 0 0 L 60 0', { name: 'Rule', x: 10, y: 20 })],
  });
  await playground.select('Rule');
  await panel.getByText('More options').click();
  await choose('Measure from', 'Path');
  await choose('Caps', 'Butt');
  await distance.press('Enter');
  const [made] = await playground.newLayers();
  expect(made).toMatchObject({ name: 'Rule outline 8', vertexCount: 4 });
  expectBounds(made, 10, 12, 60, 16);
});

test('several layers, separately and as one shape', async () => {
  const { playground, distance, choose, shows } = await open({ layers: [CARD, { ...CARD, name: 'Twin', x: 190 }] });
  await playground.select('Card', 'Twin');
  await choose('Joins', 'Miter');
  await shows(/^2 layers · 8 nodes/);
  await choose('Layers', 'As one shape');
  await shows(/^4 nodes/);
  await distance.press('Enter');
  const made = await playground.newLayers();
  expect(made).toMatchObject([{ index: 0 }]);
  expectBounds(made[0], 92, 42, 186, 56);
});

test('strokes count as they are painted, and holes can be filled', async () => {
  const hollow = rectangle({ ...CARD, fills: [], stroke: '#000000', strokeWeight: 4, strokeAlign: 'OUTSIDE' });
  const { playground, panel, distance, choose, shows } = await open({ layers: [hollow] });
  await playground.select('Card');
  await choose('Joins', 'Miter');
  await panel.getByText('More options').click();
  await shows(/^8 nodes/);
  await panel.getByLabel('Fill holes').check();
  await shows(/^4 nodes/);
  await distance.press('Enter');
  expectBounds((await playground.newLayers())[0], 88, 38, 104, 64);
});

test('a shape that shrinks to nothing gets a line, and a hostile name stays text', async () => {
  const name = '<img src=x onerror=alert()>';
  const { playground, panel, distance, button, shows } = await open({ layers: [{ ...CARD, name }] });
  await playground.select(name);
  await distance.fill('-21');
  await shows(`“${name}” shrinks to nothing.`);
  expect(await panel.locator('img').count()).toBe(0);
  expect(await button('Apply').isDisabled()).toBe(true);
  await distance.fill('1');
  await distance.press('Enter');
  expect((await playground.newLayers())[0].name).toBe(`${name} offset +1`);
});
