import { expect, test } from '@jest/globals';
import { usePanel } from './panel-support.js';

const open = usePanel();

async function openPlot() {
  const app = await open();
  await app.playground.launch({ command: 'plot' });
  await app.shows(/nodes/);
  return { ...app, field: (name: string) => app.panel.getByRole('textbox', { name, exact: true }) };
}

test('a typed formula is written, and the result reopens with it', async () => {
  const { playground, panel, button, field, shows } = await openPlot();
  await field('x(t)').fill('2cos t + <b>');
  expect(await panel.getByRole('alert').count()).toBe(0);
  await field('x(t)').press('Enter');
  expect(await panel.getByRole('alert').locator('mark').textContent()).toBe('<');
  await shows(/Correct the marked formula/);
  expect(await button('Apply').isDisabled()).toBe(true);

  await field('x(t)').fill('2cos t');
  await field('y(t)').fill('sin t');
  await button('Apply').click();
  const [made, ...others] = await playground.newLayers();
  expect(others).toEqual([]);
  expect(made).toMatchObject({ name: 'x = 2cos t, y = sin t', type: 'VECTOR', fills: [] });
  expect(made.bounds.width / made.bounds.height).toBeCloseTo(2, 2);
  expect(made.vertexCount).toBeLessThan(12);

  await playground.select('Card');
  await button('Apply').waitFor();
  await field('x(t)').fill('t');
  await playground.edit(made.id, { x: 700, y: 300 });
  await playground.select(made.id);
  await button('Update').waitFor();
  expect(await field('x(t)').inputValue()).toBe('2cos t');
  const before = (await playground.node(made.id)).bounds;
  await field('Size').fill('200');
  await button('Update').click();
  await shows(/^Updated/);
  const { x, y, width, height } = (await playground.node(made.id)).bounds;
  expect(width).toBeCloseTo(before.width / 2, 0);
  expect(x + width / 2).toBeCloseTo(before.x + before.width / 2, 0);
  expect(y + height / 2).toBeCloseTo(before.y + before.height / 2, 0);
});

test('a surface is orbited, and written as a group of vectors', async () => {
  const { playground, panel, button, choose, field, shows } = await openPlot();
  const { mouse } = playground.page;
  await choose('Plot', 'Surface');
  await panel.getByLabel('Preset').selectOption('Hyperboloid of one sheet');
  await panel.getByText('More options').click();
  await panel.getByLabel('Draw seams in red').check();
  await shows(/layers/);
  const preview = panel.getByRole('application', { name: /Arrow keys orbit/ });
  const zoom = await panel.locator('.zoom span').textContent();
  const { x, y } = await preview.boundingBox();
  await mouse.move(x + 100, y + 70);
  await mouse.down();
  await mouse.move(x + 140, y + 90, { steps: 4 });
  // The quick picture has no layers to count.
  await panel.locator('.summary:empty').waitFor({ state: 'attached' });
  expect(await panel.locator('.zoom span').textContent()).toBe(zoom);
  await mouse.up();
  await preview.press('ArrowLeft');
  expect([await field('Turn').inputValue(), await field('Tilt').inputValue()]).toEqual(['15', '35']);

  await button('Apply').click();
  const [group, ...layers] = await playground.newLayers();
  expect(group).toMatchObject({ name: 'Hyperboloid of one sheet', type: 'GROUP' });
  const seams = layers.pop();
  expect(seams).toMatchObject({ name: 'Seams', fills: [] });
  expect(layers.length).toBeGreaterThan(2);
  expect(layers.length).toBeLessThanOrEqual(8);
  for (const layer of layers) expect(layer).toMatchObject({ type: 'VECTOR', fills: [{ type: 'SOLID' }] });

  await choose('Style', 'Lines');
  await button('Update').click();
  await shows(/^Updated/);
  const names = await Promise.all((await playground.layerIds()).map(async (id) => (await playground.node(id)).name));
  expect(names).toEqual(['Card', group.name, 'Parameter lines', 'Silhouette', 'Seams']);
  expect((await playground.node(seams.id)).name).toBe('Seams');
});
