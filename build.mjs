// Writes the library (dist/index.js, dist/types) and the plugin (dist/plugin).
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

async function buildLibrary() {
  await build({
    entryPoints: ['core/index.ts'],
    outfile: 'dist/index.js',
    bundle: true,
    format: 'esm',
    target: 'es2020',
  });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, '-p', 'core', ...flags], { stdio: 'inherit' });
}

await buildLibrary();
