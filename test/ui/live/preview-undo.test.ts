// Previews on the canvas, against undo, copies and other people.
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { component, frame, group, instance, rectangle, vector } from '../../../playground/figma/index.js';
import { previewing } from './previews.js';
import { card, wire } from './wired.js';

afterEach(() => void jest.restoreAllMocks());

describe.each(['edit', 'editJoined'])('after an %s of another layer', (edit) => {
  async function moved(layers?) {
    const app = await previewing(layers);
    await app[edit](() => (app.host.node('Other').x = 300));
    return app;
  }

  test('undoing Apply brings no preview back, and can be redone', async () => {
    const app = await moved();
    await app.apply();
    app.host.run.close();
    await app.undo();
    expect(app.names()).toEqual(['S', 'Other']);
    app.host.scene.redo();
    expect(app.names()).toEqual(['S 5', 'S', 'Other']);
  });

  test('a preview that an undo brings back to a closed plugin goes at the next start', async () => {
    const app = await moved();
    app.host.run.close();
    await app.undo();
    app.host.select();
    await app.launch();
    expect(app.names()).toEqual(['S', 'Other']);
  });

  test('a preview of an earlier run goes when an undo brings it back', async () => {
    const app = await moved();
    await app.hidePreview();
    await app.launch();
    await app.undo();
    expect(app.previews()).toEqual([]);
  });

  test.each([
    ['on the page', card()],
    ['in a group', group({}, [card()])],
  ])('undo gets past a preview %s, one edit at a time', async (_, layer) => {
    const app = await moved([layer, rectangle({ name: 'Other', x: 200 })]);
    await app[edit](() => (app.host.node('Other').x = 400));
    await app.hidePreview();
    const places: number[] = [];
    for (let i = 0; i < 3; i++) {
      await app.undo();
      expect(app.previews()).toEqual([]);
      places.push(app.host.node('Other').x);
    }
    expect(places).toEqual([400, 300, 200]);
  });
});

describe('a layer is the user’s', () => {
  const changes = [{ locked: false }, { name: 'Mine' }, { locked: false, name: 'Mine' }];

  test.each(changes)('once the preview is given %j', async (change) => {
    const app = await previewing();
    const node = app.host.node('Preview of S 5');
    await app.edit(() => Object.assign(node, change));
    await app.preview({ by: 9 });
    await app.select(node.id);
    expect(app.session.state.layers).toHaveLength(1);
    await app.launch();
    expect(node.removed).toBe(false);
  });

  test.each(changes)('once a copy is given %j, even if that is changed back later', async (change) => {
    const app = await previewing();
    let twin;
    await app.edit(() => app.host.select((twin = app.duplicate(app.host.node('Preview of S 5'), 99)).id));
    await app.edit(() => Object.assign(twin, change));
    await app.launch();
    await app.edit(() => Object.assign(twin, { locked: true, name: 'Preview of S 5' }));
    await app.launch();
    expect(twin.removed).toBe(false);
  });

  test('when it is dragged into a preview', async () => {
    const app = await previewing(undefined, { rings: 2 });
    await app.edit(() => app.host.node('Preview of 2 rings').appendChild(app.host.node('Other')));
    await app.launch();
    expect(app.names()).toContain('Other');
  });
});

test('a preview that is copied along with its frame goes', async () => {
  const app = await previewing([frame({ name: 'F' }, [card()])]);
  let twin;
  await app.edit(() => (twin = app.duplicate(app.host.node('F'), 500)));
  expect(twin.children.map(({ name }) => name)).toEqual(['S']);
});

test('a preview in a component is no part of its instances’ artwork, and leaves them when it goes', async () => {
  const app = await previewing([component({ name: 'C' }, [card()]), instance({ name: 'I', main: 'C', x: 300 })]);
  const inside = () => app.host.node('I').children.map(({ name }) => name);
  expect(inside()).toEqual(['Preview of S 5', 'S']);
  await app.edit(() => (app.host.node('I').x = 400));
  await app.select('I');
  const { parts } = app.session.state.layers![0];
  await app.hidePreview();
  expect(app.session.state.layers![0].parts).toEqual(parts);
  for (let i = 0; i < 2; i++) await app.undo();
  expect([inside(), app.previews(), app.host.node('I').x]).toEqual([['S'], [], 300]);
});

test('a colleague’s preview is no artwork, and stays until it is a day old', async () => {
  const app = await previewing([group({ name: 'G' }, [card()])]);
  // Their run goes on elsewhere: this one sees neither its end nor its storage.
  app.host.run.closed = true;
  app.host.scene.listeners.clear();
  app.host.nodes.pageEvents.clear();
  app.host.storage.clear();
  await app.launch();
  await app.select('G');
  expect([app.previews().length, app.session.state.layers![0].parts.length]).toEqual([1, 1]);
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 25 * 3_600_000);
  await app.launch();
  expect(app.previews()).toEqual([]);
});

test('a preview is taken down before it is old enough to pass for a leftover', async () => {
  const app = await previewing();
  await app.host.settled(13 * 3_600_000);
  expect(app.previews()).toEqual([]);
});

test('of the leftovers of earlier versions, only the untouched go', async () => {
  const left = (name, locked) => vector('M 0 0 L 9 0 L 0 9 Z', { name, locked, pluginData: { temporary: '1' } });
  const { host } = await wire([left('Preview of A', true), left('Preview of B', false), left('Mine', true)]);
  expect(host.figma.currentPage.children.map(({ name }) => name)).toEqual(['Preview of B', 'Mine']);
});
