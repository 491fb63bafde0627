import { expect, test } from '@jest/globals';
import { jetAt } from '../../../core/curve/bezier.js';
import { readPath } from '../../../core/curve/read-path.js';
import { computeEnclose } from '../../../tools/enclose/compute.js';
import { ENCLOSE_SCHEMA } from '../../../tools/enclose/settings.js';
import { Sources } from '../../../tools/sources/sources.js';
import { computing } from '../compute.js';
import { layer } from '../layers.js';

const compute = computing(computeEnclose, ENCLOSE_SCHEMA);
const DROP = 'M 0 0 L 40 0 C 70 0 70 50 40 50 C 20 50 30 20 0 30 L 0 0 Z';
const WAVE = 'M 0 0 C 30 40 60 -40 90 0';

function placed(name, data, at = 0, fillRule = 'nonzero') {
  const transform = [
    [1, 0, at],
    [0, 1, at],
  ];
  return layer(name, data, { parts: [{ transform, filled: true, paths: [{ data, fillRule }], clips: [] }] });
}

const samples = (data) =>
  readPath(data).contours.flatMap(({ segments }) =>
    segments.flatMap((s) => Array.from({ length: 65 }, (_, i) => jetAt(s, i / 64))),
  );

/** The winding number of an item's polygons round a page point, after rounding their page coordinates to float32. */
function storedWinding({ pathData }, origin) {
  const edges = readPath(pathData).contours.flatMap(({ segments }) =>
    segments.map(({ points }) => points.map((value, i) => Math.fround(value + (i % 2 ? origin.y : origin.x)))),
  );
  return (x, y) =>
    edges.reduce((sum, [ax, ay, bx, by]) => {
      const crosses = ay > y !== by > y && ax + ((y - ay) / (by - ay)) * (bx - ax) > x;
      return sum + (crosses ? Math.sign(by - ay) : 0);
    }, 0);
}

const KINDS = [
  { polygon: 'outside' },
  { polygon: 'outside', polygonBy: 'points', points: 20 },
  { polygon: 'inside' },
  { family: 'sleeve' },
  { family: 'pieces', level: 3 },
  { family: 'pieces', stripsBy: 'width', pieces: 'affine' },
  { family: 'pieces', pieces: 'boxes' },
  { family: 'pieces', pieces: 'hulls', level: 3 },
];

test.each(KINDS.flatMap((kind) => [0.3, 70000.3].map((at) => [kind, at])))(
  '%j at %d survives float32',
  async (kind, at) => {
    for (const data of [DROP, 'M 0 0 L 40 0 L 40 20 L 0 20 L 0 0 Z']) {
      const source = placed('Drop', data, at);
      const { items, data: measures } = await compute([source], { ...kind, width: 0.3 });
      expect(items).toHaveLength(1);
      const winding = storedWinding(items[0], new Sources([source]).origin);
      const inner = kind.polygon === 'inside';
      expect(samples(data).filter(({ x, y }) => (winding(x + at, y + at) === 0) !== inner)).toEqual([]);
      if (kind.polygon) expect(winding(at + 20, at + 10)).toBe(1);
      if (kind.points) expect(measures.points).toBeLessThanOrEqual(kind.points);
      else if (kind.family !== 'pieces' || kind.stripsBy) expect(measures.width).toBeLessThanOrEqual(0.3 + 1e-12);
    }
  },
);

test('a width that Figma cannot hold is refused', async () => {
  await expect(compute([placed('Far', DROP, 70000)], { width: 0.01 })).rejects.toThrow(/“Far”.*cannot hold.*Use 0.2/);
});

test('a rectangle is its own polygon, with its area', async () => {
  for (const polygon of ['outside', 'inside', 'best'])
    expect((await compute([layer('Card')], { polygon })).data).toMatchObject({
      points: 4,
      area: expect.closeTo(800, -1),
    });
});

test('an open path has an outer polygon, an open best fit, and no inside', async () => {
  const wave = [placed('Wave', WAVE, 0, 'none')];
  expect((await compute(wave)).items).toMatchObject([
    { form: 'area', layer: { name: 'Wave outer polygon', placement: 'behind' } },
  ]);
  for (const values of [{ polygon: 'best' }, { family: 'sleeve', sleeve: 'middle' }])
    expect((await compute(wave, values)).items).toMatchObject([
      { form: 'line', pathData: expect.not.stringContaining('Z') },
    ]);
  expect(await compute(wave, { polygon: 'inside' })).toMatchObject({
    items: [],
    notice: { text: expect.stringMatching(/no inside/) },
  });
});

test('an inner polygon that vanishes says so', async () => {
  const { notice } = await compute([placed('Drop', DROP)], { polygon: 'inside', width: 100 });
  expect(notice.text).toMatch(/Nothing is left inside “Drop”/);
});
