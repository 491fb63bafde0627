import { expect, test } from '@jest/globals';
import { frame, pagePath, solid } from '../../../playground/figma/index.js';
import { boundsOf, card, wire } from './wired.js';

const names = (parent) => parent.children.map(({ name }) => name);

test('an update keeps id, style, order and a name that the user gave, in one undo step', async () => {
  const { host, make, apply, edit } = await wire([card(), card({ name: 'Top' })]);
  const result = await make();
  expect((await apply({ by: 6 })).name).toBe('S 6');
  await edit(() => {
    Object.assign(result, { name: 'Halo', fills: [solid('#00ff00')], cornerRadius: 2 });
    host.figma.currentPage.appendChild(result);
  });
  const steps = host.undoSteps;
  expect((await apply({ by: 10 })).id).toBe(result.id);
  expect([result.fills, result.cornerRadius, host.undoSteps]).toEqual([[solid('#00ff00')], 2, steps + 1]);
  expect(boundsOf(result)).toEqual([0, 10, 60, 50]);
  expect(names(result.parent)).toEqual(['S', 'Top', 'Halo']);
});

test('a result beside its source changes sides when it would be hidden', async () => {
  const { make, apply } = await wire();
  await make();
  expect(names((await apply({ by: -2 })).parent)).toEqual(['S', 'S -2']);
});

test('a vector becomes a group, which grows and shrinks round the user’s own layer, in auto layout', async () => {
  const row = frame({ name: 'Row', layoutMode: 'HORIZONTAL', itemSpacing: 8 }, [card(), card({ name: 'Next' })]);
  const { host, make, apply, edit } = await wire([row, card({ name: 'Mine' })]);
  const first = await make();
  const group = await apply({ rings: 2 });
  expect([group.name, group.children[0].id, names(group)]).toEqual(['2 rings', first.id, ['S 10', 'S 5']]);
  await edit(() => {
    group.children[1].fills = [solid('#00ff00')];
    group.appendChild(host.node('Mine'));
  });
  expect((await apply({ rings: 3 })).id).toBe(group.id);
  expect(group.children.map(({ name, fills }) => [name, fills[0].color.g])).toEqual([
    ['S 15', 0],
    ['S 10', 1],
    ['S 5', 1],
    ['Mine', 0],
  ]);
  expect(boundsOf(first)).toEqual([-15, -15, 70, 60]);
  expect(names(await apply({ rings: 1 }))).toEqual(['S 5', 'Mine']);
  expect([boundsOf(host.node('Next')), boundsOf(host.node('Mine'))]).toEqual([
    [48, 0, 40, 30],
    [10, 20, 40, 30],
  ]);
});

test.each([
  [1, 3],
  [4, 2],
])('whichever write fails between %i and %i rings, nothing is lost', async (from, to) => {
  const app = await wire();
  const { host } = app;
  await app.make('S', { rings: from });
  const everything = () =>
    host.figma.currentPage.findAll().map((node) => {
      const { pluginData, relaunchData } = host.scene.find(node.id);
      return [
        node.id,
        node.parent.id,
        node.name,
        node.fills,
        node.type === 'GROUP' || pagePath(node),
        pluginData,
        relaunchData,
      ];
    });
  const before = everything();
  app.session.change({ rings: to, by: -1 });
  let failures = 0;
  do {
    expect(everything()).toEqual(before);
    host.failWrite(++failures);
    app.session.apply();
    await host.settled();
  } while (app.session.state.made === null && failures < 200);
  expect(failures).toBeGreaterThan(15);
  expect(host.figma.currentPage.selection[0].children).toHaveLength(to);
});

test('several results of one Apply are updated together', async () => {
  const { host, select, apply } = await wire([card(), card({ name: 'T', x: 200 })]);
  await select('S', 'T');
  await apply();
  await apply({ by: 1 });
  expect(names(host.figma.currentPage)).toEqual(['S 1', 'S', 'T 1', 'T']);
  expect(boundsOf(host.node('T 1'))).toEqual([199, 19, 42, 32]);
});

test.each([
  ['reshaped', (node) => node.resize(9, 9)],
  ['moved', (node) => (node.x += 30)],
])('a result that was %s by hand is overwritten only after asking', async (_, change) => {
  const app = await wire();
  const result = await app.make();
  await app.edit(() => change(result));
  const edited = boundsOf(result);
  await app.edit(() => (app.host.node('S').y = 120));
  expect(app.said()).toMatch(/changed by hand/);
  await app.apply();
  expect([app.session.state.asking, boundsOf(result)]).toEqual([true, edited]);
  await app.apply({}, true);
  expect([app.session.state.editing?.state, boundsOf(result)]).toEqual(['current', [5, 115, 50, 40]]);
});

test('a detached result is an ordinary layer', async () => {
  const app = await wire();
  const result = await app.make();
  app.session.detach();
  await app.edit(() => undefined);
  await app.edit(() => (app.host.node('S').x = 99));
  expect([result.getPluginDataKeys(), result.getRelaunchData(), result.x]).toEqual([[], {}, 5]);
  expect(app.session.state.editing).toBeNull();
});

test('a result with no source is centred in the viewport, and is updated wherever it has been moved', async () => {
  const app = await wire([]);
  app.host.figma.viewport.center = { x: 300, y: 200 };
  app.session.open(app.session.tools[1]);
  const result = await app.apply();
  expect(boundsOf(result)).toEqual([295, 195, 10, 10]);
  expect([result.fills, result.strokes[0].color, result.strokeWeight]).toEqual([[], { r: 0, g: 0, b: 1 }, 3]);
  await app.edit(() => (result.x += 100));
  await app.launch({ command: 'plot' });
  await app.apply({ by: 20 });
  expect(boundsOf(result)).toEqual([380, 180, 40, 40]);
});
