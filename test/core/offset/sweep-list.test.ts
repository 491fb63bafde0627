import { expect, test } from '@jest/globals';
import { SweepList } from '../../../core/offset/sweep-list.js';

// A progress callback may make an offset while another is under way.
test('released constraints serve one later list, and never two at once', () => {
  const first = new SweepList(1, 10);
  first.release();
  const [second, third] = [new SweepList(1, 10), new SweepList(1, 10)];
  expect(second.constraints).toBe(first.constraints);
  expect(third.constraints).not.toBe(second.constraints);
});

test('the constraints of a large offset are not held on to', () => {
  const large = new SweepList(1, 100_000);
  large.release();
  expect(new SweepList(1, 10).constraints).not.toBe(large.constraints);
});
