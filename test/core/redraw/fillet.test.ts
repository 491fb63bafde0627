import { expect, test } from '@jest/globals';
import { fillet, selfIntersections } from '../../../core/index.js';
import { iconPaths } from '../../support/art.js';
import { flatten } from '../../support/flatten.js';
import { contourCount, rectangle } from '../../support/paths.js';
import { areaOf, furthestApart, sharpestKink } from '../../support/redrawn.js';

/** What a right angle loses to a radius. */
const corner = (radius: number) => (1 - Math.PI / 4) * radius ** 2;
const L_SHAPE = 'M 0 0 H 100 V 40 H 40 V 100 H 0 Z';

test('a bar too thin for the radius becomes a pill', () => {
  const { pathData, nodes, reduced } = fillet(rectangle(0, 0, 200, 18), 10);
  expect(furthestApart(pathData, 'M 9 0 H 191 A 9 9 0 0 1 191 18 H 9 A 9 9 0 0 1 9 0 Z')).toBeLessThan(0.01);
  expect([nodes, reduced]).toEqual([6, 4]);
});

test.each([
  ['both', -4],
  ['outer', -5],
  ['inner', 1],
] as const)('%s corners of an L, whichever way it is drawn', (corners, count) => {
  for (const source of [L_SHAPE, 'M 0 0 V 100 H 40 V 40 H 100 V 0 Z'])
    expect(Math.abs(areaOf(fillet(source, 10, { corners }).pathData))).toBeCloseTo(6400 + count * corner(10), 0);
});

test('the corners of a hole are inner ones', () => {
  const frame = rectangle(0, 0, 100, 100) + rectangle(20, 20, 80, 80);
  const [outer, hole] = fillet(frame, 5, { corners: 'inner', fillRule: 'evenodd' }).pathData.split(/(?=M)/);
  expect([Math.abs(areaOf(outer)), Math.abs(areaOf(hole))]).toEqual([10_000, expect.closeTo(3600 - 4 * corner(5), 0)]);
});

test('an arc between a line and a curve touches both, past a smooth node', () => {
  // A half disc of radius 50. The arc's centre is 10 from the chord and 40 from the middle.
  const x = Math.sqrt(40 ** 2 - 10 ** 2);
  const [u, v] = [1.25 * x, 12.5];
  const expected = `M ${-x} 0 H ${x} A 10 10 0 0 1 ${u} ${v} A 50 50 0 0 1 ${-u} ${v} A 10 10 0 0 1 ${-x} 0 Z`;
  const source = `M -50 0 H 45 H 50 A 50 50 0 0 1 ${Math.sqrt(2500 - 9)} 3 A 50 50 0 0 1 -50 0 Z`;
  expect(furthestApart(fillet(source, 10).pathData, expected)).toBeLessThan(0.05);
});

test('a corner with a chip off it is rounded as one', () => {
  const { pathData } = fillet('M 0 0 H 99.5 L 100 0.5 V 100', 10);
  expect(furthestApart(pathData, 'M 0 0 H 90 A 10 10 0 0 1 100 10 V 100')).toBeLessThan(0.01);
});

test('a needle keeps most of its length', () => {
  const xs = flatten(fillet('M 0 0 L 200 9 L 0 18 Z', 10).pathData, 0.01)[0].filter((_, i) => i % 2 === 0);
  expect(Math.max(...xs)).toBeGreaterThan(185);
});

test.each([
  ['cross', rectangle(2, 2, 98, 98)],
  ['cut off', rectangle(1, 1, 2, 2)],
])('an arc does not %s a hole', (_, hole) => {
  const result = fillet(rectangle(0, 0, 100, 100) + hole, 30, { corners: 'outer', fillRule: 'evenodd' });
  expect(selfIntersections(result).points).toEqual([]);
  const [outer] = flatten(result.pathData, 0.01);
  const nearest = Math.min(...outer.map((x, i) => (i % 2 ? Infinity : x + outer[i + 1])));
  expect(nearest).toBeLessThan(Number(hole.split(' ')[1]) * 2);
});

test('real icons keep every contour, lose every corner, and do not cross', () => {
  const apart = iconPaths('mdi', 50).filter(
    ({ pathData }) => Object.values(selfIntersections(pathData)).flat().length === 0,
  );
  expect(apart.length).toBeGreaterThan(15);
  for (const { name, pathData: source } of apart) {
    const { pathData } = fillet(source, 9);
    const found = [contourCount(pathData), sharpestKink(pathData) < 0.2, selfIntersections(pathData).points];
    expect([name, ...found]).toEqual([name, contourCount(source), true, []]);
  }
});

test('nothing, no radius and a bad radius', () => {
  expect(fillet('', 5).pathData).toBe('');
  expect(fillet('M 0 0 L 10 0 L 10 10 Z', 0).pathData).toBe('M 0 0 L 10 0 L 10 10 Z');
  expect(fillet('M 5 5 Z M 0 0 H 10 H 0', 2).nodes).toBeGreaterThan(0);
  for (const radius of [-1, NaN]) expect(() => fillet(L_SHAPE, radius)).toThrow(/radius/);
});
