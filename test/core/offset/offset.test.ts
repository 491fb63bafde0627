import { describe, expect, test } from '@jest/globals';
import { toShape } from '../../../core/curve/input.js';
import { EquidistError } from '../../../core/errors.js';
import { bezier, offset, outline } from '../../../core/index.js';
import { offsetFigure } from '../../../core/offset/offset.js';
import { withClipsCut } from '../../support/clipped.js';
import { figureFaults, offsetFaults, outlineFaults, regionFaults } from '../../support/oracle.js';
import { circle, contourCount, nodesOf, rectangle, roundedRectangle } from '../../support/paths.js';

const square = rectangle(0, 0, 100, 100);
const ring = circle(0, 0, 50) + circle(0, 0, 30, 0);
const nested = square + rectangle(30, 30, 70, 70);
const pair = square + rectangle(120, 0, 220, 100);
const dumbbell = 'M0 0 H40 V15 H80 V0 H120 V40 H80 V25 H40 V40 H0 Z';
const horseshoe = 'M0 0 H100 V45 H80 V20 H20 V80 H80 V55 H100 V100 H0 Z';

test.each([
  ['a neck holds', dumbbell, -4, 'nonzero', 1],
  ['a neck of exactly twice the distance parts', dumbbell, -5, 'nonzero', 2],
  ['a neck parts', dumbbell, -6, 'nonzero', 2],
  ['shapes stay apart', pair, 9, 'nonzero', 2],
  ['shapes merge', pair, 11, 'nonzero', 1],
  ['a bay closes into a hole', horseshoe, 6, 'nonzero', 2],
  ['a hole shrinks', ring, 29, 'nonzero', 2],
  ['a hole of exactly the distance vanishes', ring, 30, 'nonzero', 1],
  ['a ring of exactly twice the distance vanishes', ring, -10, 'nonzero', 0],
  ['a circle of exactly the distance vanishes', circle(0, 0, 50), -50, 'nonzero', 0],
  ['a square of exactly twice the distance vanishes', square, -50, 'nonzero', 0],
  ['a square vanishes', square, -1000, 'nonzero', 0],
  ['an inner contour is no hole under nonzero', nested, -5, 'nonzero', 1],
  ['an inner contour is a hole under evenodd', nested, -5, 'evenodd', 2],
  ['a doubled contour is one', square + square, -5, 'nonzero', 1],
  ['a doubled contour cancels under evenodd', square + square, 5, 'evenodd', 0],
  ['a shared edge leaves no scar', square + rectangle(100, 20, 200, 80), -5, 'nonzero', 1],
  [
    'a shared curve leaves no scar',
    'M0 0H50C90 30 10 70 50 100H0Z M50 0H100V100H50C10 70 90 30 50 0Z',
    -5,
    'nonzero',
    1,
  ],
  ['a spike does not grow', 'M0 0 H100 V50 H160 H100 V100 H0 Z', 5, 'nonzero', 1],
  ['a line has no fill to grow', 'M0 0 L100 30', 5, 'nonzero', 0],
  ['an open contour is closed by a line', 'M0 0 H100 V100', 5, 'nonzero', 1],
  ['nothing stays nothing', '', 5, 'nonzero', 0],
  ['distance 0 unites overlaps', circle(0, 0, 50) + circle(40, 0, 50), 0, 'nonzero', 1],
  ['distance 0 keeps the centre of a pentagram', 'M50 0 L79 90 L2 35 H98 L21 90 Z', 0, 'nonzero', 1],
  ['distance 0 turns a hole to suit both rules', nested, 0, 'evenodd', 2],
])('%s', (_, source, distance, fillRule, contours) => {
  const { pathData, tolerance } = offset(source, distance, { fillRule });
  expect(offsetFaults(source, distance, pathData, tolerance, fillRule)).toEqual([]);
  expect(contourCount(pathData)).toBe(contours);
  if (contours === 0) expect(pathData).toBe('');
});

