import { expect, test } from '@jest/globals';
import { bisector, territories } from '../../../core/index.js';
import { iconPaths } from '../../support/art.js';
import { EdgeSet, edgesOf } from '../../support/edge-set.js';
import { bisectorFaults, distanceTo, probes, worstOver } from '../../support/equidistance.js';
import { areaOf, flatten } from '../../support/flatten.js';
import { forAll } from '../../support/for-all.js';
import { plainPath } from '../../support/path-data.js';
import { circle, describeSource, rectangle } from '../../support/paths.js';
import { KINDS, integer, pick, randomPoint, randomSource } from '../../support/random.js';
import { latinWords } from '../../support/words.js';

const BOUNDS = [-50, -50, 150, 150];

function faultsOf(a, b, bounds = BOUNDS) {
  const { pathData, tolerance } = bisector(a, b, { bounds });
  return bisectorFaults(a, b, bounds, pathData, tolerance);
}

function tilingFaults(sites, bounds = BOUNDS) {
  const results = territories(sites, { bounds });
  const { tolerance } = results[0];
  const distances = sites.map((site) => distanceTo(site, tolerance / 100));
  const regions = results.map(({ pathData }) => new EdgeSet(edgesOf(flatten(pathData, tolerance / 20), true)));
  const clear = probes(bounds, 30).filter(([x, y]) => regions.every((region) => region.distance(x, y) > tolerance));
  const owners = (x, y) => regions.flatMap((region, i) => (region.winding(x, y) === 0 ? [] : [i]));
  const excess = (x, y) => distances[owners(x, y)[0]](x, y) - Math.min(...distances.map((to) => to(x, y)));
  const untiled = clear.filter(([x, y]) => owners(x, y).length !== 1);
  if (untiled.length > 0) return [`${untiled[0]} belongs to [${owners(...untiled[0])}]`];
  const side = bounds[2] - bounds[0];
  const spare = results.reduce((area, { pathData }) => area - areaOf(pathData, 1e-3), side * (bounds[3] - bounds[1]));
  return [
    ...worstOver('has an owner that is further', clear, excess, 2 * tolerance),
    ...(Math.abs(spare) > 4 * side * tolerance ? [`an area of ${spare} is left over`] : []),
    ...results.filter(({ pathData }) => /[^Z] M|[^Z]$/.test(pathData)).map(({ pathData }) => `open: ${pathData}`),
  ];
}

const ART = [...iconPaths('mdi', 6), ...iconPaths('lucide', 2), ...latinWords().filter((_, i) => i % 3 === 1)];

test.each(ART.map((art, i) => [art.name, art.pathData, ART[(i + 1) % ART.length].pathData]))(
  '%s with a point, with other art beside it and over it',
  (_, art, next) => {
    expect(faultsOf(art, { x: 131.3, y: 97.7 }, [-120, -120, 360, 360])).toEqual([]);
    expect(faultsOf(art, plainPath(next, 1, 270, 20), [-100, -200, 600, 500])).toEqual([]);
    expect(faultsOf(art, next, [-120, -120, 360, 360])).toEqual([]);
  },
);

test('the territories of three icons tile the bounds', () => {
  const icons = ART.slice(0, 3).map(({ pathData }, i) => plainPath(pathData, 1, 200 * i, 150 * (i % 2)));
  expect(tilingFaults(icons, [-50, -50, 700, 450])).toEqual([]);
});

test.each([
  ['circles that touch outside', circle(20, 50, 30), circle(70, 50, 20)],
  ['circles that touch inside', circle(50, 50, 50), circle(70, 50, 30)],
  ['a circle on a line', circle(50, 50, 30), 'M 0 80 H 100'],
  ['a T', 'M 0 0 H 100', 'M 50 0 V 100'],
  ['lines end to end', 'M 0 0 H 50', 'M 50 0 H 100'],
  ['lines that overlap', 'M 0 0 H 60', 'M 40 0 H 100'],
  ['squares that share a corner', rectangle(0, 0, 50, 50), rectangle(50, 50, 100, 100)],
  ['squares that share part of an edge', rectangle(0, 0, 50, 50), rectangle(50, 20, 100, 70)],
  ['a square in the corner of another', rectangle(0, 0, 100, 100), rectangle(0, 0, 50, 50)],
  ['a point on a line', { x: 30, y: 0 }, 'M 0 0 H 100'],
  ['a point on a circle', { x: 80, y: 50 }, circle(50, 50, 30)],
  ['a point on a corner', { x: 0, y: 0 }, rectangle(0, 0, 50, 50)],
  ['a shape and its copy', circle(50, 50, 30), circle(50, 50, 30)],
  ['a point and its copy', { x: 5, y: 5 }, { x: 5, y: 5 }],
])('%s', (_, a, b) => {
  expect([...faultsOf(a, b), ...tilingFaults([a, b])]).toEqual([]);
});

function randomSite(random, grid) {
  const [x, y] = randomPoint(random, grid);
  const choice = random();
  if (choice < 0.2) return { x, y };
  if (choice < 0.4) return rectangle(x / 2, y / 2, x / 2 + 25 * integer(random, 1, 2), y / 2 + 25);
  return randomSource(
    random,
    pick(random, grid ? ['polygon', 'polygon', 'arc', 'cubic'] : KINDS),
    random() < 0.5,
    grid,
  );
}
const describeSites = (sites) => JSON.stringify(sites.map((site) => (site.contours ? describeSource(site) : site)));

test.each([0, 25, 50])('random pairs on a grid of %i are equally far, with nothing missing', (grid) => {
  forAll((random) => {
    const sites = [0, 1].map(() => randomSite(random, grid));
    return [describeSites(sites), () => faultsOf(...sites)];
  });
});

test.each([0, 25, 50])('the territories of random shapes on a grid of %i tile the bounds', (grid) => {
  forAll((random) => {
    const sites = Array.from({ length: integer(random, 3, 4) }, () => randomSite(random, grid));
    return [describeSites(sites), () => tilingFaults(sites)];
  });
});

test('the brute-force check finds a stray curve and a missing one', () => {
  const check = (result) => bisectorFaults({ x: 0, y: 0 }, { x: 100, y: 0 }, BOUNDS, result, 0.05).join();
  expect(check('M 50 -50 V 150')).toBe('');
  expect(check('M 50.1 -50 V 150')).toMatch('not equally far');
  expect(check('M 50 -50 V 40 M 50 50 V 150')).toMatch('misses');
});
