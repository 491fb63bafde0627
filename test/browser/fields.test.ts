import { expect, test } from '@jest/globals';
import { expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

test('a length field works out a sum, with no complaint while it is half typed', async () => {
  const { playground, panel, distance } = await open({ storage: {} });
  await playground.select('Card');
  await distance.pressSequentially('4*');
  expect(await panel.getByRole('alert').count()).toBe(0);
  await playground.page.keyboard.type('2');
  await panel.locator('.primary:enabled').waitFor();
  await distance.press('Enter');
  const [made] = await playground.newLayers();
  expect(made.name).toBe('Card offset +8');
  expectBounds(made, 92, 42, 96, 56);
});

test('a colour field takes a name, and refuses a word that is none', async () => {
  const { playground, panel, shows } = await open();
  const colour = panel.getByRole('textbox', { name: 'Colour', exact: true });
  await playground.select('Card');
  await shows(/^8 nodes/);
  await colour.fill('tealish');
  await colour.press('Enter');
  await panel.getByRole('alert').getByText('a name such as teal').waitFor();
  expect(await playground.layerIds()).toHaveLength(1);
  await colour.fill('Teal');
  await colour.press('Enter');
  const half = expect.closeTo(128 / 255, 3);
  expect(await playground.newLayers()).toMatchObject([{ fills: [{ color: { r: 0, g: half, b: half } }] }]);
  expect(await colour.inputValue()).toBe('008080');
});