describe('nodes are those a designer would draw', () => {
  const box = rectangle(0, 0, 100, 60);
  const rounded = roundedRectangle(0, 0, 100, 60, 10);
  const cubicCircle = 'M50 0 C50 27.614 27.614 50 0 50 S-50 27.614 -50 0 S-27.614 -50 0 -50 S50 -27.614 50 0 Z';
  test.each([
    ['a mitered rectangle', box, 10, 'miter', 0, '-10 -10, 110 -10, 110 70, -10 70'],
    ['a shrunk rectangle', box, -10.5, 'round', 0, '10.5 10.5, 89.5 10.5, 89.5 49.5, 10.5 49.5'],
    [
      'a rectangle with needless nodes',
      'M30 0 H70 H100 V60 C60 60 40 60 0 60 V0 Z',
      10,
      'miter',
      0,
      '-10 -10, 110 -10, 110 70, -10 70',
    ],
    [
      'two halves at distance 0',
      rectangle(0, 0, 50, 60) + rectangle(50, 0, 100, 60),
      0,
      'round',
      0,
      '0 0, 100 0, 100 60, 0 60',
    ],
    ['a grown rectangle', box, 10, 'round', 4, '0 -10, 100 -10, 110 0, 110 60, 100 70, 0 70, -10 60, -10 0'],
    ['a grown circle', circle(0, 0, 50), 10, 'round', 4, '60 0, 0 60, -60 0, 0 -60'],
    ['a shrunk circle', circle(0, 0, 50), -10, 'round', 4, '40 0, 0 40, -40 0, 0 -40'],
    ['a circle of cubics', cubicCircle, 10, 'miter', 4, '60 0, 0 60, -60 0, 0 -60'],
    ['a grown rounded rectangle', rounded, 5, 'round', 4, '10 -5, 90 -5, 105 10, 105 50, 90 65, 10 65, -5 50, -5 10'],
    ['a shrunk rounded rectangle', rounded, -5, 'round', 4, '10 5, 90 5, 95 10, 95 50, 90 55, 10 55, 5 50, 5 10'],
    ['corners shrunk by exactly their radius', rounded, -10, 'round', 0, '10 10, 90 10, 90 50, 10 50'],
    ['corners shrunk past their radius', rounded, -15, 'round', 0, '15 15, 85 15, 85 45, 15 45'],
  ])('%s', (_, source, distance, join, cubics, expected) => {
    const { pathData, nodes } = offset(source, distance, { join });
    expect(nodesOf(pathData)).toEqual(expected.split(', ').sort());
    expect(nodes).toBe(expected.split(', ').length);
    expect(pathData.split('C').length - 1).toBe(cubics);
  });
});

describe('fillHoles', () => {
  test.each([
    ["closes the source's holes before shrinking", offset, ring, -15, circle(0, 0, 35)],
    ['drops islands in holes', offset, ring + circle(0, 0, 10), 2, circle(0, 0, 52)],
    ['closes holes that growing makes', offset, horseshoe, 6, rectangle(-6, -6, 106, 106)],
    ['closes an outline', outline, square, 5, rectangle(-5, -5, 105, 105)],
    ['keeps separate shapes', offset, pair, -5, rectangle(5, 5, 95, 95) + rectangle(125, 5, 215, 95)],
  ])('%s', (_, operation, source, distance, expected) => {
    const { pathData, tolerance } = operation(source, distance, { fillHoles: true, join: 'miter' });
    expect(regionFaults(expected, pathData, tolerance)).toEqual([]);
  });
});

