import { describe, expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PAGES = ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name))].filter(
  (name) => name.endsWith('.md'),
);

/** A line followed by "// → value" must give that value. */
function withAssertions(example) {
  const checked = example.replace(/^(.+);\n\/\/ → (.+)$/gm, 'assert.deepEqual($1, $2);');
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

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  [...text.matchAll(/^```js\n(.*?)^```/gms)].forEach(([, example], i) => {
    test(`example ${i + 1} runs and gives what it says`, () => {
      const script = withAssertions(example);
      expect(script).not.toContain('// →');
      // From the package's root, "equidist" is the package itself.
      execFileSync(process.execPath, ['--input-type=module'], { input: script, stdio: 'pipe' });
    });
  });

  test('links lead somewhere', () => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
