// Stacks and tangles, which the true boundary treats in ways of their own.
import { expect, test } from '@jest/globals';
import { offset } from '../../../core/index.js';
import { forAll } from '../../support/for-all.js';
import { offsetFaults, regionFaults } from '../../support/oracle.js';
import { circle, contourCount, polygon, rectangle } from '../../support/paths.js';
import { between, pick, randomPoint } from '../../support/random.js';

const tolerance = 0.05;
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test('a blend of 100 circles is the capsule that they sweep', () => {
  const blend = times(100, (i) => circle(i / 99, 0, 30)).join(' ');
  const capsule = 'M 0 -32 H 1 A 32 32 0 0 1 1 32 H 0 A 32 32 0 0 1 0 -32 Z';
  expect(regionFaults(capsule, offset(blend, 2, { tolerance }).pathData, tolerance)).toEqual([]);
});

test('a stack keeps a hole that its opposite contours cut', () => {
  const rings = times(8, (i) => `${circle(i / 10, 0, 30)} ${circle(i / 10, 0, 10, 0)}`).join(' ');
  expect(offsetFaults(rings, 2, offset(rings, 2, { tolerance }).pathData, tolerance)).toEqual([]);
});

test('stacks of circles and boxes', () =>
  forAll((random) => {
    const near = () => Math.round(between(random, 0, 12));
    const source = times(14, () =>
      random() < 0.5 ? circle(near(), near(), 30) : rectangle(near() - 30, near() - 30, 25, 25 + near()),
    ).join(' ');
    const distance = pick(random, [-3, 0, 4]);
    return [
      `${source} by ${distance}`,
      () => offsetFaults(source, distance, offset(source, distance, { tolerance }).pathData, tolerance),
    ];
  }));

test('scribbles with hundreds of crossings', () =>
  forAll((random) => {
    const [grid, fillRule] = [pick(random, [0, 5]), pick(random, ['nonzero', 'evenodd'] as const)];
    const source =
      random() < 0.5
        ? polygon(times(45, () => randomPoint(random, grid)))
        : `M 0 0 Q ${times(60, () => randomPoint(random, grid)).join(' ')} Z`;
    const result = () => offset(source, 0.3, { tolerance, fillRule }).pathData;
    return [`${source}, ${fillRule}`, () => offsetFaults(source, 0.3, result(), tolerance, fillRule)];
  }, 4));

const HATCH = times(60, (i) => `${rectangle(0, 3 * i, 178, 3 * i + 1)} ${rectangle(3 * i, 0, 3 * i + 1, 178)}`).join(
  ' ',
);

test('a hatch keeps each of its holes', () => {
  expect(contourCount(offset(HATCH, 0.5).pathData)).toBe(1 + 59 * 59);
});

test('progress is reported while the boundary is sought, only ever rises, and can cancel', () => {
  const shares: number[] = [];
  offset(HATCH, 0.5, { onProgress: (done) => void shares.push(done) });
  expect([shares[0] < 0.25, shares.at(-1)! <= 1]).toEqual([true, true]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  const cancel = () => {
    throw new Error('Cancelled');
  };
  expect(() => offset(times(20, (i) => circle(i / 10, 0, 30)).join(' '), 0, { onProgress: cancel })).toThrow(
    'Cancelled',
  );
});
