import { describe, expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as library from '../../core/index.js';

const PAGES = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))].filter(
  (name) => name.endsWith('.md'),
);

/** A line followed by "// → value" must give that value. */
function withAssertions(example) {
  const checked = example.replace(/^(.+);\n *\/\/ → (.+)$/gm, 'assert.deepEqual($1, $2);');
  return `import assert from 'node:assert/strict';\n${checked}`;
}

function anchorsOf(page) {
  const headings = readFileSync(page, 'utf8').match(/^#+ .+/gm) ?? [];
  return headings.map((line) =>
    line
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** From the package's root, "equidist" is the package itself. */
function run(example) {
  const script = withAssertions(example);
  expect(script).not.toContain('// →');
  execFileSync(process.execPath, ['--input-type=module'], { input: script, stdio: 'pipe' });
}

test("each export's doc comment says what it throws, and has an example that gives what it says", () => {
  const sources = readdirSync('core', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const text = sources.map((name) => readFileSync(join('core', name), 'utf8')).join('');
  const examples = Object.entries(library).map(([name, { name: declared }]) => {
    const [, comment] =
      new RegExp(`/\\*\\*\\n((?: \\*.*\\n)+?) \\*/\\nexport (?:function|class) ${declared}\\b`).exec(text) ?? [];
    expect([name, comment]).toEqual([name, expect.stringMatching(name === 'EquidistError' ? /→/ : /→.*@throws/s)]);
    return `{\n${/@example\n([^@]*)/.exec(comment)[1].replace(/^ \* ?/gm, '')}}`;
  });
  run(`import { ${Object.keys(library)} } from 'equidist';\n${examples.join('\n')}`);
});

test('the reference names every export', () => {
  const reference = readFileSync('docs/reference/library.md', 'utf8');
  expect(Object.keys(library).filter((name) => !new RegExp(`\`${name}[(\`]`).test(reference))).toEqual([]);
});

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  [...text.matchAll(/^```js\n(.*?)^```/gms)].forEach(([, example], i) => {
    test(`example ${i + 1} runs and gives what it says`, () => run(example));
  });

  test('links lead somewhere', () => {
    const broken = [...text.matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]*)(?:#([^)]+))?[)"]/g)].filter(
      ([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
