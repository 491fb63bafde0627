// Writes the plugin (dist/plugin) and the library (dist/index.js, dist/types). `--plugin` skips the library.
import { execFileSync } from 'node:child_process';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { build } from 'esbuild';

/** Figma parses the whole panel each time the plugin opens. */
const MAX_PANEL_BYTES = 1_000_000;

async function bundle(entry, options) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false, ...options });
  return outputFiles[0].text;
}

/** Through a rename, so that a running playground or test never reads half a file. */
async function write(path, text) {
  await mkdir(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  await writeFile(draft, text);
  await rename(draft, path);
}

async function buildMain() {
  const script = await bundle('src/main.ts', { format: 'iife', target: 'es2017' });
  // Figma looks for these in the text, comments and strings included.
  const refused = /\bimport\s*(\(|\/[/*])|<!--|-->/.exec(script);
  if (refused) throw new Error(`Figma may refuse the main script, which contains "${refused[0]}".`);
  await write('dist/plugin/main.js', script);
}

async function buildPanel() {
  const [script, style] = await Promise.all([
    bundle('ui/main.ts', { format: 'iife', target: 'es2020', minify: true }),
    bundle('ui/style.css', { minify: true }),
  ]);
  // esbuild escapes a closing script tag, but this too changes how HTML finds the end of a script.
  if (script.includes('<!--')) throw new Error('The panel script cannot be inlined, as it contains "<!--".');
  const html = `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>Equidist</title><style>${style}</style></head>
<body><script>${script}</script></body>
</html>
`;
  const bytes = Buffer.byteLength(html);
  if (bytes > MAX_PANEL_BYTES) throw new Error(`The panel is ${bytes} bytes, over the limit of ${MAX_PANEL_BYTES}.`);
  await write('dist/plugin/ui.html', html);
}

async function buildLibrary() {
  await write('dist/index.js', await bundle('core/index.ts', { format: 'esm', target: 'es2020' }));
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, '-p', 'core', ...flags], { stdio: 'inherit' });
}

await Promise.all([buildMain(), buildPanel()]);
if (!process.argv.includes('--plugin')) await buildLibrary();
