// Finds or fetches a Chromium once, before the test files start side by side.
import { buildSync } from 'esbuild';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export default async function setUp() {
  const outfile = resolve('node_modules/.cache/equidist-chromium.mjs');
  const entryPoints = ['playground/driver/chromium.ts'];
  buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  const { provideChromium } = await import(pathToFileURL(outfile).href);
  process.env.CHROMIUM_PATH = provideChromium();
}
