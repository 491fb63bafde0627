import { describe, expect, test } from '@jest/globals';
import { medialAxis } from '../../../core/index.js';
import { iconPaths } from '../../support/art.js';
import { axisFaults, discRows, topologyOf } from '../../support/axis-oracle.js';
import { along, curveFaults, worstOver } from '../../support/equidistance.js';
import { forAll } from '../../support/for-all.js';
import { circle, describeSource, polygon, rectangle } from '../../support/paths.js';
import { KINDS, pick, randomSource } from '../../support/random.js';
import { latinWords, setWords } from '../../support/words.js';

const BOX = rectangle(0, 0, 100, 40);
const RING = `${circle(0, 0, 50)} ${circle(0, 0, 30, 0)}`;
const line = (x0, y0, x1, y1) => along(0, 1, (t) => [x0 + t * (x1 - x0), y0 + t * (y1 - y0)]);
const BOX_AXIS = [line(20, 20, 80, 20), ...[0, 40].flatMap((y) => [line(0, y, 20, 20), line(100, y, 80, 20)])];
const oval = (x, a, b) => [along(0, 2 * Math.PI, (t) => [x + a * Math.cos(t), b * Math.sin(t)], 2000)];

function expectDisc(disc, [x, y, radius], tolerance) {
  expect(Math.hypot(disc.x - x, disc.y - y)).toBeLessThanOrEqual(tolerance);
  expect(Math.abs(disc.radius - radius)).toBeLessThanOrEqual(tolerance);
}

describe.each([0.05, 0.002])('closed forms at a tolerance of %f', (tolerance) => {
  test.each([
    ['a rectangle', BOX, BOX_AXIS, (x, y) => Math.min(x, y, 100 - x, 40 - y), [6, 5]],
    ['a circle', circle(10, 20, 30), [line(10, 20, 10, 20)], () => 30, [1, 0]],
    ['a ring', RING, oval(0, 40, 40), () => 10, [1, 1]],
    [
      'a lopsided ring',
      `${circle(0, 0, 50)} ${circle(20, 0, 10, 0)}`,
      oval(10, 30, Math.sqrt(800)),
      (x, y) => 50 - Math.hypot(x, y),
      [1, 1],
    ],
    [
      'an ellipse',
      'M 50 0 A 50 30 0 0 1 -50 0 A 50 30 0 0 1 50 0 Z',
      [line(-32, 0, 32, 0)],
      (x) => 30 * Math.sqrt(1 - (x * x) / 1600),
      [2, 1],
    ],
  ])('%s', (_, shape, truth, radiusAt, counts) => {
    const axis = medialAxis(shape, { tolerance });
    const discs = [...axis.vertices, ...axis.branches.flatMap(({ discs }) => discs)].map(({ x, y, radius }) => [
      x,
      y,
      radius,
    ]);
    expect(curveFaults(truth, axis.pathData, tolerance)).toEqual([]);
    expect(worstOver('radius', discs, (x, y, radius) => Math.abs(radius - radiusAt(x, y)), tolerance)).toEqual([]);
    expect([axis.vertices.length, axis.branches.length]).toEqual(counts);
  });
});

test.each([...iconPaths('mdi', 10), ...latinWords()].map(({ name, pathData }) => [name, pathData]))(
  'the axis of %s is right both ways, and its discs rebuild it',
  (_, art) => {
    const axis = medialAxis(art);
    expect(axisFaults(art, axis)).toEqual([]);
    const rows = discRows(axis, axis.tolerance);
    const ends = axis.branches.flatMap(({ from, to }, i) => [
      [...rows[i][0], from],
      [...rows[i].at(-1), to],
    ]);
    const gap = (x, y, _, vertex) => Math.hypot(x - axis.vertices[vertex].x, y - axis.vertices[vertex].y);
    expect(worstOver('ends off its vertex', ends, gap, axis.tolerance / 4)).toEqual([]);
  },
);

test.each([0, 25, 50])('random fills on a grid of %i', (grid) => {
  forAll((random) => {
    const shape = randomSource(random, pick(random, KINDS), true, grid);
    const fillRule = pick(random, ['nonzero', 'evenodd']);
    return [`${describeSource(shape)} ${fillRule}`, () => axisFaults(shape, medialAxis(shape, { fillRule }), fillRule)];
  });
});

