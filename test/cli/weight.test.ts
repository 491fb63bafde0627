import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tightBounds } from '../../core/curve/bounds.js';
import { readSvg } from '../../formats/svg/read.js';
import { drawn, equidist, folderWith, line, svg } from './support.js';

const icon = (body: string) => svg(body, 'width="48" height="48" viewBox="0 0 24 24"');
const bar = (width: number) => icon(line('M 4 12 H 20', 'bar', width));
const heightOf = ({ shape }) => tightBounds(shape)[3] - tightBounds(shape)[1];
const near = (value: number) => expect.closeTo(value, 1);

test('a signed distance moves each edge, in the same frame and colour', async () => {
  expect((await drawn('weight -d 0.5', bar(2))).map(heightOf)).toEqual([near(3)]);
  expect((await drawn('weight -d -0.25', bar(2))).map(heightOf)).toEqual([near(1.5)]);
  expect(await drawn('weight -d 0.5', bar(2))).toMatchObject([{ fill: '#123456', stroke: null }]);
  const { stdout, stderr } = await equidist('weight -d 4', bar(2));
  expect(stdout).toContain('width="48" height="48" viewBox="0 0 24 24"');
  expect(stderr).toMatch('past the page');
});

test('the automatic amount goes either way', async () => {
  const [[bolder], [lighter]] = [await drawn('weight', bar(2)), await drawn('weight --lighter', bar(2))];
  expect(heightOf(bolder)).toBeGreaterThan(2.1);
  expect(heightOf(bolder) + heightOf(lighter)).toEqual(near(4));
});

test('fills and strokes keep their colours, order and opacity', async () => {
  const art = icon(
    '<rect x="4" y="4" width="16" height="16" fill="#ff0000" stroke="#0000ff" stroke-width="2"/>' +
      '<circle cx="12" cy="12" r="3" fill="#00ff00" opacity="0.5"/>',
  );
  const items = await drawn('weight -d 0.25', art);
  expect(items.map(({ fill, opacity }) => [fill, opacity])).toEqual([
    ['#ff0000', 1],
    ['#0000ff', 1],
    ['#00ff00', 0.5],
  ]);
});

test('joins shape the corners', async () => {
  const square = icon('<rect x="6" y="6" width="12" height="12"/>');
  const sides = async (style: string) =>
    (await drawn(`weight -d 1 --join ${style}`, square))[0].shape.contours[0].segments.length;
  expect([await sides('miter'), await sides('bevel')]).toEqual([4, 8]);
});

const widths = { a: 1, b: 2, c: 3 };
const files = Object.entries(widths).map(([name, width]) => [`${name}.svg`, bar(width)]);
const cwd = folderWith({ ...Object.fromEntries(files), 'bad.svg': 'no' });

test('many files get one change, in any order, and a bad one stops nothing', async () => {
  const changes = async (args: string, folder: string) => {
    const { code, stderr } = await equidist(`weight ${args} --out-dir ${folder}`, undefined, { cwd });
    expect([code, stderr.match(/bad\.svg: /g).length]).toEqual([1, 1]);
    return Object.entries(widths).map(
      ([name, width]) => heightOf(readSvg(readFileSync(join(cwd, folder, `${name}.svg`))).items[0]) - width,
    );
  };
  const middle = heightOf((await drawn('weight', bar(2)))[0]) - 2;
  expect(await changes('a.svg bad.svg b.svg c.svg', 'bold')).toEqual([middle, middle, middle].map(near));
  expect(await changes('c.svg b.svg a.svg bad.svg --lighter', 'light')).toEqual([-middle, -middle, -middle].map(near));
});

test('mistakes are named', async () => {
  for (const args of ['-d 1 --lighter', '--gap 0', '-d wide'])
    expect((await equidist(`weight ${args}`, bar(2))).code).toBe(2);
  expect(await equidist('weight', icon(''))).toMatchObject({ code: 1, stderr: expect.stringMatching('no visible') });
});

test('a gap stays as wide as asked', async () => {
  const bars = icon('<path d="M 4 4 H 11 V 20 H 4 Z M 13 4 H 20 V 20 H 13 Z"/>');
  const gapAfter = async (args: string) => {
    const [{ points }] = await drawn(`weight -d 1.5${args}`, bars);
    return 2 * Math.min(...points.map(({ x }) => Math.abs(x - 12)));
  };
  expect([await gapAfter(' --gap 1'), await gapAfter(' --gap 0.5')]).toEqual([near(1), near(0.5)]);
  expect(await gapAfter('')).toBeGreaterThan(0.1);
});
