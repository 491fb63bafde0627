import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readPath } from '../../../core/curve/read-path.js';
import { bridges, chainEdges } from '../../../tools/sources/network-graph.js';
import { readNetwork } from '../../../tools/sources/read-network.js';
import { cases } from '../../support/seeds.js';

const network = (points, pairs, regions = []) => ({
  vertices: points.map(([x, y, radius = 0]) => ({ x, y, radius })),
  edges: pairs.map(([start, end]) => ({ start, end, handles: [0, 0, 0, 0] })),
  regions,
});
const nodes = (shape) =>
  shape.contours.map(({ segments, closed }) => {
    const points = [segments[0].points.slice(0, 2), ...segments.map(({ points }) => points.slice(-2))];
    return points.join(' ') + (closed ? ' Z' : '');
  });
const CORNERS = [
  [0, 0],
  [9, 0],
  [9, 9],
  [0, 9],
];
const RING = [
  [0, 1],
  [2, 1],
  [2, 3],
  [0, 3],
];
const baked = [{ shape: readPath('M0 0L9 0L9 9L0 9Z'), fillRule: 'nonzero' }];

test('a path goes straight through a branch, which is never rounded', () => {
  const tee = network(
    [
      [0, 0],
      [5, 0, 2],
      [9, 0],
      [5, 7],
    ],
    [
      [3, 1],
      [0, 1],
      [2, 1],
    ],
  );
  expect(nodes(readNetwork(tee, [], false).curves[0])).toEqual(['5,7 5,0', '0,0 5,0 9,0']);
});

test.each([[[]], [[{ fillRule: 'nonzero', loops: [[0, 1, 2, 3]] }]]])(
  'a ring is a fill, its tail a curve',
  (regions) => {
    const { fills, curves } = readNetwork(network([...CORNERS, [20, 20]], [...RING, [2, 4]], regions), baked, false);
    expect(fills.map(({ shape }) => nodes(shape))).toEqual([['0,0 9,0 9,9 0,9 0,0 Z']]);
    expect(curves.map(nodes)).toEqual([['9,9 20,20']]);
  },
);

test('regions that share an edge keep their own rules', () => {
  const regions = [
    { fillRule: 'evenodd', loops: [[0, 1, 4]] },
    { fillRule: 'nonzero', loops: [[4, 2, 3]] },
  ];
  const { fills, curves } = readNetwork(network(CORNERS, [...RING, [0, 2]], regions), [], true);
  expect(fills.map(({ shape, fillRule }) => [fillRule, ...nodes(shape)])).toEqual([
    ['evenodd', '0,0 9,0 9,9 0,0 Z'],
    ['nonzero', '0,0 9,9 0,9 0,0 Z'],
  ]);
  expect(curves).toEqual([]);
});

test('an open path with a region is an area only while it is painted', () => {
  const chevron = network(CORNERS, RING.slice(0, 2), [{ fillRule: 'nonzero', loops: [[0, 1]] }]);
  expect(readNetwork(chevron, baked, false)).toMatchObject({ fills: [], curves: [{}] });
  expect(readNetwork(chevron, baked, true)).toMatchObject({ fills: [{}], curves: [] });
});

test("rounded and branching closed shapes use Figma's own fill", () => {
  const rounded = network([[0, 0, 2], ...CORNERS.slice(1)], RING);
  for (const closed of [rounded, network(CORNERS, [...RING, [0, 2]])])
    expect(readNetwork(closed, baked, true)).toEqual({ fills: baked, curves: [] });
});

test('an edge to a missing vertex is an error', () => {
  expect(() => readNetwork(network(CORNERS, [[0, 7]]), [], false)).toThrow(/points that it lacks/);
});

test('on random graphs, bridges agree with brute force and chains use each edge once', () => {
  const points = Array.from({ length: 7 }, (_, i) => [i, i * i]);
  const graphs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 10 });
  const property = fc.property(graphs, (pairs) => {
    const all = [...pairs.keys()];
    const isBridge = (edge) => {
      const reached = new Set([pairs[edge][0]]);
      for (const at of reached)
        pairs.forEach((pair, i) => i !== edge && pair.includes(at) && pair.forEach((end) => reached.add(end)));
      return !reached.has(pairs[edge][1]);
    };
    const graph = network(points, pairs);
    expect(bridges(graph)).toEqual(all.filter(isBridge));
    expect(
      chainEdges(graph, all)
        .flatMap(({ steps }) => steps.map((step) => step >> 1))
        .sort(),
    ).toEqual(all);
  });
  fc.assert(property, cases(2, 300));
});
