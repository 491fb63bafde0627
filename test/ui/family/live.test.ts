// The other weights follow the regular one's artwork, each in its own frame.
import { expect, test } from '@jest/globals';
import { frame } from '../../../playground/figma/index.js';
import { BOX, artOf, glyph, icon, made, namesIn } from './library.js';

async function family(layers = [icon('house', { x: 50, y: 70 })]) {
  const app = await made(layers);
  const [light, regular, bold] = app.host.node('house').children;
  return { app, light, regular, bold };
}

test('they follow an edit, and a move of the artwork within its icon', async () => {
  const { app, light, regular, bold } = await family();
  await app.edit(() => regular.children[0].resize(10, 16));
  await app.edit(() => (regular.children[0].x += 2));
  expect([artOf(light), artOf(bold)]).toEqual([
    [7, 5, 8, 14],
    [5, 3, 12, 18],
  ]);
  expect([namesIn(bold), regular.children[0].visible]).toEqual([['Vector'], true]);
});

test('moving either variant writes nothing, and they go on following', async () => {
  const { app, regular, bold } = await family();
  for (const variant of [regular, bold]) {
    const writes = app.host.nodes.writes.length;
    await app.edit(() => (variant.y += variant === bold ? 90 : 40));
    expect(app.host.nodes.writes.length).toBe(writes + 1);
  }
  await app.edit(() => regular.children[0].resize(10, 16));
  expect(artOf(bold)).toEqual([3, 3, 12, 18]);
});

test('each reopens in Weight with its own amount, and an update leaves Regular alone', async () => {
  const { app, light, regular, bold } = await family();
  await app.select(light.children[0].id);
  expect(app.session.state).toMatchObject({ tool: { id: 'weight' }, settings: { direction: 'lighter', amount: 1 } });
  for (const hideOriginal of [true, false]) {
    await app.apply({ amount: 2, hideOriginal });
    expect([light, regular, bold].map((variant) => artOf(variant)[0])).toEqual([6, 4, 3]);
    expect([namesIn(light), namesIn(regular), regular.children[0].visible]).toEqual([['Vector'], ['Vector'], true]);
    expect(app.session.state.editing.state).toBe('current');
  }
});

test('the relaunch button catches up with an edit that was made while the panel was closed', async () => {
  const { app, regular, bold } = await family();
  app.host.run.close();
  await app.edit(() => regular.children[0].resize(10, 16));
  await app.select(bold.children[0].id);
  await app.launch({ command: 'update-result' });
  expect(artOf(bold)).toEqual([3, 3, 12, 18]);
});

test('a duplicated set follows its own Regular', async () => {
  const { app, bold } = await family();
  let twin;
  await app.edit(() => (twin = app.duplicate(app.host.node('house'), 200)));
  await app.edit(() => twin.children[1].children[0].resize(10, 16));
  expect([artOf(twin.children[2])[2], artOf(bold)[2]]).toEqual([12, 18]);
});

test('artwork that leaves its icon is no longer followed', async () => {
  const { app, regular, bold } = await family();
  await app.edit(() => app.host.figma.currentPage.appendChild(regular.children[0]));
  await app.select(bold.children[0].id);
  expect([artOf(bold), app.session.state.selection.live.state]).toEqual([[3, 3, 18, 18], 'broken']);
});

test('the copies of a frame follow too', async () => {
  const app = await made([frame({ name: 'house', ...BOX }, [glyph()])]);
  await app.edit(() => (app.host.node('house').y = 300));
  await app.edit(() => app.host.node('house').children[0].resize(10, 16));
  expect(artOf(app.host.node('house Bold'))).toEqual([3, 3, 12, 18]);
});

test('so does artwork of several colours, whose layers keep their names', async () => {
  const { app, regular, bold } = await family([icon('house', {}, [glyph(), glyph({ x: 2, fill: '#ff0000' })])]);
  await app.edit(() => (regular.children[1].y += 2));
  const [result] = bold.children;
  expect([namesIn(bold), namesIn(result), result.height]).toEqual([['Vector'], ['Vector', 'Vector'], 20]);
});
