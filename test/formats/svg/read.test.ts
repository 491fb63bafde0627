import { expect, test } from '@jest/globals';
import { paintedFigure, readSvg, userUnitsPer } from '../../../formats/svg/read.js';
import { boxOf, fixture, read, svg } from './support.js';

const summary = ({ items }) => items.map((item) => [item.name, item.fill, ...boxOf(item)]);
const BOX = 'width="10" height="10"';

test('a Figma export, whose frame clip and gradient are no cause for a warning', () => {
  const document = readSvg(fixture('figma'));
  expect(summary(document)).toEqual([
    ['Fenêtre', 'color(display-p3 0.24 0.48 0.96)', 4, 4, 28, 28],
    ['Sun', '#F7B32B', 30, 0, 50, 20],
    ['Tile', '#17A398', 36, 30, 44, 42],
    ['Rule', null, 6, 40, 26, 40],
  ]);
  expect(document.items.map(({ fillRule }) => fillRule)).toEqual(['evenodd', 'nonzero', 'nonzero', 'nonzero']);
  expect(document.warnings).toEqual([]);
});

test('an Illustrator export, with entities, classes, a switch and a symbol', () => {
  const document = readSvg(fixture('illustrator'));
  expect(summary(document)).toEqual([
    ['Roof', '#F2664F', 10, 10, 50, 40],
    ['Étoile', '#17A398', 70, 20, 90, 40],
    ['polyline', null, 100, 20, 130, 60],
  ]);
  const stroke = {
    color: '#26324B',
    width: 2,
    join: 'miter',
    cap: 'butt',
    miterLimit: 10,
    stretch: null,
    dashing: null,
  };
  expect(document.items[2].stroke).toEqual(stroke);
  expect(document.warnings).toEqual(['Live text was skipped: convert it to outlines (line 30).']);
  expect(userUnitsPer(document, 'in')).toBeCloseTo(72, 9);
});

test('an Inkscape file, with labels, a clone, a hidden layer and a stretched pen', () => {
  const document = readSvg(fixture('inkscape'));
  expect(summary(document)).toEqual([
    ['Größe', '#8a5cf0', 5, 5, 35, 25],
    ['use1', '#8a5cf0', 5, 27, 35, 47],
    ['path2', null, 54, 13, 86, 37],
  ]);
  expect(document.items[0]).toMatchObject({ opacity: 0.5, line: 12 });
  expect(document.warnings).toEqual([]);
  expect(userUnitsPer(document, 'mm')).toBeCloseTo(1, 9);
  const ring = paintedFigure(document.items, { strokes: true }).fills[2];
  expect(boxOf(ring)).toEqual([52, 12, 88, 38].map((v) => expect.closeTo(v, 2)));
  expect(paintedFigure(document.items).curves).toEqual([document.items[2].shape]);
});

test.each([
  ['<rect x="10%" y="10%" width="1in" height="3pc"/>', [20, 10, 116, 58]],
  ['<rect width="10" height="4" rx="50"/>', [0, 0, 10, 4]],
  ['<circle r="2em" font-size="5"/>', [-10, -10, 10, 10]],
  ['<ellipse rx="3" ry="2" transform="rotate(90)"/>', [-2, -3, 2, 3]],
  ['<line x2="50%" y2="50%" stroke="red"/>', [0, 0, 100, 50]],
  ['<polygon points="0-1 1e1,0 .5.5"/>', [0, -1, 10, 0.5]],
  [`<g transform="translate(5),scale(2)"><rect ${BOX} transform="skewX(45)"/></g>`, [5, 0, 45, 20]],
  [`<rect ${BOX} style="transform:rotate(.5turn);transform-origin:center"/>`, [190, 90, 200, 100]],
  [`<svg x="5" width="40" height="20" viewBox="0 0 10 10"><rect ${BOX}/></svg>`, [15, 0, 35, 20]],
  [
    `<svg width="40" height="20" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMin"><rect ${BOX}/></svg>`,
    [20, 0, 40, 20],
  ],
  [
    `<symbol id="s" viewBox="0 0 10 10"><rect ${BOX}/></symbol><use href="#s" y="1" width="30" height="30"/>`,
    [0, 1, 30, 31],
  ],
  [`<defs><rect id="r" ${BOX}/></defs><use xlink:href="#r" x="2" transform="scale(2)"/>`, [4, 0, 24, 20]],
  [
    `<s:rect xmlns:s="http://www.w3.org/2000/svg" ${BOX}/><rect xmlns="urn:other" width="1" height="1"/>`,
    [0, 0, 10, 10],
  ],
  [`<switch><circle systemLanguage="fr" r="1"/><rect ${BOX}/><circle r="2"/></switch>`, [0, 0, 10, 10]],
  [`<g visibility="hidden"><circle r="1"/><rect ${BOX} visibility="visible"/></g>`, [0, 0, 10, 10]],
])('%s', (body, box) => {
  const { items, warnings } = read(svg(body));
  expect([items.map(boxOf), warnings]).toEqual([[box], []]);
});

