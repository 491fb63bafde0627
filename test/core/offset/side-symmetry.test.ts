// One side of a path does not depend on the way in which the path runs, or on its handedness.
import { expect, test } from '@jest/globals';
import { type ParallelOptions, parallel } from '../../../core/index.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { type Random, between, integer, pick, seeded } from '../../support/random.js';

const TOLERANCE = 0.02;

/** Each step lists its points, with its start. */
type Steps = number[][][];

const write = (steps: Steps, closed: boolean) =>
  `M ${steps[0][0].join(' ')} ${steps.map((step) => `${step.length > 2 ? 'C' : 'L'} ${step.slice(1).flat().join(' ')}`).join(' ')}${closed ? ' Z' : ''}`;
const reversed = (steps: Steps): Steps => steps.map((step) => [...step].reverse()).reverse();
const mirrored = (steps: Steps): Steps => steps.map((step) => step.map(([x, y]) => [-x, y]));

/** Long steps among ones that are shorter than the distance. */
function zigzag(random: Random, curved: number): Steps {
  let at = [0, 0];
  return Array.from({ length: integer(random, 2, 6) }, () => {
    const [from, reach] = [at, pick(random, [6, 20, 60])];
    const near = () => from.map((value) => Number((value + between(random, -reach, reach)).toFixed(2)));
    at = near();
    return random() < curved ? [from, near(), near(), at] : [from, at];
  });
}

function furthest(from: number[][], to: number[][]): number {
  const [own, other] = [edgesOf(from, false), new EdgeSet(edgesOf(to, false))];
  let most = 0;
  for (let i = 0; i < own.length; i += 2) most = Math.max(most, other.distance(own[i], own[i + 1]));
  return most;
}

const sameLine = (change: (steps: Steps) => Steps, flip: number, curved: number) => (random: Random) => {
  const [steps, closed] = [zigzag(random, curved), random() < 0.2];
  const distance = pick(random, [1, -1]) * integer(random, 3, 20);
  const options: ParallelOptions = {
    crossings: pick(random, ['keep', 'keep', 'break'] as const),
    join: pick(random, ['round', 'round', 'miter', 'bevel'] as const),
    tolerance: TOLERANCE,
  };
  const faults = () => {
    const one = flatten(parallel(write(steps, closed), distance, options).pathData, 0.002);
    const other = flatten(parallel(write(change(steps), closed), -distance, options).pathData, 0.002).map((line) =>
      line.map((value, i) => (i % 2 ? value : flip * value)),
    );
    if (one.length === 0 || other.length === 0) return one.length === other.length ? [] : ['only one is empty'];
    const apart = Math.max(furthest(one, other), furthest(other, one));
    // Where two offsets cross at a shallow angle, the corner moves by many tolerances.
    return apart > 25 * TOLERANCE ? [`${apart.toFixed(2)} apart`] : [];
  };
  return [`parallel('${write(steps, closed)}', ${distance}, ${JSON.stringify(options)})`, faults] as const;
};

const RUNS = 300;

test('reversing a path of lines and negating the distance gives the same line', () =>
  forAll(sameLine(reversed, 1, 0), RUNS));

test('so it does for all but 1% of tangles of curves, whose arcs depend on their direction', () => {
  const cases = Array.from({ length: RUNS }, (_, seed) => sameLine(reversed, 1, 0.4)(seeded(seed + 1)));
  expect(cases.filter(([, faults]) => faults().length > 0).length).toBeLessThanOrEqual(RUNS / 100);
});

test.each([
  ['lines', 0],
  ['lines and curves', 0.4],
])('mirrored %s give the mirrored line', (_, curved) => forAll(sameLine(mirrored, -1, curved), RUNS));

test.each(['round', 'miter', 'bevel'] as const)('a zigzag first step gives no chord across the source: %s', (join) => {
  const [line] = flatten(parallel('M 1 3 L 6 3 L 4 5 L 9 5', 4, { crossings: 'keep', join }).pathData, 0.01);
  expect(Math.min(...line.filter((_, i) => i % 2))).toBeGreaterThan(5);
});
