import { expect, test } from '@jest/globals';
import { fitChannel } from '../../../core/channel/fit-channel.js';
import { forAll } from '../../support/for-all.js';
import { circle, polygon, polyline, rectangle } from '../../support/paths.js';
import { between, integer } from '../../support/random.js';
import { crossingCount, distances, edges, errorOf, kinks, range, samples } from './oracle.js';

const zigzag = (count, down) => range(count, (i) => [40 * i, down + (i % 2) * 50]);
const spiral = (out) => polyline(range(160, (i) => [Math.cos, Math.sin].map((f) => (20 + out + 0.55 * i) * f(i / 12))));
const faults = (pathData, walls) => [...(crossingCount(pathData, walls) ? ['crosses a wall'] : []), ...kinks(pathData)];

test('a straight channel gives its middle line, however the walls are drawn', () => {
  expect(fitChannel('M 0 0 H 100', 'M 0 10 H 100')).toEqual({ pathData: 'M 0 5 L 100 5', nodes: 2 });
  expect(fitChannel('M 0 10 H 100', 'M 100 0 H 70 H 3 H 0').pathData).toBe('M 0 5 L 100 5');
});

test('a zigzag that can be seen through gives a line', () => {
  expect(fitChannel(zigzag(9, 0), zigzag(9, 120)).pathData).toBe('M 0 60 L 320 60');
});

test.each([
  ['zigzag', polyline(zigzag(21, 0)), polyline(zigzag(21, 30)), 26],
  ['U-turn', 'M 0 0 H 260 V 200 H 0', 'M 0 60 H 180 V 140 H 0', 6],
  ['hairpin', 'M 0 0 H 270 V 60 H 0', 'M 0 29 H 240 V 31 H 0', 6],
  ['spiral', spiral(0), spiral(20), 16],
  ['neck', 'M 0 0 H 140 L 150 150 L 160 0 H 300', 'M 0 200 H 140 L 150 150.1 L 160 200 H 300', 8],
  ['hooked wall', 'M -5 8 L 5 6 L 0 0 H 100 L 150 60', 'M 0 20 H 90 L 140 80', 6],
  ['pair of frames', rectangle(0, 0, 200, 100), 'M 190 90 V 10 H 10 V 90 Z', 16],
])('a %s is threaded smoothly with few nodes', (_, left, right, most) => {
  const { pathData, nodes } = fitChannel(left, right);
  expect(faults(pathData, `${left} ${right}`)).toEqual([]);
  expect(nodes).toBeLessThanOrEqual(most);
});

test('a ring gives a circle, near enough', () => {
  const { pathData } = fitChannel(circle(0, 0, 90, 0), circle(0, 0, 130));
  const radii = samples(pathData).map(([x, y]) => Math.hypot(x, y));
  expect(pathData).toMatch(/Z$/);
  expect(Math.min(...radii)).toBeGreaterThan(90);
  expect(Math.max(...radii) / Math.min(...radii)).toBeLessThan(1.05);
});

test('a curve that arrives along a mouth does not leave by it', () => {
  const { pathData } = fitChannel(
    'M 0.5 60.5 L 40.1 79 L 79.8 60.7 L 95.4 1.9',
    'M 0.5 96.2 L 40.1 99.5 L 79.8 101.3 L 95.4 27.4',
  );
  expect(Math.max(...samples(pathData).map(([x]) => x))).toBeCloseTo(95.4, 6);
});

test('the clearance is kept, and progress only rises', () => {
  const [left, right, reports] = [polyline(zigzag(7, 0)), polyline(zigzag(7, 30)), []];
  const { pathData } = fitChannel(left, right, { clearance: 6, onProgress: (done) => reports.push(done) });
  expect(distances(pathData, `${left} ${right}`)[0]).toBeGreaterThanOrEqual(6);
  expect(reports.length).toBeGreaterThan(1);
  expect(reports).toEqual([...reports].sort((a, b) => a - b));
});

test.each([1e-4, 1e6])('a channel at scale %d is the same channel', (scale) => {
  const { pathData } = fitChannel(...[0, 30].map((down) => zigzag(5, down).map((p) => p.map((v) => v * scale))));
  const back = pathData.replace(/-?[\d.]+/g, (v) => `${v / scale}`);
  expect(crossingCount(back, `${polyline(zigzag(5, 0))} ${polyline(zigzag(5, 30))}`)).toBe(0);
});

test.each([
  ['cross', 'M 0 0 L 100 20', 'M 0 20 L 100 0', 0, [50, 10]],
  ['touch', 'M 0 0 L 30 20 L 100 0', 'M 0 20 H 100', 0, [30, 20]],
  ['leave less than the clearance', 'M 0 0 L 30 16 L 100 0', 'M 0 20 H 100', 3, [30, 18]],
  ['lie side by side', circle(0, 0, 10), circle(30, 0, 10), 0, [15, 0]],
])('walls that %s are refused, with the place', (_, left, right, clearance, [x, y]) => {
  expect(errorOf(() => fitChannel(left, right, { clearance }))).toMatchObject({
    code: 'blocked',
    at: { x: expect.closeTo(x), y: expect.closeTo(y) },
    message: expect.stringContaining(`(${x}, ${y})`),
  });
});

test.each([
  [[]],
  [
    [
      [0, NaN],
      [1, 1],
    ],
  ],
  [[1, 2]],
  ['M 1 1 L 1 1'],
  ['M 0 0 H 5 M 0 1 H 5'],
  [circle(0, 0, 1)],
  [null],
])('%j is no wall beside a line', (wall) => {
  expect(errorOf(() => fitChannel(wall, 'M 0 9 H 9'))).toMatchObject({ code: 'invalid-shape' });
});

test('random open channels are followed from mouth to mouth', () => {
  forAll((random) => {
    const centre = range(integer(random, 3, 12), (i) => [30 * i + between(random, 0, 20), between(random, 0, 90)]);
    const [left, right] = [-1, 1].map((side) => centre.map(([x, y]) => [x, y + side * between(random, 0.5, 25)]));
    const region = polygon([...left, ...[...right].reverse()]);
    const walls = `${polyline(left)} ${polyline(right)}`;
    if (random() < 0.5) right.reverse();
    return [
      walls,
      () => {
        const { pathData } = fitChannel(left, right);
        const [points, inside] = [samples(pathData), edges(region)];
        expect([points[0][0], points.at(-1)[0]]).toEqual([centre[0], centre.at(-1)].map(([x]) => expect.closeTo(x)));
        expect(points.slice(1, -1).filter(([x, y]) => inside.winding(x, y) === 0)).toEqual([]);
        return faults(pathData, walls);
      },
    ];
  });
});

test('random closed channels give a loop round the inner wall', () => {
  forAll((random) => {
    const radii = range(integer(random, 5, 14), () => between(random, 30, 120));
    const [inner, outer] = [0, 1].map((side) => {
      const points = radii.map((r, i) =>
        [Math.cos, Math.sin].map((f) => r * (1 + 0.3 * side) * f((2 * Math.PI * i) / radii.length)),
      );
      points.push(...points.splice(0, integer(random, 0, 4)));
      return polygon(random() < 0.5 ? points.reverse() : points);
    });
    return [
      `${inner} ${outer}`,
      () => {
        const { pathData } = fitChannel(inner, outer);
        expect(Math.abs(edges(pathData).winding(0, 0))).toBe(1);
        return faults(pathData, `${inner} ${outer}`);
      },
    ];
  });
});
