import { afterAll, expect, test } from '@jest/globals';
import { decode } from 'fast-png';
import { strFromU8, unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startBrowser } from '../../playground/driver/browser.js';
import { checkManifest } from '../../playground/figma/api/manifest.js';
import { rectangle } from '../../playground/figma/index.js';
import { TOOLS } from '../../tools/index.js';

const ID = '1234567890123456789';
const NO_CHROMIUM = { CHROMIUM_PATH: 'no-such-file' };
/** In ms: the pictures take minutes on a busy machine. */
const PATIENCE = 300_000;
const folder = mkdtempSync(join(tmpdir(), 'equidist-package-'));
afterAll(() => rmSync(folder, { recursive: true }));

function pack(flags: string[], env = {}) {
  const out = mkdtempSync(join(folder, 'out-'));
  const options = {
    encoding: 'utf8',
    env: { ...process.env, FIGMA_PLUGIN_ID: '', ...env },
    timeout: PATIENCE,
  } as const;
  const run = spawnSync(process.execPath, ['publish/run.mjs', '--out', out, ...flags], options);
  const written = readdirSync(out);
  const zip = written.find((name) => name.endsWith('.zip'));
  const entries = Object.entries(zip ? unzipSync(readFileSync(join(out, zip))) : {});
  const files = Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]));
  return { ...run, out, written, files, manifest: zip && JSON.parse(files['manifest.json']) };
}

test('the zip holds all that its manifest names, and what is in it offsets a layer', async () => {
  const { status, stderr, files, manifest } = pack(['--id', ID], { ...NO_CHROMIUM, FIGMA_PLUGIN_ID: '7' });
  expect([status, manifest.id]).toEqual([0, ID]);
  expect(stderr).toMatch(/Missing: icon\.png, cover\.png, screenshot-1.*Chromium/);
  checkManifest(manifest);
  const notices = ['THIRD-PARTY-NOTICES.txt'].filter((name) => existsSync(`dist/plugin/${name}`));
  expect(Object.keys(files)).toEqual(['manifest.json', manifest.main, manifest.ui, 'LICENSE', ...notices]);
  expect(Buffer.byteLength(files[manifest.ui])).toBeLessThan(2_000_000);
  expect(Object.values(files).filter((text) => /self-test/i.test(text))).toEqual([]);

  const browser = await startBrowser();
  try {
    const plugin = { manifest, main: files[manifest.main], ui: files[manifest.ui] };
    const playground = await browser.open({ plugin, layers: [rectangle({ name: 'Card', width: 80, height: 40 })] });
    await playground.select('Card');
    await playground.panel.getByRole('textbox', { name: 'Distance' }).fill('8');
    await playground.panel.getByRole('button', { name: 'Apply' }).click();
    const [{ bounds }] = await playground.newLayers();
    expect([bounds.x, bounds.y, bounds.width, bounds.height].map(Math.round)).toEqual([-8, -8, 96, 56]);
    expect(playground.errors).toEqual([]);
  } finally {
    await browser.stop();
  }
});

test('without the flag, the id comes from the environment or else the manifest', () => {
  expect(pack([], { ...NO_CHROMIUM, FIGMA_PLUGIN_ID: ID }).manifest.id).toBe(ID);
  expect(pack([], NO_CHROMIUM).manifest.id).toBe(JSON.parse(readFileSync('manifest.json', 'utf8')).id);
});

test('a mistyped id gets one line, and nothing is written', () => {
  const { status, stderr, written } = pack(['--id', 'my-plugin']);
  expect([status, written]).toEqual([1, []]);
  expect(stderr).toMatch(/^"my-plugin" is not a plugin id.*\n$/);
});

test(
  'the listing names every tool, and its pictures have Figma’s sizes',
  () => {
    const { status, stderr, out, written } = pack([]);
    expect([status, stderr]).toEqual([0, '']);
    const listing = readFileSync(join(out, 'listing.txt'), 'utf8');
    expect(listing.match(/(?<=^• )[^:]+/gm)).toEqual(TOOLS.map(({ label }) => label));
    expect(listing).toContain('no network access');
    const pictures = written.filter((name) => name.endsWith('.png'));
    expect(pictures).toHaveLength(7);
    for (const name of pictures) {
      const { width, height } = decode(readFileSync(join(out, name)));
      expect([width, height]).toEqual(name === 'icon.png' ? [128, 128] : [1920, 1080]);
    }
  },
  PATIENCE,
);
