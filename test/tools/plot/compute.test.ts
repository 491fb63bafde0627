import { expect, test } from '@jest/globals';
import { loadSettings } from '../../../tools/common/settings.js';
import { turned } from '../../../tools/plot/camera.js';
import { computePlot } from '../../../tools/plot/compute.js';
import { ENCLOSURE_EXAMPLES } from '../../../tools/plot/examples.js';
import { READERS, faultOf, readEnd } from '../../../tools/plot/formulas.js';
import { CURVES, SURFACES, presetName } from '../../../tools/plot/presets.js';
import { PLOT_SCHEMA } from '../../../tools/plot/settings.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { computing } from '../compute.js';

const plot = (values) => computing(computePlot, PLOT_SCHEMA)([], values);
const written = async (values) => (await plot(values)).items.filter(({ layer }) => layer);
const distanceTo = ({ pathData }) => {
  const edges = new EdgeSet(edgesOf(flatten(pathData, 0.002), false));
  return (x, y) => edges.distance(x, y);
};

test('a curve is scaled to its window, with y up', async () => {
  const window = { fitWindow: false, left: '0', right: '2', bottom: '0', top: '4' };
  const [curve] = await written({ x: 't', y: 't²', from: '−∞', to: 'inf', size: 400, ...window });
  expect(curve.layer.name).toBe('x = t, y = t²');
  const distance = distanceTo(curve);
  for (let t = 0; t <= 2; t += 0.1) expect(distance(100 * t - 100, 200 - 100 * t * t)).toBeLessThan(0.1);
});

test.each(Object.keys(CURVES))('the preset %s gives one layer of its name', async (name) => {
  expect((await written(CURVES[name])).map(({ layer }) => layer.name)).toEqual([name]);
});

test('every preset and example can be stored, and the defaults are presets', () => {
  const examples = ENCLOSURE_EXAMPLES.map(({ id }) => ({ example: id }));
  for (const values of [...Object.values(CURVES), ...Object.values(SURFACES), ...examples]) {
    expect(loadSettings(PLOT_SCHEMA, { values })).toMatchObject(values);
    for (const key in values) if (key in READERS) expect(faultOf(READERS[key], values[key])).toBeUndefined();
  }
  for (const presets of [CURVES, SURFACES]) expect(presetName(presets, loadSettings(PLOT_SCHEMA, null))).not.toBe('');
});

test('damaged settings fall back one by one', () => {
  const values = { x: 't'.repeat(2001), y: 'cos t', r: 7, color: 'red', yaw: NaN, quality: 'best', seams: 1 };
  expect(loadSettings(PLOT_SCHEMA, { values })).toEqual({ ...loadSettings(PLOT_SCHEMA, null), y: 'cos t' });
});

test('ends may be infinite or small formulas', () => {
  expect(['∞', '-INF', ' − infinity', '2π', '−1/4'].map(readEnd)).toEqual([
    Infinity,
    -Infinity,
    -Infinity,
    2 * Math.PI,
    -0.25,
  ]);
});

test('faults write nothing and say why', async () => {
  expect(faultOf(READERS.x, 't + q').position).toBe(4);
  expect(await plot({ x: 't + q' })).toMatchObject({
    items: [],
    notice: { text: expect.stringMatching(/marked formula/) },
  });
  await expect(plot({ from: '2', to: '1' })).rejects.toThrow(/greater than the first/);
  await expect(plot({ kind: 'surface', xMin: 'wide' })).rejects.toThrow(/box’s x/);
  expect((await plot({ fitWindow: false, left: '3' })).notice.text).toMatch(/No part of the curve/);
});

test('a sphere’s silhouette is a circle of the size, from any side', async () => {
  for (const yaw of [0, 70]) {
    const items = await written({ kind: 'surface', ...SURFACES.Sphere, style: 'lines', size: 200, yaw });
    const distance = distanceTo(items.find(({ layer }) => layer.name === 'Silhouette'));
    for (let a = 0; a < 6.3; a += 0.1) expect(distance(100 * Math.cos(a), 100 * Math.sin(a))).toBeLessThan(1.5);
  }
});

test('a draft is a picture that cannot be written, in the same frame', async () => {
  const settings = loadSettings(PLOT_SCHEMA, { values: { kind: 'surface' } });
  const steps = async (items, step) => items.map((item) => step(item, () => {}));
  const draft = await computePlot({ ...settings, yaw: 77 }, { steps, draft: true });
  expect(draft.items.map(({ picture, layer }) => [Boolean(picture), layer])).toEqual([[true, undefined]]);
  expect(draft.frame).toEqual((await plot(settings)).frame);
});

test('turning wraps round, and stops at the poles', () => {
  expect(turned({ yaw: 170, pitch: 80 }, { x: -30, y: 30 })).toEqual({ yaw: -160, pitch: 90 });
});
