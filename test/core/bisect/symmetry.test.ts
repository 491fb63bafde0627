// No favoured direction: the axis of a mirrored shape is the mirrored axis, and that of a reversed one is the same.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { medialAxis, outline } from '../../../core/index.js';
import { furthestApart } from '../../support/redrawn.js';

type Row = number[][];

const PEN = 6;

const pointsOf = (data: string): Row => [...data.matchAll(/(\S+) (-?[\d.]+)/g)].map(([, x, y]) => [+x, +y]);
const mirrored = (data: string): string => data.replace(/(-?[\d.]+) (-?[\d.]+)/g, (_, x, y) => `${-x} ${y}`);

/** Of closed contours that are written with M, L, C and Z. */
function reversed(data: string): string {
  const contours = data.split('Z').filter((contour) => contour.trim());
  return contours
    .map((contour) => {
      const steps = contour.trim().split(/ (?=[LC])/);
      const points = steps.flatMap((step) => pointsOf(step.slice(2)));
      const take = (count: number): string => points.splice(-count).reverse().flat().join(' ');
      const [start, ...rest] = [steps[0], ...steps.slice(1).reverse()].map(
        ([kind]) => `${kind} ${take(kind === 'C' ? 3 : 1)}`,
      );
      return `${start} ${rest.join(' ')} Z`;
    })
    .join(' ');
}

/** Strokes that cross, meet and bend at any angle. The seed stands in for coordinates, so that none are tied. */
const inks = fc.integer({ min: 1, max: 1e9 }).map((seed) => {
  const next = (): string => ((150 * (seed = (seed * 48271) % 2147483647)) / 2147483647).toFixed(2);
  const point = (): string => `${next()} ${next()}`;
  const strokes = `M ${point()} L ${point()} L ${point()} M ${point()} Q ${point()} ${point()}`;
  return outline(strokes, PEN, { cap: seed % 2 ? 'round' : 'butt' }).pathData;
});

describe.each([
  ['the pruned axis', { prune: 0.7 }],
  ['strokes', { straighten: true }],
])('%s', (_, options) => {
  const axisOf = (ink: string): string => medialAxis(ink, options).pathData;
  const holds = (other: (ink: string) => string): void =>
    fc.assert(
      fc.property(inks, (ink) => expect(furthestApart(other(ink), axisOf(ink))).toBeLessThan(PEN / 10)),
      { numRuns: 30, seed: 1, endOnFailure: true },
    );

  test('mirrored input gives mirrored output', () => holds((ink) => mirrored(axisOf(mirrored(ink)))));
  test('reversed input gives the same output', () => holds((ink) => axisOf(reversed(ink))));
});
