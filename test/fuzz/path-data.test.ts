import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readPath } from '../../core/curve/read-path.js';
import { writePath } from '../../core/curve/write-path.js';
import { check, damaged, jumble, valueOrRefusal } from './support.js';

const PIECES = [...'MmLlHhVvCcSsQqTtAaZzRe019.,+- \n', '1 2', ' 007', '1e308', '1e-320', 'NaN'];
const COUNTS = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, z: 0 };

const coordinate = fc.integer({ min: -1e6, max: 1e6 }).map((thousandths) => thousandths / 1000);
const numbers = (count: number, each = coordinate) =>
  fc.array(each, { minLength: count, maxLength: count }).map((all) => all.join(' '));
const awkward = fc.oneof(coordinate, fc.constantFrom(0, -0, 1, 1e-9, 1e-160, 5e-324, 1e9, 1e300));
const command = fc
  .oneof(
    fc
      .constantFrom(...Object.keys(COUNTS))
      .chain((letter) => fc.tuple(fc.constantFrom(letter, letter.toUpperCase()), numbers(COUNTS[letter], awkward))),
    fc.tuple(fc.constantFrom('a', 'A'), numbers(3, awkward), numbers(2, fc.nat(1)), numbers(2, awkward)),
  )
  .map((parts) => parts.join(' '));
const path = fc.array(command, { maxLength: 4 }).map((commands) => `M 0 0 ${commands.join(' ')}`);

function expectShapeOrRefusal(data: string) {
  const shape = valueOrRefusal(() => readPath(data), 'invalid-shape', 'too-large');
  for (const { segments, closed } of shape?.contours ?? [])
    segments.forEach(({ points, weights }, i) => {
      expect([...points, ...(weights ?? [])].every(Number.isFinite)).toBe(true);
      const next = segments[i + 1] ?? (closed ? segments[0] : undefined);
      if (next) expect(Math.hypot(next.points[0] - points.at(-2), next.points[1] - points.at(-1))).toBe(0);
    });
}

test('path data gives finite, joined curves, or is refused as a shape', () => {
  check(path, expectShapeOrRefusal);
  check(damaged(path, PIECES), expectShapeOrRefusal);
  check(
    jumble(PIECES).map((text) => `M0 0${text}`),
    expectShapeOrRefusal,
  );
});

test('lines and cubics are written back as they were read', () => {
  const [line, cubic] = [numbers(2).map((text) => `L ${text}`), numbers(6).map((text) => `C ${text}`)];
  const contour = fc
    .tuple(numbers(2), fc.array(fc.oneof(line, cubic), { maxLength: 4 }), cubic, fc.constantFrom([], ['Z']))
    .map((parts) => ['M', ...parts.flat()].join(' '));
  const contours = fc.array(contour, { minLength: 1, maxLength: 3 }).map((all) => all.join(' '));
  check(contours, (data) => expect(writePath(readPath(data), 3)).toBe(data), 300);
});
