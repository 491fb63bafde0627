import { expect, test } from '@jest/globals';
import { reverseContour } from '../../../core/curve/shape.js';
import { fillet, selfIntersections, shape } from '../../../core/index.js';
import { iconPaths } from '../../support/art.js';
import { flatten } from '../../support/flatten.js';
import { contourCount, mapPoints, nodesOf, rectangle } from '../../support/paths.js';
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

test('two mirrored cusps are rounded alike, with no segment of no length', () => {
  const { pathData, rounded } = fillet('M 0 0 L 100 0 C 72 0 50 22 50 50 C 50 78 72 100 100 100 L 0 100 Z', 8);
  expect(
    furthestApart(
      pathData,
      mapPoints(shape(pathData), (x, y) => [x, 100 - y]),
    ),
  ).toBeLessThan(0.01);
  expect([rounded, sharpestKink(pathData) < 0.01]).toEqual([4, true]);
  expect(new Set(nodesOf(pathData)).size).toBe(shape(pathData).contours[0].segments.length);
});

test('a hooked tip is rounded', () => {
  expect(sharpestKink(fillet('M 76 2 C 96 23 34 208 34 183 L 61 52 Z', 18).pathData)).toBeLessThan(0.1);
});

test('an inner needle with a flat end gets a quarter of the radius', () => {
  // Its sides slope by 1 in 10, so a disc of radius 1 has its centre √101 from where they would meet, at y = 102.
  const { pathData } = fillet('M 0 0 H 39.8 L 49.8 100 H 50.2 L 60.2 0 H 100 V 140 H 0 Z', 4);
  const ys = flatten(pathData, 0.001)[0].flatMap((x, i, line) =>
    i % 2 === 0 && Math.abs(x - 50) < 2 ? [line[i + 1]] : [],
  );
  expect(Math.max(...ys.filter((y) => y < 130))).toBeCloseTo(102 - Math.sqrt(101) + 1, 1);
});

test('mirrored and reversed icons give the mirrored and the same result', () => {
  const mirrored = (data) => mapPoints(shape(data), (x, y) => [240 - x, y]);
  const reversed = (data) => ({ contours: shape(data).contours.map(reverseContour) });
  for (const { name, pathData: source } of iconPaths('mdi', 30)) {
    const [own, ...others] = [source, mirrored(source), reversed(source)].map((each) => fillet(each, 9).pathData);
    const apart = Math.max(furthestApart(mirrored(own), others[0]), furthestApart(own, others[1]));
    expect([name, apart < 0.1]).toEqual([name, true]);
  }
});
