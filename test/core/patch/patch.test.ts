import { expect, test } from '@jest/globals';
import { midPatch } from '../../../core/patch/patch.js';
import { patchSheets } from '../../../core/patch/sheets.js';
import { tensorSlefe } from '../../../core/patch/tensor-slefe.js';
import { between, integer, seeded } from '../../support/random.js';
import { apart, bilinear, cellAt, gridOf, surfacePoint, surfaceValue } from './oracle.js';

const PARAMETERS = gridOf(14, 14, (i, j) => [i / 13, j / 13]).flat();

/** Wavy, unevenly parameterised, and turned out of line with the axes. */
function randomPatch(random, n = integer(random, 1, 6), m = integer(random, 1, 6)) {
  const [a, b] = [between(random, 0, 6), between(random, 0, 6)];
  const turn = (p, q, angle) => [p * Math.cos(angle) - q * Math.sin(angle), p * Math.sin(angle) + q * Math.cos(angle)];
  return gridOf(n + 1, m + 1, (i, j) => {
    const [x, z] = turn((i + between(random, -0.3, 0.3)) / n, between(random, -0.5, 0.5), a);
    return [x, ...turn((j + between(random, -0.3, 0.3)) / m, z, b)];
  });
}

const cornersOf = ({ positions, triangles }) =>
  gridOf(triangles.length / 3, 3, (k, c) => positions.slice(3 * triangles[3 * k + c], 3 * triangles[3 * k + c] + 3));

/** Exits less entries along the ray from p towards +z. */
function exits(p, triangles) {
  let count = 0;
  for (const [a, b, c] of triangles) {
    const area = (q, r) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    const [u, v, w] = [area(b, c), area(c, a), area(a, b)];
    if (u * v > 0 && v * w > 0 && (u * a[2] + v * b[2] + w * c[2]) / (u + v + w) > p[2]) count += u > 0 ? 1 : -1;
  }
  return count;
}

function expectEnclosed(patch, pieces) {
  const { upper, lower, rim, width } = patchSheets(patch, pieces);
  const triangles = [upper, lower, rim].flatMap(cornersOf);
  const edges = (step) =>
    triangles.flatMap((t) => t.map((p, k) => (step ? `${p} ${t[(k + 1) % 3]}` : `${t[(k + 1) % 3]} ${p}`)));
  expect(edges(true).sort()).toEqual(edges(false).sort());
  expect(PARAMETERS.filter(([s, t]) => exits(surfacePoint(patch, s, t), triangles) < 1)).toEqual([]);
  const [tops, bottoms] = [upper, lower].map(({ positions }) =>
    gridOf(positions.length / 3, 3, (k, c) => positions[3 * k + c]),
  );
  expect(Math.max(...tops.map((top, k) => apart(top, bottoms[k])))).toBeCloseTo(width, 9);
  return width;
}

test('a tensor slefe of a function of one variable has the figures of the paper', () => {
  const row = [0, -2 / 3, -1 / 3, 0];
  const { lower, upper } = tensorSlefe([row, row], [1, 3]);
  [0, -10 / 27, -8 / 27, 0].forEach((value, j) => expect(upper[1][j]).toBeCloseTo(value, 9));
  [-0.0695214343, -0.4398918047, -0.3153515939, -0.0087327218].forEach((value, j) =>
    expect(lower[0][j]).toBeCloseTo(value, 9),
  );
});

test('sampled values lie within the slefes', () => {
  const random = seeded(1);
  for (let run = 0; run < 40; run++) {
    const grid = gridOf(integer(random, 1, 8), integer(random, 1, 8), () => between(random, -9, 9));
    const { lower, upper } = tensorSlefe(grid, [integer(random, 1, 9), integer(random, 1, 9)]);
    const gaps = PARAMETERS.flatMap(([s, t]) => [
      surfaceValue(grid, s, t) - bilinear(lower, s, t),
      bilinear(upper, s, t) - surfaceValue(grid, s, t),
    ]);
    expect(Math.min(...gaps)).toBeGreaterThan(-1e-14);
  }
});

