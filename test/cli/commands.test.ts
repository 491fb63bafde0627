import { describe, expect, test } from '@jest/globals';
import { decode } from 'fast-png';
import { DISC, drawn, equidist, line, svg } from './support.js';

const BOX = svg('<rect x="10" y="10" width="60" height="20"/>');
const CROSS = svg(line('M 0 0 L 10 10', 'a') + line('M 0 10 L 10 0', '=b'));
const RAILS = svg(line('M 0 20 H 100', 'top') + line('M 0 60 H 100', 'bottom'));

const radius = ({ x, y }) => Math.hypot(x - 50, y - 50);
const fromBox = ({ x, y }, [x0, y0, x1, y1]) => Math.hypot(Math.max(x0 - x, 0, x - x1), Math.max(y0 - y, 0, y - y1));
const span = ({ points }, measure) => [Math.min(...points.map(measure)), Math.max(...points.map(measure))];

function expectAll(item, measure, value, tolerance = 0.05) {
  expect(item.points.length).toBeGreaterThan(0);
  for (const end of span(item, measure)) expect(Math.abs(end - value)).toBeLessThanOrEqual(tolerance);
}

describe('offset', () => {
  test.each([
    ['--distance 4', 24],
    ['--distance -4', 16],
    ['--distance=-4', 16],
    ['-d -1,5', 18.5],
    ['- -d4', 24],
    ['-d 0', 20],
  ])('%s', async (args, expected) => {
    const [disc, ...rest] = await drawn(`offset ${args}`, DISC);
    expectAll(disc, radius, expected);
    expect([disc.fill, rest]).toEqual(['#cc3333', []]);
  });

  test('units are physical, and the scale is kept as the page grows', async () => {
    const page = svg('<circle cx="50" cy="50" r="20"/>', 'width="50mm" height="50mm" viewBox="0 0 100 100"');
    expectAll((await drawn('offset -d 3mm', page))[0], radius, 26);
    expectAll((await drawn('offset -d 0,1in', page))[0], radius, 25.08);
    const { stdout } = await equidist('offset -d 2cm', page);
    const [, width, frame] = /width="([\d.]+)mm".*viewBox="\S+ \S+ (\S+)/.exec(stdout)!.map(Number);
    expect(frame).toBeCloseTo(120, 0);
    expect(width).toBeCloseTo(frame / 2, 6);
  });

  test('strokes count as painted, as paths or not at all', async () => {
    const icon = svg(line('M 20 50 H 80', 'bar', 6));
    const away = (point) => fromBox(point, [20, 50, 80, 50]);
    expectAll((await drawn('offset -d 2 --tolerance 0.001', icon))[0], away, 5, 0.001);
    expectAll((await drawn('offset -d -1', icon))[0], away, 2);
    expectAll((await drawn('offset -d 2 --strokes paths', icon))[0], away, 2);
    expect((await equidist('offset -d 2 --strokes ignore', icon)).stderr).toMatch(/no filled shapes/);
  });

  test('elements are one shape unless told otherwise', async () => {
    const contours = async (args) => (await drawn(args, RAILS)).map(({ shape }) => shape.contours.length);
    expect(await contours('offset -d 25')).toEqual([1]);
    expect(await contours('offset -d 25 --each')).toEqual([1, 1]);
    expectAll((await drawn('offset -d 2 --only top', RAILS))[0], (p) => fromBox(p, [0, 20, 100, 20]), 3);
  });

  test('miters, round corners and holes', async () => {
    expect((await equidist('offset -d 5 --join miter', BOX)).stdout).toContain('d="M 5 5 L 75 5 L 75 35 L 5 35 Z"');
    expectAll((await drawn('offset --round 4', BOX))[0], (p) => fromBox(p, [14, 14, 66, 26]), 4);
    const ring = svg('<circle cx="50" cy="50" r="20" fill="none" stroke="red" stroke-width="2"/>');
    expectAll((await drawn('offset -d 1 --fill-holes', ring))[0], radius, 22);
  });

  test('steps are stacked so that all show', async () => {
    (await drawn('offset -d 9 --steps 3', DISC)).forEach((ring, i) => expectAll(ring, radius, 29 - 3 * i));
    const inner = await drawn('offset -d -6 --steps 3 --spacing widening', DISC);
    [19, 17, 14].forEach((expected, i) => expectAll(inner[i], radius, expected));
    expect(inner.map(({ fill }) => fill)).toEqual(Array(3).fill('#cc3333'));
  });

  test('left of a path heading right is above it', async () => {
    const [side] = await drawn('offset -d 4 --side left --only top', RAILS);
    expectAll(side, ({ y }) => y, 16);
    expect([side.fill, side.stroke?.color, side.stroke?.width]).toEqual([null, '#123456', 2]);
  });

  test('a kept source lies over a grown result and under a shrunk one', async () => {
    const fills = async (args) => (await drawn(args, DISC)).map(({ fill }) => fill);
    expect(await fills('offset -d 4 -k --color 0f0')).toEqual(['#00ff00', '#cc3333']);
    expect(await fills('offset -d -4 -k')).toEqual(['#cc3333', expect.stringMatching(/^#ff[de].[de].$/)]);
  });
});

test('intersections as JSON, CSV, markers and pieces', async () => {
  const json = async (args, input) => JSON.parse((await equidist(`intersections --json${args}`, input)).stdout);
  expect(await json('', CROSS)).toMatchObject([{ kind: 'crossing', x: 5, y: 5, angle: 90, layerA: 'a', s: 0.5 }]);
  expect(await json('', RAILS)).toEqual([]);
  const short = svg(line('M 0 0 H 10') + line('M 5 1 V 9'));
  expect(await json(' --gap 2', short)).toMatchObject([{ kind: 'near-miss', gap: 1 }]);
  const bow = svg(line('M 0 0 L 10 10 V 0 L 0 10'));
  expect([(await json('', bow)).length, (await json(' --no-self', bow)).length]).toEqual([1, 0]);
  expect((await equidist('intersections --csv', CROSS)).stdout).toContain(`"solid","crossing",5,5,"a",0,0.5,"'=b"`);
  expectAll((await drawn('intersections', CROSS))[0], ({ x, y }) => Math.hypot(x - 5, y - 5), 0.1, 0.01);
  const pieces = await drawn('intersections --split', CROSS);
  expect(pieces.map((piece) => span(piece, ({ x }) => x).join())).toEqual(['0,5', '5,10', '0,5', '5,10']);
});

test('bisectors of two elements, with a point, and of three', async () => {
  expectAll((await drawn('bisector', RAILS))[0], ({ y }) => y, 40);
  const [hyperbola] = await drawn('bisector --point 100,50', DISC);
  expectAll(hyperbola, (p) => radius(p) - Math.hypot(p.x - 100, p.y - 50), 20, 0.1);
  const cells = await drawn('bisector', svg([10, 40, 90].map((x) => `<circle cx="${x}" r="5"/>`).join('')));
  expect(cells).toHaveLength(3);
  expect(span(cells[1], ({ x }) => x)).toEqual([expect.closeTo(25, 1), expect.closeTo(65, 1)]);
});

test.each(['centreline', 'centerline'])('%s of a bar is a stroke as wide', async (name) => {
  const [axis] = await drawn(name, BOX);
  expectAll(axis, ({ y }) => y, 20);
  expect(axis.stroke?.width).toBeCloseTo(20, 1);
});

test('the field of a disc, as lines and as a PNG', async () => {
  const lines = await drawn('field --range 10 --spacing 5', DISC);
  [30, 25, 20, 15, 10].forEach((expected, i) => expectAll(lines[i], radius, expected));
  const { width, height, data } = decode((await equidist('field --png --grey --range 10 --resolution 60', DISC)).bytes);
  expect([width, height]).toEqual([60, 60]);
  for (let i = 0; i < 3600; i++) {
    const away = radius({ x: 20.5 + (i % 60), y: 20.5 + Math.floor(i / 60) }) - 20;
    expect(Math.abs(data[4 * i] - 127.5 * (1 - Math.max(-1, Math.min(1, away / 10))))).toBeLessThan(1.5);
  }
});

test('polygons keep to their side of a disc', async () => {
  expectAll((await drawn('enclose --width 1', DISC))[0], radius, 20.5, 0.5);
  expectAll((await drawn('enclose --kind inside --width 1', DISC))[0], radius, 19.5, 0.5);
  expectAll((await drawn('enclose --kind band --width 1', DISC))[0], radius, 20, 1);
  const [few] = await drawn('enclose --points 8', DISC);
  expect(few.shape.contours[0].segments.length).toBeLessThanOrEqual(8);
  expect(span(few, radius)[0]).toBeGreaterThanOrEqual(20);
});

test('smooth curves keep to their room', async () => {
  expectAll((await drawn('smooth --within 2', DISC))[0], radius, 20, 2);
  expectAll((await drawn('smooth --between --clearance 5', RAILS))[0], ({ y }) => y, 40, 15);
  expect(span((await drawn('smooth --beside outside', DISC))[0], radius)[0]).toBeGreaterThan(20);
  expect((await equidist('smooth --between', CROSS)).stderr).toMatch(/\(5, 5\)/);
});

test('plots of a circle, a graph with y up, and a sphere', async () => {
  const fromMiddle = ({ x, y }) => Math.hypot(x, y);
  const [circle] = await drawn('plot --x cos(t) --y -sin(t) --size 100');
  expect(span(circle, fromMiddle)[1] - span(circle, fromMiddle)[0]).toBeLessThan(0.1);
  expectAll(circle, fromMiddle, 50, 5);
  const [parabola] = await drawn('plot --y t^2 --window -1,-1,1,1 --size 200');
  expectAll(parabola, ({ x, y }) => y + (x * x) / 100, 0, 0.15);
  const [silhouette] = await drawn('plot --preset sphere --style lines --lines 0');
  expectAll(silhouette, fromMiddle, 200, 10);
  expect(span(silhouette, fromMiddle)[1] - span(silhouette, fromMiddle)[0]).toBeLessThan(3);
});

test('--fillet keeps a thin bar, and --round says what it has removed', async () => {
  const art = svg('<path d="M 0 0 H 40 V 18 H 100 V 22 H 40 V 40 H 0 Z"/>');
  const [{ points }] = await drawn('offset --fillet 5', art);
  expect(Math.max(...points.map(({ x }) => x))).toBeCloseTo(100, 2);
  expect((await equidist('offset --round 5', art)).stderr).toMatch(/removes or joins parts/);
  expect((await equidist('offset --round 1', art)).stderr).toBe('');
});
