import { expect, test } from '@jest/globals';
import { traceImage } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { areaOf, flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { between } from '../../support/random.js';
import { furthestFrom, samplesOf } from '../../support/samples.js';

/** Each pixel's alpha is the mean of `cover` over so many samples each way. One gives hard edges. */
function picture(width, height, cover, samples = 8) {
  const data = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) {
    let sum = 0;
    for (let k = 0; k < samples ** 2; k++)
      sum += Number(
        cover(
          (i % width) + ((k % samples) + 0.5) / samples,
          Math.floor(i / width) + (Math.floor(k / samples) + 0.5) / samples,
        ),
      );
    data[4 * i + 3] = (255 * sum) / samples ** 2;
  }
  return { width, height, data };
}
const disc = (cx, cy, r) => (x, y) => Math.hypot(x - cx, y - cy) < r;
const offCircle = (pathData, cx, cy, r) =>
  Math.max(...samplesOf(flatten(pathData, 0.001)).map(([x, y]) => Math.abs(Math.hypot(x - cx, y - cy) - r)));
const contoursIn = (pathData) => pathData.split('M').length - 1;

test.each([
  ['smooth', 8, 0.15],
  ['hard', 1, 0.5],
])('a disc with %s edges is a few cubics, to a fraction of a pixel', (_, samples, most) =>
  forAll((random) => {
    const [cx, cy, r] = [between(random, 48, 52), between(random, 48, 52), between(random, 10, 45)];
    const { pathData, nodes } = traceImage(picture(100, 100, disc(cx, cy, r), samples));
    const off = offCircle(pathData, cx, cy, r);
    return [`${cx} ${cy} ${r}`, () => (off > most || nodes > 6 ? [`${nodes} nodes, off by ${off}`] : [])];
  }),
);

test('a turned square is four lines with sharp corners', () =>
  forAll((random) => {
    const angle = between(random, 0, Math.PI);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const cover = (x, y) =>
      Math.max(Math.abs(cos * (x - 40) + sin * (y - 40)), Math.abs(cos * (y - 40) - sin * (x - 40))) < 25;
    const { pathData } = traceImage(picture(80, 80, cover));
    const exact = [
      [-25, -25],
      [25, -25],
      [25, 25],
      [-25, 25],
      [-25, -25],
    ].flatMap(([u, v]) => [40 + cos * u - sin * v, 40 + sin * u + cos * v]);
    const lines = flatten(pathData, 0.001);
    const off = Math.max(furthestFrom(lines, [exact]), furthestFrom([exact], lines));
    return [
      angle,
      () => (off > 0.3 || pathData.replace(/[^A-Z]/g, '') !== 'MLLLZ' ? [`${pathData} is off by ${off}`] : []),
    ];
  }));

test('pixel (i, j) covers the square from (i, j) to (i + 1, j + 1)', () => {
  const ell = (x, y) => x > 2 && y > 3 && x < 12 && y < 15 && (x < 6 || y > 11);
  expect(traceImage(picture(16, 16, ell, 1)).pathData).toBe('M 2 3 L 6 3 L 6 11 L 12 11 L 12 15 L 2 15 Z');
});

test('holes are kept, and specks and pinholes are not', () => {
  const ring = (x, y) => disc(50, 50, 40)(x, y) && !disc(50, 50, 20)(x, y);
  const dirty = (x, y) => (ring(x, y) && !disc(80, 50, 1.2)(x, y)) || disc(4, 4, 1.2)(x, y);
  const { pathData } = traceImage(picture(100, 100, dirty));
  expect(contoursIn(pathData)).toBe(2);
  expect(areaOf(pathData) / (Math.PI * (40 ** 2 - 20 ** 2))).toBeCloseTo(1, 2);
});

test('the dot of an i in a small picture is no speck', () => {
  const letter = (x, y) => x > 10 && x < 11 && y > 4 && y < 16 && !(y > 6 && y < 8);
  expect(contoursIn(traceImage(picture(120, 20, letter, 1)).pathData)).toBe(2);
});

