import { expect, test } from '@jest/globals';
import { distanceToSegment, emptyBounds, extent, includePoints } from '../../../core/numeric/plane.js';

test('bounds grow from nothing', () => {
  expect(extent(emptyBounds())).toBe(0);
  expect(includePoints(emptyBounds(), [1, 2])).toEqual([1, 2, 1, 2]);
  expect(extent(includePoints(emptyBounds(), [1, 2, -3, 9]))).toBe(7);
});

test('distance to a segment: beside it, past each end, and when it is a point', () => {
  expect(distanceToSegment(37, 34, 0, 0, 80, 60)).toBe(5);
  expect(distanceToSegment(-3, -4, 0, 0, 80, 60)).toBe(5);
  expect(distanceToSegment(85, 72, 0, 0, 80, 60)).toBe(13);
  expect(distanceToSegment(4, 5, 1, 1, 1, 1)).toBe(5);
});
