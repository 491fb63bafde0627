import { describe, expect, test } from '@jest/globals';
import { embolden, offset, shape } from '../../../core/index.js';
import { iconPaths } from '../../support/art.js';
import { areaOf, flatten } from '../../support/flatten.js';
import { circle, contourCount, mapPoints, nodesOf, rectangle, roundedRectangle } from '../../support/paths.js';
import { furthestFrom, samplesOf } from '../../support/samples.js';

const MITER = { join: 'miter' } as const;
const apart = (a, b) => {
  const [first, second] = [a, b].map((each) => flatten(each, 0.005));
  return Math.max(furthestFrom(first, second), furthestFrom(second, first));
};
const expectShape = (result, expected: string) => expect(apart(result.pathData, expected)).toBeLessThan(0.06);

test('with room, it is the plain offset', () => {
  const art = `${circle(0, 0, 30)} ${rectangle(60, 0, 90, 40)}`;
  for (const distance of [4, -4, 0]) expect(embolden(art, distance).pathData).toBe(offset(art, distance).pathData);
});

test('a notch that only widens moves as a corner does', () => {
  const vee = 'M 0 0 L 20 0 L 40 60 L 60 0 L 80 0 L 50 100 L 30 100 Z';
  expect(embolden(vee, 5, { gap: 5, ...MITER }).pathData).toBe(offset(vee, 5, MITER).pathData);
});

describe('where there is none', () => {
  test('facing sides stop half the gap short of their bisector', () => {
    const { pathData } = embolden(`${rectangle(0, 0, 10, 40)} ${rectangle(14, 0, 24, 40)}`, 3, { gap: 2, ...MITER });
    expect(nodesOf(pathData)).toEqual(nodesOf('M -3 -3 L 11 -3 L 11 43 L -3 43 Z M 13 -3 L 27 -3 L 27 43 L 13 43 Z'));
  });

  test('a gap that is narrower already stays as it is', () => {
    const result = embolden(`${rectangle(0, 0, 10, 40)} ${rectangle(11, 0, 21, 40)}`, 3, { gap: 2, ...MITER });
    expectShape(result, `${rectangle(-3, -3, 10, 43)} ${rectangle(11, -3, 24, 43)}`);
  });

  test('a side stays straight and a dot stays round', () => {
    const result = embolden(`${rectangle(0, 0, 100, 20)} ${circle(50, 36, 10)}`, 4, { gap: 2, ...MITER });
    expectShape(result, `${rectangle(-4, -4, 104, 22)} ${circle(50, 36, 12)}`);
    expect(result.nodes).toBe(8);
  });

  test('a round cap stays round, and its stroke still widens', () => {
    const stroke = (x0, x1, r) =>
      `M ${x0} ${-r} H ${x1} A ${r} ${r} 0 0 1 ${x1} ${r} H ${x0} A ${r} ${r} 0 0 1 ${x0} ${-r} Z`;
    const result = embolden(`${stroke(0, 100, 10)} ${rectangle(112, -50, 130, 50)}`, 3, { gap: 2, ...MITER });
    expect(apart(result.pathData, `${stroke(0, 97, 13)} ${rectangle(112, -53, 133, 53)}`)).toBeLessThan(0.2);
  });

  test('a rounded corner between a held side and a free one stays a circle', () => {
    const result = embolden(`${roundedRectangle(0, 0, 100, 100, 10)} ${rectangle(101, -50, 120, 150)}`, 4, { gap: 2 });
    const corner = samplesOf(flatten(result.pathData, 0.005)).filter(([x, y]) => x > 88 && x < 100.5 && y < 8);
    expect(corner.length).toBeGreaterThan(10);
    for (const [x, y] of corner) expect(Math.hypot(x - 88, y - 8)).toBeCloseTo(12, 0.8);
  });

  test('a dead-end slot stays open, although closing it would join nothing', () => {
    const result = embolden('M 0 0 H 20 V 40 H 26 V 0 H 46 V 60 H 0 Z', 4, { gap: 2, ...MITER });
    const inSlot = samplesOf(flatten(result.pathData, 0.01), 40).filter(([x, y]) => x > 0 && x < 46 && y > 0 && y < 35);
    expect([...new Set(inSlot.map(([x]) => Math.round(100 * x) / 100))].sort()).toEqual([22, 24]);
  });

  test('a small hole keeps a disc as wide as the gap', () => {
    // The triangle's inscribed circle has a radius of 4.
    const result = embolden(`${rectangle(-20, -20, 40, 40)} M 0 0 L 0 12 L 16 0 Z`, 5, { gap: 2, ...MITER });
    expect(70 ** 2 - Math.abs(areaOf(result.pathData))).toBeGreaterThan(0.8 * 6);
    expect(contourCount(result.pathData)).toBe(2);
  });

  test('a miter stops short of a wall', () => {
    const { pathData } = embolden(`M 0 -15 L 40 0 L 0 15 Z ${rectangle(54, -40, 70, 40)}`, 4, { gap: 4, ...MITER });
    const xs = samplesOf(flatten(pathData, 0.01)).map(([x]) => x);
    expect(xs.filter((x) => x > 45.1 && x < 48.9)).toEqual([]);
  });

  test('thin parts stay whole when it is lighter', () => {
    const dumbbell = 'M 0 0 H 30 V 13 H 60 V 0 H 90 V 30 H 60 V 17 H 30 V 30 H 0 Z';
    const result = embolden(`${dumbbell} ${circle(120, 15, 3)}`, -5, { gap: 2, ...MITER });
    expectShape(result, `M 5 5 H 25 V 14 H 65 V 5 H 85 V 25 H 65 V 16 H 25 V 25 H 5 Z ${circle(120, 15, 1)}`);
  });
});

