import { expect, test } from '@jest/globals';
import { vector } from '../../playground/figma/index.js';
import { usePanel } from './panel-support.js';

const open = usePanel();
// The arch is 100 wide and 60 high.
const ARCH = vector('M 0 0 C 0 80 100 80 100 0 L 0 0 Z', { name: 'Arch', fill: '#ff0000' });

test('an outer polygon is written, updated to each other family, and follows its source', async () => {
  const { playground, panel, button, choose, shows } = await open({ layers: [ARCH] });
  await playground.launch({ command: 'enclose' });
  await playground.select('Arch');
  await choose('Set by', 'Nodes');
  await panel.getByRole('textbox', { name: 'Nodes' }).fill('8');
  await panel
    .getByLabel('Result')
    .getByText(/^Gap .* px · [\d,]+ px²/)
    .waitFor();
  await shows(/^[678] nodes/);
  await panel.getByText('More options').click();
  await choose('Style', 'As source');
  await button('Apply').click();
  const [made] = await playground.newLayers();
  const source = await playground.node('Arch');
  expect(made).toMatchObject({ name: 'Arch outer polygon', fills: source.fills });
  expect(made.vertexCount).toBeLessThanOrEqual(8);
  expect(made.pagePath).not.toContain('C');
  expect(made.bounds.y).toBeLessThan(source.bounds.y);
  expect(made.bounds.y + made.bounds.height).toBeGreaterThan(source.bounds.y + 60);

  await button('Update').waitFor();
  await choose('Make', 'Band');
  await button('Update').click();
  await shows(/^Updated “Arch sleeve”/);
  await choose('Make', 'Boxes');
  await panel.getByRole('textbox', { name: 'Detail' }).fill('2');
  await button('Update').click();
  await shows(/^Updated “Arch strips”/);
  // Four rectangles on the curve and one on the line.
  expect(await playground.node(made.id)).toMatchObject({ vertexCount: 20, fills: [] });

  await playground.edit('Arch', { x: 300 });
  await playground.page.waitForFunction((id) => window.playground.session.host.node(id).x > 280, made.id);
  expect((await playground.node(made.id)).bounds.x).toBeLessThan(300);
});
