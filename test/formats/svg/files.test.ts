import { expect, test } from '@jest/globals';
import { gzipSync } from 'node:zlib';
import { EquidistError } from '../../../core/errors.js';
import { readSvg } from '../../../formats/svg/read.js';
import { boxOf, fixture, read, svg } from './support.js';

const text = fixture('illustrator').toString();
/** Without the markup, and the places in it. */
const drawingOf = (document) => ({
  ...document,
  tree: null,
  items: document.items.map((item) => ({ ...item, start: 0 })),
});
const wide = (source) => Buffer.from(source.replace('utf-8', 'UTF-16'), 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', wide(`\ufeff${text}`)],
  ['big-endian UTF-16', wide(`\ufeff${text}`).swap16()],
  ['UTF-16 with no mark', wide(text)],
  ['UTF-8 that calls itself UTF-16', Buffer.from(text.replace('utf-8', 'UTF-16'))],
  ['Latin-1', Buffer.from(text.replace('utf-8', 'iso-8859-1'), 'latin1')],
  ['Windows line ends', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['space before the declaration', Buffer.from(`  ${text}`)],
  ['gzip', gzipSync(text)],
])('%s reads the same', (_, bytes) => expect(drawingOf(readSvg(bytes))).toEqual(drawingOf(read(text))));

test('a declared code page is followed, and an undeclared one is owned up to', () => {
  const body = svg('<circle id="\x89\x7e" r="1"/>');
  expect(readSvg(Buffer.from(`<?xml version="1.0" encoding="Shift_JIS"?>${body}`, 'latin1')).items[0].name).toBe('円');
  expect(readSvg(Buffer.from(body, 'latin1')).warnings).toEqual([expect.stringContaining('Windows-1252')]);
});

const levels = (count, level) => Array.from({ length: count }, (_, i) => level(i)).join('');
const laughs = levels(10, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
const copies = (count, each) =>
  svg(
    `<defs><circle id="u0" r="1"/>${levels(count, (i) => `<g id="u${i + 1}">${`<use href="#u${i}"/>`.repeat(each)}</g>`)}</defs><use href="#u${count}"/>`,
  );

test.each([
  ['nothing', '', 'invalid-shape', /empty/],
  ['a PDF', '%PDF-1.7', 'invalid-shape', /not an SVG/],
  ['a page', '<html></html>', 'invalid-shape', /not an SVG.*html/],
  ['a file cut short', '<svg>\n<g>', 'invalid-shape', /^Line 2: .*unclosed tag: g/],
  ['an open element', svg('\n<g>\n'), 'invalid-shape', /^Line 2, <g>: it is not closed by line 3/],
  ['bad path data', svg('\n<path id="a" d="M0 0L1"/>'), 'invalid-shape', /^Line 2, <path id="a">: the path data/],
  ['an absurd size', svg('<circle r="1" transform="scale(1e30)"/>'), 'too-large', /<circle>/],
  ['an outside entity', `<!DOCTYPE svg [<!ENTITY a SYSTEM "a.txt">]>${svg('&a;')}`, 'invalid-shape', /never opened/],
  ['an entity cycle', `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg('&a;')}`, 'too-large', /holds itself/],
  ['swelling entities', `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs}]>${svg('&e10;')}`, 'too-large', /entities expand/],
  ['a use cycle', svg('<g id="a"><use href="#a"/></g>'), 'invalid-shape', /contains itself/],
  ['swelling use', copies(10, 10), 'too-large', /expands it past/],
  ['copies of a long path', copies(4, 10).replace('r=', `class="${'a'.repeat(10_000)}" r=`), 'too-large', /64 MB/],
  ['a long chain of use', copies(5000, 1), 'too-large', /nests elements past/],
  ['deep nesting', svg('<g>'.repeat(100_000)), 'too-large', /nested past/],
  ['a swelling zip', gzipSync(Buffer.alloc(65_000_000), { level: 1 }), 'too-large', /64 MB/],
  ['a broken zip', gzipSync(text).subarray(0, 200), 'invalid-shape', /damaged/],
])('%s is refused', (_, file, code, message) => {
  const attempt = () => readSvg(Buffer.from(file));
  expect(attempt).toThrow(EquidistError);
  expect(attempt).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

test.each([
  [svg('<circle r="9" cx="1,5"/>'), '1,5'],
  [svg('<circle r="9" transform="spin(3)"/>'), 'spin'],
  [svg('<circle r="9"/>', 'viewBox="0 0 9"'), 'viewBox'],
])('%s is read as a browser reads it, with a warning', (file, words) => {
  const { items, warnings } = read(file);
  expect([boxOf(items[0]), warnings]).toEqual([[-9, -9, 9, 9], [expect.stringContaining(words)]]);
});
