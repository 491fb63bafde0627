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
  const stem = 'M 20 0 L 6 60';
  const ink = combine('union', [outline(stem, 8), outline('M -40 50 Q -10 50 12 25 M 8 52 Q 35 10 60 5', 4)]);
  expect(furthestFrom(flatten(stem, 0.05), flatten(centreOf(ink).pathData, 0.05))).toBeLessThan(1.5);
});

test('a stroke that leaves a wide wedge is not taken for the corner of a cut', () => {
  const { vertices } = centreOf(outline('M -137 55 L -27 70.7 L -110.4 47.4', 6));
  expect(Math.min(...vertices.map(({ x }) => x))).toBeCloseTo(-137, 0);
});
