import { expect, test } from '@jest/globals';
import { decode } from 'fast-png';
import { frame, rectangle } from '../../playground/figma/index.js';
import { expectBounds, usePanel } from './panel-support.js';

const open = usePanel();

async function openField(options = {}) {
  const app = await open(options);
  await app.playground.launch({ command: 'field' });
  await app.panel.getByText('to see the distance to it').waitFor();
  await app.playground.select('Card');
  await app.panel.getByRole('textbox', { name: 'Range' }).fill('10');
  return app;
}

/** Reads the grey image where Figma would show it, against the closed form for the card. */
async function worstError({ page }, id) {
  const { bytes, paint, toPage, size, card } = await page.evaluate((id) => {
    const { host } = window.playground.session;
    const [node, source] = [host.node(id), host.node('Card')];
    const [paint] = node.fills;
    const card = { toPage: source.absoluteTransform, width: source.width, height: source.height };
    const bytes = Array.from(host.scene.images.get(paint.imageHash));
    return { bytes, paint, toPage: node.absoluteTransform, size: [node.width, node.height], card };
  }, id);
  const { width, height, data, channels } = decode(Uint8Array.from(bytes));
  const apply = ([[a, c, e], [b, d, f]], [x, y]) => [a * x + c * y + e, b * x + d * y + f];
  const undo = ([[a, c, e], [b, d, f]], [x, y]) =>
    [d * (x - e) - c * (y - f), a * (y - f) - b * (x - e)].map((value) => value / (a * d - b * c));
  let worst = 0;
  for (let at = 0; at < width * height; at++) {
    const [u, v] = undo(paint.imageTransform, [((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height]);
    const [x, y] = undo(card.toPage, apply(toPage, [u * size[0], v * size[1]]));
    const [dx, dy] = [Math.max(-x, x - card.width), Math.max(-y, y - card.height)];
    const truth = Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(0, Math.max(dx, dy));
    worst = Math.max(worst, Math.abs(data[channels * at] - 127.5 * (1 - Math.max(-1, Math.min(1, truth / 10)))));
  }
  return worst;
}

test('a grey field lies in place in a rotated frame, and follows its source with the user’s opacity', async () => {
  const card = rectangle({ name: 'Card', x: 20, y: 30, width: 80, height: 40, fill: '#ff0000' });
  const { playground, panel, choose, button, shows } = await openField({
    layers: [frame({ x: 300, y: 200, width: 200, height: 200, rotation: 30 }, [card])],
  });
  await choose('Look', 'Grey');
  await panel.getByText('More options').click();
  await panel.getByRole('textbox', { name: 'Resolution' }).fill('128');
  await shows(/^128 × \d+ image · /);
  await button('Apply').click();
  const [{ id, name, fills }] = await playground.newLayers();
  expect(name).toBe('Card distance field ±10');
  expect(await worstError(playground, id)).toBeLessThan(1);

  await panel.getByText('Follows “Card”.').waitFor();
  await playground.edit(id, { fills: [{ ...fills[0], opacity: 0.5 }] });
  await playground.edit('Card', { rotation: 25 });
  await playground.page.waitForFunction(
    ([id, hash]) => window.playground.session.host.node(id).fills[0].imageHash !== hash,
    [id, fills[0].imageHash],
  );
  expect(await worstError(playground, id)).toBeLessThan(1);
  expect((await playground.node(id)).fills).toMatchObject([{ opacity: 0.5 }]);
});

test('contour lines are grouped offsets, have a limit, and can become an image', async () => {
  const { playground, panel, choose, button, shows } = await openField();
  await choose('Make', 'Contour lines');
  const spacing = panel.getByRole('textbox', { name: 'Spacing' });
  await spacing.fill('0.05');
  await shows(/200 lines each way/);
  await spacing.fill('5');
  await button('Apply').click();
  const [group, ...lines] = await playground.newLayers();
  expect(group.name).toBe('Card contours');
  expect(lines.map(({ name }) => name)).toEqual(['+10', '+5', '0', '-5', '-10'].map((at) => `Card contour ${at}`));
  [10, 5, 0, -5, -10].forEach((at, i) => expectBounds(lines[i], 100 - at, 50 - at, 80 + 2 * at, 40 + 2 * at));

  await panel.getByText('Follows “Card”.').waitFor();
  await choose('Make', 'Image');
  await button('Update').click();
  await shows(/^Updated/);
  expect(await playground.node(lines[0].id)).toMatchObject({ fills: [{ type: 'IMAGE' }], strokes: [] });
});
