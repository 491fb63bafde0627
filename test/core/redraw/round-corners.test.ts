import { expect, test } from '@jest/globals';
import { offset, roundCorners } from '../../../core/index.js';
import { offsetFaults, regionFaults } from '../../support/oracle.js';

const ELL = 'M 0 0 H 100 V 40 H 40 V 100 H 0 Z';
const out = 'a 10 10 0 0 1';
const ell = (inner) =>
  `M 10 0 H 90 ${out} 10 10 V 30 ${out} -10 10 ${inner} V 90 ${out} -10 10 H 10 ${out} -10 -10 V 10 ${out} 10 -10 Z`;
const FILLET = 'H 50 a 10 10 0 0 0 -10 10';

test.each([
  ['outer corners', ELL, 'outer', ell('H 40'), 11],
  ['inner corners', ELL, 'inner', `M 0 0 H 100 V 40 ${FILLET} V 100 H 0 Z`, 7],
  ['both', ELL, 'both', ell(FILLET), 12],
  ['a bar two radii wide', 'M 0 0 H 100 V 20 H 0 Z', 'both', `M 10 0 H 90 ${out} 0 20 H 10 ${out} 0 -20 Z`, 6],
  ['a square two radii wide', 'M 0 0 H 20 V 20 H 0 Z', 'outer', `M 10 0 ${out} 0 20 ${out} 0 -20 Z`, 4],
  ['a bar too thin for the radius', 'M 0 0 H 100 V 19 H 0 Z', 'outer', '', 0],
  ['a sharp triangle has no inner corners', 'M 0 0 L 100 10 L 0 20 Z', 'inner', 'M 0 0 L 100 10 L 0 20 Z', 3],
])('%s', (_, source, corners, expected, nodes) => {
  const result = roundCorners(source, 10, { corners, tolerance: 0.05 });
  expect(regionFaults(expected, result.pathData, 0.05)).toEqual([]);
  expect(result.nodes).toBe(nodes);
  expect(result.error).toBeLessThanOrEqual(0.05);
});

test('a negative radius is refused', () => {
  expect(() => roundCorners(ELL, -1)).toThrow('The radius must be 0 or more');
});

const BLOB = 'M 0 0 C 80 -60 90 70 160 10 L 150 120 Q 70 40 10 130 C -50 90 60 60 0 0 Z';

test.each([-8, 3, 30])('an offset by %d is within the error that it reports', (distance) => {
  const { pathData, error } = offset(BLOB, distance, { tolerance: 0.05 });
  expect(error).toBeLessThanOrEqual(0.05);
  expect(offsetFaults(BLOB, distance, pathData, error)).toEqual([]);
});

test('twenty offsets in a row stay right and do not pile up nodes', () => {
  let last = offset(BLOB, 2, { tolerance: 0.05 });
  for (let i = 1; i < 20; i++) {
    const next = offset(last.pathData, 2, { tolerance: 0.05 });
    expect(offsetFaults(last.pathData, 2, next.pathData, 0.05)).toEqual([]);
    last = next;
  }
  expect(last.nodes).toBeLessThanOrEqual(1.2 * offset(BLOB, 40, { tolerance: 0.05 }).nodes);
});
