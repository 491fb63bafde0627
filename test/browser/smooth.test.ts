import { expect, test } from '@jest/globals';
import { vector } from '../../playground/figma/index.js';
import { EdgeSet, edgesOf } from '../support/edge-set.js';
import { flatten } from '../support/flatten.js';
import { usePanel } from './panel-support.js';

const open = usePanel();
const pointsOf = ({ pagePath }) => {
  const { edges } = new EdgeSet(edgesOf(flatten(pagePath, 0.01), false));
  return Array.from({ length: edges.length / 4 }, (_, i) => [edges[4 * i], edges[4 * i + 1]]);
};
const distanceFrom = ({ pagePath }) => {
  const set = new EdgeSet(edgesOf(flatten(pagePath, 0.01), false));
  return ([x, y]) => set.distance(x, y);
};

test('a jagged path is smoothed within its width, and the result follows it', async () => {
  const jags = Array.from({ length: 41 }, (_, i) => `${5 * i} ${(30 * Math.sin(i / 6) + 2 * (i % 2)).toFixed(3)}`);
  const { playground, panel, button, choose } = await open({
    layers: [vector(`M ${jags.join(' L ')}`, { name: 'Jagged' })],
  });
  await playground.launch({ command: 'smooth-curve' });
  await playground.select('Jagged');
  await choose('Curve', 'Along it');
  await panel.getByRole('textbox', { name: 'Within' }).fill('4');
  await button('Apply').click();
  const [made] = await playground.newLayers();
  expect(made).toMatchObject({ name: 'Jagged smooth 4', fills: [] });
  expect(made.vertexCount).toBeLessThan(10);
  expect(Math.max(...pointsOf(made).map(distanceFrom(await playground.node('Jagged'))))).toBeLessThanOrEqual(4);

  await playground.edit('Jagged', { x: 300 });
  await playground.page.waitForFunction((id) => window.playground.session.host.node(id).x > 290, made.id);
});

test('a curve runs between two walls, and a blockage is shown', async () => {
  const wall = (name, y) => vector('M 0 40 L 60 0 L 120 40 L 180 0', { name, x: 0, y });
  const { playground, button, choose, shows } = await open({ layers: [wall('Upper', 0), wall('Lower', 30)] });
  await playground.launch({ command: 'smooth-curve' });
  await choose('Curve', 'Between two');
  await playground.select('Upper');
  await shows(/Select two paths as walls/);
  await playground.select('Upper', 'Lower');
  await button('Apply').click();
  const [made] = await playground.newLayers();
  const upper = (x) => (2 / 3) * Math.abs((x % 120) - 60);
  for (const [x, y] of pointsOf(made)) expect(Math.abs(y - upper(x) - 15)).toBeLessThan(15);

  await playground.edit('Lower', { x: 60 });
  await playground.select('Upper', 'Lower');
  await shows(/the walls meet at the red cross/);
});
