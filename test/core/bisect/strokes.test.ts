// The axis read as pen strokes, against the strokes that were drawn.
import { expect, test } from '@jest/globals';
import { combine, distance, medialAxis, outline, shape } from '../../../core/index.js';
import { iconPath } from '../../support/art.js';
import { flatten } from '../../support/flatten.js';
import { contourCount } from '../../support/paths.js';
import { furthestApart } from '../../support/redrawn.js';
import { furthestFrom, samplesOf } from '../../support/samples.js';

const STROKES = { prune: 0.7, straighten: true };
const centreOf = (shape, options = {}) => medialAxis(shape, { ...STROKES, ...options });

test.each([20, 45, 70])('a stroke that is cut level, and leans by %d px, runs straight to its ends', (lean) => {
  const half = (10 * Math.hypot(lean, 100)) / 100;
  const { pathData } = centreOf(`M ${-half} 0 H ${half} L ${lean + half} 100 H ${lean - half} Z`);
  expect(furthestApart(pathData, `M ${0.1 * lean} 10 L ${0.9 * lean} 90`)).toBeLessThan(0.05);
});

test.each([
  ['a curve that merges into a stem', 'M 0 0 V 160 M 0 100 A 40 40 0 0 1 40 60 H 90'],
  ['a stem on a bend', 'M 0 0 H 60 Q 75 0 85 10 L 140 65 M 70 1 V 80'],
  ['a shallow crossing of curves', 'M 0 0 Q 100 30 200 120 M 0 100 Q 100 80 200 0'],
  ['stubs half a width long', 'M 0 0 H 120 M 50 -10 V 10'],
  ['a serif half a width long', 'M 0 0 H 100 V 10'],
  ['a stroke shorter than it is wide', 'M 0 0 H 6'],
])('%s comes back', (_, strokes) => {
  expect(furthestApart(centreOf(outline(strokes, 10)).pathData, strokes)).toBeLessThan(2);
});

test('a crossing is one vertex, and two whole strokes', () => {
  const ink = outline('M 0 0 Q 100 30 200 120 M 0 100 Q 100 80 200 0', 10);
  expect(centreOf(ink).vertices).toHaveLength(5);
  expect(contourCount(centreOf(ink, { wholeStrokes: true }).pathData)).toBe(2);
});

test('whole strokes go from left to right, and a ring with a tail stays a ring', () => {
  const whole = (strokes) => centreOf(outline(strokes, 5), { wholeStrokes: true }).pathData;
  expect(whole('M 100 50 H 0 M 50 100 V 0')).toBe('M 0 50 L 100 50 M 50 0 L 50 100');
  expect(whole('M 0 0 A 40 40 0 0 1 80 0 A 40 40 0 0 1 0 0 M 80 0 H 140').replace(/[^MZ]/g, '')).toBe('MZM');
});

test('the stroke width is the median along the length', () => {
  // Four twigs of 10√2 rise evenly from 0 to 20 wide, and 30 more are 20 wide.
  const twigs = 40 * Math.SQRT2;
  expect(medialAxis('M 0 0 H 50 V 20 H 0 Z').strokeWidth).toBeCloseTo((20 * (twigs + 30)) / 2 / twigs, 2);
});

test('two strokes that meet in a cut-off point run straight to the cut', () => {
  // A V of strokes 20 wide that lean by 1 in 4, whose middles are 6 apart at the cut.
  const half = 2.5 * Math.hypot(1, 4);
  const stroke = (side) => `M ${side * 3 - half} 0 h ${2 * half} l ${side * 40} 160 h ${-2 * half} Z`;
  const drawn = 'M -40.5 150 L -5.5 10 H 5.5 L 40.5 150';
  expect(furthestApart(centreOf(stroke(1) + stroke(-1)).pathData, drawn)).toBeLessThan(0.7);
});

test('a brush end that is rounded off to one side does not hook into its tip', () => {
  const { discs } = centreOf('M 0 24 C 0 8 8 0 17 0 Q 20 0 20 4 V 120 H 0 Z').branches[0];
  for (const { x } of discs) expect(Math.abs(x - 10)).toBeLessThan(0.5);
});

test('a stem has no dent where a thin arm joins it just below its narrowed end', () => {
  const profile = [0, 0.4].map((along) => [along, along ? 1 : 0.4]);
  const arm = outline('M 14 36 C 25 12 40 8 60 10', 10, { profile });
  const { branches } = centreOf(combine('union', ['M 0 0 H 17 L 20 40 V 130 H 0 Z', arm]));
  const stem = branches.filter(({ discs }) => discs.every(({ x }) => x < 20)).flatMap(({ discs }) => discs);
  expect(Math.min(...stem.map(({ y }) => y))).toBeLessThan(12);
  // The stem's middle goes from 8.5 at the top to 10.
  for (const { x } of stem) expect(Math.abs(x - 9.25)).toBeLessThan(1);
});

