import { expect, test } from '@jest/globals';
import { fitBarrier } from '../../../core/channel/support.js';
import { forAll } from '../../support/for-all.js';
import { circle, contourCount, describeSource, polyline, rectangle } from '../../support/paths.js';
import { KINDS, pick, randomSource } from '../../support/random.js';
import { crossingCount, distances, edges, kinks, range, samples } from './oracle.js';

const holds = (outer, inner) => {
  const set = edges(outer, true);
  return samples(inner).every(([x, y]) => set.winding(x, y) !== 0);
};

test.each([
  ['left', -1],
  ['right', 1],
])('the %s of a line is a line just beside it', (side, sign) => {
  const heights = samples(fitBarrier('M 0 0 H 100', { side }).pathData).map(([, y]) => sign * y);
  expect(Math.min(...heights)).toBeGreaterThan(0);
  expect(Math.max(...heights)).toBeLessThan(0.25);
});

test('smoothness trades nodes for distance', () => {
  const teeth = polyline(range(15, (i) => [20 * i, 15 * (i % 2)]));
  const [close, loose] = [0, 1].map((smoothness) => fitBarrier(teeth, { side: 'left', smoothness }));
  expect(crossingCount(`${close.pathData} ${loose.pathData}`, teeth)).toBe(0);
  expect(distances(close.pathData, teeth)[1]).toBeLessThan((2 * 280) / 250);
  expect(loose.nodes).toBeLessThan(close.nodes / 3);
});

test('one blob holds scattered parts', () => {
  const parts = `${circle(60, 60, 30)} ${rectangle(180, 40, 260, 120)} M 100 200 L 200 260`;
  const { pathData } = fitBarrier(parts, { side: 'outside' });
  expect([contourCount(pathData), holds(pathData, parts), kinks(pathData)]).toEqual([1, true, []]);
});

test('inside, overlapping parts count as one, and a thin part still has room', () => {
  for (const shape of [rectangle(0, 0, 60, 60) + rectangle(30, 30, 90, 90), rectangle(0, 0, 200, 4)]) {
    const { pathData } = fitBarrier(shape, { side: 'inside' });
    expect([contourCount(pathData), holds(shape, pathData)]).toEqual([1, true]);
  }
});

test('bad options are named', () => {
  expect(() => fitBarrier('M 0 0 H 9', { side: 'up' })).toThrow(/side/);
  expect(() => fitBarrier('M 0 0 H 9', { smoothness: 2 })).toThrow(/smoothness/);
});

test('blobs hold random shapes', () => {
  forAll((random) => {
    const source = randomSource(random, pick(random, KINDS), random() < 0.5);
    const smoothness = random();
    return [
      `${describeSource(source)}, ${smoothness}`,
      () => {
        const { pathData } = fitBarrier(source, { smoothness });
        return holds(pathData, source) ? kinks(pathData) : ['the shape sticks out'];
      },
    ];
  });
});
