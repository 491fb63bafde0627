// Rings: opaque, evenly spaced, and each in a colour of its own.
import { type Fault, type Made, unless } from '../job.js';
import type { Mark } from '../measure/marks.js';
import { backdropFaults, difference, suitFaults } from './colour.js';
import { growthCheck } from './offset.js';

export const RINGS = 5;
/** In Oklab: the least difference that shows between colours side by side. */
const DISTINCT = 0.02;

export function ringFaults(art: Mark[], made: Made[], distance: number, backdrop: string): Fault[] {
  if (made.length !== RINGS) return [{ reason: `${made.length} rings, not ${RINGS}` }];
  if (!made.every(({ fill, behind, opacity = 1 }) => fill && behind && opacity === 1))
    return [{ reason: 'not opaque fills behind the art' }];
  // The widest must be at the bottom, or it would cover the others.
  const outwards = [...made].reverse();
  const colours = outwards.map(({ fill }) => fill!);
  const areDistinct = colours.every((a, i) => colours.slice(0, i).every((b) => difference(a, b) >= DISTINCT));
  const check = growthCheck(art, distance);
  return [
    ...outwards.flatMap((ring, i) => check([ring], (distance * (i + 1)) / RINGS)).slice(0, 1),
    ...unless(areDistinct, 'two rings look alike'),
    ...suitFaults(colours[0], art),
    ...backdropFaults(colours.at(-1)!, backdrop),
  ];
}
