import { expect, test } from '@jest/globals';
import { smoothWithin } from '../../../core/channel/smooth-within.js';
import { selfIntersections } from '../../../core/index.js';
import { forAll } from '../../support/for-all.js';
import { circle, contourCount, describeSource, polyline, rectangle } from '../../support/paths.js';
import { KINDS, between, pick, randomSource, seeded } from '../../support/random.js';
import { distances, errorOf, kinks, range, samples } from './oracle.js';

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

test('a spike is turned round once', () => {
  const { pathData } = smoothWithin('M 0 0 L 94 -20 L 99.5 -21 L 95.5 -19.5 L 77.5 -13.5 L -34 20', 1);
  const steps = samples(pathData, 0.05)
    .map(([x], i, all) => Math.sign(x - all[Math.max(0, i - 1)][0]))
    .filter(Boolean);
  expect(steps.filter((step, i) => i > 0 && step !== steps[i - 1])).toHaveLength(1);
});

test('the stems of a letter stay straight', () => {
  const { pathData } = smoothWithin('M 0 0 H 20 V 130 H 90 V 150 H 0 Z', 3);
  const stems = samples(pathData).filter(([, y]) => y > 20 && y < 110);
  expect(Math.max(...stems.map(([x]) => Math.min(Math.abs(x), Math.abs(x - 20))))).toBeLessThan(0.06);
});

test.each([
  [
    'a hairline',
    polyline(
      range(60, (i) => [6 * (i < 30 ? i : 59 - i), 25 * Math.sin((i < 30 ? i : 59 - i) / 3) + (i < 30 ? 0 : 1)]),
    ) + ' Z',
  ],
  ['a thin frame', rectangle(0, 0, 40, 30) + rectangle(1, 1, 38, 28)],
  ['a comb', 'M 0 0 L 80 2 L 0 4 L 80 6 L 0 8 L 80 10'],
])('%s does not cross itself', (_, source) => {
  const { pathData } = smoothWithin(source, 4);
  expect([...faults(source, pathData, 4), ...selfIntersections(pathData).points]).toEqual([]);
});
