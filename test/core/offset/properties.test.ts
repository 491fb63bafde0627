import { describe, expect, test } from '@jest/globals';
import { toShape } from '../../../core/curve/input.js';
import { offset, outline } from '../../../core/index.js';
import { offsetFigure } from '../../../core/offset/offset.js';
import { withClipsCut } from '../../support/clipped.js';
import { flatten } from '../../support/flatten.js';
import { RUNS, forAll } from '../../support/for-all.js';
import { figureFaults, offsetFaults, outlineFaults, regionFaults } from '../../support/oracle.js';
import { describeSource, mapPoints, polygon } from '../../support/paths.js';
import { KINDS, between, pick, randomShape, randomSource } from '../../support/random.js';

const tolerance = 0.05;
const RULES = ['nonzero', 'evenodd'];

/** On a grid, distances are such that walls meet exactly and radii shrink to exactly nothing. */
const randomDistance = (random, grid) =>
  grid ? grid * pick(random, [0.25, 0.5, 0.5, 1]) : Number((10 ** between(random, -0.5, 1.6)).toFixed(2));

describe.each(KINDS.flatMap((kind) => [0, 25].map((grid) => [kind, grid])))('%s shapes, grid %i', (kind, grid) => {
  test.each([
    ['grow', 1],
    ['shrink', -0.5],
    ['are cleaned', 0],
  ])('%s', (_, factor) =>
    forAll((random) => {
      const source = randomSource(random, kind, random() < 0.8, grid);
      const [distance, fillRule] = [factor * randomDistance(random, grid), pick(random, RULES)];
      const result = () => offset(source, distance, { tolerance, fillRule }).pathData;
      const inputs = `${describeSource(source)} by ${distance}, ${fillRule}`;
      return [inputs, () => offsetFaults(source, distance, result(), tolerance, fillRule)];
    }),
  );

  test('are outlined', () =>
    forAll((random) => {
      const [source, distance] = [randomSource(random, kind, random() < 0.3, grid), randomDistance(random, grid)];
      const result = () => outline(source, distance, { tolerance }).pathData;
      return [`${describeSource(source)} by ${distance}`, () => outlineFaults(source, distance, result(), tolerance)];
    }));
});

test.each([0.001, 1])('a tolerance of %f is kept', (tolerance) =>
  forAll((random) => {
    const [source, distance] = [randomShape(random, 'cubic', true), pick(random, [-3, 2, 15])];
    const result = () => offset(source, distance, { tolerance }).pathData;
    return [`${describeSource(source)} by ${distance}`, () => offsetFaults(source, distance, result(), tolerance)];
  }),
);

test.each([0, 25])('figures of fills, clips and curves, grid %i', (grid) =>
  forAll((random) => {
    const source = (closed) => randomSource(random, pick(random, ['polygon', 'cubic', 'arc']), closed, grid);
    const fill = () => ({ shape: toShape(source(true)), fillRule: pick(random, RULES) });
    const fills = [fill(), { ...fill(), clip: { ...fill(), keep: pick(random, ['inside', 'outside']) } }];
    const distance = pick(random, [1, 1, -0.5]) * randomDistance(random, grid);
    const figure = { fills, curves: distance > 0 ? [toShape(source(false))] : [] };
    const result = () => offsetFigure(withClipsCut(figure), distance, { tolerance }).pathData;
    return [`${JSON.stringify(figure)} by ${distance}`, () => figureFaults(figure, distance, result(), tolerance)];
  }),
);

describe('the result is unchanged by', () => {
  const turn = (angle) => (x, y) => [
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ];
  const same = (x, y) => [x, y];
  const reversed = ({ contours }) => ({
    contours: contours.toReversed().map(({ segments, closed }) => ({
      segments: segments.toReversed().map(({ points, weights }) => ({
        points: points.map((_, i) => points[points.length - 2 - i + 2 * (i % 2)]),
        weights: weights && weights.toReversed(),
      })),
      closed,
    })),
  });
  const moved = (move) => (shape) => mapPoints(shape, move);

  test.each([
    ['rotation', moved(turn(0.7)), turn(-0.7), 1],
    ['mirroring', moved((x, y) => [-x, y]), (x, y) => [-x, y], 1],
    ['reversal', reversed, same, 1],
    ['scaling down', moved((x, y) => [x / 1e6, y / 1e6]), (x, y) => [x * 1e6, y * 1e6], 1e-6],
    ['scaling up', moved((x, y) => [x * 1e6, y * 1e6]), (x, y) => [x / 1e6, y / 1e6], 1e6],
    ['moving far from the origin', moved((x, y) => [x + 1e8, y - 3e7]), (x, y) => [x - 1e8, y + 3e7], 1],
  ])('%s', (_, change, undo, scale) =>
    forAll((random) => {
      const grid = pick(random, [0, 25]);
      const source = randomShape(random, pick(random, ['polygon', 'cubic', 'rational']), true, grid);
      const join = pick(random, ['round', 'miter', 'bevel']);
      const distance = pick(random, [1, -0.5]) * randomDistance(random, join === 'round' ? grid : 0);
      const check = () => {
        const { pathData } = offset(change(source), distance * scale, { join, tolerance: tolerance * scale });
        const pairs = (line) => line.flatMap((x, i) => (i % 2 ? [] : [undo(x, line[i + 1])]));
        const result = flatten(pathData, (tolerance * scale) / 100)
          .map(pairs)
          .map(polygon)
          .join(' ');
        if (join === 'round') return offsetFaults(source, distance, result, tolerance);
        return regionFaults(offset(source, distance, { join, tolerance }).pathData, result, 2 * tolerance);
      };
      return [`${describeSource(source)} by ${distance}, ${join}`, check];
    }, 2 * RUNS),
  );
});

test('output is absolute M, L, C and Z in plain numbers, closed, with its nodes counted', () =>
  forAll((random) => {
    const source = randomSource(random, pick(random, KINDS), true);
    const style = { join: pick(random, ['round', 'miter', 'bevel']), cap: pick(random, ['round', 'butt', 'square']) };
    const operation = pick(random, [offset, outline]);
    const check = () => {
      const { pathData, nodes } = operation(source, 4, style);
      const point = '(?: -?\\d+(?:\\.\\d+)?){2}';
      expect(pathData).toMatch(new RegExp(`^(?:M${point}(?: L${point}| C(?:${point}){3})+ Z(?: (?=M)|$))*$`));
      expect(pathData).not.toMatch(/ -0 /);
      const closingLines = pathData.match(/M (\S+ \S+) [^Z]*(?<! \1 )Z/g) ?? [];
      expect(nodes).toBe(pathData.split(/[LC]/).length - 1 + closingLines.length);
      return [];
    };
    return [`${operation.name} of ${describeSource(source)}, ${JSON.stringify(style)}`, check];
  }, 2 * RUNS));
