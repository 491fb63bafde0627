import { expect, test } from '@jest/globals';
import { BoxTree, squaredGap } from '../../../core/spatial/box-tree.js';
import { integer, seeded } from '../../support/random.js';

const meet = (a, b, gap = 0) => a[0] <= b[2] + gap && b[0] <= a[2] + gap && a[1] <= b[3] + gap && b[1] <= a[3] + gap;

test.each([0, 1, 2, 4, 5, 9, 10, 37, 200])('searches and pairs of %i boxes are those of brute force', (count) => {
  const random = seeded(count);
  // On a small grid, so that boxes touch, coincide and have no area.
  for (const grid of [0, 3, 40]) {
    const box = () => {
      const [x, y] = [integer(random, 0, grid), integer(random, 0, grid)];
      return [x, y, x + integer(random, 0, 3), y + integer(random, 0, 3)];
    };
    const boxes = Array.from({ length: count }, box);
    const tree = new BoxTree(Float64Array.from(boxes.flat()));
    expect(tree.nodeCount).toBeLessThanOrEqual(tree.right.length);
    for (const query of Array.from({ length: 5 }, box)) {
      const found = [];
      tree.search(...query, (item) => found.push(item));
      expect(found.sort((a, b) => a - b)).toEqual(boxes.flatMap((other, i) => (meet(query, other) ? [i] : [])));
    }
    for (const gap of [0, 2]) {
      const found = [];
      tree.pairs(gap, (a, b) => found.push(a * count + b));
      const all = boxes.flatMap((a, i) => boxes.flatMap((b, j) => (i < j && meet(a, b, gap) ? [i * count + j] : [])));
      expect(found.sort((a, b) => a - b).join()).toBe(all.join());
    }
  }
});

test('boxes round hulls, and gaps to them', () => {
  const tree = BoxTree.around([{ points: [3, 1, 0, 5, 2, -1] }, { points: [7, 7] }]);
  expect([...tree.itemBoxes]).toEqual([0, -1, 3, 5, 7, 7, 7, 7]);
  expect([...tree.boxes.subarray(0, 4)]).toEqual([0, -1, 7, 7]);
  expect(squaredGap(tree.itemBoxes, 0, 6, 9, 8, 10)).toBe(25);
  expect(squaredGap(tree.itemBoxes, 0, 1, 1, 9, 2)).toBe(0);
});
