import { expect, test } from '@jest/globals';
import { combine } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { areaOf, flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { circle, contourCount, describeSource, nodesOf, rectangle } from '../../support/paths.js';
import { between, pick, randomSource } from '../../support/random.js';
import { isFilled } from '../../support/signed-distance.js';

const KEEPS = {
  union: (flags) => flags.some(Boolean),
  subtract: ([first, ...rest]) => first && !rest.some(Boolean),
  intersect: (flags) => flags.every(Boolean),
  exclude: (flags) => flags.filter(Boolean).length % 2 === 1,
};
const DISC = 2500 * Math.PI;
const LENS = 2500 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2);

test.each([
  ['union', 2 * DISC - LENS],
  ['subtract', DISC - LENS],
  ['intersect', LENS],
  ['exclude', 2 * (DISC - LENS)],
] as const)('%s of two discs, a radius apart', (operation, area) => {
  const { pathData } = combine(operation, [circle(0, 0, 50), circle(50, 0, 50, 0)]);
  expect(Math.abs(areaOf(pathData)) / area).toBeCloseTo(1, 2);
});

test('shared edges and equal shapes leave nothing behind', () => {
  expect(nodesOf(combine('union', [rectangle(0, 0, 9, 9), rectangle(9, 0, 20, 9)]).pathData)).toHaveLength(4);
  expect(combine('subtract', [circle(0, 0, 9), circle(0, 0, 9, 0)]).pathData).toBe('');
  expect(contourCount(combine('intersect', [circle(0, 0, 9), circle(0, 0, 9)]).pathData)).toBe(1);
  expect(combine('union', []).pathData).toBe('');
});

test('a curve that nothing cuts keeps its handles', () => {
  const { pathData } = combine('union', ['M 0 0 C 10 -30 37 -21 40 0 Z', rectangle(10, 0, 30, 9)]);
  expect(pathData).toContain('C 10 -30 37 -21 40 0');
});

test.each([0, 25])('agrees with winding numbers at random points, grid %i', (grid) =>
  forAll((random) => {
    const [operation, fillRule] = [pick(random, Object.keys(KEEPS)), pick(random, ['nonzero', 'evenodd'])];
    const shapes = [0, 1, 2].map(() => randomSource(random, pick(random, ['polygon', 'cubic', 'arc']), true, grid));
    const check = () => {
      const { pathData, tolerance } = combine(operation, shapes, { fillRule });
      const [result, ...sources] = [pathData, ...shapes].map(
        (shape) => new EdgeSet(edgesOf(flatten(shape, 0.002), true)),
      );
      return Array.from({ length: 2000 }, () => [between(random, 0, 100), between(random, 0, 100)])
        .filter(([x, y]) => sources.every((edges) => edges.distance(x, y) > tolerance))
        .filter(
          ([x, y]) =>
            KEEPS[operation](sources.map((edges) => isFilled(edges.winding(x, y), fillRule))) !==
            isFilled(result.winding(x, y)),
        )
        .map((point) => `${point} is wrong`);
    };
    return [`${operation} ${fillRule} ${shapes.map(describeSource).join(' | ')}`, check];
  }, 24),
);

test('a wrong call names its fault', () => {
  expect(() => combine('add' as any, [])).toThrow(/operation/);
  expect(() => combine('union', 'M 0 0' as any)).toThrow(/shapes.*array/);
});
