// What each release stored and offered, as `npm run pin` recorded it. Those files never change.
import { describe, expect, test } from '@jest/globals';
import { readFileSync, readdirSync } from 'node:fs';
import { TOOLS } from '../../tools/index.js';
import { flatten } from '../support/flatten.js';
import { furthestFrom } from '../support/samples.js';
import { wire } from '../ui/live/wired.js';
import { appearanceOf } from './document.js';
import { publicInterface } from './interface.js';

/** In px: two results that are each within the default tolerance of the truth. */
const SAME_SHAPE = 0.1;

const releases = readdirSync('test/release', { withFileTypes: true }).filter((entry) => entry.isDirectory());
const linesOf = (release, file) => readFileSync(`test/release/${release}/${file}`, 'utf8').trim().split('\n');

const findRecord = (layers, id) =>
  layers.map((layer) => (layer.id === id ? layer.pluginData.live : findRecord(layer.children, id))).find(Boolean);

/** Wrong results that a later release has corrected: the layer, what it had, and what it has. */
const CORRECTED = [['Wave centreline', '"strokeWeight":2.67', '"strokeWeight":2.66']];

function corrected(layer) {
  const [, was, is] = CORRECTED.find(([name]) => name === layer.name) ?? [];
  return was ? JSON.parse(JSON.stringify(layer).replace(was, is)) : layer;
}

function expectAppearance(host, pinned) {
  const now = appearanceOf(host);
  const styles = (layers) => layers.map((layer) => ({ ...layer, path: undefined }));
  expect(styles(now)).toEqual(styles(pinned.map(corrected)));
  now.forEach(({ path }, i) => {
    if (path === pinned[i].path) return;
    const [a, b] = [path, pinned[i].path].map((data) => flatten(data, 0.005));
    expect(Math.max(furthestFrom(a, b), furthestFrom(b, a))).toBeLessThan(SAME_SHAPE);
  });
}

describe.each(releases.map(({ name }) => name))('release %s', (release) => {
  const records = linesOf(release, 'stored.jsonl').map((line) => JSON.parse(line));

  test('every export, result field, command and flag is still there', () => {
    const now = new Set(publicInterface());
    expect(linesOf(release, 'interface.txt').filter((line) => !now.has(line))).toEqual([]);
  });

  // A tool that came later has nothing stored.
  const released = TOOLS.filter(({ id }) => records.some(({ tool }) => tool === id));

  test.each(released.map((tool) => [tool.id, tool] as const))(
    'later settings of %s say what it did then',
    (id, tool) => {
      const { values } = records.find((record) => record.tool === id).storage[`settings/${id}`].settings;
      const later = Object.entries(tool.schema).filter(([key]) => !(key in values));
      expect(later.filter(([, field]) => field.former === undefined).map(([key]) => key)).toEqual([]);
    },
  );

  describe.each(records)('$title', ({ tool, storage, unsaved = {}, sources, layers, images, results, appearance }) => {
    const { values } = storage[`settings/${tool}`].settings;
    // A result has the chosen value of each automatic setting.
    const recorded = JSON.parse(findRecord(layers, results[0])).settings.values;

    test('the result opens as current, and an update leaves it as it was', async () => {
      const app = await wire(layers, {}, TOOLS);
      for (const [hash, bytes] of images) app.host.scene.images.set(hash, Buffer.from(bytes, 'base64'));
      await app.select(...results);
      expect(app.session.state).toMatchObject({
        tool: { id: tool },
        settings: recorded,
        editing: { state: 'current' },
      });
      await app.apply();
      expect(app.session.state).toMatchObject({ failure: null, made: { verb: 'Updated' } });
      expectAppearance(app.host, appearance);
    });

    test('the saved settings open whole, and make the same result', async () => {
      const app = await wire(sources, storage, TOOLS);
      await app.launch({ command: tool });
      await app.select(...sources.map(({ id }) => id));
      expect(app.session.state.settings).toMatchObject(values);
      await app.apply(unsaved);
      expectAppearance(app.host, appearance);
    });
  });
});
