import { expect, test } from '@jest/globals';
import { controlBounds } from '../../../core/curve/shape.js';
import { combineFills } from '../../../core/region/booleans.js';
import { ellipse, frame, group, line, rectangle, vector } from '../../../playground/figma/index.js';
import { layerNote, layerOrigin, readLayer } from '../../../tools/sources/read-layer.js';
import { snapshots, start } from '../../src/plugin.js';
import { areaOf } from '../../support/flatten.js';

async function read(spec, includeStrokes = false, prepare = (host) => host) {
  const host = start([{ ...spec, name: 'L' }]);
  prepare(host);
  const [layer] = await snapshots(host, 'L');
  const options = { includeStrokes, origin: { x: 0, y: 0 } };
  return { ...readLayer(layer, options), note: layerNote(layer, options) };
}
const box = (x, y, width, height, props = {}) => rectangle({ x, y, width, height, ...props });
const areaOfFills = (fills) => fills.reduce((total, { shape }) => total + Math.abs(areaOf(shape)), 0);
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
  ['INSIDE', 0],
  ['OUTSIDE', 4],
  ['CENTER', 2],
])('an unfilled shape with a stroke aligned %s gives that band', async (strokeAlign, reach) => {
  const spec = box(0, 0, 40, 40, { fill: null, stroke: '#000000', strokeWeight: 4, strokeAlign });
  const { fills } = await read(spec, true);
  expect(areaOfFills(combineFills('union', [fills]))).toBeCloseTo((40 + 2 * reach) ** 2 - (32 + 2 * reach) ** 2);
  expect(controlBounds(fills.map(({ shape }) => shape)).map((v) => v + reach)).toEqual([
    0,
    0,
    40 + 2 * reach,
    40 + 2 * reach,
  ]);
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
  expect(areaOfFills(await framed({ fill: null, clipsContent: true }))).toBeCloseTo(50 * 10 + 10 * 10);
});

test('a mask is not drawn, and cuts only the layers above it', async () => {
  const mask = ellipse({ width: 20, height: 20, isMask: true });
  const { fills, note } = await read(group({}, [box(50, 0, 5, 5), mask, box(0, 0, 30, 30)]));
  expect(areaOfFills(fills)).toBeCloseTo(25 + 100 * Math.PI, 0);
  expect(note).toBeUndefined();
});

test('open paths are cut too, every frame cuts, and a frame that shows nothing says so', async () => {
  const clipping = (children, x = 0) => frame({ x, width: 50, height: 50, fill: null, clipsContent: true }, children);
  expect(controlBounds((await read(clipping([vector('M 0 0 L 100 20')]))).curves)).toEqual(
    [0, 0, 50, 10].map((v) => expect.closeTo(v)),
  );
  expect((await read(clipping([clipping([box(-30, 0, 90, 9)], 10)]))).fills.map(boundsOf)).toEqual([[10, 0, 50, 9]]);
  expect((await read(clipping([box(70, 0, 9, 9)]))).note).toMatch(/shows nothing/);
});