const letter = (text) => setWords('inter', [text])[0].pathData;
/** A square with square holes. */
const boxes = ([x, y, side], ...holes) =>
  [
    `M ${x} ${y} h ${side} v ${side} h ${-side} Z`,
    ...holes.map(([x, y, s]) => `M ${x} ${y} v ${s} h ${s} v ${-s} Z`),
  ].join(' ');

test.each([
  ['S', letter('S'), 1, 0],
  ['i', letter('i'), 2, 0],
  ['B', letter('B'), 1, 2],
  ['&', letter('&'), 1, 2],
  ['%', letter('%'), 3, 2],
  ['#', letter('#'), 1, 1],
  ['four panes', boxes([0, 0, 200], [20, 20, 70], [110, 20, 70], [20, 110, 70], [110, 110, 70]), 1, 4],
  ['a frame in a frame', `${boxes([0, 0, 200], [20, 20, 160])} ${boxes([60, 60, 80], [80, 80, 40])}`, 2, 2],
  ['squares that share an edge', `${rectangle(0, 0, 50, 50)} ${rectangle(50, 20, 100, 70)}`, 1, 0],
  ['a dot in a ring', `${RING} ${circle(0, 0, 10)}`, 2, 1],
])('%s has a graph for each part and a cycle for each hole, pruned or not', (_, shape, parts, holes) => {
  for (const options of [{}, { prune: 0.7 }, { prune: 0.7, straighten: true }])
    expect(topologyOf(medialAxis(shape, options))).toEqual({ parts, holes });
});

test('the brute-force check finds a missing branch, a stray one and a wrong radius', () => {
  const axis = medialAxis(BOX);
  const stray = { pathData: 'M 30 10 L 60 10', discs: [30, 60].map((x) => ({ x, y: 10, radius: 10 })) };
  expect(axisFaults(BOX, axis)).toEqual([]);
  expect(axisFaults(BOX, medialAxis(BOX, { prune: 0.7 })).join()).toMatch(/misses.*uncovered/);
  expect(axisFaults(BOX, { ...axis, branches: [...axis.branches, stray] }).join()).toMatch('off the axis');
  expect(axisFaults(rectangle(0, 0, 100, 39.8), axis).join()).toMatch('wrong radius');
});

test('pruning drops the corner twigs of a rectangle at √2 − 1', () => {
  expect(medialAxis(BOX, { prune: 0.4 }).branches).toHaveLength(5);
  const { pathData, nodes, strokeWidth, tolerance } = medialAxis(BOX, { prune: 0.43 });
  expect(curveFaults([line(20, 20, 80, 20)], pathData, tolerance)).toEqual([]);
  expect(nodes).toBe(2);
  expect(strokeWidth).toBeCloseTo(40, 1);
});

test.each([0, 0.7])('the thinnest place and the largest circle, pruned by %f', (prune) => {
  const lopsided = medialAxis(`${circle(0, 0, 50)} ${circle(20, 0, 10, 0)}`, { prune });
  expectDisc(lopsided.largest, [-20, 0, 30], lopsided.tolerance);
  expectDisc(lopsided.thinnest, [40, 0, 10], lopsided.tolerance);
  const bow = medialAxis('M 0 0 L 60 25 L 120 0 V 60 L 60 35 L 0 60 Z', { prune });
  expectDisc(bow.thinnest, [60, 30, 5], bow.tolerance);
  const triangle = medialAxis(
    polygon([
      [0, 0],
      [120, 0],
      [0, 90],
    ]),
    { prune },
  );
  expectDisc(triangle.largest, [30, 30, 30], triangle.tolerance);
  expect(triangle.thinnest).toBeNull();
});

test.each(['', 'M 0 0 H 100'])('"%s" has no area and no axis', (shape) => {
  expect(medialAxis(shape)).toMatchObject({ pathData: '', vertices: [], nodes: 0, largest: null, thinnest: null });
});

test.each([
  ['invalid-shape', 'M 0 0 L 1', {}],
  ['invalid-shape', undefined, {}],
  ['invalid-option', BOX, { prune: -1 }],
  ['invalid-option', BOX, { prune: NaN }],
  ['invalid-option', BOX, { fillRule: 'odd' }],
  ['invalid-option', BOX, { tolerance: -1 }],
  ['too-large', BOX, { tolerance: 1e-12 }],
])('%s for %j with %j', (code, shape, options) => {
  expect(() => medialAxis(shape, options)).toThrow(expect.objectContaining({ code }));
});