test.each([
  ['', 'fill="red"', 'red'],
  ['', '', 'teal'],
  ['rect{fill:blue}', 'fill="red"', 'blue'],
  ['.a{fill:blue}rect{fill:red}', '', 'blue'],
  ['.b{fill:red}.a{fill:blue}', '', 'blue'],
  ['#r{fill:blue}g rect.a.b{fill:red}', '', 'blue'],
  ['svg .a{fill:blue}svg>.a{fill:red}', '', 'blue'],
  ['#r{fill:red}', 'style="FILL: /* c */ blue"', 'blue'],
  ['*{fill:blue!important}', 'style="fill:red"', 'blue'],
  [':root{--ink:blue}.a{fill:var(--ink,red)}', '', 'blue'],
  ['.a{fill:inherit}', 'fill="red"', 'teal'],
  ['g{color:blue}', 'fill="currentColor"', 'blue'],
  ['', 'fill="url(#gone) blue"', 'blue'],
])('the cascade of %j and %j', (sheet, attributes, fill) => {
  const body = `<g fill="teal"><rect id="r" class="a b" ${BOX} ${attributes}/></g><style>${sheet}</style>`;
  expect(read(svg(body)).items[0].fill).toBe(fill);
});

test.each([
  'display="none"',
  'opacity="0"',
  'fill-opacity="0"',
  'fill="transparent"',
  'fill="rgba(1,2,3,0)"',
  'transform="scale(0)"',
])('%s paints nothing', (attribute) => expect(read(svg(`<rect ${BOX} ${attribute}/>`)).items).toEqual([]));

test('a straight path has no fill, so it counts as a curve', () => {
  const { fills, curves } = paintedFigure(read(svg('<path d="M0 0 5 5M1 0h4" stroke="red"/>')).items);
  expect([fills.length, curves.length]).toEqual([0, 1]);
});

test('a stroke scales with its shape, unless it is told not to', () => {
  const line = (more) => `<path d="M0 0h1" stroke="red" transform="scale(-3 3)" ${more}/>`;
  const { items } = read(svg(line('') + line('vector-effect="non-scaling-stroke"'), 'viewBox="0 0 10 10" width="20"'));
  expect(items.map(({ stroke }) => [stroke.width, stroke.stretch])).toEqual([
    [3, null],
    [0.5, null],
  ]);
});

test.each([
  ['<text>a</text>\n<text>b</text>', /^Live text.*2 places, the first on line 1/],
  ['<image href="a.png"/>', /^Images/],
  ['<circle r="9" style="filter:url(#f)"/>', /^Filters/],
  ['<use href="other.svg#a"/>', /^Copies/],
  ['<style>@import "other.css";</style>', /^Style sheets outside/],
  ['<style>g:hover{fill:red}</style>', /^Style rules that select/],
])('%j gives one warning', (body, warning) => {
  expect(read(svg(body)).warnings).toEqual([expect.stringMatching(warning)]);
});
