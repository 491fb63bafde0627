// Bundles main.ts and runs it in this process.
import { rmSync } from 'node:fs';
import process from 'node:process';
import { URL, fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// In node_modules, to find the packages, and two folders deep, as the harness is, to find the playground.
const bundle = new URL(`../node_modules/.cache/equidist-publish-${process.pid}.mjs`, import.meta.url);
const outfile = fileURLToPath(bundle);
process.on('exit', () => rmSync(outfile, { force: true }));
buildSync({
  entryPoints: ['publish/main.ts'],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
await import(bundle.href);
