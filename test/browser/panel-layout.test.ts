import { expect, test } from '@jest/globals';
import { encode } from 'fast-png';
import { ellipse, picture, vector } from '../../playground/figma/index.js';
import { TOOLS } from '../../tools/index.js';
import { CARD, usePanel } from './panel-support.js';

const open = usePanel();

test('the preview keeps its size under options and messages, and the panel remembers its own', async () => {
  const { playground, panel, distance, shows } = await open();
  const preview = () => panel.getByRole('region', { name: 'Preview' }).boundingBox();
  await playground.select('Card');
  await shows(/^8 nodes/);
  const first = await preview();
  await panel.getByText('More options').click();
  await distance.fill('-30');
  await shows('shrinks to nothing');
  expect(await preview()).toEqual(first);
  expect((await panel.locator('.notice').boundingBox()).y).toBeGreaterThan(first.y + first.height);

  const { mouse } = playground.page;
  const grip = await panel.locator('.grip').boundingBox();
  await mouse.move(grip.x + 8, grip.y + 8);
  await mouse.down();
  await mouse.move(grip.x + 8, grip.y + 68);
  await playground.page.waitForFunction(() =>
    JSON.stringify([...window.playground.session.host.storage]).includes('"height":740'),
  );
  await mouse.up();
  await playground.launch();
  await playground.page.locator('iframe[height="740"]').waitFor();
});

test('only controls that affect the selection show, and the lengths suit its size', async () => {
  const rule = vector('M 0 0 L 60 0', { name: 'Rule' });
  const { playground, panel, distance, choose, shows } = await open({
    layers: [{ ...CARD, width: 20, height: 20 }, rule],
    storage: {},
  });
  const groups = () => panel.getByRole('radiogroup').evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
  await playground.select('Card');
  await shows(/^8 nodes/);
  await panel.getByText('More options').click();
  expect(await groups()).toEqual(['Joins', 'Style']);
  expect(await distance.getAttribute('placeholder')).toBe('Auto (0.8)');
  expect(await panel.getByLabel('Distance slider').getAttribute('max')).toBe('5');
  await distance.press('ArrowUp');
  expect(await distance.inputValue()).toBe('0.9');
  await playground.select('Rule');
  await choose('Measure from', 'Path');
  expect(await groups()).toEqual(['Joins', 'Style', 'Measure from', 'Side', 'Caps']);
});

test('a picture shows progress while it is traced, and can be cancelled', async () => {
  const png = Buffer.from(encode({ width: 8, height: 8, data: new Uint8Array(256).fill(255) })).toString('base64');
  const { playground, panel, button } = await open({ layers: [picture(png, { name: 'Photo' })] });
  // As with a very large picture, the export does not come.
  await playground.page.evaluate(() => {
    const { host } = window.playground.session;
    const { onMessage } = host;
    host.onMessage = (message: any) => void (message.type === 'exported' || onMessage(message));
  });
  await playground.select('Photo');
  await panel.getByRole('progressbar').waitFor();
  await button('Cancel').click();
  await panel.getByText('Cancelled.').waitFor();
});

/** What is cut short, needs scrolling to, or lies beyond the panel, within one part of it. */
function clippedIn(part: Element): string[] {
  const isClipped = (element: Element) => {
    const box = element.getBoundingClientRect();
    // A list of findings has no limit, so it scrolls. Hidden inputs are a pixel wide.
    if (element.closest('[role=listbox], svg') || box.width <= 1 || !element.checkVisibility()) return false;
    const overflows = element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
    const spills = [...element.childNodes].some((child) => {
      const range = document.createRange();
      range.selectNode(child);
      return child instanceof Text && range.getBoundingClientRect().right > box.right + 1;
    });
    const cuts = overflows && getComputedStyle(element).overflow !== 'visible';
    return cuts || spills || box.right > innerWidth || box.bottom > innerHeight;
  };
  return [part, ...part.querySelectorAll('*')]
    .filter(isClipped)
    .map((each) => `${each.className}: ${each.textContent}`);
}

test('nothing is clipped at the default size, in the picker or in any job', async () => {
  const disc = ellipse({ name: 'Disc', x: 150, y: 40, width: 70, height: 70, fill: '#0000ff' });
  const wire = vector('M 0 0 L 160 0', { name: 'Wire', x: 80, y: 60, stroke: '#008800' });
  const { playground, panel, opener, switchTo } = await open({ layers: [CARD, disc, wire], storage: {} });
  const clipped: Record<string, string[]> = {};
  const look = async (name: string, selector: string) => {
    const found = await panel.locator(selector).evaluate(clippedIn);
    if (found.length > 0) clipped[name] = found;
  };
  await opener.click();
  await look('picker', '#jobs');
  await opener.click();
  await playground.select('Card', 'Disc', 'Wire');
  for (const { label } of TOOLS) {
    await switchTo(label);
    await panel.locator('footer[data-work=idle]').waitFor();
    await look(label, '.controls');
    await look(`${label} footer`, 'footer');
  }
  expect(clipped).toEqual({});
});
