import { expect, test } from '@jest/globals';
import { offset, outline } from '../../../core/index.js';

const K = 0.5522847498307936;
const roundedRectangle = (r, k = r * (1 - K)) =>
  `M ${r} 0 H ${200 - r} C ${200 - k} 0 200 ${k} 200 ${r} V ${120 - r} C 200 ${120 - k} ${200 - k} 120 ${200 - r} 120 ` +
  `H ${r} C ${k} 120 0 ${120 - k} 0 ${120 - r} V ${r} C 0 ${k} ${k} 0 ${r} 0 Z`;

test.each([19.99, 20, 20.01])('corners that shrink to within the tolerance of a point are sharp (%f)', (inset) => {
  const [right, bottom] = [+(200 - inset).toFixed(2), +(120 - inset).toFixed(2)];
  expect(offset(roundedRectangle(20), -inset, { tolerance: 0.05 }).pathData).toBe(
    `M ${inset} ${inset} L ${right} ${inset} L ${right} ${bottom} L ${inset} ${bottom} Z`,
  );
});

test('a circle of cubics that shrinks to a few tolerances keeps four nodes', () => {
  const k = 50 * K;
  const circle = `M 50 0 C 50 ${k} ${k} 50 0 50 C ${-k} 50 -50 ${k} -50 0 C -50 ${-k} ${-k} -50 0 -50 C ${k} -50 50 ${-k} 50 0 Z`;
  expect(offset(circle, -49.9, { tolerance: 0.05 }).nodes).toBe(4);
});

test('a seam left by six-digit coordinates leaves no scar', () => {
  const halves = 'M 0 0 H 99.9999 V 100 H 0 Z M 100.0001 0 H 200 V 100 H 100.0001 Z';
  expect(offset(halves, -10).pathData).toBe('M 10 10 L 190 10 L 190 90 L 10 90 Z');
});

test('a closing segment that is only rounding does not turn a miter', () => {
  const result = offset('M 0 0 H 100 V 100 H 0 L 0.00001 -0.00001 Z', 10, { join: 'miter' });
  expect(result.pathData).toBe('M -10 -10 L 110 -10 L 110 110 L -10 110 Z');
});

test('a tolerance larger than the art does not dissolve it', () => {
  const result = outline('M 0 0 H 0.01', 0.001, { cap: 'square', tolerance: 1 });
  expect(result.nodes).toBe(4);
  expect(result.pathData).toContain('0.011 -0.001');
});

test('long work reports rising progress, and stops when the callback throws', () => {
  const dots = Array.from(
    { length: 1500 },
    (_, i) => `M ${10 * (i % 40)} ${10 * Math.floor(i / 40)} h 2 v 2 h -2 Z`,
  ).join(' ');
  const shares = [];
  expect(offset(dots, 1, { onProgress: (done) => shares.push(done) }).nodes).toBe(1500 * 8);
  expect(shares.length).toBeGreaterThan(1);
  expect(shares.every((done, i) => done > (shares[i - 1] ?? 0) && done <= 1)).toBe(true);
  const onProgress = () => {
    throw new Error('cancelled');
  };
  expect(() => offset(dots, 1, { onProgress })).toThrow('cancelled');
});

test.each([
  [50, 1],
  [50, -1],
  [150, 10],
])('a circle of radius %d offset by %d has four nodes at the default tolerance', (r, distance) => {
  expect(offset(`M ${-r} 0 A ${r} ${r} 0 0 1 ${r} 0 A ${r} ${r} 0 0 1 ${-r} 0 Z`, distance).nodes).toBe(4);
});

test('a tangle beyond the limit is refused', () => {
  const star = Array.from({ length: 1801 }, (_, i) => [Math.cos(i * 2.513), Math.sin(i * 2.513)].map((c) => 500 * c));
  expect(() => offset(`M ${star.join(' L ')} Z`, 1)).toThrow(expect.objectContaining({ code: 'too-large' }));
});
