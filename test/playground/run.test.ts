import { expect, test } from '@jest/globals';
import { Host, rectangle } from '../../playground/figma/index.js';

const withCard = (options = {}) => new Host({ layers: [rectangle({ name: 'card', topLeftRadius: 4 })], ...options });

test('messages carry plain data and Uint8Array only', () => {
  const host = withCard();
  const { ui } = host.figma;
  expect(() => ui.postMessage(1)).toThrow('No UI');
  host.figma.showUI('');
  const card = host.node('card');
  for (const bad of [new Float64Array(1), new ArrayBuffer(1), new Map(), card, card.cornerRadius, () => 0]) {
    expect(() => ui.postMessage({ list: [bad] })).toThrow('message.list[0]');
    expect(() => host.send({ bad })).toThrow('message.bad');
  }
  ui.postMessage({ bytes: Uint8Array.of(1), none: null });
  expect(host.messages).toEqual([{ bytes: Uint8Array.of(1), none: null }]);
});

test('dynamic-page refuses the synchronous calls', async () => {
  const host = withCard();
  const card = host.node('card');
  expect(() => host.figma.getNodeById(card.id)).toThrow('getNodeByIdAsync');
  expect(() => host.figma.on('documentchange', () => 0)).toThrow('loadAllPagesAsync');
  expect(() => (card.fillStyleId = 'S:1')).toThrow('setFillStyleIdAsync');
  await card.setFillStyleIdAsync('S:1');
  expect((await host.figma.getNodeByIdAsync(card.id)).fillStyleId).toBe('S:1');
});

test('removed nodes throw, and undo brings them back step by step', async () => {
  const host = withCard();
  const card = host.node('card');
  card.x = 5;
  card.y = 6;
  host.figma.commitUndo();
  card.remove();
  expect(() => card.name).toThrow('does not exist');
  expect(await host.figma.getNodeByIdAsync(card.id)).toBeNull();
  expect(host.undoSteps).toBe(2);
  host.undo();
  expect([card.removed, card.x, card.y]).toEqual([false, 5, 6]);
  host.undo();
  expect([card.x, card.y]).toEqual([0, 0]);
});

test("events come later, in batches, and for the plugin's own changes too", async () => {
  const host = withCard();
  const seen: unknown[] = [];
  host.figma.on('selectionchange', () => seen.push('selection'));
  host.figma.currentPage.on('nodechange', (event) => seen.push(event.nodeChanges.map((c) => c.properties ?? c.type)));
  host.node('card').x = 3;
  host.figma.currentPage.selection = [host.figma.createVector()];
  expect(seen).toEqual([]);
  await host.settled();
  expect(seen).toEqual(['selection', [['relativeTransform', 'x'], 'CREATE']]);
});

test('limits plugin data, notifications and relaunch commands', () => {
  const host = withCard({ manifest: { relaunchButtons: [{ command: 'update', name: 'Update' }] } });
  const card = host.node('card');
  card.setPluginData('k', 'a'.repeat(99_000));
  expect(() => card.setPluginData('k', 'é'.repeat(51_000))).toThrow('100 kB');
  expect(() => card.setPluginData('k', 1)).toThrow('strings');
  card.setRelaunchData({ update: '' });
  expect(() => card.setRelaunchData({ other: '' })).toThrow('relaunchButtons');
  expect(host.launch(() => 0, { command: 'update' }).figma.command).toBe('update');
  host.figma.notify('n'.repeat(150));
  expect(host.notifications[0].text).toHaveLength(100);
});

test('getters and writes can be made to fail', () => {
  const host = withCard();
  const card = host.node('card');
  host.failGetter('card', 'fillGeometry');
  expect(() => card.fillGeometry).toThrow('Simulated failure');
  host.failWrite(2);
  card.x = 1;
  expect(() => (card.y = 1)).toThrow('Simulated failure');
  expect([card.x, card.y]).toEqual([1, 0]);
});

test('a quick action suggests, runs with no panel showing, and keeps its storage', async () => {
  const menu = [{ name: 'Grow', command: 'grow', parameters: [{ name: 'Distance', key: 'd' }] }];
  const host = withCard({ manifest: { menu } });
  const main = `
    figma.parameters.on('input', ({ query, result }) => result.setSuggestions([query + ' px']));
    figma.on('run', async ({ parameters }) => {
      figma.showUI(__html__, { visible: false });
      await figma.clientStorage.setAsync('last', parameters.d);
      figma.closePlugin(figma.command);
    });`;
  expect(() => host.launch({ main, html: '' })).toThrow('needs its parameters');
  const run = host.launch({ main, html: '' }, { parameters: 'ask' });
  expect(await run.input('d', '4')).toEqual({ suggestions: [{ name: '4 px' }] });
  run.begin({ d: 4 });
  expect(run.panel?.visible).toBe(false);
  await host.settled();
  expect([run.closed, host.storage.get('last'), host.notifications[0].text]).toEqual([true, 4, 'grow']);
});

test('a bundle sees no browser or Node global, and may not look like a dynamic import', () => {
  const host = withCard();
  const names = ['TextDecoder', 'WebAssembly', 'performance', 'URL', 'self', 'process', 'globalThis.fetch'];
  host.launch({ main: `figma.notify([${names.map((name) => `typeof ${name}`)}].join(' '))`, html: '' });
  expect(host.notifications[0].text).toBe(names.map(() => 'undefined').join(' '));
  expect(() => host.launch({ main: '"import(x)"', html: '' })).toThrow('import expression');
});

test('zooms to layers, and makes images from PNG bytes', async () => {
  const host = withCard();
  host.figma.viewport.scrollAndZoomIntoView([host.node('card')]);
  expect(host.figma.viewport.center).toEqual({ x: 50, y: 50 });
  expect(host.figma.viewport.bounds.height).toBeCloseTo(100 / 0.9);
  const header = Uint8Array.from(Buffer.from('89504e470d0a1a0a0000000d494844520000000200000003', 'hex'));
  const { hash } = host.figma.createImage(header);
  expect(await host.figma.getImageByHash(hash).getSizeAsync()).toEqual({ width: 2, height: 3 });
  expect(() => host.figma.createImage(Uint8Array.of(1))).toThrow('unsupported');
});