test('a bowl that runs along a stem joins it', () => {
  const { branches } = centreOf(outline('M 0 0 V 140 M -6 70 A 60 60 0 0 0 -126 70 A 60 60 0 0 0 -6 70', 8));
  const ends = branches.filter(({ discs }) => discs.some(({ y }) => y < 2 || y > 138));
  expect(ends).toHaveLength(2);
  for (const { discs } of ends) for (const { x } of discs) expect(Math.abs(x)).toBeLessThan(0.7);
});

test('real emoji, with their pinches and blobs, give strokes that stay in the ink', () => {
  for (const name of ['high-voltage', 'cocktail-glass', 'evergreen-tree', 'motor-boat', 'sparkles']) {
    const ink = shape(iconPath('fluent-emoji-flat', name).pathData);
    const { pathData, tolerance } = centreOf(ink);
    for (const point of samplesOf(flatten(pathData, 0.05), 4))
      expect(distance(ink, point).lower).toBeLessThan(tolerance);
  }
});

test.each(['M 0 50 L 10 60 L 50 10 L 20 70 L 10 40 L 70 20 Z', 'M 70 0 L 10 80 L 30 0 L 0 70 L 50 80 L 70 20 Z'])(
  'strokes that thin to nothing where %s crosses itself stay in the ink',
  (ink) => {
    const points = samplesOf(flatten(centreOf(ink).pathData, 0.05), 2);
    expect(points.length).toBeGreaterThan(10);
    for (const point of points) expect(distance(ink, point).lower).toBeLessThan(0.2);
  },
);

test('a wide side of a frame has its line in the middle', () => {
  const { pathData } = centreOf('M 0 0 H 400 V 200 H 0 Z M 50 50 V 150 H 330 V 50 Z');
  expect(furthestApart(pathData, 'M 25 25 H 365 V 175 H 25 Z')).toBeLessThan(0.1);
});

test('straighten alone leaves no twigs on a T', () => {
  const { pathData } = medialAxis('M 0 0 H 100 V 20 H 60 V 100 H 40 V 20 H 0 Z', { straighten: true });
  expect(furthestApart(pathData, 'M 10 10 H 90 M 50 10 V 90')).toBeLessThan(0.1);
});

test('slab serifs that taper are bars, on one side of a stem or on both', () => {
  const { pathData } = centreOf('M 0 0 H 31 V 114 L 46 117 V 128 H 0 V 117 L 15 114 V 14 L 0 11 Z');
  expect(furthestApart(pathData, 'M 6 6 L 23 7 V 121 M 6 122 L 23 121 L 40 122')).toBeLessThan(1);
});

test('a bend that is tighter than the pen follows its outer side', () => {
  const drawn = 'M 0 60 L 48 12 A 7 7 0 0 1 60 17 V 120';
  expect(furthestApart(centreOf(outline(drawn, 10)).pathData, drawn)).toBeLessThan(1);
});

test('a speck beside a stroke is no dot, but a dot of the pen is', () => {
  const { vertices } = centreOf('M 0 0 H 100 V 20 H 0 Z M 50 30 h 0.4 v 0.4 h -0.4 Z M 120 0 h 20 v 20 h -20 Z');
  expect(vertices.map(({ x }) => Math.round(x)).sort((a, b) => a - b)).toEqual([10, 90, 130]);
});

