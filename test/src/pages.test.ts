import { expect, test } from '@jest/globals';
import { boundsOf, card, wire } from '../ui/live/wired.js';

const selected = (app) => app.session.state.selection.layers.map(({ name }) => name);

test('the panel follows a change of page, and the results on whichever is open', async () => {
  const app = await wire();
  const { host } = app;
  const home = host.figma.currentPage.id;
  const first = await app.make();
  await app.select('S');
  const other = host.addPage([card({ name: 'T' })]);
  expect(() => host.node(other).children).toThrow('loadAsync');

  await app.edit(() => host.openPage(other));
  expect(selected(app)).toEqual([]);
  const second = await app.make('T');
  expect(second.parent.id).toBe(other);
  await app.edit(() => (host.node('T').x = 110));
  expect(boundsOf(second)).toEqual([105, 15, 50, 40]);

  await app.edit(() => host.openPage(home));
  expect(selected(app)).toEqual(['S']);
  await app.edit(() => (host.node('S').x = 210));
  expect(boundsOf(first)).toEqual([205, 15, 50, 40]);
});

test('an Apply that arrives after a change of page adds nothing', async () => {
  const app = await wire();
  const { host } = app;
  const other = host.addPage();
  await app.select('S');
  const [writes, answers] = [host.nodes.writes.length, [] as any[]];
  host.onMessage = (message) => void answers.push(message);
  app.session.apply(false);
  host.openPage(other);
  await app.settle();
  expect(answers.find(({ type }) => type === 'failed').message).toMatch(/“S” is on another page/);
  expect(host.nodes.writes).toHaveLength(writes);
});

test('a result whose source is on another page says so, and follows it again when it is back', async () => {
  const app = await wire();
  const { host } = app;
  const result = await app.make();
  const other = host.node(host.addPage());
  await other.loadAsync();
  await app.edit(() => other.appendChild(host.node('S')));
  await app.edit(() => (host.node('S').x = 110));
  await app.launch({ command: 'update-result' });
  expect(app.said()).toMatch(/on another page/);
  await app.launch();
  expect(app.session.state.selection?.live).toMatchObject({ state: 'broken', detachable: true });
  expect(boundsOf(result)).toEqual([5, 15, 50, 40]);

  await app.edit(() => host.figma.currentPage.appendChild(host.node('S')));
  expect(app.session.state.selection?.live).toMatchObject({ state: 'current' });
  expect(boundsOf(result)).toEqual([105, 15, 50, 40]);
  await app.edit(() => (host.node('S').x = 210));
  expect(boundsOf(result)).toEqual([205, 15, 50, 40]);
});
