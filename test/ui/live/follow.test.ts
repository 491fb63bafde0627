import { expect, test } from '@jest/globals';
import { frame, group, solid } from '../../../playground/figma/index.js';
import { boundsOf, card, wire } from './wired.js';

test('results of results follow, and undo walks back through every step with no new write', async () => {
  const app = await wire();
  const { host } = app;
  const first = await app.make();
  app.session.startFrom('results');
  const second = await app.apply();
  await app.select('S');
  const steps = host.undoSteps;
  await app.edit(() => host.node('S').resize(100, 30));
  await app.edit(() => (host.node('S').x = 110));
  expect([boundsOf(first), boundsOf(second)]).toEqual([
    [105, 15, 110, 40],
    [100, 10, 120, 50],
  ]);
  expect(host.undoSteps).toBe(steps + 6);
  const writes = host.nodes.writes.length;
  for (let i = 0; i < 6; i++) {
    host.undo();
    await app.settle();
  }
  expect([host.nodes.writes.length, boundsOf(second)]).toEqual([writes, [0, 10, 60, 50]]);
  await app.edit(() => (host.node('S').y = 70));
  expect(boundsOf(second)).toEqual([0, 60, 60, 50]);
}, 20_000);

test('moving both writes nothing, and is no hand edit', async () => {
  const { host, make, edit } = await wire();
  const result = await make();
  const steps = host.undoSteps;
  await edit(() => [result, host.node('S')].forEach((node) => (node.x += 100)));
  expect(host.undoSteps).toBe(steps + 1);
  await edit(() => (host.node('S').y = 50));
  expect(boundsOf(result)).toEqual([105, 45, 50, 40]);
});

test('following uses the stored settings, and leaves unsaved ones in the panel', async () => {
  const app = await wire();
  const result = await app.make();
  app.session.change({ by: 9 });
  await app.edit(() => (app.host.node('S').x = 20));
  expect([boundsOf(result), app.session.state.settings.by]).toEqual([[15, 15, 50, 40], 9]);
});

test('a deleted source is named, and comes back with undo', async () => {
  const app = await wire();
  await app.make();
  await app.edit(() => app.host.node('S').remove());
  expect(app.session.state.selection?.live).toMatchObject({ problem: expect.stringMatching(/deleted/) });
  app.host.undo();
  await app.settle();
  expect(app.session.state.editing?.state).toBe('current');
});

test('a result that would be empty stays, and follows again later', async () => {
  const { host, make, edit, said } = await wire();
  const result = await make('S', { by: -5 });
  await edit(() => host.node('S').resize(8, 30));
  expect([said(), boundsOf(result)]).toEqual([expect.stringMatching(/Not updated.*nothing/), [15, 25, 30, 20]]);
  await edit(() => host.node('S').resize(20, 30));
  expect(boundsOf(result)).toEqual([15, 25, 10, 20]);
});

test.each([0, 200])('a result duplicated alone, %i px away, does not follow', async (x) => {
  const app = await wire();
  const result = await app.make();
  const twin = app.duplicate(result, x);
  await app.select(twin.id);
  await app.edit(() => (app.host.node('S').y = 60));
  expect([result.y, twin.y, app.session.state.editing?.state]).toEqual([55, 15, 'copy']);
});

test.each(['frame', 'pair'])('in a duplicated %s, each result follows its own source', async (kind) => {
  const app = await wire(kind === 'frame' ? [frame({ name: 'F' }, [card()])] : [card()]);
  const result = await app.make();
  const source = app.host.node('S');
  const [twin, twinSource] =
    kind === 'frame' ? app.duplicate(result.parent, 200).children : [result, source].map((n) => app.duplicate(n, 200));
  await app.edit(() => undefined);
  await app.edit(() => (twinSource.y = 60));
  expect([result.y, boundsOf(twin)]).toEqual([15, [205, 55, 50, 40]]);
  await app.edit(() => (source.y = 90));
  expect([result.y, twin.y]).toEqual([85, 55]);
});

test('a frame duplicated and edited with the panel closed is updated from its own source', async () => {
  const app = await wire([frame({ name: 'F' }, [card()])]);
  const result = await app.make();
  app.host.run.close();
  const [twin, twinSource] = app.duplicate(result.parent, 200).children;
  twinSource.y = 60;
  app.host.select(twin.id);
  await app.launch({ command: 'update-result' });
  expect([result.y, boundsOf(twin)]).toEqual([15, [205, 55, 50, 40]]);
});

test('results inside their own source are not read as part of it', async () => {
  const app = await wire([group({ name: 'G' }, [card()])]);
  const results = [await app.make('G'), await app.make('G', { by: 8 })];
  await app.edit(() => results.forEach((result) => app.host.node('G').insertChild(0, result)));
  await app.edit(() => app.host.node('S').resize(60, 30));
  expect(results.map(boundsOf)).toEqual([
    [5, 15, 70, 40],
    [2, 12, 76, 46],
  ]);
});

test('a pair that was moved with the panel closed is followed once it is open', async () => {
  const app = await wire();
  const result = await app.make();
  const source = app.host.node('S');
  app.host.run.close();
  app.host.edit(() => [result, source].forEach((node) => (node.x += 100)));
  app.host.select();
  await app.launch();
  await app.edit(() => (source.y = 60));
  expect(boundsOf(result)).toEqual([105, 55, 50, 40]);
});

test('a result of an instance follows an edit to the main component', async () => {
  const holder = (type, name, x) => ({ ...frame({ name, x, fills: [] }, [card({ name: `In ${name}` })]), type });
  const app = await wire([holder('COMPONENT', 'Main', -200), holder('INSTANCE', 'Copy', 0)]);
  const result = await app.make('Copy');
  await app.select();
  app.host.editComponent(['In Main', 'In Copy'], (node) => node.resize(60, 30));
  await app.settle();
  expect(boundsOf(result)).toEqual([5, 15, 70, 40]);
});

test('a result of text follows an edit to its style', async () => {
  const glyph = (size) => [{ windingRule: 'NONZERO', data: `M 0 0 L ${size} 0 L ${size} ${size} L 0 ${size} Z` }];
  const app = await wire([
    { type: 'TEXT', name: 'S', width: 20, height: 20, fills: [solid('#000000')], fillGeometry: glyph(20) },
  ]);
  const result = await app.make();
  await app.select();
  const { scene } = app.host;
  app.host.editStyle(() => scene.update(scene.find('S'), { given: { fillGeometry: glyph(32) } }));
  await app.settle();
  expect(boundsOf(result)).toEqual([-5, -5, 42, 42]);
});

test('a source that is moved just after Apply is followed', async () => {
  const app = await wire();
  await app.select('S');
  app.session.apply(false);
  await app.host.settled();
  await app.edit(() => (app.host.node('S').y = 60));
  expect(boundsOf(app.host.node('S 5'))).toEqual([5, 55, 50, 40]);
});
