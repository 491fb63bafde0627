// Rules of Figma's that its typings state, and behaviour that they leave open.
import { expect, test } from '@jest/globals';
import { checkManifest } from '../../playground/figma/api/manifest.js';
import { readPath, tightBounds } from '../../playground/figma/geometry/path.js';
import { Host, ellipse, frame, layer, solid, text } from '../../playground/figma/index.js';
import { boundsOf, card, wire } from '../ui/live/wired.js';
import { ask, main, manifest, snapshots, start } from './plugin.js';

const names = (parent) => parent.children.map((child) => child.name);
const PATTERN = { type: 'PATTERN', sourceNodeId: '1:2' };

test.each([
  [{ icon: 'icon.png' }, /fields/],
  [{ menu: [{ name: 'Offset' }] }, /menu item/],
  [{ relaunchButtons: [{ command: 'a' }] }, /relaunch/],
  [
    {
      menu: undefined,
      parameters: [
        { name: 'A', key: 'a', optional: true },
        { name: 'B', key: 'b' },
      ],
    },
    /optional/,
  ],
])('the host refuses a manifest with %j', (fields, need) => {
  expect(() => checkManifest({ ...manifest, ...fields })).toThrow(need);
});

test.each(['NONE', 'ROWS'])(
  'a full grid with automatic tracks %s keeps its rows and its stacking',
  async (gridAutoTracks) => {
    const grid = { name: 'Grid', layoutMode: 'GRID', gridColumnCount: 2, gridAutoTracks, itemReverseZIndex: true };
    const app = await wire([frame(grid, [ellipse({ name: 'Other' }), card()])]);
    const parent = app.host.node('Grid');
    await app.make();
    expect([parent.gridRowCount, names(parent)]).toEqual([1, ['Other', 'S 5', 'S']]);
    await app.apply({ rings: 2 });
    expect([parent.gridRowCount, names(parent)]).toEqual([1, ['Other', '2 rings', 'S']]);
  },
);

test('a result takes its source’s constraints, but never stretches', async () => {
  const app = await wire([frame({}, [card({ constraints: { horizontal: 'MAX', vertical: 'SCALE' } })])]);
  await app.make();
  const { children } = await app.apply({ rings: 2 });
  expect(children.map(({ constraints }) => constraints)).toEqual(Array(2).fill({ horizontal: 'MAX', vertical: 'MIN' }));
});

test('a section is read with its corner radii', async () => {
  const host = start([layer('SECTION', { name: 'S', width: 80, height: 40, cornerRadius: 50, fill: '#ffffff' })]);
  const [{ parts }] = await snapshots(host, 'S');
  const contours = readPath(parts[0].paths[0].data);
  expect(tightBounds(contours)).toEqual({ x: 0, y: 0, width: 80, height: 40 });
  // A stadium: the radii shrink to half the height.
  expect(parts[0].paths[0].data).toMatch(/^M 0 20 C 0 8\.95\d* 8\.95\d* 0 20 0 L 60 0 C/);
});

test('a failed update gives back a pattern fill', async () => {
  const app = await wire();
  const result = await app.make();
  await result.setFillsAsync([PATTERN]);
  expect(() => (result.fills = [PATTERN])).toThrow('setFillsAsync');
  const { id } = app.host.node('S');
  const line = { name: 'L', sourceIds: [id], anchorId: id, placement: 'behind', paint: 'fill', form: 'line' };
  const layers = [{ ...line, pathData: 'M 0 0 L 9 9', origin: { x: 0, y: 0 } }];
  app.host.onMessage = (message) => void app.host.messages.push(message);
  const update = { type: 'update', requestId: 1, ids: [result.id], layers, overwrite: true };
  const before = app.host.nodes.writes.length;
  // A recipe with no bases fails only once the new style is on.
  await ask(app.host, { ...update, recipe: { tool: 'offset' } });
  expect(app.host.messages.some(({ type }) => type === 'failed')).toBe(true);
  expect(app.host.nodes.writes.slice(before)).toContain(`${result.id} fills`);
  expect([result.fills, result.strokes]).toEqual([[PATTERN], []]);
});

test('results of results follow even if Figma reports none of the plugin’s own writes', async () => {
  const app = await wire();
  const { host } = app;
  const events = host.nodes.eventsOf(host.scene.page);
  const emit = events.emit.bind(events);
  events.emit = (type, { nodeChanges }: any) => {
    const users = nodeChanges.filter(({ id }) => id === host.node('S').id);
    if (users.length > 0) emit(type, { nodeChanges: users });
  };
  const first = await app.make();
  app.session.startFrom('results');
  const second = await app.apply();
  expect(second.id).not.toBe(first.id);
  await app.edit(() => (host.node('S').x = 110));
  expect(boundsOf(second)).toEqual([100, 10, 60, 50]);
});

test('a quick action takes the typed text if the hidden panel does not load', async () => {
  const host = new Host({ manifest });
  const run = host.launch({ main, html: '' }, { parameters: 'ask' });
  const answer = run.input('text', '8');
  await host.settled(1000);
  expect(await answer).toEqual({ suggestions: [{ name: '8' }] });
});

test('a long name does not push the point of a notification past Figma’s cut', async () => {
  const app = await wire([card({ name: 'n'.repeat(150) })]);
  const source = app.host.node('n'.repeat(150));
  await app.make(source.id);
  source.remove();
  await app.launch({ command: 'update-result' });
  expect(app.said()).toMatch(/^A source of “n+…” is deleted or on another page, so it cannot be updated\.$/);
});

test('mixed fills give the first that shows, in text and in a vector’s regions', async () => {
  const [hidden, blue] = [[{ ...solid('#ff0000'), visible: false }], [solid('#0000ff')]];
  const corners = [
    [0, 0],
    [9, 0],
    [9, 9],
    [0, 9],
  ];
  const vectorNetwork = {
    vertices: corners.map(([x, y]) => ({ x, y })),
    segments: [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
      [3, 0],
    ].map(([start, end]) => ({ start, end })),
    regions: [
      { windingRule: 'NONZERO', loops: [[0, 1, 2]], fills: hidden },
      { windingRule: 'NONZERO', loops: [[2, 4, 3]], fills: blue },
    ],
  };
  const app = await wire([
    text('Ab', 'M 0 0 L 9 0 L 9 9 Z', {
      fills: 'mixed',
      fillStyleId: 'mixed',
      segments: [{ fills: hidden }, { fills: blue }],
    }),
    layer('VECTOR', { name: 'Tiles', fills: 'mixed', stroke: null, vectorNetwork }),
  ]);
  for (const name of ['Ab', 'Tiles']) {
    expect(app.host.node(name).fills).toBe(app.host.figma.mixed);
    const { fills, fillStyleId } = await app.make(name);
    expect([fills, fillStyleId]).toEqual([blue, '']);
  }
});
