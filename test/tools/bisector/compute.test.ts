import { expect, test } from '@jest/globals';
import { readPath } from '../../../core/curve/read-path.js';
import { controlBounds } from '../../../core/curve/shape.js';
import { computeBisector } from '../../../tools/bisector/compute.js';
import { BISECTOR_SCHEMA } from '../../../tools/bisector/settings.js';
import { computing } from '../compute.js';
import { layer } from '../layers.js';

const compute = computing(computeBisector, BISECTOR_SCHEMA);
const box = (x0, x1) => `M ${x0} 0 L ${x1} 0 L ${x1} 40 L ${x0} 40 Z`;
const boundsOf = ({ pathData }) => controlBounds([readPath(pathData)]);

test('edges hidden inside a fill do not count', async () => {
  const values = { pointX: 0.1, pointY: 0 };
  const [whole] = (await compute([layer('Whole', box(0, 100))], values)).items;
  const [parts] = (await compute([layer('Parts', `${box(0, 55)} ${box(45, 100)}`)], values)).items;
  // Halfway from the point at (60, 20) to each side.
  for (const item of [whole, parts]) {
    const [x0, , x1] = boundsOf(item);
    expect([x0, x1]).toEqual([expect.closeTo(40, 0), expect.closeTo(80, 0)]);
  }
});

test('the point does not stand in for a layer that cannot be used', async () => {
  const slice = layer('Slice', '', { parts: [], problem: 'A slice has no shape.' });
  expect(await compute([layer('Low'), slice])).toMatchObject({ items: [], notice: { text: 'A slice has no shape.' } });
});

test('territories differ in tint, and one proof covers both borders', async () => {
  const layers = [0, 100, 200].map((x) => layer(`At ${x}`, box(x, x + 40)));
  const { items } = await compute(layers, { showProof: true });
  const proof = items.pop();
  expect(new Set(items.map(({ layer }) => layer.color)).size).toBe(3);
  expect(proof).toMatchObject({ role: 'proof', layer: undefined });
  const [x0, , x1] = boundsOf(proof);
  expect(x0).toBeLessThanOrEqual(70);
  expect(x1).toBeGreaterThanOrEqual(170);
});
