// What a file paints, measured by the area of its union.
import { expect, test } from '@jest/globals';
import { areaOf } from '../support/flatten.js';
import { drawn, equidist, svg } from './support.js';

const box = (x, y, width, height, more = '') => `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${more}/>`;
const clip = (id, body, more = '') => `<clipPath id="${id}" ${more}>${body}</clipPath>`;
const by = (id) => `clip-path="url(#${id})"`;
const STROKE = 'fill="none" stroke="red" stroke-width="2"';
const MARKER = `<marker id="m" markerWidth="3" markerHeight="2" refY="1" orient="auto">${box(0, 0, 9, 9)}</marker>`;

test.each([
  ['a clip', clip('a', box(0, 0, 20, 20)) + box(10, 10, 50, 50, by('a')), 100],
  ['a clip of two shapes', clip('a', box(0, 0, 20, 20) + box(50, 50, 20, 20)) + box(10, 10, 50, 50, by('a')), 200],
  [
    'nested clips',
    `${clip('a', box(0, 0, 20, 90))}${clip('b', box(0, 0, 90, 15))}<g ${by('a')}>${box(10, 10, 50, 50, by('b'))}</g>`,
    50,
  ],
  [
    'a clip of a clip',
    clip('a', box(0, 0, 20, 90)) + clip('b', box(0, 0, 90, 15), by('a')) + box(10, 10, 50, 50, by('b')),
    50,
  ],
  [
    'a clip through use',
    `<defs>${box(0, 0, 20, 20, 'id="r"')}</defs>${clip('a', '<use href="#r" x="5"/>')}${box(10, 10, 50, 50, by('a'))}`,
    150,
  ],
  [
    'bounding-box units',
    clip('a', box(0, 0, 0.5, 0.2), 'clipPathUnits="objectBoundingBox"') + box(10, 10, 50, 50, by('a')),
    250,
  ],
  ['a nested picture', `<svg x="10" y="10" width="5" height="6">${box(0, 0, 50, 50)}</svg>`, 30],
  [
    'a mask with a black hole',
    `<mask id="m">${box(0, 0, 90, 90, 'fill="#fff"')}${box(20, 20, 10, 10)}</mask>${box(10, 10, 50, 50, 'mask="url(#m)"')}`,
    2400,
  ],
  [
    'an inside stroke as Figma exports it',
    `<mask id="m" fill="white">${box(10, 10, 20, 20)}</mask>${box(10, 10, 20, 20, `${STROKE} mask="url(#m)"`)}`,
    400 - 324,
  ],
  ['a clipped stroke', `${clip('a', box(0, 0, 30, 90))}<path d="M 10 10 H 90" ${STROKE} ${by('a')}/>`, 40],
  ['dashes', `<path d="M 10 10 H 45" ${STROKE} stroke-dasharray="10 5"/>`, 50],
  ['dashes by pathLength', `<path d="M 10 10 H 90" ${STROKE} pathLength="4" stroke-dasharray="1 3"/>`, 40],
  [
    'a marker, scaled by the stroke and cut at its box',
    `${MARKER}<path d="M 10 10 V 50" ${STROKE} marker-end="url(#m)"/>`,
    80 + 24,
  ],
])('%s', async (_, body, area) => {
  const [{ shape }] = await drawn('combine --strict', svg(body));
  expect(Math.abs(areaOf(shape))).toBeCloseTo(area, 1);
});

test('a bare path is clipped too', async () => {
  const body = `${clip('a', box(0, 0, 30, 90))}<path d="M 10 10 H 90" ${STROKE} ${by('a')}/>`;
  const [{ shape }] = await drawn('offset -d 3 --strokes paths --cap butt', svg(body));
  expect(Math.abs(areaOf(shape))).toBeCloseTo(120, 1);
});

test('a value that browsers ignore is a warning, and a failure only under --strict', async () => {
  const file = svg('<path d="M 10 10 H 90" stroke="red" stroke-width="null"/>');
  expect(await equidist('combine', file)).toMatchObject({ code: 0, stderr: expect.stringContaining('stroke-width') });
  expect(Math.abs(areaOf((await drawn('combine', file))[0].shape))).toBeCloseTo(80);
  expect(await equidist('combine --strict', file)).toMatchObject({ code: 1, stdout: '' });
});
