import { expect, test } from '@jest/globals';
import { computeCentreline } from '../../../tools/centreline/compute.js';
import { CENTRELINE_SCHEMA } from '../../../tools/centreline/settings.js';
import { computing } from '../compute.js';
import { layer } from '../layers.js';

const compute = computing(computeCentreline, CENTRELINE_SCHEMA);

test('a square is one dot, as wide as it is', async () => {
  const { items, markers } = await compute([layer('Square', 'M 0 0 L 20 0 L 20 20 L 0 20 Z')]);
  expect(items).toMatchObject([{ nodes: 1, layer: { network: true, strokeWeight: 20, paint: 'fill' } }]);
  expect(markers).toEqual([{ x: expect.closeTo(10), y: expect.closeTo(10), glyph: 'dot' }]);
});

test('the neck and the largest circle of a dumbbell are marked in one group', async () => {
  const bell = layer('Bell', 'M 0 0 H 30 V 12 H 60 V 5 H 80 V 25 H 60 V 18 H 30 V 30 H 0 Z');
  const { items } = await compute([bell], { markThinnest: true, markLargest: true });
  expect(items.slice(1).map(({ layer }) => [layer.group, layer.name])).toEqual([
    ['Bell widths', 'Thinnest place: 6 px'],
    ['Bell widths', expect.stringMatching(/^Largest circle: 30 px/)],
  ]);
});
