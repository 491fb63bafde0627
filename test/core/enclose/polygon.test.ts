import { expect, test } from '@jest/globals';
import { polygonOfFigure } from '../../../core/enclose/polygon.js';
import { polygon, shape } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { circle, contourCount, describeSource, rectangle, roundedRectangle } from '../../support/paths.js';
import { KINDS, between, pick, randomSource, seeded } from '../../support/random.js';
import { samplesOf } from '../../support/samples.js';
import { SignedDistance } from '../../support/signed-distance.js';

const SIDES = ['outside', 'inside', 'best'] as const;

function faultsOf(source, options): string[] {
  const { pathData, width } = polygon(source, options);
  const [low, high] = { outside: [0, width], inside: [-width, 0], best: [-width / 2, width / 2] }[options.side];
  const truth = new SignedDistance(
    { fills: [{ shape: source, fillRule: options.fillRule }] },
    width / 2000,
    width / 100,
  );
  const lines = flatten(pathData, 1);
  const result = new EdgeSet(edgesOf(lines, true));
  const faults = width > options.width ? [`${width} wide`] : [];
  for (const [x, y] of samplesOf(lines, 16)) {
    const [least, most] = truth.range(x, y);
    if (most < low || least > high) faults.push(`the edge at ${x} ${y} is at ${least}`);
  }
  const random = seeded(1);
  const near = samplesOf(flatten(source, width / 20), 2).map((point) =>
    point.map((v) => v + between(random, -width, width)),
  );
  for (const [x, y] of [...near, ...near.map(() => [100 * random(), 100 * random()])]) {
    const [[least, most], winding] = [truth.range(x, y), result.winding(x, y)];
    const allowed = most < low ? [1] : least > high ? [0] : [0, 1];
    if (!allowed.includes(winding)) faults.push(`winding ${winding} at ${x} ${y}`);
  }
  return faults;
}

test.each(KINDS.flatMap((kind) => SIDES.map((side) => [kind, side])))(
  '%s shapes, %s: keeps to its band',
  (kind, side) => {
    forAll((random) => {
      const source = randomSource(random, kind as any, true, pick(random, [0, 25]));
      const options = { side, width: pick(random, [0.2, 1, 8]), fillRule: pick(random, ['nonzero', 'evenodd']) };
      return [`${describeSource(source)} ${JSON.stringify(options)}`, () => faultsOf(source, options)];
    });
  },
);

test.each(SIDES)('%s: a circle gets nearly the fewest points, and nearly the least width for its points', (side) => {
  const inner = { outside: 100, inside: 99.5, best: 99.75 }[side];
  const fewest = Math.PI / Math.acos(inner / (inner + 0.5));
  expect(polygon(circle(0, 0, 100), { side, width: 0.5 }).points).toBeLessThan(1.15 * fewest);
  const { points, width } = polygon(circle(0, 0, 100), { side, points: 12 });
  expect(points).toBe(12);
  expect(width).toBeLessThan(1.3 * 100 * (1 / Math.cos(Math.PI / 12) - 1));
  expect(faultsOf(circle(50, 50, 50), { side, points: 3 })).toEqual([]);
});

test.each(SIDES)('%s: overlapping squares give their own corners', (side) => {
  const { points, area } = polygon(`${rectangle(0, 0, 60, 60)} ${rectangle(40, 40, 100, 100)}`, { side, width: 1 });
  expect(points).toBe(8);
  expect(Math.abs(area - 6800)).toBeLessThan(5);
});

test('straight sides stay upright beside curves', () => {
  const [line] = flatten(polygon(roundedRectangle(0, 0, 100, 60, 1), { width: 4 }).pathData, 1);
  expect(new Set(line.map((value) => value.toFixed(1)))).toEqual(new Set(['-2.0', '102.0', '62.0']));
});

test('a thin part stays in the outer polygon and the best fit, and leaves the inner one', () => {
  const source = `${circle(50, 50, 30)} ${circle(50, 50, 10, 0)} ${rectangle(0, 95, 100, 95.2)}`;
  expect(SIDES.map((side) => contourCount(polygon(source, { side, width: 2 }).pathData))).toEqual([3, 2, 3]);
  for (const side of SIDES) expect(faultsOf(source, { side, width: 2 })).toEqual([]);
});

test('bare curves are surrounded, or followed', () => {
  const figure = { fills: [], curves: [shape('M 0 0 L 50 0.1 L 100 0')] };
  expect(polygonOfFigure(figure, { side: 'outside', width: 20 }).area).toBeGreaterThan(0);
  expect(polygonOfFigure(figure, { side: 'inside' }).pathData).toBe('');
  expect(polygonOfFigure(figure, { side: 'best', width: 20 }).pathData).toBe('M 0 0 L 100 0');
});

test('names what cannot be done', () => {
  const two = `${circle(0, 0, 10)} ${circle(50, 0, 10)}`;
  expect(polygon('').pathData).toBe('');
  expect(() => polygon(two, { side: 'best', points: 4 })).toThrow(/Use 6 or more/);
  expect(() => polygon(two, { points: 2 })).toThrow(/whole number from 3/);
  expect(() => polygon(two, { points: 8, width: 1 })).toThrow(/not both/);
  expect(() => polygon(two, { side: 'left' as any })).toThrow(/one of outside/);
});
