import { expect, test } from '@jest/globals';
import { layer } from '../../playground/figma/index.js';
import { CARD, expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

/** The preview's colour in the middle, and how much of the middle row is painted, and is the card's red. */
function readCanvas(canvas: HTMLCanvasElement) {
  const { data } = canvas.getContext('2d')!.getImageData(0, canvas.height >> 1, canvas.width, 1);
  const middle = 4 * (canvas.width >> 1);
  const alphas = data.filter((_, i) => i % 4 === 3);
  return {
    middle: [...data.slice(middle, middle + 4)].join(),
    painted: alphas.filter((alpha) => alpha > 0).length,
    source: alphas.filter((_, i) => data[4 * i] === 255 && data[4 * i + 1] === 0).length,
  };
}

test('the preview draws source and result to scale and in their colours, zooms, pans, fits and shows nodes', async () => {
  const { playground, panel, button, shows, switchTo } = await open();
  const look = async () => {
    await (
      await playground.frame()
    ).evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return panel.locator('canvas').evaluate(readCanvas);
  };
  await playground.select('Card');
  await shows(/^8 nodes/);
  const fitted = await look();
  expect(fitted.painted / fitted.source).toBeCloseTo(96 / 80, 1);
  await button('Zoom out').click();
  expect(fitted.painted / (await look()).painted).toBeCloseTo(1.5, 1);
  await button('Zoom to fit').click();
  for (let i = 0; i < 4; i++) await panel.getByRole('application', { name: 'Preview' }).press('ArrowLeft');
  expect((await look()).painted).toBeLessThan(fitted.painted - 50);
  await panel.getByRole('application', { name: 'Preview' }).press('0');
  expect(await look()).toEqual(fitted);
  expect(fitted.middle).toBe('255,0,0,255');
  const picture = () => panel.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const plain = await picture();
  await button('Nodes').click();
  await look();
  expect(await picture()).not.toBe(plain);

  // A tool that shows paths, not paint, draws them in the theme's colours.
  await switchTo('Intersections');
  await panel.locator('footer[data-work=idle] .notice.hint').waitFor();
  const light = await look().then(picture);
  await playground.setTheme('dark');
  await panel.locator('html.figma-dark').waitFor();
  expect(await look().then(picture)).not.toBe(light);
});

test('works by keyboard alone', async () => {
  const { playground, distance, shows } = await open();
  await playground.select('Card');
  await shows(/^8 nodes/);
  await distance.focus();
  for (const key of ['3', 'Shift+ArrowUp', 'ArrowDown', ...Array(4).fill('Tab'), 'ArrowRight', 'Enter'])
    await playground.page.keyboard.press(key);
  expect(await playground.newLayers()).toMatchObject([{ name: 'Card offset +7.5', vertexCount: 4 }]);
});

test('text that is no number is flagged and not applied', async () => {
  const { playground, panel, distance, shows } = await open();
  await playground.select('Card');
  await shows(/^8 nodes/);
  await distance.fill('1e9');
  await distance.press('Enter');
  await panel.getByText('Enter a number from -100,000 to 100,000').waitFor();
  await distance.fill('2');
  await distance.press('Enter');
  expect(await playground.newLayers()).toMatchObject([{ name: 'Card offset +2' }]);
});

test('settings are remembered', async () => {
  const { playground, panel, distance, choose } = await open();
  await choose('Joins', 'Bevel');
  await distance.fill('-3.5');
  await playground.page.waitForFunction(() =>
    JSON.stringify([...window.playground.session.host.storage]).includes('-3.5'),
  );
  const before = await playground.frame();
  await before.evaluate(() => document.body.replaceChildren());
  await playground.launch();
  await panel.getByText('Select a shape').waitFor();
  expect(await distance.inputValue()).toBe('-3.5');
  expect(await panel.getByRole('radio', { name: 'Bevel' }).isChecked()).toBe(true);
});

test('an unsupported layer gets a line that names it', async () => {
  const { playground, button, shows } = await open({ layers: [layer('SLICE', { name: 'Export area' })] });
  await playground.select('Export area');
  await shows('“Export area”');
  expect(await button('Apply').isDisabled()).toBe(true);
});

test('a failed write gets a line, and Apply works again', async () => {
  const { playground, panel, button } = await open();
  await playground.select('Card');
  await playground.failWrite(1);
  await button('Apply').click();
  await panel.locator('.notice.error').waitFor();
  await button('Apply').click();
  expect(await playground.newLayers()).toHaveLength(1);
});

test('with workers refused, the frame does the work', async () => {
  const { playground, distance, shows } = await open({ refuseWorkers: true });
  await playground.select('Card');
  await shows(/^8 nodes/);
  await distance.press('Enter');
  expectBounds((await playground.newLayers())[0], 92, 42, 96, 56);
  expect(playground.page.workers()).toEqual([]);
});

test('Cancel ends a busy worker and a waiting Apply, and a new worker takes over', async () => {
  const { playground, panel, distance, button, shows } = await open();
  await playground.select('Card');
  await shows(/^8 nodes/);
  const [worker] = playground.page.workers();
  const closed = new Promise((resolve) => worker.on('close', resolve));
  // From here on, this worker never answers.
  await worker.evaluate('postMessage = () => {}');
  await distance.fill('4');
  await distance.press('Enter');
  await panel.getByRole('progressbar').waitFor();
  await button('Cancel').click();
  await closed;
  await button('Try again').click();
  await shows(/^8 nodes/);
  expect(await playground.layerIds()).toHaveLength(1);
  await button('Apply').click();
  expectBounds((await playground.newLayers())[0], 96, 46, 88, 48);
});

test('work in the frame shows progress and can be cancelled too', async () => {
  const layers = Array.from({ length: 100 }, (_, i) => ({ ...CARD, name: `Card ${i}` }));
  const { playground, panel, button } = await open({ layers, refuseWorkers: true });
  // Each layer now seems slow, and each pause between layers is long.
  await (
    await playground.frame()
  ).evaluate(() => {
    let now = 0;
    performance.now = () => (now += 50);
    const { setTimeout } = window;
    window.setTimeout = ((action, delay) => setTimeout(action, delay || 500)) as any;
  });
  await playground.select(...layers.map(({ name }) => name));
  await panel.locator('progress[value]').waitFor();
  await button('Cancel').click();
  await panel.getByText('Cancelled.').waitFor();
  expect(await panel.getByRole('progressbar').count()).toBe(0);
});
