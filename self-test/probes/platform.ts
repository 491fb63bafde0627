// The sandbox, storage and the rules of dynamic page loading.
import { type Probe, refuses } from '../probe.js';
import type { Stage } from '../stage.js';

const ABSENT = ['TextDecoder', 'TextEncoder', 'WebAssembly', 'performance', 'URL', 'self', 'navigator'];

export const PLATFORM: Probe<Stage>[] = [
  {
    claim: 'The main thread has none of the globals of a browser',
    expected: [],
    harmless: true,
    observe: () => ABSENT.filter((name) => Reflect.get(globalThis, name) !== undefined),
  },
  {
    claim: 'Client storage gives back what it was given, and undefined for a missing key',
    expected: [{ sizes: [1, 2] }, true],
    async observe() {
      await figma.clientStorage.setAsync('probe', { sizes: [1, 2] });
      const stored = await figma.clientStorage.getAsync('probe');
      await figma.clientStorage.deleteAsync('probe');
      return [stored, (await figma.clientStorage.getAsync('probe')) === undefined];
    },
  },
  {
    claim: 'An entry of plugin data holds 99 kB but not 110 kB, and an empty one is deleted',
    expected: [false, true, []],
    observe(stage) {
      const node = stage.rectangle();
      const refused = [99_000, 110_000].map((size) => refuses(() => node.setPluginData('k', 'x'.repeat(size))));
      node.setPluginData('k', '');
      return [...refused, node.getPluginDataKeys()];
    },
  },
  {
    claim: 'A copy keeps plugin data and relaunch buttons, and a search by key finds both layers',
    expected: ['v', { again: '' }, 2],
    observe(stage) {
      const [node] = [stage.rectangle(), stage.rectangle()];
      node.setPluginData('k', 'v');
      node.setRelaunchData({ again: '' });
      const twin = node.clone();
      const found = stage.page.findAllWithCriteria({ pluginData: { keys: ['k'] } });
      return [twin.getPluginData('k'), twin.getRelaunchData(), found.length];
    },
  },
  {
    claim: 'A copy keeps its name and its lock, and has another id',
    expected: ['Preview', true, false],
    observe(stage) {
      const node = Object.assign(stage.rectangle(), { name: 'Preview', locked: true });
      const { name, locked, id } = node.clone();
      return [name, locked, id === node.id];
    },
  },
  {
    claim: 'A removed layer says so, is not found by its id and cannot be written to',
    expected: [true, null, true],
    async observe(stage) {
      const node = stage.rectangle();
      const { id } = node;
      node.remove();
      return [node.removed, await figma.getNodeByIdAsync(id), refuses(() => (node.x = 1))];
    },
  },
  {
    claim: 'Looking up by id without waiting, and listening to the whole document, are refused',
    expected: [true, true],
    harmless: true,
    observe: ({ page }) => [
      refuses(() => figma.getNodeById(page.id)),
      refuses(() => figma.once('documentchange', () => undefined)),
    ],
  },
];
