import { expect, test } from '@jest/globals';
import { ellipse, rectangle } from '../../playground/figma/index.js';
import { CARD, expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

test('a point is typed, dragged and nudged, and its bisector follows the source', async () => {
  const disc = ellipse({ name: 'Disc', x: 100, y: 100, width: 100, height: 100, fill: '#ff0000' });
  const { playground, panel, switchTo } = await open({ layers: [disc] });
  const { page } = playground;
  await switchTo('Bisector');
  await playground.select('Disc');
  const [x, y] = ['Point X', 'Point Y'].map((name) => panel.getByRole('textbox', { name }));
  await x.fill('150');
  await y.fill('150');
  await panel.locator('footer[data-work=idle]').waitFor();

  const handle = panel.getByRole('application', { name: /^Point/ });
  const before = (await handle.boundingBox())!;
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(before.x + before.width / 2 + 40, before.y + before.height / 2, { steps: 4 });
  await page.mouse.up();
  await panel.locator('footer[data-work=idle]').waitFor();
  expect(Math.abs((await handle.boundingBox())!.x - before.x - 40)).toBeLessThan(1);
  expect(Number(await x.inputValue())).toBeGreaterThan(155);
  await page.keyboard.press('ArrowDown');
  expect(Number(await y.inputValue())).toBeGreaterThan(150);

  // An ellipse with its foci at the centre and the point, and the circle's radius as its long axis.
  await x.fill('180');
  await y.fill('150');
  await y.press('Enter');
  const [made] = await playground.newLayers();
  expect(made).toMatchObject({ name: 'Disc bisector', fills: [] });
  const near = (value) => expect.closeTo(value, 0.7);
  expect(made.bounds).toMatchObject({ x: near(140), y: near(130), width: near(50), height: near(40) });

  await playground.edit('Disc', { x: 400 });
  await page.waitForFunction((id) => Math.abs(window.playground.session.host.node(id).x - 440) < 0.1, made.id);
});

test('two layers give a line with its proof, and three a group of territories', async () => {
  const box = (name, x) => rectangle({ name, x, y: 50, width: 80, height: 40 });
  const { playground, panel, button, switchTo } = await open({ layers: [CARD, box('Next', 220), box('Last', 420)] });
  await switchTo('Bisector');
  await playground.select('Card', 'Next');
  await panel.getByText('More options').click();
  await panel.getByLabel('Show proof').check();
  await panel.getByLabel('Add as a layer').check();
  await button('Apply').click();
  const made = await playground.newLayers();
  expect(made.map(({ name }) => name).sort()).toEqual(['2 layers bisector', '2 layers proof']);
  expectBounds(await playground.node('2 layers bisector'), 200, 0, 0, 140);

  await playground.select('Card', 'Next', 'Last');
  await panel.getByText('A territory for each of 3 layers').waitFor();
  await panel.getByLabel('Show proof').uncheck();
  await button('Apply').click();
  const [group, , middle] = await playground.newLayers();
  expect(group).toMatchObject({ type: 'GROUP', name: '3 layers territories', index: 0 });
  expect(middle.name).toBe('Next territory');
  expectBounds(middle, 200, -50, 160, 240);
});
