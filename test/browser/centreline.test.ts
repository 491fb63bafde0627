import { expect, test } from '@jest/globals';
import { vector } from '../../playground/figma/index.js';
import { expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

test('a rectangle gives one stroke, updates to its five segments, and follows its source', async () => {
  const { playground, panel, button, choose, shows } = await open();
  await playground.launch({ command: 'centreline' });
  await playground.select('Card');
  await panel.getByLabel('Stroke weight').getByText('40 px').waitFor();
  await panel.getByText('More options').click();
  await choose('Style', 'As source');
  await button('Apply').click();
  const [made] = await playground.newLayers();
  expect(made).toMatchObject({ name: 'Card centreline', vertexCount: 2, fills: [] });
  expect(made.strokes).toEqual((await playground.node('Card')).fills);
  expect(await playground.page.evaluate((id) => window.playground.session.host.node(id).strokeWeight, made.id)).toBe(
    40,
  );
  expectBounds(made, 120, 70, 40, 0);

  await button('Update').waitFor();
  await panel.getByRole('textbox', { name: 'Trim twigs' }).fill('0');
  await panel.getByLabel('Largest circle', { exact: true }).check();
  await panel.getByText('40 px across').waitFor();
  await button('Update').click();
  await shows(/^Updated/);
  expect((await playground.node(made.id)).vertexCount).toBe(6);
  expect((await playground.node('Largest circle: 40 px')).bounds.height).toBeCloseTo(40, 1);

  await playground.edit('Card', { x: 300 });
  await playground.page.waitForFunction((id) => window.playground.session.host.node(id).x > 299, made.id);
  expectBounds(await playground.node(made.id), 300, 50, 80, 40);
});

test('an open path is told to include its stroke', async () => {
  const wire = vector('M 0 0 L 120 0', { name: 'Wire', stroke: '#0000ff', strokeWeight: 6 });
  const { playground, panel, shows } = await open({ layers: [wire] });
  await playground.launch({ command: 'centreline' });
  await playground.select('Wire');
  await shows(/Turn on “Include visible strokes”/);
  await panel.getByText('More options', { exact: true }).click();
  await panel.getByLabel('Include visible strokes').check();
  await panel.getByLabel('Stroke weight').getByText('6 px').waitFor();
});
