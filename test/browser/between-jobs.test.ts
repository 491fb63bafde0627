// Going from one job to another: nothing of the last one comes along, and nothing of its own is forgotten.
import { expect, test } from '@jest/globals';
import { CARD, expectBounds, usePanel } from './panel-support.js';

const open = usePanel();
const TWIN = { ...CARD, name: 'Twin', x: 300 };

async function withCard(layers = [CARD, TWIN]) {
  const app = await open({ layers, storage: {} });
  const { playground, panel } = app;
  await playground.select('Card');
  await app.shows(/nodes/);
  return {
    ...app,
    async apply() {
      await app.button('Apply').click();
      const made = await playground.newLayers();
      await app.button('Update').waitFor();
      return made;
    },
    async turnTo(name: string) {
      await playground.select(name);
      await panel.locator('.live').waitFor({ state: 'detached' });
      await app.shows(/nodes/);
    },
  };
}

test('every job is one tile away from any other, under its own name', async () => {
  const { panel, switchTo } = await withCard();
  for (const [label, field] of [
    ['Sticker', 'Border'],
    ['Round corners', 'Radius'],
    ['Blob', 'Padding'],
    ['Close gaps', 'Max gap'],
  ]) {
    await switchTo(label);
    await panel.locator(`[aria-label="${field}"]:focus`).waitFor();
  }
});

test('after Rings, an offset of 8 on another layer is one layer', async () => {
  const { distance, switchTo, apply, turnTo } = await withCard();
  await switchTo('Rings');
  expect(await apply()).toHaveLength(6);
  await turnTo('Twin');
  await switchTo('Offset');
  await distance.fill('8');
  const made = await apply();
  expect(made).toMatchObject([{ name: 'Twin offset +8' }]);
  expectBounds(made[0], 292, 42, 96, 56);
});

test('a sticker chosen while an inline is selected is added to its source', async () => {
  const { playground, panel, switchTo, apply } = await withCard([CARD]);
  await switchTo('Inline');
  const [inline] = await apply();
  await switchTo('Sticker');
  await panel.getByText('Adds to “Card”.').waitFor();
  await panel.getByRole('textbox', { name: 'Border' }).fill('5');
  const [sticker] = await apply();
  expectBounds(sticker, 95, 45, 90, 50);
  expect(await playground.node(inline.id)).toMatchObject({ name: inline.name, pagePath: inline.pagePath });
});

test('a job after one that hid its source works on the result, or on that source if asked', async () => {
  const { panel, button, switchTo, apply } = await withCard([CARD]);
  await switchTo('Round corners');
  await apply();
  await switchTo('Offset');
  await panel.getByText('Works on this result.').waitFor();
  await button('Use its source').click();
  await panel.getByText('Adds to “Card”.').waitFor();
});

test('Round corners, reopened, still replaces the original in its own paint', async () => {
  const { playground, panel, switchTo, runCommand, apply } = await withCard();
  await switchTo('Round corners');
  await panel.getByRole('textbox', { name: 'Radius', exact: true }).fill('6');
  await apply();
  const twin = await playground.node('Twin');
  await playground.select('Twin');
  await runCommand('round-corners');
  expect(await apply()).toMatchObject([{ name: 'Twin', fills: twin.fills, strokes: [] }]);
  expect(await playground.page.evaluate((id) => window.playground.session.host.node(id).visible, twin.id)).toBe(false);
});

test('a remembered length is not carried on to an icon, and comes back for art that it suits', async () => {
  const icon = { ...CARD, name: 'Icon', x: 500, width: 24, height: 24 };
  const { distance, apply, turnTo, lengthIn } = await withCard([CARD, TWIN, icon]);
  await distance.fill('12');
  await apply();
  await turnTo('Icon');
  expect(await lengthIn('Distance')).toBeLessThan(2);
  await apply();
  await turnTo('Twin');
  expect(await distance.inputValue()).toBe('12');
});
