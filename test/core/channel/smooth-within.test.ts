import { expect, test } from '@jest/globals';
import { smoothWithin } from '../../../core/channel/smooth-within.js';
import { forAll } from '../../support/for-all.js';
import { circle, contourCount, describeSource, polyline, rectangle } from '../../support/paths.js';
import { KINDS, between, pick, randomSource, seeded } from '../../support/random.js';
import { distances, errorOf, kinks, range } from './oracle.js';

function faults(source, pathData, width) {
  const apart = Math.max(distances(source, pathData)[1], distances(pathData, source)[1]);
  return [...(apart > width ? [`${apart} apart`] : []), ...kinks(pathData)];
}

test('a wobble within the width becomes a line between the same ends', () => {
  expect(smoothWithin(polyline(range(41, (i) => [5 * i, i % 2])), 2).pathData).toBe('M 0 0 L 200 0');
});

test('a noisy figure of eight of 3,000 points needs few nodes', () => {
  const random = seeded(1);
  const source = polyline(
    range(3000, (i) => [130 * Math.sin(i / 480) + 3 * random(), 100 * Math.sin(i / 240) + 3 * random()]),
  );
  const { pathData, nodes } = smoothWithin(source, 4);
  expect(faults(source, pathData, 4)).toEqual([]);
  expect(nodes).toBeLessThan(20);
});

test.each([
  ['a path that goes back on itself', 'M 0 0 H 100 H 30 H 160', 3],
  ['two loops', rectangle(0, 0, 100, 100) + circle(50, 50, 20), 4],
  ['a loop smaller than the width', circle(0, 0, 2), 50],
  ['a loop with no area', 'M 0 0 H 50 Z', 2],
])('%s is followed whole', (_, source, width) => {
  const { pathData } = smoothWithin(source, width);
  expect(Math.max(distances(source, pathData)[1], distances(pathData, source)[1])).toBeLessThan(width);
  expect(contourCount(pathData)).toBe(contourCount(source));
});

test('nothing gives nothing, and a bad width is named', () => {
  expect(smoothWithin('', 1)).toEqual({ pathData: '', nodes: 0 });
  for (const width of [0, -1, NaN]) expect(() => smoothWithin('M 0 0 H 9', width)).toThrow(/width/);
  expect(errorOf(() => smoothWithin('M 0 0 H 9', 1e-9))).toMatchObject({ code: 'too-large' });
});

test('random paths and their results are within the width of each other', () => {
  forAll((random) => {
    const source = randomSource(random, pick(random, KINDS), random() < 0.5);
    const width = between(random, 0.5, 8);
    return [`${describeSource(source)}, ${width}`, () => faults(source, smoothWithin(source, width).pathData, width)];
  });
});