test('the stem of a script n is one stroke, which its neighbours join', () => {
  // The letters "an" in a script face.
  const ink =
    'M 10.08 188.46 L 10.08 188.46 Q 4.14 188.46 -0.27 184.5 Q -4.68 180.54 -4.68 172.62 L -4.68 172.62 Q -4.68 166.32 -1.8 158.94 Q 1.08 151.56 6.12 144.36 Q 11.16 137.16 17.64 131.31 Q 24.12 125.46 31.5 121.86 Q 38.88 118.26 46.26 118.26 L 46.26 118.26 Q 54 118.26 59.4 122.22 Q 64.8 126.18 64.8 132.66 L 64.8 132.66 Q 64.8 137.52 61.38 139.68 Q 57.96 141.84 53.28 140.94 L 53.28 140.94 Q 53.64 139.32 53.91 137.7 Q 54.18 136.08 54.18 134.28 L 54.18 134.28 Q 54.18 130.68 52.74 127.8 Q 51.3 124.92 46.62 124.92 L 46.62 124.92 Q 41.58 124.92 36.36 128.34 Q 31.14 131.76 26.37 137.25 Q 21.6 142.74 17.82 149.31 Q 14.04 155.88 11.88 162.18 Q 9.72 168.48 9.72 173.52 L 9.72 173.52 Q 9.72 179.28 13.86 179.28 Q 18 179.28 23.04 175.23 Q 28.08 171.18 33.21 165.06 Q 38.34 158.94 43.02 152.55 Q 47.7 146.16 51.12 141.66 L 51.12 141.66 Q 51.66 140.76 52.56 140.76 L 52.56 140.76 Q 53.28 140.94 55.35 141.57 Q 57.42 142.2 59.22 143.46 Q 61.02 144.72 61.02 146.7 L 61.02 146.7 Q 61.02 148.5 59.49 151.29 Q 57.96 154.08 55.89 157.41 Q 53.82 160.74 52.29 164.07 Q 50.76 167.4 50.76 170.46 L 50.76 170.46 Q 50.76 172.8 52.02 174.87 Q 53.28 176.94 56.16 176.94 L 56.16 176.94 Q 60.48 176.94 68.31 170.55 Q 76.14 164.16 84.24 148.86 L 84.24 148.86 L 87.66 152.28 Q 83.34 162 77.31 169.47 Q 71.28 176.94 64.62 181.17 Q 57.96 185.4 51.12 185.4 L 51.12 185.4 Q 43.74 185.4 40.14 180.72 Q 36.54 176.04 36.18 170.64 L 36.18 170.64 L 36.18 169.74 Q 28.98 178.38 22.95 183.42 Q 16.92 188.46 10.08 188.46 Z M 140.58 183.6 L 140.58 183.6 Q 133.56 183.6 129.87 180.09 Q 126.18 176.58 126.18 171.18 L 126.18 171.18 Q 126.18 167.58 127.44 163.53 Q 128.7 159.48 129.96 155.34 Q 131.22 151.2 131.22 147.42 L 131.22 147.42 Q 131.22 143.46 129.33 141.93 Q 127.44 140.4 124.92 140.4 L 124.92 140.4 Q 119.52 140.4 113.85 144.81 Q 108.18 149.22 102.87 155.88 Q 97.56 162.54 92.88 169.74 Q 88.2 176.94 84.78 182.7 L 84.78 182.7 Q 81.36 182.7 78.3 181.53 Q 75.24 180.36 73.08 177.48 L 73.08 177.48 Q 73.26 176.58 75.15 171.99 Q 77.04 167.4 79.38 161.01 Q 81.72 154.62 83.52 147.6 Q 85.32 140.58 85.32 134.82 L 85.32 134.82 Q 86.58 133.38 89.19 131.94 Q 91.8 130.5 94.68 130.5 L 94.68 130.5 Q 100.98 130.5 100.98 135.9 L 100.98 135.9 Q 100.98 138.06 100.17 142.29 Q 99.36 146.52 97.92 151.92 L 97.92 151.92 Q 102.6 145.62 108.18 140.04 Q 113.76 134.46 119.79 130.95 Q 125.82 127.44 131.94 127.44 L 131.94 127.44 Q 139.68 127.44 143.37 132.66 Q 147.06 137.88 147.06 144.18 L 147.06 144.18 Q 147.06 149.58 145.26 154.26 Q 143.46 158.94 141.75 163.08 Q 140.04 167.22 140.04 171.18 L 140.04 171.18 Q 140.04 174.06 141.39 175.23 Q 142.74 176.4 144.36 176.4 L 144.36 176.4 Q 148.68 176.4 153.36 172.26 Q 158.04 168.12 162.27 161.73 Q 166.5 155.34 169.74 148.86 L 169.74 148.86 L 172.8 151.38 Q 169.02 160.2 164.25 167.49 Q 159.48 174.78 153.63 179.19 Q 147.78 183.6 140.58 183.6 Z';
  const stem = flatten('M 92.4 139 L 80.6 175', 0.05);
  expect(furthestFrom(stem, flatten(centreOf(ink).pathData, 0.05))).toBeLessThan(1);
});

test('a stroke that leaves a wide wedge is not taken for the corner of a cut', () => {
  const { vertices } = centreOf(outline('M -137 55 L -27 70.7 L -110.4 47.4', 6));
  expect(Math.min(...vertices.map(({ x }) => x))).toBeCloseTo(-137, 0);
});
