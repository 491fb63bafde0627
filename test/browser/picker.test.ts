import { expect, test } from '@jest/globals';
import { TOOLS } from '../../tools/index.js';
import { TILE_PATIENCE_MS } from '../../ui/picker/thumbnails.js';
import { CARD, expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

/** The panel with the card selected. No tile gives up on its picture, however busy the machine. */
async function withCard(layers = [CARD]) {
  const app = await open({ layers });
  const frame = await app.playground.frame();
  await frame.evaluate((patience) => {
    const { setTimeout } = window;
    window.setTimeout = ((action, delay) => (delay === patience ? 0 : setTimeout(action, delay))) as any;
  }, TILE_PATIENCE_MS);
  await app.playground.select('Card');
  await app.shows(/^8 nodes/);
  return { ...app, frame };
}

test('the picker opens, moves, closes and chooses by keyboard, and applies nothing meanwhile', async () => {
  const { playground, panel, opener, frame } = await withCard();
  const { keyboard } = playground.page;
  const focused = () => frame.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  await opener.press('ArrowDown');
  await panel.locator('#jobs').waitFor();
  expect(await panel.locator('#jobs button').allTextContents()).toEqual(TOOLS.map(({ label }) => label));
  expect(await focused()).toBe('Offset');
  for (const [key, label] of [
    ['ArrowLeft', 'Offset'],
    ['ArrowRight', 'Sticker'],
    ['ArrowDown', 'Blob'],
    ['ArrowDown', 'Family'],
    ['ArrowUp', 'Blob'],
    ['End', 'Plot'],
    ['Home', 'Offset'],
    ['c', 'Cut line'],
    ['c', 'Clean up'],
    ['Escape', 'Job: Offset'],
  ]) {
    await keyboard.press(key);
    expect([key, await focused()]).toEqual([key, label]);
  }
  await panel.locator('#jobs').waitFor({ state: 'detached' });

  await keyboard.press('Enter');
  await panel.locator('#jobs button:focus').waitFor();
  await keyboard.press('s');
  await keyboard.press('Enter');
  await panel.locator('[aria-label=Border]:focus').waitFor();
  expect(await playground.layerIds()).toHaveLength(1);
  await keyboard.type('6\n');
  expectBounds((await playground.newLayers())[0], 94, 44, 92, 52);
});

test('tiles show the selection with their job done, and stock pictures without one', async () => {
  const { playground, panel, opener, tile, frame, shows } = await withCard([
    CARD,
    { ...CARD, name: 'Blue card', fills: [{ type: 'SOLID', color: { r: 0, g: 0, b: 1 } }] },
  ]);
  /** Waits until the middle of a tile's picture has this colour, and gives the picture. */
  const picture = async (label: string, middle: string) => {
    const found = await frame.waitForFunction(
      ([label, middle]) => {
        const button = [...document.querySelectorAll('#jobs button')].find((each) => each.textContent === label);
        const canvas = button?.querySelector('canvas');
        const pixel = canvas?.getContext('2d').getImageData(canvas.width >> 1, canvas.height >> 1, 1, 1);
        return pixel?.data.join() === middle && canvas.toDataURL();
      },
      [label, middle],
    );
    return found.jsonValue();
  };
  await opener.click();
  const pictures = [];
  for (const label of ['Offset', 'Rings', 'Cut line']) pictures.push(await picture(label, '255,0,0,255'));
  expect(new Set(pictures).size).toBe(3);
  expect(await tile('Plot').locator('.stock').count()).toBe(1);

  await playground.select('Blue card');
  await picture('Rings', '0,0,255,255');
  await playground.select();
  await tile('Offset').locator('.stock').waitFor();
  expect(await panel.locator('#jobs .stock').count()).toBe(TOOLS.length);

  // The preview outlives the tiles' canvases.
  await tile('Offset').click();
  await playground.select('Card');
  await shows(/^8 nodes/);
});

test('the preview never waits for the tiles, which give way to it', async () => {
  const { playground, panel, opener, tile, frame, shows } = await withCard([CARD, { ...CARD, name: 'Twin', x: 300 }]);
  // The preview has its worker already. Any later one is for the tiles, and never answers.
  await frame.evaluate(() => {
    const tiles = Object.assign(window, { tiles: { asked: 0, ended: 0 } }).tiles;
    window.Worker = class {
      postMessage = () => tiles.asked++;
      terminate = () => tiles.ended++;
    } as any;
  });
  await opener.click();
  await frame.waitForFunction(() => (window as any).tiles.asked === 1);
  await playground.select('Card', 'Twin');
  await shows(/^2 layers · 16 nodes/);
  await frame.waitForFunction(() => (window as any).tiles.ended >= 1);
  expect(await panel.locator('#jobs canvas').count()).toBe(0);
  await tile('Rings').click();
  await shows(/^5 layers/);
  await frame.waitForFunction(() => (window as any).tiles.ended === (window as any).tiles.asked);
});
