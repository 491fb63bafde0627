import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';

const FOLDERS = 'core protocol tools formats src ui cli playground publish bench gallery'.split(' ');
const FILES: Record<string, string> = {
  'src/two/a.ts': "import './b.js';",
  'src/two/b.ts': "export * from './a.js';",
  'src/two/outside.ts': "import './a.js';",
  'ui/three/a.ts': "import type { B } from './b.js'; export type A = B[];",
  'ui/three/b.tsx': "export type { C as B } from './c.js';",
  'ui/three/c.ts': "export type C = { a: import('./a.js').A };",
  'core/diamond/top.ts': "import './left.js'; import './right.js';",
  'core/diamond/left.ts': "import './bottom.js';",
  'core/diamond/right.ts': "import './bottom.js';",
  'core/diamond/bottom.ts': "// import './top.js';\nimport './missing.js';",
  ...Object.fromEntries(FOLDERS.map((folder) => [`${folder}/self.mjs`, "import('./self.mjs');"])),
};

/** ESLint loads its configuration with import(), so it runs outside jest's sandbox. */
const LINT = `
  import { ESLint } from 'eslint';
  const [cwd, overrideConfigFile] = process.argv.slice(1);
  const eslint = new ESLint({ cwd, overrideConfigFile, ruleFilter: ({ ruleId }) => ruleId === 'imports/cycles' });
  console.log(JSON.stringify(await eslint.lintFiles('.')));`;

const errors: Record<string, string[]> = {};

beforeAll(() => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'equidist-cycles-')));
  try {
    for (const [file, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(root, file)), { recursive: true });
      writeFileSync(join(root, file), text);
    }
    const args = ['--input-type=module', '-e', LINT, root, resolve('eslint.config.js')];
    const results: any[] = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    for (const file of Object.keys(FILES)) {
      const { messages } = results.find(({ filePath }) => filePath === join(root, file));
      errors[file] = messages.filter(({ severity }: any) => severity === 2).map(({ message }: any) => message);
    }
  } finally {
    rmSync(root, { recursive: true });
  }
});

test('a cycle of two files is refused in both, and not in a file that only uses it', () => {
  expect(errors['src/two/a.ts']).toEqual(['Import cycle: src/two/a.ts → src/two/b.ts → src/two/a.ts.']);
  expect(errors['src/two/b.ts']).toEqual(['Import cycle: src/two/b.ts → src/two/a.ts → src/two/b.ts.']);
  expect(errors['src/two/outside.ts']).toEqual([]);
});

test('a cycle of three files that import only types is refused', () => {
  expect(errors['ui/three/a.ts']).toEqual([
    'Import cycle: ui/three/a.ts → ui/three/b.tsx → ui/three/c.ts → ui/three/a.ts.',
  ]);
});

test('a diamond is allowed', () => {
  for (const name of ['top', 'left', 'right', 'bottom']) expect(errors[`core/diamond/${name}.ts`]).toEqual([]);
});

test.each(FOLDERS)('%s/ is checked', (folder) => {
  expect(errors[`${folder}/self.mjs`]).toEqual([`Import cycle: ${folder}/self.mjs → ${folder}/self.mjs.`]);
});
