// What each job remembers, and what choosing another job does.
import { expect, test } from '@jest/globals';
import { TOOLS } from '../../../tools/index.js';
import { card, wire } from '../live/wired.js';

const tool = (id) => TOOLS.find((each) => each.id === id);
const names = ({ host }) => host.figma.currentPage.children.map(({ name }) => name);
const square = (name, side) => card({ name, x: 10 * side, width: side, height: side });
const open = () => wire([square('Logo', 200), square('Word', 300), square('Icon', 24)], {}, TOOLS);

test('one job’s settings do not reach another', async () => {
  const app = await open();
  await app.launch({ command: 'rings' });
  await app.make('Logo', { steps: 4, join: 'bevel' });
  await app.select('Word');
  await app.launch({ command: 'offset', parameters: { text: '8' } });
  const result = app.host.node('Word offset +8');
  expect([result.type, result.vectorNetwork.segments.filter(({ tangentStart: { x, y } }) => x || y).length]).toEqual([
    'VECTOR',
    4,
  ]);
});

test('a job remembers its settings whole', async () => {
  const app = await open();
  await app.make('Logo', { fillHoles: true, hideOriginal: true, join: 'bevel' });
  await app.select('Word');
  await app.launch({ command: 'offset' });
  expect(app.session.state.settings).toMatchObject({ fillHoles: true, hideOriginal: true, join: 'bevel' });
});

test('a length is kept for art of a like size, and not put on an icon', async () => {
  const app = await open();
  await app.make('Logo', { distance: 12 });
  const distanceOn = async (name) => {
    await app.select(name);
    await app.launch({ command: 'offset' });
    return app.session.state.settings.distance;
  };
  expect([await distanceOn('Icon'), await distanceOn('Word')]).toEqual([null, 12]);
  await app.select('Icon');
  expect(app.session.state.settings.distance).toBeNull();
});

test('so is a length that an earlier release saved', async () => {
  const saved = { 'settings/offset': { version: 1, settings: { version: 1, values: { distance: 12 } } } };
  const app = await wire([square('Logo', 200), square('Icon', 24)], saved, TOOLS);
  expect([(await app.make('Icon')).name, (await app.make('Logo')).name]).toEqual(['Icon offset +1', 'Logo offset +12']);
});

test('another job adds a result to the same source', async () => {
  const app = await wire([square('Word', 300)], {}, TOOLS);
  await app.launch({ command: 'inline' });
  await app.make('Word', { inset: 4 });
  app.session.open(tool('sticker'));
  const sticker = await app.apply({ distance: 10 });
  expect([names(app), sticker.width]).toEqual([['Word sticker 10', 'Word', 'Word offset -4'], 320]);
});

test('another job works on a result that stands in for its hidden source', async () => {
  const app = await wire([square('Word', 300)], {}, TOOLS);
  await app.launch({ command: 'lighter' });
  await app.make('Word', { amount: 5 });
  app.session.open(tool('sticker'));
  expect((await app.apply({ distance: 10 })).width).toBe(310);
});
