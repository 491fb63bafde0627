import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { type TestBrowser, startBrowser, startServer } from '../../playground/driver/browser.js';
import { findChromium } from '../../playground/driver/chromium.js';
import type { Playground } from '../../playground/driver/playground.js';

let browser: TestBrowser;
let playground: Playground | undefined;

beforeAll(async () => {
  browser = await startBrowser();
});
afterAll(() => browser?.stop());
afterEach(async () => {
  const errors = playground?.errors ?? [];
  await playground?.close();
  playground = undefined;
  expect(errors).toEqual([]);
});

const selectedNames = async () => (await playground!.selection()).map(({ name }) => name).sort();

async function middleOf(name: string): Promise<[number, number]> {
  const { id } = await playground!.node(name);
  const { x, y, width, height } = (await playground!.page.locator(`g[data-layer="${id}"]`).boundingBox())!;
  return [x + width / 2, y + height / 2];
}

test('a click, then Apply, puts a result on the canvas, and undo takes it away', async () => {
  playground = await browser.open();
  const { page, panel } = playground;
  await page.mouse.click(...(await middleOf('Rounded rectangle')));
  await panel.getByText(/^8 nodes/).waitFor();
  await panel.getByText('More options').click();
  await panel.getByRole('radio', { name: 'Path' }).check();
  await panel.getByRole('textbox', { name: 'Distance' }).fill('8');
  await panel.getByRole('button', { name: 'Apply' }).click();
  const [made] = await playground.newLayers();
  const { x, y, width, height } = (await playground.node('Rounded rectangle')).bounds;
  expect(Object.values(made.bounds)).toEqual([x - 8, y - 8, width + 16, height + 16].map((v) => expect.closeTo(v, 2)));
  const drawn = page.locator(`g[data-layer="${made.id}"]`);
  await drawn.waitFor();
  await page.getByRole('button', { name: 'Undo' }).click();
  await drawn.waitFor({ state: 'detached' });
});

test('layers are picked, moved, duplicated and deleted by mouse and keyboard', async () => {
  playground = await browser.open();
  const { mouse, keyboard } = playground.page;
  // The panel takes the focus when it opens.
  await playground.panel.getByText(/\d+ nodes/).waitFor();
  await mouse.click(...(await middleOf('Star')));
  await keyboard.down('Shift');
  await mouse.click(...(await middleOf('Hull')));
  await keyboard.up('Shift');
  expect(await selectedNames()).toEqual(['Logo', 'Star']);
  await mouse.dblclick(...(await middleOf('Hull')));
  expect(await selectedNames()).toEqual(['Hull']);

  const before = (await playground.node('Hull')).bounds;
  await keyboard.press('Shift+ArrowDown');
  const [x, y] = await middleOf('Hull');
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + 20, y, { steps: 3 });
  await mouse.up();
  const zoom = await playground.page.evaluate(() => window.playground.session.host.viewport.zoom);
  expect((await playground.node('Hull')).bounds).toMatchObject({
    x: before.x + Math.round(20 / zoom),
    y: before.y + 10,
  });

  await keyboard.press('Control+d');
  const [twin] = await playground.newLayers();
  await keyboard.press('Delete');
  expect(await playground.layerIds()).not.toContain(twin.id);
  for (let step = 0; step < 4; step++) await keyboard.press('Control+z');
  expect((await playground.node('Hull')).bounds).toEqual(before);

  await playground.page.getByRole('treeitem', { name: 'Lettering' }).focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await keyboard.press(key);
  expect(await selectedNames()).toEqual(['Star']);
});

test('the panel has a null origin, follows the theme, and can be closed and run again', async () => {
  playground = await browser.open({ theme: 'light' });
  const { page, panel } = playground;
  await panel.locator('html.figma-light').waitFor();
  await page.getByRole('switch', { name: 'Dark' }).click();
  await panel.locator('html.figma-dark').waitFor();
  const seen = await (
    await playground.frame()
  ).evaluate(() => [origin, getComputedStyle(document.body).getPropertyValue('--figma-color-bg')]);
  expect(seen).toEqual(['null', '#2c2c2c']);
  await page.getByRole('button', { name: 'Close plugin' }).click();
  expect(await page.locator('iframe').count()).toBe(0);
  await page.getByRole('button', { name: /^Run / }).first().click();
  await panel.getByText(/\d+ nodes/).waitFor();
});

test.each([
  [false, 'message'],
  [true, 'error'],
])('with refuseWorkers %s, a worker answers by its %s event', async (refuseWorkers, expected) => {
  playground = await browser.open({ refuseWorkers });
  const event = await (
    await playground.frame()
  ).evaluate(() => {
    const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(1)'])));
    return new Promise((resolve) => (worker.onmessage = worker.onerror = ({ type }) => resolve(type)));
  });
  expect(event).toBe(expected);
});

test('quick actions and relaunch buttons appear when the manifest has them', async () => {
  const manifest = {
    name: 'Probe',
    api: '1.0.0',
    main: 'main.js',
    editorType: ['figma'],
    documentAccess: 'dynamic-page',
    networkAccess: { allowedDomains: ['none'] },
    menu: [{ name: 'Grow', command: 'grow', parameters: [{ name: 'Distance', key: 'distance' }] }],
    relaunchButtons: [{ command: 'update', name: 'Update' }],
  };
  const main = `
    figma.parameters.on('input', ({ query, result }) => result.setSuggestions([{ name: query + ' px', data: +query }]));
    figma.on('run', ({ command, parameters }) => {
      figma.currentPage.selection[0].setRelaunchData({ update: '' });
      figma.showUI(__html__, { visible: false });
      figma.ui.onmessage = (word) => figma.closePlugin([word, command, parameters && parameters.distance].join(' '));
    });`;
  const ui = `<script>parent.postMessage({ pluginMessage: 'Ran' }, '*')</script>`;
  playground = await browser.open({ plugin: { manifest, main, ui } });
  const { page } = playground;
  await page.getByRole('button', { name: 'Quick actions' }).click();
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'Distance' }).fill('4');
  await page.getByRole('option', { name: '4 px' }).click();
  await page.getByText('Ran grow 4').waitFor();
  await page.getByRole('button', { name: 'Update' }).click();
  await page.getByText('Ran update').waitFor();
  expect((await playground.state()).running).toBe(false);
});

test('the server moves off a busy port, and serves only its own files', async () => {
  const first = await startServer();
  const second = await startServer(Number(new URL(first.url).port)).finally(first.stop);
  try {
    expect(second.url).not.toBe(first.url);
    const statuses = ['', 'plugin/main', 'package.json'].map(async (path) => (await fetch(second.url + path)).status);
    expect(await Promise.all(statuses)).toEqual([200, 200, 404]);
  } finally {
    second.stop();
  }
});

test('a wrong CHROMIUM_PATH says how to get a browser', () => {
  expect(() => findChromium({ CHROMIUM_PATH: 'no-such-browser' })).toThrow(/no file.*found or fetched/);
});
