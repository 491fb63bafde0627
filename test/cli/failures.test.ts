import { expect, test } from '@jest/globals';
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DISC, equidist, folderWith, svg } from './support.js';

const cwd = folderWith({ 'in.svg': DISC, 'broken.svg': '<svg><g></svg>', 'blank.svg': svg(''), 'zero.svg': '' });

test.each([
  ['ofset in.svg', 2, 'Did you mean offset?'],
  ['in.svg', 2, 'Begin with one of offset'],
  ['offset in.svg --distnace 4', 2, 'Did you mean --distance?'],
  ['offset in.svg -distance 4', 2, '“istance”'],
  ['offset in.svg --constructor', 2, 'no option --constructor'],
  ['offset in.svg', 2, 'needs --distance or --fillet or --round'],
  ['offset in.svg --distance', 2, '--distance needs a length'],
  ['offset in.svg --distance --each', 2, '--distance needs a length'],
  ['offset in.svg -d 4km', 2, 'not “4km”'],
  ['offset in.svg -d NaN', 2, 'not “NaN”'],
  ['offset in.svg -d 1e999', 2, 'not “1e999”'],
  ['offset in.svg -d 1 -d 2', 2, 'twice'],
  ['offset in.svg -d 1 --each=no', 2, 'takes no value'],
  ['offset in.svg -d 1 --join sharp', 2, 'one of round, miter, bevel'],
  ['offset in.svg -d 1 --steps 1.5', 2, 'whole number from 1 to 100'],
  ['offset in.svg -d 1 --round 2', 2, 'cannot go with --distance'],
  ['offset in.svg -d 1 --corners outer', 2, 'only with --fillet or --round'],
  ['offset in.svg out.svg -d 1', 2, 'Name the output with -o'],
  ['offset in.svg -d 1 -o out.png', 2, 'writes .svg or .dxf, not .png'],
  ['offset -d 1', 2, 'There is no input'],
  ['field in.svg --grey', 2, 'only with --png'],
  ['enclose in.svg --kind boxes --width 1', 2, 'takes --level'],
  ['plot --y sin(', 2, 'Cannot read “sin(”'],
  ['plot --y t --yaw 10', 2, 'only for surfaces'],
  ['offset missing.svg -d 1', 1, 'Cannot read “missing.svg”: no such file'],
  ['offset a\nb\x1b[2J.svg -d 1', 1, '“a b [2J.svg”'],
  ['offset . -d 1', 1, 'it is a folder'],
  ['offset broken.svg -d 1', 1, 'line 1'],
  ['offset zero.svg -d 1', 1, 'empty'],
  ['offset blank.svg -d 1', 1, 'no visible shapes'],
  ['offset in.svg -d -30', 1, 'The result is empty'],
  ['offset in.svg -d 1e13', 1, 'limit'],
  ['offset in.svg -d 1 --only circel', 1, 'Did you mean circle?'],
  ['offset in.svg -d 1 --side left', 1, 'unfilled paths'],
  ['offset in.svg -d 1 -o nowhere/out.svg', 1, 'Cannot write “nowhere/out.svg”'],
  ['offset in.svg -d 1 -o .', 1, 'it is a folder'],
  ['intersections in.svg', 1, 'do not meet'],
  ['bisector in.svg', 1, 'two elements'],
  ['smooth in.svg --between', 1, 'two paths as walls, not 1'],
])('%j fails with one line', async (args, code, words) => {
  const result = await equidist(args, undefined, { cwd });
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(words) });
  expect(result.stderr).toMatch(/^equidist: [^\n]+\n$/);
  expect(readdirSync(cwd)).toHaveLength(4);
});

const own = folderWith({ 'in.svg': DISC });

test('the input can be the output: whole after a failure, and replaced through its link after a success', async () => {
  const file = join(own, 'in.svg');
  chmodSync(file, 0o640);
  symlinkSync('in.svg', join(own, 'link.svg'));
  expect((await equidist('offset in.svg -d -30 -o in.svg', undefined, { cwd: own })).code).toBe(1);
  expect(readFileSync(file, 'utf8')).toBe(DISC);
  const result = await equidist('offset in.svg -d 1 -o link.svg', undefined, { cwd: own });
  expect(result).toMatchObject({ code: 0, stdout: '', stderr: '' });
  expect(readFileSync(file, 'utf8')).toContain('in offset +1');
  expect([statSync(file).mode & 0o777, lstatSync(join(own, 'link.svg')).isSymbolicLink()]).toEqual([0o640, true]);
  expect(readdirSync(own).sort()).toEqual(['in.svg', 'link.svg']);
});

test('warnings and the progress of long work go to standard error, unless it is to be quiet', async () => {
  const input = svg('<text>Hi</text><circle r="5"/>');
  let time = 0;
  const slow = { now: () => (time += 1500) };
  const loud = await equidist('offset -d 4 --steps 4', input, slow);
  expect(loud.stderr).toMatch(/^equidist: warning: .*text.*\n(equidist: stage 1, \d+%\n)+$/i);
  const quiet = await equidist('offset -d 4 --steps 4 -q', input, slow);
  expect(quiet).toMatchObject({ code: 0, stdout: loud.stdout, stderr: '' });
  expect((await equidist('offset -d 4', DISC, { now: () => 0 })).stderr).toBe('');
});