describe('figures', () => {
  const fill = (data, fillRule = 'nonzero') => ({ shape: toShape(data), fillRule });
  const clipped = (data, by, keep) => ({ ...fill(data), clip: { ...fill(by), keep } });
  test.each([
    ['fills that wind opposite ways unite', [fill(circle(0, 0, 50)), fill(circle(40, 0, 50, 0))], [], -5, 1],
    ["one fill plugs another's hole", [fill(nested, 'evenodd'), fill(rectangle(30, 30, 70, 70))], [], -5, 1],
    ['a stroke clipped to the inside', [clipped(ring, circle(0, 0, 40), 'inside')], [], 3, 2],
    ['a stroke clipped to the outside', [clipped(ring, circle(0, 0, 40), 'outside')], [], -3, 2],
    ['a fill clipped away whole', [clipped(square, square, 'outside')], [], 3, 0],
    ['a curve bridges two fills', [fill(pair)], ['M50 50 C90 -40 130 140 170 50'], 3, 1],
    ['a curve inside a fill adds nothing', [fill(square)], [circle(50, 50, 20)], 3, 1],
    ['curves vanish when shrunk', [fill(square)], ['M50 50 H200'], -3, 1],
  ])('%s', (_, fills, curves, distance, contours) => {
    const figure = { fills, curves: curves.map(toShape) };
    const { pathData, tolerance } = offsetFigure(withClipsCut(figure), distance, {});
    expect(figureFaults(figure, distance, pathData, tolerance)).toEqual([]);
    expect(contourCount(pathData)).toBe(contours);
  });
});

test.each([
  ['a cusp', 'M0 0 C100 100 0 100 100 0'],
  ['a loop', 'M0 0 C150 100 -50 100 100 0'],
  ['a straight cubic that turns back', 'M0 0 C150 0 -50 0 30 0'],
  [
    'a hyperbola',
    bezier(
      [
        [0, 0],
        [50, 100],
        [100, 0],
      ],
      [1, 1000, 1],
    ),
  ],
  ['degree 64', bezier(Array.from({ length: 65 }, (_, i) => [2 * i, 80 * Math.sin(i / 3)]))],
])('outlines %s', (_, source) => {
  const { pathData, tolerance } = outline(source, 10);
  expect(outlineFaults(source, 10, pathData, tolerance)).toEqual([]);
});

test('the default tolerance is 0.05 at most, and finer for small art and small distances', () => {
  expect(offset(rectangle(0, 0, 1e4, 1e4), 500).tolerance).toBeLessThanOrEqual(0.05);
  expect(offset(circle(0, 0, 0.01), 0.01).tolerance).toBeLessThan(0.001);
  expect(offset(square, 0.01).tolerance).toBeLessThan(0.005);
});

test('a shape value is left as it was, and gives the same results whatever came before', () => {
  const shape = toShape(ring + horseshoe);
  for (const distance of [5, -3, 20, 5])
    for (const fillRule of ['nonzero', 'evenodd'])
      expect(offset(shape, distance, { fillRule })).toEqual(offset(ring + horseshoe, distance, { fillRule }));
  expect(shape).toEqual(toShape(ring + horseshoe));
});

describe.each([offset, outline])('bad input to %p', (operation) => {
  test.each([
    ['M0 0 L1', 1, {}, 'invalid-shape', /position 7/],
    [null, 1, {}, 'invalid-shape', /shape/],
    ['M0 0 L1e300 0 0 1', 1, {}, 'too-large', /limit/],
    [square, NaN, {}, 'invalid-option', /distance/],
    [square, Infinity, {}, 'invalid-option', /distance/],
    [square, '5', {}, 'invalid-option', /distance/],
    [square, 1e300, {}, 'too-large', /distance/],
    [square, 1, { tolerance: 0 }, 'invalid-option', /tolerance/],
    [square, 1, { tolerance: NaN }, 'invalid-option', /tolerance/],
    [square, 1, { tolerance: 1e-300 }, expect.stringMatching(/invalid-option|too-large/), /tolerance/],
    [square, 1, { join: 'sharp' }, 'invalid-option', /round, miter, bevel/],
    [square, 1, { join: 'miter', miterLimit: 0.5 }, 'invalid-option', /miter limit/],
    [square, 1, operation === offset ? { fillRule: 'odd' } : { cap: 'flat' }, 'invalid-option', /must be one of/],
  ])('%j by %p with %j', (source, distance, options, code, message) => {
    const call = () => operation(source, distance, options);
    expect(call).toThrow(EquidistError);
    expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  });
});

test('an outline needs a distance that is not negative', () =>
  expect(() => outline(square, -1)).toThrow(expect.objectContaining({ code: 'invalid-option' })));
