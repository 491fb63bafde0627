import { expect, test } from '@jest/globals';
import { offsetTool } from '../../../tools/offset/tool.js';
import { ringsTool } from '../../../tools/rings/tool.js';
import { roundCornersTool } from '../../../tools/round-corners/tool.js';
import { Sources } from '../../../tools/sources/sources.js';
import { computing } from '../compute.js';
import { layer } from '../layers.js';

const [compute, rings, round] = [offsetTool, ringsTool, roundCornersTool].map((tool) =>
  computing(tool.compute, tool.schema),
);

const LOW = layer('Low');
const HIGH = layer('High', 'M 40 0 L 140 0 L 140 20 L 40 20 L 40 0 Z');
const LARGE = layer('Large', 'M 0 0 L 99 0 L 99 99 L 0 99 L 0 0 Z');

test('grown layers go behind their sources', async () => {
  const { items, notice } = await compute([LOW, HIGH], { distance: 2, join: 'miter' });
  expect(notice).toBeUndefined();
  expect(items).toMatchObject([
    { nodes: 4, layer: { name: 'Low offset +2', anchorId: LOW.id, placement: 'behind', paint: 'fill' } },
    { nodes: 4, layer: { name: 'High offset +2', anchorId: HIGH.id, placement: 'behind', paint: 'fill' } },
  ]);
});

test('one shape goes behind the bottom layer when grown, and above the top one when shrunk', async () => {
  const grown = await compute([LOW, HIGH], { distance: 2, join: 'miter', layers: 'united' });
  const shrunk = await compute([LOW, HIGH], { distance: -2, layers: 'united' });
  expect(grown.items).toMatchObject([{ nodes: 4, layer: { anchorId: LOW.id, sourceIds: [LOW.id, HIGH.id] } }]);
  expect(shrunk.items).toMatchObject([{ nodes: 4, layer: { anchorId: HIGH.id, placement: 'above' } }]);
});

test('layers that vanish or cannot be used are named, and the rest go on', async () => {
  const slice = layer('Slice', '', { parts: [], problem: 'A slice has no shape.' });
  const { items, notice } = await compute([LOW, slice, LARGE], { distance: -15 });
  expect(items.map((item) => item.layer?.anchorId)).toEqual([LARGE.id]);
  expect(notice?.text).toBe('“Low” shrinks to nothing. Try a distance nearer to 0. A slice has no shape.');
});

test('an error names its layer', async () => {
  await expect(compute([LOW, layer('Broken', 'M 0 0 L')], {})).rejects.toThrow(/^“Broken”: /);
});

test('figures are kept, so that core keeps its trees', () => {
  const sources = new Sources([LOW, HIGH]);
  const read = () => sources.figure([LOW, HIGH], { includeStrokes: false });
  expect(read()).toBe(read());
});

test('a crack between the pieces of a stroke leaves no notch, however fine the tolerance', async () => {
  const data = 'M 0 0 L 20 0 L 20 4 L 0 4 Z M 20.003 0 L 40 0 L 40 4 L 20.003 4 Z';
  const stroke = { paths: [{ data, fillRule: 'nonzero' }], align: 'center' };
  const line = layer('Line', '', { parts: [{ ...LOW.parts[0], filled: false, stroke }] });
  const { items } = await compute([line], { distance: -1, includeStrokes: true, tolerance: 0.001 });
  expect(items[0].pathData).toBe('M 1 1 L 39 1 L 39 3 L 1 3 Z');
});

test.each([
  ['even', [12, 8, 4]],
  ['widening', [12, 6, 2]],
  ['narrowing', [12, 10, 6]],
])('%s rings are stacked largest first, and build up their colour in equal steps', async (spacing, distances) => {
  const { items } = await rings([LOW], { distance: 12, steps: 3, spacing });
  expect(items.map((item) => item.layer.name)).toEqual(distances.map((distance) => `Low offset +${distance}`));
  let clear = 1;
  const cover = items.map((item) => 1 - (clear *= 1 - item.layer.opacity));
  expect(cover).toEqual([0.25, 0.5, 0.75].map((share) => expect.closeTo(share)));
});

test('shrunk rings lighten their source, and those with no room are counted', async () => {
  const { items, notice } = await rings([LOW], { distance: -12, steps: 3 });
  expect(items.map((item) => item.layer)).toMatchObject([
    { name: 'Low offset -4', color: '#ffffff', placement: 'above' },
    { name: 'Low offset -8', color: '#ffffff', placement: 'above' },
  ]);
  expect(notice?.text).toBe('There is room for only 2 of the 3 results.');
});

test('a radius that leaves nothing is explained', async () => {
  const { notice } = await round([LOW], { method: 'melt', radius: 11 });
  expect(notice?.text).toBe('“Low” is too thin for this radius. Try a smaller one.');
});

test('a proof stays small however long the outline, and is not written unless asked', async () => {
  const bars = Array.from({ length: 200 }, (_, i) => `M ${5 * i} 0 h 2 v 900 h -2 Z`).join(' ');
  const { items } = await compute([layer('Bars', bars)], { distance: 0.5, showProof: true });
  expect(items[1]).toMatchObject({ role: 'proof', layer: undefined });
  expect(items[1].nodes / 4).toBeLessThan(12_000);
});

test('a needle of no visible width is not outlined', async () => {
  const stray = layer('Stray', 'M 0 0 L 40 0 L 40 20 L 0 20 L 0.001 0.001 L -30 -20 Z');
  const { items } = await compute([stray], { distance: 2 });
  expect(Math.min(...items[0].pathData.match(/-?[\d.]+/g).map(Number))).toBeCloseTo(-2, 1);
});
