import { expect, test } from '@jest/globals';
import { controlBounds } from '../../../core/curve/shape.js';
import { ellipse, frame, group, line, rectangle, vector } from '../../../playground/figma/index.js';
import { layerNote, layerOrigin, readLayer } from '../../../tools/sources/read-layer.js';
import { snapshots, start } from '../../src/plugin.js';

async function read(spec, includeStrokes = false, prepare = (host) => host) {
  const host = start([{ ...spec, name: 'L' }]);
  prepare(host);
  const [layer] = await snapshots(host, 'L');
  const options = { includeStrokes, origin: { x: 0, y: 0 } };
  return { ...readLayer(layer, options), note: layerNote(layer, options) };
}
const box = (x, y, width, height, props = {}) => rectangle({ x, y, width, height, ...props });
const boundsOf = ({ shape }) => controlBounds([shape]);

test('works near the origin, at full precision, under a transform', async () => {
  const relativeTransform = [
    [0, 1, 100_030],
    [1, 0, -70_020],
  ];
  const host = start([rectangle({ name: 'L', relativeTransform, width: 1234.5625, height: 20 })]);
  const layers = await snapshots(host, 'L');
  const origin = layerOrigin(layers);
  expect(origin).toEqual({ x: 100_000, y: -70_000 });
  const figure = readLayer(layers[0], { includeStrokes: false, origin });
  expect(figure.fills.map(boundsOf)).toEqual([[30, -20, 50, 1214.5625]]);
  expect(readLayer(layers[0], { includeStrokes: false, origin: { ...origin } })).toBe(figure);
  expect(layerOrigin([])).toEqual({ x: 0, y: 0 });
});

test('a line runs down the middle of its stroke', async () => {
  const spec = line({ y: 50, width: 80, strokeWeight: 6 });
  expect(controlBounds((await read(spec)).curves)).toEqual([0, 47, 80, 47]);
  const stroked = await read(spec, true);
  expect(stroked.curves).toEqual([]);
  expect(controlBounds(stroked.fills.map(({ shape }) => shape))).toEqual([0, 44, 80, 50]);
});

test('an open vector takes its corner radius', async () => {
  const { fills, curves } = await read(vector('M 0 0 L 20 0 L 20 20', { cornerRadius: 5 }));
  expect(fills).toEqual([]);
  expect(curves[0].contours[0].segments.map(({ points }) => points.slice(0, 2).map((v) => +v.toFixed(9)))).toEqual([
    [0, 0],
    [15, 0],
    [20, 5],
  ]);
});

test('a vector whose network cannot be read falls back on its paths', async () => {
  const { curves } = await read(vector('M 0 0 L 20 9'), false, (host) => host.failGetter('L', 'vectorNetwork'));
  expect(controlBounds(curves)).toEqual([0, 0, 20, 9]);
});

test.each([
  ['INSIDE', 'inside'],
  ['OUTSIDE', 'outside'],
  ['CENTER', undefined],
])('an unfilled shape with a stroke aligned %s gives that band', async (strokeAlign, keep) => {
  const spec = box(0, 0, 40, 40, { fill: null, stroke: '#000000', strokeWeight: 4, strokeAlign });
  const { fills } = await read(spec, true);
  expect(new Set(fills.map(({ clip }) => clip?.keep))).toEqual(new Set([keep]));
  const reach = keep ? 4 : 2;
  expect(controlBounds(fills.map(({ shape }) => shape))).toEqual([-reach, -reach, 40 + reach, 40 + reach]);
  expect((await read(spec)).fills.map(boundsOf)).toEqual([[0, 0, 40, 40]]);
});

test('an inside stroke adds nothing to a filled shape', async () => {
  const { fills } = await read(box(0, 0, 40, 40, { stroke: '#000000', strokeAlign: 'INSIDE' }), true);
  expect(fills.map(boundsOf)).toEqual([[0, 0, 40, 40]]);
});

test('only what shows of a group counts', async () => {
  const unseen = [{ visible: false }, { opacity: 0 }, { fill: null }].map((props) => box(0, 0, 99, 99, props));
  expect((await read(group({}, [...unseen, box(1, 2, 3, 4)]))).fills.map(boundsOf)).toEqual([[1, 2, 4, 6]]);
});

test('a frame gives its box where it is painted, and cuts its contents where it clips', async () => {
  const contents = [box(0, 0, 50, 10), box(40, 20, 30, 10), box(200, 0, 5, 5)];
  const framed = async (props) => (await read(frame({ width: 50, height: 50, ...props }, contents))).fills;
  expect((await framed({ fill: '#ffffff', clipsContent: true })).map(boundsOf)).toEqual([[0, 0, 50, 50]]);
  expect(await framed({ fill: '#ffffff', clipsContent: false })).toHaveLength(4);
  const [fitting, cut, ...rest] = await framed({ fill: null, clipsContent: true });
  expect([fitting.clip, cut.clip.keep, boundsOf(cut.clip), rest]).toEqual([undefined, 'inside', [0, 0, 50, 50], []]);
});

test('a mask is not drawn, and cuts only the layers above it', async () => {
  const mask = ellipse({ width: 20, height: 20, isMask: true });
  const { fills, note } = await read(group({}, [box(50, 0, 5, 5), mask, box(0, 0, 30, 30)]));
  expect(fills.map(({ clip }) => clip && boundsOf(clip))).toEqual([undefined, [0, 0, 20, 20]]);
  expect(note).toBeUndefined();
});

test('a cut that cannot be honoured is said', async () => {
  const clipping = (children, x = 0) => frame({ x, width: 50, height: 50, fill: null, clipsContent: true }, children);
  expect((await read(clipping([vector('M 0 0 L 90 20')]))).note).toMatch(/used whole/);
  expect((await read(clipping([clipping([box(0, 0, 90, 9)], 10)]))).note).toMatch(/used whole/);
  expect((await read(clipping([box(70, 0, 9, 9)]))).note).toMatch(/shows nothing/);
});
