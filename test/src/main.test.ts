import { expect, test } from '@jest/globals';
import { checkManifest } from '../../playground/figma/api/manifest.js';
import { ellipse, frame, group, layer, rectangle } from '../../playground/figma/index.js';
import { ask, manifest, snapshots, start } from './plugin.js';

/** Well past the time that the plugin waits for quiet. */
const QUIET = 150;
const selections = (host) => host.messages.filter(({ type }) => type === 'selection');
async function settle(host) {
  // The first wait lets the host deliver its events, so that the plugin's timer is set before ours.
  await host.settled();
  await host.settled(QUIET);
}

test('opens a themed panel, and answers ready with settings, then the selection', async () => {
  checkManifest(manifest);
  const host = start();
  await ask(host, { type: 'ready' });
  expect(host.run.panel).toMatchObject({ width: 360, height: 680, themeColors: true, visible: true });
  expect(host.messages).toEqual([
    { type: 'settings', settings: {}, command: 'offset' },
    { type: 'selection', layers: [] },
  ]);
});

test('settings are stored with a version, and damaged entries are passed over', async () => {
  const host = start([], { 'settings/a': 'junk', 'settings/b': null, 'settings/c': { version: 99, settings: {} } });
  host.send({ type: 'save-settings', tool: 'offset', settings: { distance: 1 } });
  host.send({ type: 'save-settings', tool: 'offset', settings: { distance: 2 } });
  await ask(host, { type: 'ready' });
  expect(host.storage.get('settings/offset')).toEqual({ version: 1, settings: { distance: 2 } });
  expect(host.messages[0].settings).toEqual({ offset: { distance: 2 } });
});

test('failing storage and stray messages do not stop the plugin', async () => {
  const host = start();
  host.figma.clientStorage.keysAsync = () => Promise.reject(new Error('unavailable'));
  for (const message of [null, 5, { type: 'other' }, { type: 'ready' }]) await ask(host, message);
  expect(host.messages.map(({ type }) => type)).toEqual(['settings', 'selection']);
});

test('layers come bottom first', async () => {
  const host = start([rectangle({ name: 'A' }), frame({}, [ellipse({ name: 'B' })]), ellipse({ name: 'C' })]);
  const layers = await snapshots(host, 'B', 'C', 'A');
  expect(layers.map(({ name }) => name)).toEqual(['A', 'B', 'C']);
});

test('follows the selection, its contents and its ancestors, and nothing else', async () => {
  const contents = [rectangle({ name: 'A' }), ellipse({ name: 'B', visible: false })];
  const host = start([frame({ name: 'F' }, [group({ name: 'G' }, contents)]), rectangle({ name: 'Far' })]);
  await snapshots(host);
  const after = async (edit) => {
    const count = selections(host).length;
    edit();
    await settle(host);
    return selections(host).slice(count);
  };
  const picked = await after(() => ['Far', 'A', 'G'].forEach((name) => host.select(name)));
  expect(picked.map(({ layers }) => layers[0].name)).toEqual(['G']);
  expect(await after(() => (host.node('Far').x = 9))).toEqual([]);
  expect(await after(() => (host.node('A').locked = true))).toEqual([]);
  expect((await after(() => (host.node('A').opacity = 0.5)))[0].layers[0].looks[0].fills[0].opacity).toBe(0.5);
  expect((await after(() => (host.node('A').name = 'Renamed')))[0].layers[0].members).toMatchObject([
    { name: 'Renamed' },
  ]);
  expect((await after(() => (host.node('F').x = 33)))[0].layers[0].destination[0][2]).toBe(33);
  expect((await after(() => (host.node('B').visible = true)))[0].layers[0].parts).toHaveLength(2);
  expect((await after(() => host.node('B').remove()))[0].layers[0].parts).toHaveLength(1);
});

test('what cannot be read gets a line, and the rest is still read', async () => {
  const host = start([
    layer('SLICE', { name: 'Cut' }),
    group({ name: 'G' }, [ellipse({ name: 'Bad' }), rectangle()]),
    frame({ name: 'Empty', fill: null }),
  ]);
  host.failGetter('Bad', 'fillGeometry');
  const [slice, partial, empty] = await snapshots(host, 'Cut', 'G', 'Empty');
  expect(slice.problem).toMatch(/“Cut”.*slice/);
  expect([partial.problem, partial.parts.length]).toEqual([undefined, 1]);
  expect(partial.note).toMatch(/no outline for “Bad”/);
  expect(empty.problem).toMatch(/nothing visible/);
});

test('a selection over the limit is refused whole', async () => {
  const fillGeometry = [{ windingRule: 'NONZERO', data: `M0 0${'L1 1L0 1'.repeat(1_100_000)}Z` }];
  const host = start(['A', 'B'].map((name) => layer('TEXT', { name, fillGeometry })));
  const layers = await snapshots(host, 'A', 'B');
  expect(layers.map(({ problem }) => problem)).toEqual([expect.stringMatching(/more than 16 MB/)]);
});