test('the default gap is two fifths of the strokes’ width', () => {
  expect(embolden(`${circle(0, 0, 100)} ${circle(0, 0, 90, 0)}`, 1).gap).toBeCloseTo(4, 1);
});

test.each([NaN, 0, -1, '2'])('a gap of %s is refused', (gap) => {
  expect(() => embolden(circle(0, 0, 9), 1, { gap } as any)).toThrow(/gap/);
});

describe.each([6, -8])('by %d on icons', (distance) => {
  const options = { gap: 5, tolerance: 0.05, ...MITER };
  // Parts that touch at a point count as joined, and a hair's offset shows which icons have none.
  const icons = iconPaths('mdi', 40)
    .map(({ name, pathData }) => ({ name, source: offset(pathData, 0).pathData }))
    .filter(({ source }) =>
      [2.2, -2.2].every((by) => contourCount(offset(source, by).pathData) === contourCount(source)),
    );

  test('parts and holes stay, at least four fifths of the gap apart', () => {
    let plainFails = 0;
    for (const { name, source } of icons) {
      const { pathData } = embolden(source, distance, options);
      const counts = [pathData, offset(pathData, 2 * Math.sign(distance)).pathData].map(contourCount);
      expect([name, ...counts]).toEqual([name, contourCount(source), contourCount(source)]);
      plainFails += Number(contourCount(offset(source, distance, options).pathData) !== contourCount(source));
    }
    expect(plainFails).toBeGreaterThan(5);
  });

  test('symmetric art stays symmetric', () => {
    const mirrored = (data) => mapPoints(shape(data), (x, y) => [240 - x, y]);
    const symmetric = iconPaths('mdi', 200).filter(({ pathData }) => apart(mirrored(pathData), pathData) < 0.11);
    expect(symmetric.length).toBeGreaterThan(15);
    for (const { name, pathData } of symmetric) {
      const result = embolden(pathData, distance, options).pathData;
      expect([name, apart(mirrored(result), result) < 0.4]).toEqual([name, true]);
    }
  });
});
