import { expect, test } from '@jest/globals';
import { expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

async function withResult() {
  const app = await open();
  await app.playground.select('Card');
  await app.distance.fill('5');
  await app.distance.press('Enter');
  const [{ id }] = await app.playground.newLayers();
  await app.panel.getByText('Follows “Card”.').waitFor();
  const reaches = (x: number) =>
    app.playground.page.waitForFunction(
      ([id, x]) => Math.abs(window.playground.session.host.node(id as string).x - (x as number)) < 0.01,
      [id, x],
    );
  return { ...app, id, reaches };
}

test('selecting a result reopens its settings, and Update keeps the layer', async () => {
  const { playground, panel, distance, button, shows, id } = await withResult();
  await playground.select('Card');
  await button('Apply').waitFor();
  await distance.fill('30');
  await distance.press('Tab');
  await playground.select(id);
  await button('Update').waitFor();
  expect(await distance.inputValue()).toBe('5');
  await distance.fill('10');
  await button('Update').click();
  await shows('Updated “Card offset +10”.');
  expectBounds(await playground.node(id), 90, 40, 100, 60);
  expect(await playground.layerIds()).toHaveLength(2);

  await button('Use as source').click();
  await button('Apply').click();
  expectBounds((await playground.newLayers())[0], 80, 30, 120, 80);
  await panel.getByText('Follows “Card offset +10”.').waitFor();
  await button('Detach').click();
  await button('Apply').waitFor();
});

test('a result follows its selected source, and later its relaunch button', async () => {
  const { playground, id, reaches } = await withResult();
  await playground.select('Card');
  await playground.edit('Card', { x: 200 });
  await reaches(195);
  await playground.page.getByRole('button', { name: 'Close plugin' }).click();
  await playground.edit('Card', { x: 300 });
  await playground.select(id);
  await playground.page.getByRole('button', { name: 'Update from source' }).click();
  await reaches(295);
  expect(await playground.state()).toMatchObject({ running: false, notifications: ['Updated “Card offset +5”.'] });
});

test('a hand edit is overwritten only after asking', async () => {
  const { playground, panel, distance, button, id, reaches } = await withResult();
  await playground.edit(id, { vectorPaths: [{ windingRule: 'NONZERO', data: 'M 0 0 L 9 0 L 0 9 Z' }] });
  await panel.getByText('Changed by hand').waitFor();
  await distance.fill('10');
  await distance.press('Enter');
  await button('Keep').click();
  expect((await playground.node(id)).vertexCount).toBe(3);
  await button('Update').click();
  await button('Overwrite').click();
  await reaches(90);
  await panel.getByText('Follows “Card”.').waitFor();
});

test('a quick action takes a distance with a unit, and shows no panel', async () => {
  const { playground } = await open();
  const { page } = playground;
  await playground.select('Card');
  await page.getByRole('button', { name: 'Close plugin' }).click();
  await page.keyboard.press('Control+k');
  await page.getByRole('option', { name: 'Offset' }).click();
  // Text that is typed before the hidden panel has loaded may be checked only on Enter.
  await playground.panelLoaded();
  await page.getByRole('combobox', { name: 'Distance' }).fill('wide');
  await page.getByRole('alert').getByText('Offset cannot use “wide”.').waitFor();
  expect(await page.locator('iframe').isVisible()).toBe(false);
  await page.getByRole('combobox', { name: 'Distance' }).fill('2,5 px');
  await page.getByRole('option', { name: '2,5 px' }).click();
  expectBounds((await playground.newLayers())[0], 97.5, 47.5, 85, 45);
  expect(await playground.state()).toMatchObject({ running: false, undoSteps: 1 });
});
