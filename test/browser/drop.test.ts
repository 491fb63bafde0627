import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { type TestBrowser, startBrowser } from '../../playground/driver/browser.js';
import type { Playground } from '../../playground/driver/playground.js';

let browser: TestBrowser;
let playground: Playground;

beforeAll(async () => {
  browser = await startBrowser();
});
afterAll(() => browser?.stop());
beforeEach(async () => {
  playground = await browser.open();
});
afterEach(async () => {
  await playground.close();
  expect(playground.errors).toEqual([]);
});

const fixture = (name: string) => `test/formats/svg/fixtures/${name}.svg`;
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 1));

async function drop(name: string, text: string) {
  const dataTransfer = await playground.page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  for (const type of ['dragover', 'drop']) await playground.page.dispatchEvent('.canvas', type, { dataTransfer });
}

test('a dropped file becomes a selected frame of layers, which can be offset, and says what was skipped', async () => {
  const { page, panel } = playground;
  await drop('house.svg', readFileSync(fixture('illustrator'), 'utf8'));
  await page.getByRole('alert').getByText('Live text was skipped').waitFor();
  expect((await playground.selection()).map(({ name }) => name)).toEqual(['house']);
  await playground.select('Roof', 'Étoile', 'polyline');
  const { bounds, fills, parent } = await playground.node('Roof');
  expect([bounds.width, bounds.height]).toEqual(near([(40 * 96) / 72, 40]));
  expect([parent.name, Math.round(fills[0].color.r * 255)]).toEqual(['house', 0xf2]);
  const logo = (await playground.node('Logo')).bounds;
  expect(bounds.x).toBeGreaterThan(logo.x + logo.width);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.getByRole('alert').waitFor({ state: 'detached' });

  await page.getByRole('treeitem', { name: 'Étoile' }).click();
  await playground.rememberLayers();
  await panel.getByRole('textbox', { name: 'Distance' }).fill('8');
  await panel.getByRole('button', { name: 'Apply' }).click();
  const [made] = await playground.newLayers();
  expect([made.bounds.width]).toEqual(near([(20 * 96) / 72 + 16]));
});

test('the button opens a file at its physical size, and undo takes it away', async () => {
  const { page } = playground;
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open SVG' }).click();
  await (await chooser).setFiles(fixture('inkscape'));
  const row = page.getByRole('treeitem', { name: 'inkscape' });
  await row.waitFor();
  const { width, height } = (await playground.node('path2')).bounds;
  expect([width, height]).toEqual(near([36, 26].map((mm) => (mm * 96) / 25.4)));
  await page.getByRole('button', { name: 'Undo' }).click();
  await row.waitFor({ state: 'detached' });
});

test('a bad file is refused with its line, and changes nothing', async () => {
  const before = await playground.selection();
  await drop('<b>.svg', '<svg>\n<path d="M 0 0 L wide"/></svg>');
  const alert = playground.page.getByRole('alert');
  expect(await alert.textContent()).toMatch(/^<b>\.svg cannot be openedLine 2, <path>: /);
  expect(await playground.selection()).toEqual(before);
});
