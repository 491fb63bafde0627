import { expect, test } from '@jest/globals';
import { writeSvg } from '../../../formats/svg/write.js';
import { read, svg } from './support.js';

const SQUARE = { name: 'Offset', pathData: 'M-5 -5H15V15H-5Z' };

test.each([
  ['viewBox="0 0 10 10" width="30mm" height="30mm"', 'width="60mm" height="60mm" viewBox="-5 -5 20 20">'],
  ['viewBox="0 0 40 40" width="1in" height="1in"', 'width="1.125in" height="1.125in" viewBox="-5 -5 45 45">'],
  ['viewBox="0 0 10 10" width="100" height="20"', 'width="40" height="40" viewBox="-5 -5 20 20">'],
  ['viewBox="0 0 10 10" width="100" height="20" preserveAspectRatio="xMinYMin slice"', 'width="200" height="200"'],
  ['viewBox="0 0 10 10" width="100" height="20" preserveAspectRatio="none"', 'width="200" height="40"'],
  ['viewBox="0 0 10 10" width="100%" height="50%"', 'width="200%" height="100%" viewBox="-5 -5 20 20">'],
  ['viewBox="0 0 10 10" height="2cm"', 'svg" height="4cm" viewBox="-5 -5 20 20">'],
  ['viewBox="0 0 10 10"', 'svg" viewBox="-5 -5 20 20">'],
  ['width="7.5pt" height="7.5pt"', 'width="15pt" height="15pt" viewBox="-5 -5 20 20">'],
  ['width="100%"', 'width="20" height="20" viewBox="-5 -5 20 20">'],
])('%s keeps its scale', (root, written) => expect(writeSvg(read(svg('', root)), [SQUARE])).toContain(written));

test('the frame holds curves and strokes, and not control points', () => {
  const arch = { name: 'a', pathData: 'M0 0C0 8 10 8 10 0', stroke: 'red', strokeWidth: 2 };
  expect(read(writeSvg(null, [arch])).viewBox).toEqual([-1, -1, 12, 8]);
});

test('text stays text, and paints refer to nothing', () => {
  const name = '"><script>&\n</script>';
  const layers = [
    { ...SQUARE, name, fill: 'url(#a)' },
    { ...SQUARE, name, stroke: 'red" onload="x' },
  ];
  const written = writeSvg(null, layers, { title: '</title>\0' });
  expect(written).not.toMatch(/<script|url|onload/);
  expect(new Set(written.match(/ id="[^"]*"/g)).size).toBe(2);
  expect(read(written).items).toMatchObject([
    { name, fill: '#808080' },
    { name, stroke: { color: '#808080' } },
  ]);
});
