import { expect, test } from '@jest/globals';
import { weightTool } from '../../../tools/weight/tool.js';
import { flatten } from '../../support/flatten.js';
import { circle, contourCount, rectangle } from '../../support/paths.js';
import { computing } from '../compute.js';
import { layer } from '../layers.js';

const compute = (layers, values) =>
  computing(weightTool.compute, weightTool.schema)(layers, { keepsGaps: true, ...values });

/** One layer with a colour for each path, bottom first. */
function coloured(...paths: string[]) {
  const parts = paths.flatMap((data) => layer('', data).parts);
  const looks = paths.map((_, i) => ({
    fills: [{ color: `#00000${i}`, opacity: 1 }],
    strokes: [],
    strokeWeight: 1,
    size: 1,
  }));
  return layer('Art', '', { parts, looks });
}

async function boxes(art, settings) {
  const { items } = await compute([art], settings);
  return items.map(({ pathData }) => {
    const values = flatten(pathData, 0.001).flat();
    const [xs, ys] = [0, 1].map((axis) => values.filter((_, i) => i % 2 === axis));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)].map(
      (at) => Math.round(10 * at) / 10 + 0,
    );
  });
}

const LIGHTER = { direction: 'lighter', amount: 2, gap: 1 };

test('colours that touched still touch', async () => {
  expect(await boxes(coloured(rectangle(0, 0, 30, 40), rectangle(30, 0, 60, 40)), LIGHTER)).toEqual([
    [2, 2, 30, 38],
    [30, 2, 58, 38],
  ]);
});

test('an eye stays, and so does most of a rim that is thinner than the amount', async () => {
  const art = coloured(rectangle(0, 0, 60, 60), circle(30, 30, 1.5), rectangle(0, 0, 60, 1.6));
  const [, eye, rim] = await boxes(art, LIGHTER);
  expect(eye).toEqual([28.5, 28.5, 31.5, 31.5]);
  expect(rim[3] - rim[1]).toBeGreaterThan(1.6 / 2);
});

test('an outline over a fill thins from both sides', async () => {
  const art = coloured(circle(0, 0, 45), `${circle(0, 0, 50)} ${circle(0, 0, 40, 0)}`);
  const { items } = await compute([art], LIGHTER);
  const radii = flatten(items[1].pathData, 0.001).map(([x, y]) => Math.round(Math.hypot(x, y)));
  expect(radii.sort()).toEqual([42, 48]);
});

test('a gap between two colours stays open', async () => {
  const [left, right] = await boxes(coloured(rectangle(0, 0, 30, 40), rectangle(33, 0, 60, 40)), { amount: 2, gap: 1 });
  expect([left[2], right[0]]).toEqual([31, 32]);
});

test('a wheel that only touches its cart stays on', async () => {
  const { items } = await compute([layer('Cart', `${rectangle(0, 0, 60, 40)} ${circle(20, 50.01, 10)}`)], LIGHTER);
  const ys = flatten(items[0].pathData, 0.001).flatMap((line) => line.filter((_, i) => i % 2 === 1));
  expect([contourCount(items[0].pathData), ys.some((y) => Math.abs(y - 40.01) < 0.1)]).toEqual([2, true]);
});

test('the width of the strokes is told, before and after', async () => {
  const { data } = await compute([layer('L', 'M 0 0 H 2 V 18 H 20 V 20 H 0 Z')], { amount: 0.25 });
  expect(data.widths).toEqual([expect.closeTo(2, 3), expect.closeTo(2.5, 3)]);
});

test.each([
  [{ direction: 'bolder' }, 'Art bolder 0.5'],
  [{ direction: 'lighter' }, 'Art lighter 0.5'],
  [{ direction: 'lighter', keepsGaps: false }, 'Art offset -0.5'],
])('%j is named “%s”', async (settings, name) => {
  const { items } = await compute([layer('Art', rectangle(0, 0, 30, 40))], { amount: 0.5, ...settings });
  expect(items.map((item) => item.layer.name)).toEqual([name]);
});
