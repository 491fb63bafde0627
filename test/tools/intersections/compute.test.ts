import { expect, test } from '@jest/globals';
import { loadSettings } from '../../../tools/common/settings.js';
import { computeIntersections } from '../../../tools/intersections/compute.js';
import { toCsv, toJson } from '../../../tools/intersections/export.js';
import { INTERSECTIONS_SCHEMA } from '../../../tools/intersections/settings.js';
import { sortFindings } from '../../../tools/intersections/sort.js';
import { wordsFor } from '../../../tools/intersections/words.js';
import { Sources } from '../../../tools/sources/sources.js';
import { layer } from '../layers.js';

function compute(layers, values = {}) {
  const steps = async (items, step) => items.map((item) => step(item, () => {}));
  return computeIntersections(loadSettings(INTERSECTIONS_SCHEMA, { values }), { sources: new Sources(layers), steps });
}

function path(name, data, x = 0, y = 0) {
  const transform = [
    [1, 0, Math.fround(x)],
    [0, 1, Math.fround(y)],
  ];
  return layer(name, '', { parts: [{ transform, filled: false, paths: [{ data, fillRule: 'none' }], clips: [] }] });
}

const art = (at = 0) => [
  path('Base', 'M0 0H500', at, at),
  path('Post', 'M0 0V20', at + 10, at - 10),
  path('Slope', 'M0 0L80 .2', at + 20, at - 0.1),
  path('Bowl', 'M0 0Q20 20.6 40 0', at + 120, at - 10.3),
  path('Twin', 'M0 0H50', at + 200, at),
  path('Short', 'M0 0V20', at + 300, at + 0.2),
];

test.each([0, 1000.37, -16_000.11])('the verdicts are the same at %d px', async (at) => {
  const { data, notice } = await compute(art(at));
  expect(sortFindings(data, { column: 'Finding', reversed: false }).map((each) => wordsFor(each).join(': '))).toEqual([
    '0.2 px gap: the paths do not meet',
    'Fragile: moving a point 0.01 px moves this 4 px',
    'Overlapping: for 50 px',
    'Touching: the paths are tangent',
    'Solid: crosses at 90°',
  ]);
  expect(notice).toBeUndefined();
});

test('far out, the rounding of positions is named', async () => {
  expect((await compute(art(100_000))).notice.text).toContain('steps of 0.008 px');
});

test('a path meets itself only if that is asked for', async () => {
  const bow = [path('Bow', 'M0 0L10 10V0L0 10')];
  expect((await compute(bow)).markers).toEqual([{ x: expect.closeTo(5), y: expect.closeTo(5), glyph: 'dot' }]);
  expect(await compute(bow, { self: false })).toMatchObject({ items: [], notice: { tone: 'hint' } });
});

test('an edge between two regions does not overlap itself', async () => {
  const paths = ['M0 0H9V9H0Z', 'M9 0H18V9H9Z'].map((data) => ({ data, fillRule: 'nonzero' }));
  const { data } = await compute([layer('Domino', '', { parts: [{ ...layer('').parts[0], paths }] })]);
  expect(data.map(({ verdict }) => verdict)).toEqual(['touching', 'touching']);
});

test('paths are split at contacts and at the ends of overlaps, but not at gaps', async () => {
  const [base, post, , , twin, short] = art();
  const { items } = await compute([base, post, twin, short], { output: 'split' });
  const ofBase = items.filter((item) => item.layer?.styleSourceId === base.id);
  expect(ofBase.map(({ pathData }) => pathData)).toEqual([
    'M -200 0 L -190 0',
    'M -190 0 L 0 0',
    'M 0 0 L 50 0',
    'M 50 0 L 300 0',
  ]);
  expect(items.filter((item) => item.layer)).toHaveLength(8);
});

test('exports keep names as text, and Infinity', async () => {
  const { data } = await compute([path('=SUM(1,"2")\n@x', 'M-9 0H9'), path('007', 'M-5 -5Q0 5 5 -5')]);
  const csv = toCsv(data);
  expect(csv).toContain(`,"'=SUM(1,""2"")\n'@x",0,`);
  expect(csv).toContain(`,"'007",0,`);
  expect(JSON.parse(toJson(data))).toMatchObject([
    { layerA: '=SUM(1,"2")\n@x', kind: 'tangent', condition: 'Infinity' },
  ]);
});
