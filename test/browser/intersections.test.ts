import { expect, test } from '@jest/globals';
import { frame, group, rectangle, vector } from '../../playground/figma/index.js';
import { CARD, expectBounds, usePanel } from './panel-support.js';

const open = usePanel();
const WIRE = vector('M 0 0 L 120 0', { name: 'Wire', x: 80, y: 60, stroke: '#0000ff', strokeWeight: 3 });

async function inspect(layers, ...names: string[]) {
  const opened = await open({ layers });
  await opened.switchTo('Intersections');
  await opened.playground.select(...names);
  return { ...opened, rows: opened.panel.getByRole('listbox').getByRole('option') };
}

test('select, zoom to a row, copy, and write markers that follow their source', async () => {
  const { playground, panel, button, rows } = await inspect([CARD, WIRE], 'Card', 'Wire');
  await button('X').click();
  await button('X').click();
  await rows.first().getByText('180, 60').click();
  expect(await rows.allInnerTexts()).toEqual(
    Array(2).fill(expect.stringMatching(/^Solid: crosses at 90°[^]*Card × Wire/)),
  );
  const centred = (x) =>
    playground.page.waitForFunction((at) => {
      const { center } = window.playground.session.host.viewport;
      return Math.hypot(center.x - at, center.y - 60) < 1e-6;
    }, x);
  await centred(180);
  await playground.page.keyboard.press('ArrowDown');
  await playground.page.keyboard.press('Enter');
  await centred(100);

  await button('Copy JSON').click();
  await button('Copied').waitFor();
  await playground.page.context().grantPermissions(['clipboard-read']);
  const copied = JSON.parse(await playground.page.evaluate(() => navigator.clipboard.readText()));
  expect(copied).toMatchObject([180, 100].map((x) => ({ x: expect.closeTo(x), layerA: 'Card', layerB: 'Wire' })));

  await button('Apply').click();
  const [made, ...markers] = await playground.newLayers();
  expect(made).toMatchObject({ type: 'GROUP', name: 'Wire and 1 more intersections' });
  expect(markers.map(({ name }) => name)).toEqual(Array(2).fill('Solid: crosses at 90°'));
  const [left, right] = markers.sort((a, b) => a.bounds.x - b.bounds.x);
  expectBounds(left, 98.8, 58.8, 2.4, 2.4);
  expectBounds(right, 178.8, 58.8, 2.4, 2.4);

  await playground.edit('Wire', { y: 80 });
  await playground.page.waitForFunction((id) => window.playground.session.host.node(id).y > 70, made.id);
  await panel.getByText('180, 80').waitFor();
  expectBounds(await playground.node(left.id), 98.8, 78.8, 2.4, 2.4);
});

test('the contents of a group are split, each in its own stroke', async () => {
  const post = vector('M 0 0 L 0 40', { name: 'Post', x: 100, y: 50, stroke: '#00ff00' });
  const { playground, button, choose, rows } = await inspect([group({ name: 'Fence' }, [WIRE, post])], 'Fence');
  await rows.getByText('Wire × Post').waitFor();
  await choose('Make', 'Split paths');
  await button('Apply').click();
  const [, ...pieces] = await playground.newLayers();
  const [wireStrokes, postStrokes] = [(await playground.node('Wire')).strokes, (await playground.node('Post')).strokes];
  expect(pieces).toMatchObject([
    { name: 'Wire 1', strokes: wireStrokes },
    { name: 'Wire 2', strokes: wireStrokes },
    { name: 'Post 1', strokes: postStrokes },
    { name: 'Post 2', strokes: postStrokes },
  ]);
  expectBounds(pieces[1], 100, 60, 100, 0);
  expectBounds(pieces[2], 100, 50, 0, 10);
});

test('of 3,600 rows only a few are in the document, and End reaches the last', async () => {
  const lines = (line) => Array.from({ length: 60 }, (_, i) => line(5 * i + 5)).join(' ');
  const layers = [
    vector(
      lines((y) => `M 0 ${y} L 305 ${y}`),
      { name: 'Rows' },
    ),
    vector(
      lines((x) => `M ${x} 0 L ${x} 305`),
      { name: 'Columns' },
    ),
  ];
  const { panel, rows, shows } = await inspect(layers, 'Rows', 'Columns');
  await shows(/^14,400 nodes/);
  await panel.getByRole('listbox').press('End');
  await panel.locator('[aria-selected=true][aria-posinset="3600"]').waitFor();
  expect(await rows.count()).toBeLessThan(20);
});

test('a filled frame that clips says that its contents are left out', async () => {
  const { shows } = await inspect(
    [frame({ name: 'Icon', fill: '#ffffff', clipsContent: true }, [rectangle()])],
    'Icon',
  );
  await shows(/“Icon” is a filled frame that clips/);
});

test('a count filters the list, and a row selects its two layers', async () => {
  const line = (name, path) => vector(path, { name, stroke: '#000000', fill: null });
  const layers = [line('Bar', 'M 0 50 L 200 50'), line('Short', 'M 50 0 L 50 49'), line('Long', 'M 150 0 L 150 100')];
  const { playground, panel, button } = await open({ layers });
  await playground.launch({ command: 'intersections' });
  await playground.select('Bar', 'Short', 'Long');
  await button('Solid crossings: 1').click();
  const rows = panel.getByRole('listbox').getByRole('option');
  expect(await rows.allTextContents()).toEqual([expect.stringContaining('Bar × Long')]);
  await rows.click();
  await panel.getByText(/^A tiny error in the coordinates grows/).waitFor();
  await button('Select layers').click();
  await button('Gaps: 1').waitFor({ state: 'detached' });
  const selected = (await playground.selection()).map(({ name }) => name);
  expect(selected.sort()).toEqual(['Bar', 'Long']);
});
