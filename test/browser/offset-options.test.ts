import { expect, test } from '@jest/globals';
import { vector } from '../../playground/figma/index.js';
import { areaOf } from '../support/flatten.js';
import { expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

test('a typed unit is kept, shown and used for the next number', async () => {
  const { playground, panel, distance } = await open();
  const unit = panel.getByRole('combobox', { name: 'Unit' });
  await playground.select('Card');
  await distance.selectText();
  await distance.pressSequentially('25,4 mm');
  await distance.blur();
  expect([await distance.inputValue(), await unit.inputValue()]).toEqual(['25.4', 'mm']);
  await unit.selectOption('in');
  expect(await distance.inputValue()).toBe('1');
  await distance.fill('0,25');
  await distance.press('Enter');
  const [made] = await playground.newLayers();
  expect(made.name).toBe('Card offset +0.25 in');
  expectBounds(made, 82, 32, 116, 76);
});

test('rings make a group, the largest at the bottom', async () => {
  const { playground, panel, distance, choose, shows, switchTo } = await open();
  await playground.select('Card');
  await switchTo('Rings');
  await panel.getByRole('textbox', { name: 'Rings' }).fill('3');
  await choose('Spacing', 'Widening');
  await distance.fill('12');
  await shows(/^3 layers/);
  await distance.press('Enter');
  await playground.newLayers();
  for (const [index, reach] of [12, 6, 2].entries()) {
    const ring = await playground.node(`Card offset +${reach}`);
    expect(ring).toMatchObject({ index, parent: { type: 'GROUP', name: 'Card offset +12 in 3 steps' } });
    expectBounds(ring, 100 - reach, 50 - reach, 80 + 2 * reach, 40 + 2 * reach);
  }
});

test.each([
  ['Left', [10, 12, 68, 48]],
  ['Right', [10, 28, 52, 32]],
])('the %s side of an open path is an open, stroked path', async (side, bounds) => {
  const { playground, panel, distance, choose } = await open({
    layers: [vector('M 0 0 L 60 0 L 60 40', { name: 'Hook', x: 10, y: 20 })],
  });
  await playground.select('Hook');
  await panel.getByText('More options').click();
  await choose('Side', side);
  await distance.press('Enter');
  const [made] = await playground.newLayers();
  expect(made).toMatchObject({ name: `Hook ${side.toLowerCase()} 8`, fills: [], strokes: [{ type: 'SOLID' }] });
  expect(made.pagePath).not.toContain('Z');
  expectBounds(made, ...bounds);
});

test.each([
  ['Outer', -5],
  ['Inner', 1],
  ['Both', -4],
])('rounding %s corners of an L changes its area by that many corners', async (corners, count) => {
  const { playground, panel, choose, switchTo } = await open({
    layers: [vector('M 0 0 L 40 0 L 40 60 L 100 60 L 100 100 L 0 100 Z', { name: 'L', fill: '#ff0000' })],
  });
  await playground.select('L');
  await switchTo('Round corners');
  await choose('Corners', corners);
  const radius = panel.getByRole('textbox', { name: 'Radius', exact: true });
  await radius.fill('10');
  await radius.press('Enter');
  const [made] = await playground.newLayers();
  expect(made.name).toBe('L');
  expect(Math.abs(areaOf(made.pagePath))).toBeCloseTo(6400 + count * (100 - 25 * Math.PI), 0);
});

test('the accuracy is shown, and the proof can be written round the result', async () => {
  const { playground, panel, distance, choose, shows } = await open();
  await playground.select('Card');
  await shows(/^8 nodes/);
  await panel.getByText('More options').click();
  const [, error] = /^Within ([\d.]+) px$/.exec(await panel.getByLabel('Accuracy').innerText());
  expect(Number(error)).toBeGreaterThan(0);
  expect(Number(error)).toBeLessThanOrEqual(0.05);

  await panel.getByLabel('Show proof').check();
  await choose('Joins', 'Miter');
  await shows('The proof is for round joins and caps');
  await choose('Joins', 'Round');
  await panel.getByLabel('Add as a layer').check();
  await distance.press('Enter');
  expect(await playground.newLayers()).toHaveLength(2);
  const { bounds, fills } = await playground.node('Card proof');
  expect(fills).toEqual([]);
  for (const margin of [92 - bounds.x, 42 - bounds.y, bounds.x + bounds.width - 188, bounds.y + bounds.height - 98]) {
    expect(margin).toBeGreaterThanOrEqual(0);
    expect(margin).toBeLessThan(3);
  }
});