test('halving the domain quarters the slefe of s² + t²', () => {
  const width = (side) => {
    const { lower, upper } = tensorSlefe(
      gridOf(3, 3, (i, j) => side * side * (+(i === 2) + +(j === 2))),
      3,
    );
    return Math.max(...upper.flat().map((value, k) => value - lower.flat()[k]));
  };
  // A chord of length h stands h² / 4 above the parabola, in each variable.
  expect(width(1)).toBeCloseTo(2 / 36, 9);
  expect(width(0.5)).toBeCloseTo(2 / 36 / 4, 9);
});

test('a mid-patch is within its error, which is no gross overestimate', () => {
  const random = seeded(2);
  for (let run = 0; run < 20; run++) {
    const [patch, n, m] = [randomPatch(random), integer(random, 1, 6), integer(random, 1, 6)];
    const { mesh, error } = midPatch(patch, [n, m]);
    const triangles = cornersOf(mesh);
    const distances = PARAMETERS.map(([s, t]) => {
      const [[i, u], [j, v]] = [cellAt(s, n), cellAt(t, m)];
      const weights = u >= v ? [1 - u, u - v, v] : [1 - v, u, v - u];
      const corners = triangles[2 * (i * m + j) + +(u < v)];
      const point = [0, 1, 2].map((axis) => weights.reduce((sum, w, k) => sum + w * corners[k][axis], 0));
      return apart(point, surfacePoint(patch, s, t));
    });
    expect(Math.max(...distances)).toBeLessThanOrEqual(error);
    expect(Math.max(...distances)).toBeGreaterThan(error / 8);
  }
});

test('mid-patches join where their patches do', () => {
  const random = seeded(3);
  const [first, second] = [randomPatch(random, 3, 4), randomPatch(random, 5, 4)];
  second[0] = first[3];
  expect(midPatch(first, 4).mesh.positions.slice(-15)).toEqual(midPatch(second, 4).mesh.positions.slice(0, 15));
});

test('sampled patch points lie in the closed solid between the sheets', () => {
  const random = seeded(4);
  for (let run = 0; run < 16; run++)
    expectEnclosed(randomPatch(random), [integer(random, 3, 7), integer(random, 3, 7)]);
});

test('sheets follow a patch round more than half a turn, and lie close on a flat one', () => {
  const section = [
    [1, 0],
    [3, 1],
    [2, 3],
    [-2, 3],
    [-3, 1],
    [-1, 0],
  ];
  expectEnclosed(
    gridOf(6, 2, (i, j) => [section[i][0], j + 0.1 * i, section[i][1] + 0.2 * j]),
    [10, 2],
  );
  expect(
    expectEnclosed(
      gridOf(2, 2, (i, j) => [i + 0.31 * j, j, 0.2 * i]),
      3,
    ),
  ).toBeLessThan(1e-6);
});

test('twice the pieces give about a quarter of the width and error', () => {
  const patch = randomPatch(seeded(5), 3, 3);
  for (const measure of [(n) => patchSheets(patch, n).width, (n) => midPatch(patch, n).error]) {
    const ratio = measure(8) / measure(16);
    expect(ratio).toBeGreaterThan(3.4);
    expect(ratio).toBeLessThan(4.8);
  }
});

test('bad patches get clear errors', () => {
  const flat = gridOf(2, 2, (i, j) => [i, j, 0]);
  expect(() => tensorSlefe([[1, 2], [3]], 2)).toThrow(/same length/);
  expect(() => tensorSlefe([[NaN]], 2)).toThrow(/finite/);
  expect(() => midPatch([flat[0]], 2)).toThrow(/at least 2 by 2/);
  expect(() =>
    midPatch(
      gridOf(66, 2, () => [0, 0, 0]),
      2,
    ),
  ).toThrow(/limit of 65/);
  expect(() => patchSheets(flat, 0)).toThrow(/from 1 to 64/);
  expect(() =>
    patchSheets(
      gridOf(2, 2, () => [1, 1, 1]),
      2,
    ),
  ).toThrow(/No sheets/);
  const loop = [
    [0, 0],
    [3, 2],
    [-2, 2],
    [1, 0],
  ];
  expect(() =>
    patchSheets(
      gridOf(4, 2, (i, j) => [loop[i][0], j, loop[i][1]]),
      [8, 1],
    ),
  ).toThrow(/meets itself/);
});
