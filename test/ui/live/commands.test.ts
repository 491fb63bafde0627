import { expect, test } from '@jest/globals';
import { EDIT_COMMAND, UPDATE_COMMAND } from '../../../src/live/remember.js';
import { jobOf } from '../../../tools/commands.js';
import { TOOLS } from '../../../tools/index.js';
import { manifest } from '../../src/plugin.js';
import { boundsOf, card, wire } from './wired.js';

test('the manifest has a menu entry for each tool, a job for each command, and both relaunch buttons', () => {
  const own = manifest.menu.filter(({ command }) => TOOLS.some(({ id }) => id === command));
  expect(own.map(({ name, command, parameters }) => [name, command, Boolean(parameters)])).toEqual(
    TOOLS.map(({ label, id, quick }) => [label, id, Boolean(quick)]),
  );
  const entries = manifest.menu.flatMap((entry) => entry.menu ?? entry).filter(({ separator }) => !separator);
  expect(entries.filter(({ command }) => !jobOf(TOOLS, command))).toEqual([]);
  expect(manifest.relaunchButtons.map(({ command }) => command)).toEqual([UPDATE_COMMAND, EDIT_COMMAND]);
});

test('opening the panel changes nothing; the relaunch button updates a chain in one step, and closes', async () => {
  const app = await wire();
  const { host } = app;
  await app.make();
  app.session.startFrom('results');
  const second = await app.apply();
  host.run.close();
  host.edit(() => (host.node('S').x = 110));
  const steps = host.undoSteps;
  await app.launch();
  expect(host.undoSteps).toBe(steps);
  await app.launch({ command: UPDATE_COMMAND });
  expect([boundsOf(second), host.undoSteps, host.run.closed]).toEqual([[100, 10, 60, 50], steps + 1, true]);
  await app.launch({ command: UPDATE_COMMAND });
  expect(app.said()).toBe('Already up to date.');
  second.resize(5, 5);
  await app.launch({ command: UPDATE_COMMAND });
  expect([host.run.panel?.visible, app.session.state.editing?.state, second.width]).toEqual([true, 'edited', 5]);
});

test('a quick action suggests, explains bad text and uses the remembered settings', async () => {
  const app = await wire([card()], {
    'settings/offset': { version: 1, settings: { version: 2, values: { rings: 2 } } },
  });
  const { host } = app;
  await app.launch({ parameters: { text: '3' } });
  expect([app.said(), host.run.closed]).toEqual(['Select something.', true]);
  host.select('S');
  await app.launch({ parameters: 'ask' });
  expect((await host.run.input('text', '')).suggestions).toEqual([{ name: '8' }, { name: '-4' }]);
  expect((await host.run.input('text', '3')).suggestions).toEqual([{ name: '3' }]);
  expect((await host.run.input('text', 'wide')).error).toBe('Box cannot use “wide”. Try 8 or -4.');
  expect((await host.run.input('text', '500')).error).toMatch(/beyond the limits/);
  expect(host.run.panel?.visible).toBe(false);
  host.run.begin({ text: '3' });
  await app.settle();
  expect([app.said(), host.run.closed, host.undoSteps]).toEqual(['Added “2 rings”.', true, 1]);
  expect(boundsOf(host.node('S 6'))).toEqual([4, 14, 52, 42]);
});

test.each([
  ['{"version":2,"anything":[]}', /newer Equidist/],
  ['{"version":1,"sources":7}', /cannot be read/],
  ['{', /cannot be read/],
  [(text) => text.replace('"offset"', '"later"'), /newer version/],
  [(text) => text.replace('"by":5', '"by":"wide"'), /cannot read/],
])('the record %s gets a line and is left as it is', async (damage, line) => {
  const app = await wire();
  const result = await app.make();
  const text = typeof damage === 'string' ? damage : damage(result.getPluginData('live'));
  await app.edit(() => result.setPluginData('live', text));
  await app.edit(() => (app.host.node('S').x = 99));
  expect(app.session.state.selection?.live).toMatchObject({ problem: expect.stringMatching(line), detachable: false });
  await app.launch({ command: UPDATE_COMMAND });
  expect([app.said(), result.getPluginData('live'), result.x]).toEqual([expect.stringMatching(line), text, 5]);
});