test.each([0.25, 0.75, 191.25])('at the threshold %s the outline runs where a glow has that alpha', (threshold) => {
  const glow = picture(100, 100, (x, y) => Math.max(0, 1 - Math.hypot(x - 50, y - 50) / 48), 1);
  const radius = 48 * (1 - (threshold > 1 ? threshold / 255 : threshold));
  expect(offCircle(traceImage(glow, { threshold }).pathData, 50, 50, radius)).toBeLessThan(0.2);
});

test('noise gives a fill that is the same under both rules', () =>
  forAll((random) => {
    const { pathData } = traceImage(picture(40, 40, () => random(), 1));
    const lines = flatten(pathData, 0.01);
    const edges = new EdgeSet(edgesOf(lines, true));
    const windings = Array.from({ length: 2000 }, () => edges.winding(40 * random(), 40 * random()));
    return ['noise', () => windings.filter((winding) => Math.abs(winding) > 1)];
  }));

test('a clear picture gives nothing, and work can be cancelled', () => {
  expect(traceImage(picture(4, 4, () => false)).pathData).toBe('');
  expect(traceImage({ width: 0, height: 0, data: [] }).pathData).toBe('');
  const onProgress = () => {
    throw new Error('Stop');
  };
  expect(() =>
    traceImage(
      picture(4, 4, () => true),
      { onProgress },
    ),
  ).toThrow('Stop');
});

test.each([
  [null, {}, /needs a width and a height/],
  [{ width: 2, height: 2, data: [0, 0, 0] }, {}, /needs 16 numbers/],
  [{ width: 1, height: 1, data: [0, 0, 0, NaN] }, {}, /alpha of NaN/],
  [{ width: 1e5, height: 1e5, data: [] }, {}, /beyond the limit/],
  [{ width: 1, height: 1, data: [0, 0, 0, 0] }, { threshold: -1 }, /threshold/],
  [{ width: 1, height: 1, data: [0, 0, 0, 0] }, { tolerance: 0 }, /tolerance/],
])('bad input names its cause: %j %j', (image, options, message) => {
  expect(() => traceImage(image as any, options)).toThrow(message);
});

test('lines and slits of one pixel survive, and a thin bar has square ends', () => {
  const inked = (cover) => traceImage(picture(40, 20, cover, 1)).pathData;
  expect(inked((x, y) => x > 2 && x < 34 && y > 2 && y < 4)).toBe('M 2 2 L 34 2 L 34 4 L 2 4 Z');
  expect(areaOf(inked((x, y) => x > 2 && x < 34 && y > 2 && y < 3))).toBeCloseTo(32, -0.5);
  expect(contoursIn(inked((x, y) => !(x > 4 && x < 34 && y > 9 && y < 10)))).toBe(2);
});

test.each([
  ['smooth', 8],
  ['hard', 1],
])('a rounded square with %s edges has eight nodes, at any radius', (_, samples) => {
  for (let radius = 10; radius <= 30; radius += 1) {
    const cover = (x, y) =>
      Math.hypot(...[x - 50.3, y - 50.1].map((at) => Math.max(0, Math.abs(at) - 45 + radius))) < radius;
    expect([radius, traceImage(picture(100, 100, cover, samples)).nodes]).toEqual([radius, 8]);
  }
});

test('round petals stay within the tolerance of the pixels that they come from', () => {
  for (const petals of [5, 7, 9, 12]) {
    const cover = (x, y) => Math.hypot(x - 32, y - 32) < 20 + 9 * Math.cos(petals * Math.atan2(y - 32, x - 32));
    const { pathData, tolerance } = traceImage(picture(64, 64, cover, 1));
    const isInk = (x, y) => cover(x + 0.5, y + 0.5);
    const cracks = Array.from({ length: 64 * 64 }, (_, i) => [i % 64, i >> 6]).flatMap(([x, y]) => [
      ...(isInk(x, y) !== isInk(x - 1, y) ? [[x, y, x, y + 1]] : []),
      ...(isInk(x, y) !== isInk(x, y - 1) ? [[x, y, x + 1, y]] : []),
    ]);
    expect(furthestFrom(flatten(pathData, 0.01), cracks)).toBeLessThan(tolerance);
  }
});
