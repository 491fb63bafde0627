import { expect, test } from '@jest/globals';
import { figureOf } from '../../../core/curve/figure.js';
import { boxesOf, hullsOf, sleveAtLevel } from '../../../core/enclose/sleve/compare.js';
import { bezier, sleve } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { RUNS, forAll } from '../../support/for-all.js';
import { circle, contourCount, describeSource, rectangle } from '../../support/paths.js';
import { KINDS, pick, randomSource } from '../../support/random.js';
import { furthestFrom, samplesOf } from '../../support/samples.js';

function faultsOf(source, width: number): string[] {
  const result = sleve(source, { width });
  const [curves, outlines, middle] = [source, result.pathData, result.midPath.pathData].map((shape) =>
    flatten(shape, width / 2000),
  );
  const polygons = new EdgeSet(edgesOf(outlines, true));
  const outside = samplesOf(curves).find(([x, y]) => polygons.winding(x, y) < 1);
  return [
    outside && `${outside} is outside`,
    result.width > width && `${result.width} wide`,
    furthestFrom(outlines, curves) > 1.01 * result.width && 'wider than it says',
    result.midPath.error > 0.51 * width && `a bound of ${result.midPath.error}`,
    furthestFrom(curves, middle) > result.midPath.error && 'the curve strays from the mid-path',
    furthestFrom(middle, curves) > result.midPath.error && 'the mid-path strays from the curve',
  ].filter(Boolean) as string[];
}

test.each(KINDS)('no point of a %s shape is outside its sleve', (kind) => {
  forAll((random) => {
    const source = randomSource(random, kind, random() < 0.5, pick(random, [0, 25]));
    const width = pick(random, [0.05, 0.5, 3, 40]);
    return [`${describeSource(source)} at ${width}`, () => faultsOf(source, width)];
  }, 3 * RUNS);
});

test.each([
  ['a cusp', 'M 0 0 C 100 100 0 100 100 0'],
  ['a loop in one segment', 'M 0 0 C 100 100 -100 100 0 0 Z'],
  ['a line', 'M 0 0 L 100 30'],
  ['a straight cubic that doubles back', 'M 0 0 C 200 0 -100 0 50 0'],
  ['a line there and back', 'M 0 0 L 100 0 Z'],
  ['a point', 'M 5 5 L 5 5'],
  ['opposite circles', `${circle(0, 0, 50)} ${circle(0, 0, 50, 0)}`],
  ['a speck between curves', 'M 0 0 Q 50 50 100 0 L 100.001 0.001 Q 150 -50 200 0'],
  ['far art', 'M 1000000 1000000 c 30 80 60 -80 100 0'],
  [
    'extreme weights',
    bezier(
      [
        [0, 0],
        [50, 80],
        [100, 0],
      ],
      [1, 1e4, 1],
    ),
  ],
])('holds %s', (_, source) => {
  for (const width of [0.02, 1, 25]) expect(faultsOf(source, width)).toEqual([]);
});

test('a ring has two matched polylines, with nearly the fewest points possible', () => {
  const { pathData, points, area, width } = sleve(circle(0, 0, 100), { width: 0.1 });
  expect(contourCount(pathData)).toBe(2);
  expect(points / 2).toBeLessThan((1.1 * Math.PI) / Math.acos(100 / 100.1));
  expect(area / (2 * Math.PI * 100 * width)).toBeCloseTo(0.95, 1);
});

test('refines only where it is too wide', () => {
  const curve = 'M 0 0 C 30 40 70 40 100 0';
  expect(sleve(`${curve} L 5000 0`, { width: 0.1 }).points).toBe(sleve(curve, { width: 0.1 }).points + 2);
  expect(sleve(rectangle(0, 0, 10, 20), { width: 0.1 }).midPath.pathData).toBe('M 0 0 L 10 0 L 10 20 L 0 20 Z');
});

test('halving quarters the width, which is below that of hulls and boxes', () => {
  const figure = figureOf('M 0 0 C 30 40 70 40 100 0', 'curves');
  expect(sleveAtLevel(figure, 4).width / sleveAtLevel(figure, 3).width).toBeCloseTo(0.25, 1);
  expect(hullsOf(figure, 0)).toMatchObject({ width: 40, area: 2800, points: 4 });
  expect(boxesOf(figure, 1)).toMatchObject({ width: 30, area: 3000, points: 8 });
  expect(sleveAtLevel(figure, 0).width).toBeLessThan(40 / 8);
});

test('gives nothing for nothing, and names a bad width or level', () => {
  expect(sleve('')).toMatchObject({ pathData: '', points: 0, width: 0 });
  for (const width of [0, -1, NaN]) expect(() => sleve('M 0 0 L 1 1', { width })).toThrow(/The width must be/);
  expect(() => sleve(circle(0, 0, 100), { width: 1e-9 })).toThrow(/too fine/);
  expect(() => hullsOf(figureOf('M 0 0 L 1 1', 'curves'), 40)).toThrow(/level/);
});
