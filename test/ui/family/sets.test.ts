// What Family makes of components, sets and frames, and where it puts them.
import { describe, expect, test } from '@jest/globals';
import * as make from '../../../playground/figma/index.js';
import { trafficOfFamily } from '../../support/large-files.js';
import { boundsOf } from '../live/wired.js';
import { BOX, BY_ONE, SCALE, artOf, collisions, dump, glyph, icon, made, namesIn, open } from './library.js';

const { componentSet, frame, group, instance, layer, rectangle, vector } = make;
const [LIGHT, REGULAR, BOLD] = [5, 4, 3].map((at) => [at, at, 24 - 2 * at, 24 - 2 * at]);
const sizes = (names = ['Size=S', 'Size=L'], props = {}) =>
  componentSet(
    { name: 'Set', width: 32 * names.length, height: 24, ...props },
    names.map((name, i) => icon(name, { x: 32 * i })),
  );
const grid = (count = 6) =>
  Array.from({ length: count }, (_, i) => icon(`i${i}`, { x: 4 + 26 * (i % 3), y: 4 + 34 * Math.floor(i / 3) }));
const row = (props, children) => frame({ name: 'Sheet', itemSpacing: 4, width: 60, height: 60, ...props }, children);

describe('a component', () => {
  test('becomes the Regular of a set in one undo step, and its instances stay as they were', async () => {
    const large = instance({ name: 'Large', main: 'house', y: 100, width: 48, height: 48 });
    const app = await open([icon('house', { x: 10, y: 20 }), large], ['house']);
    const { host, session } = app;
    const [own, before] = [host.node('house'), dump(host)];
    const set = await app.apply(BY_ONE);
    expect([set.type, set.name, set.defaultVariant, host.undoSteps]).toEqual(['COMPONENT_SET', 'house', own, 1]);
    expect(namesIn(set)).toEqual(['Weight=Light', 'Weight=Regular', 'Weight=Bold']);
    expect(set.children.map(artOf)).toEqual([LIGHT, REGULAR, BOLD]);
    for (const { children } of set.children)
      expect(children.map(({ name, visible, constraints }) => [name, visible, constraints])).toEqual([
        ['Vector', true, SCALE],
      ]);
    expect(own.absoluteBoundingBox).toMatchObject({ x: 10, y: 20 });
    expect(host.node('Large').children.map(boundsOf)).toEqual([[8, 108, 32, 32]]);
    expect([session.canApply, session.state.answer.notice.text]).toEqual([false, '“house” has these weights already.']);
    host.undo();
    expect(dump(host)).toBe(before);
  });

  test('keeps its other contents, its properties and the names of its colours', async () => {
    const half = (name, x, fill, props = {}) => vector('M 4 4 L 10 4 L 10 20 L 4 20 Z', { name, x, fill, ...props });
    const tied = { componentPropertyReferences: { visible: 'Dot#1:1' } };
    const contents = [
      rectangle({ name: 'Bounds', ...BOX }),
      group({ name: 'Art' }, [
        half('Main', 0, '#111111'),
        half('Tint', 8, '#ff0000'),
        half('Dot', 14, '#ff0000', tied),
      ]),
      glyph({ name: 'Spare', visible: false }),
    ];
    const { host } = await made([icon('house', { description: 'home' }, contents)]);
    const bold = host.node('Weight=Bold');
    expect([bold.description, namesIn(bold), namesIn(bold.children[1])]).toEqual([
      'home',
      ['Bounds', 'Art', 'Spare'],
      ['Main', 'Tint', 'Dot'],
    ]);
    const { componentPropertyReferences, width } = bold.children[1].children[2];
    expect({ componentPropertyReferences, width }).toEqual({ ...tied, width: 8 });
  });

  test('may have any name, and the weights have those that are typed', async () => {
    const names = { property: 'Stroke', lightName: '100', regularName: ' 400 ', boldName: '700' };
    const { host } = await made([icon('a=b, c')], ['a=b, c'], names);
    expect(namesIn(host.node('a=b, c'))).toEqual(['Stroke=100', 'Stroke=400', 'Stroke=700']);
  });

  test('gets the same amount as the others, measured all through the library', async () => {
    const line = (weight) => vector('M 4 4 L 20 4 L 20 20', { name: 'Line', stroke: '#111111', strokeWeight: weight });
    const amounts = async (weights) => {
      const icons = weights.map((weight, i) => icon(`i${i}`, { y: 30 * i }, [line(weight)]));
      const { host } = await made([layer('SECTION', { name: 'All', width: 24, height: 1200 }, icons)], ['All'], {});
      const results = host.figma.currentPage.findAllWithCriteria({ pluginData: { keys: ['live'] } });
      expect(results).toHaveLength(2 * weights.length);
      return new Set(results.map((each) => JSON.stringify(JSON.parse(each.getPluginData('live')).settings)));
    };
    const mixed = await amounts([...Array(12).fill(0.5), ...Array(24).fill(2)]);
    expect(mixed.size).toBe(2);
    expect(mixed).toEqual(await amounts([2]));
  });
});

describe('in a set', () => {
  test('every variant gets the property, and the rest can be completed later', async () => {
    const app = await made([sizes(), rectangle({ name: 'Next', x: 70, ...BOX })], ['Size=S']);
    const set = app.host.node('Set');
    expect(namesIn(set).sort()).toEqual([
      'Size=L, Weight=Regular',
      ...['Bold', 'Light', 'Regular'].map((w) => `Size=S, Weight=${w}`),
    ]);
    await app.apply();
    expect([set.children.length, Object.keys(set.componentPropertyDefinitions)]).toEqual([6, ['Size', 'Weight']]);
    expect(artOf(app.host.node('Size=L, Weight=Bold'))).toEqual(BOLD);
    expect(collisions(app.host.figma.currentPage)).toEqual([]);
  });

  test('a weight that the designer drew stays', async () => {
    const { host } = await made([sizes(['weight=regular', 'weight=bold'])], ['Set']);
    expect(namesIn(host.node('Set'))).toEqual(['weight=regular', 'weight=Light', 'weight=bold']);
  });
});

test.each([
  ['other weights', [sizes(['Weight=Thin', 'Weight=Heavy'])], 'Set', {}, /no selected variant is “Regular”/],
  ['a set with errors', [sizes(['Size=S', 'Size=S'])], 'Set', {}, /conflicting/],
  ['an instance', [icon(), instance({ name: 'Use', main: 'house' })], 'Use', {}, /main component/],
  [
    'an instance from a library',
    [icon('house', { remote: true }), instance({ name: 'Use', main: 'house' })],
    'Use',
    {},
    /main component/,
  ],
  ['a loose vector', [glyph()], 'Vector', {}, /not a component or a frame/],
  ['an empty component', [icon('house', {}, [])], 'house', {}, /no artwork/],
  ['a comma', [icon()], 'house', { boldName: 'a,b' }, /cannot name a variant/],
  ['an equals sign', [icon()], 'house', { property: 'a=b' }, /cannot name a variant/],
  ['no name', [icon()], 'house', { lightName: ' ' }, /need a name/],
  ['one name twice', [icon()], 'house', { lightName: 'bold' }, /of its own/],
])('%s gets a line, and nothing is written', async (_, layers, selected, changes, line) => {
  const app = await open(layers, [selected]);
  await app.apply(changes);
  expect([app.session.state.answer.notice.text, app.host.nodes.writes]).toEqual([expect.stringMatching(line), []]);
});

test('plain frames get named copies of the same size, once', async () => {
  const frames = ['a', 'b'].map((name, i) => frame({ name, ...BOX, y: 30 * i }, [glyph()]));
  const app = await made([row({ width: 90 }, frames)], ['Sheet']);
  const sheet = app.host.node('Sheet');
  expect(namesIn(sheet)).toEqual(['a', 'a Light', 'a Bold', 'b', 'b Light', 'b Bold']);
  expect(sheet.children.slice(3).map(artOf)).toEqual([REGULAR, LIGHT, BOLD]);
  expect([sheet.children.every(({ width }) => width === 24), collisions(sheet)]).toEqual([true, []]);
  await app.select('Sheet');
  expect(app.session.canApply).toBe(false);
});

test('in Slides, frames get copies and components a line', async () => {
  const app = await open([icon(), frame({ name: 'f', ...BOX, y: 50 }, [glyph()])], ['house', 'f'], {
    editorType: 'slides',
  });
  expect(app.session.state.answer.notice.text).toMatch(/Slides cannot make variants/);
  await app.apply();
  expect(namesIn(app.host.figma.currentPage)).toEqual(['house', 'f', 'f Light', 'f Bold']);
});

test('copies that would leave their slide are refused', async () => {
  const slide = layer('SLIDE', { width: 200, height: 30 }, [frame({ name: 'f', ...BOX, x: 170 }, [glyph()])]);
  const app = await open([layer('SLIDE_GRID', {}, [layer('SLIDE_ROW', {}, [slide])])], ['f'], { editorType: 'slides' });
  const before = dump(app.host);
  await app.apply();
  expect([app.session.state.failure.text, dump(app.host)]).toEqual([
    expect.stringMatching(/not fit on the slide/),
    before,
  ]);
});

describe('room', () => {
  const two = () => [icon('a'), frame({ name: 'b', ...BOX }, [glyph()])];
  const others = [rectangle({ name: 'Right', x: 160, ...BOX }), rectangle({ name: 'Below', y: 90, ...BOX })];
  test.each([
    ['a dense grid that clips', row({ width: 84, height: 70, clipsContent: true }, grid()), ['Sheet']],
    ['a section', layer('SECTION', { name: 'Sheet', width: 84, height: 70 }, grid()), ['Sheet']],
    ['a group', group({ name: 'Sheet' }, grid()), ['i0', 'i4']],
    ['a whole group', group({ name: 'Sheet' }, grid()), ['Sheet']],
    [
      'a row with others',
      row({ layoutMode: 'HORIZONTAL', primaryAxisSizingMode: 'AUTO' }, [sizes(), ...two(), icon('c')]),
      ['Set', 'a'],
    ],
    [
      'a grid layout',
      row({ layoutMode: 'GRID', gridColumnCount: 2, gridRowCount: 1 }, [
        icon('a'),
        frame({ name: 'b', ...BOX, x: 30 }, [glyph()]),
      ]),
      ['a', 'b'],
    ],
    ['a fixed row', row({ layoutMode: 'HORIZONTAL' }, two()), ['a', 'b']],
    ['a hugging column', row({ layoutMode: 'VERTICAL', primaryAxisSizingMode: 'AUTO' }, two()), ['a', 'b']],
    ['a set with auto layout', sizes(undefined, { layoutMode: 'VERTICAL', height: 48 }), ['Set']],
  ])('in %s no other layer changes, nothing is covered, and all is up to date', async (_, sheet, selected) => {
    const app = await open([sheet, ...others], selected);
    const page = app.host.figma.currentPage;
    const isOwn = (node) => node && (node.type.startsWith('COMPONENT') || isOwn(node.parent));
    const isChosen = (node) => selected.includes(node.name) || selected.includes(node.parent.name);
    const bystanders = page.findAll((node) => !isOwn(node) || (node.type === 'COMPONENT' && !isChosen(node)));
    const boxes = () => bystanders.map((node) => [node.name, node.absoluteBoundingBox]);
    const before = boxes();
    await app.apply(BY_ONE);
    expect([app.session.state.failure, boxes()]).toEqual([null, before]);
    expect([collisions(page), app.host.undoSteps]).toEqual([[], 1]);
    for (const result of page.findAllWithCriteria({ pluginData: { keys: ['live'] } })) {
      expect([LIGHT, BOLD]).toContainEqual(artOf(result.parent));
      await app.select(result.id);
      expect(app.session.state.selection.live.state).toBe('current');
    }
  });

  const cornersOf = (host) =>
    grid()
      .map(({ name }) => host.node(name))
      .map(({ parent, x, y }) => [parent.type, x, y]);
  const inOrder = (type, x, y) => grid().map((_, i) => [type, x + 112 * (i % 3), y + 48 * Math.floor(i / 3)]);

  test('a set with room stays, also on a backdrop', async () => {
    const { host, session } = await made([rectangle({ width: 200, height: 50 }), icon('house', { x: 10, y: 20 })]);
    expect([host.node('house').x, host.node('house').y, session.state.made.note]).toEqual([10, 20, undefined]);
  });

  test('sets without room go to free space in their parent, in the order in which they are read', async () => {
    const caption = rectangle({ name: 'Caption', x: 56, y: 64, width: 20, height: 4 });
    const { host } = await made([row({ width: 340, height: 200 }, [...grid().reverse(), caption])], ['Sheet']);
    expect(cornersOf(host)).toEqual(inOrder('FRAME', 4, 92));
  });

  test('or else beside it, where the message and the view point to them', async () => {
    const { host, session } = await made([row({ x: 5000, width: 84, height: 70 }, grid())], ['Sheet']);
    expect(cornersOf(host)).toEqual(inOrder('PAGE', 5108, 4));
    expect([session.state.made.note, host.viewport.center]).toEqual([
      expect.stringMatching(/no room/),
      { x: 5264, y: 40 },
    ]);
  });
});

describe('all or nothing', () => {
  test('a failure at any write leaves the file as it was', async () => {
    const layers = [
      row({ name: 'Flow', layoutMode: 'HORIZONTAL' }, [icon('a')]),
      group({ name: 'Group' }, [icon('b', { x: 70 })]),
      frame({ name: 'c', ...BOX, x: 100 }, [glyph()]),
      sizes(undefined, { y: 80 }),
      row({ name: 'Grid', layoutMode: 'GRID', y: 300 }, [frame({ name: 'd', ...BOX }, [glyph()])]),
      instance({ name: 'Use', main: 'a', y: 200 }),
    ];
    const app = await open(layers, ['a', 'b', 'c', 'd', 'Size=S']);
    const before = dump(app.host);
    let write = 0;
    do {
      expect([write, dump(app.host)]).toEqual([write, before]);
      app.host.failWrite(++write);
      await app.apply();
    } while (app.session.state.failure);
    expect(write).toBeGreaterThan(100);
    expect([namesIn(app.host.node('Grid')), app.host.node('Flow').children[0].type]).toEqual([['d'], 'INSTANCE']);
  }, 120_000);

  test('so does Cancel, at each report of progress', async () => {
    const app = await open([row({ width: 84, height: 1100 }, grid(33))], ['Sheet']);
    const [before, { onMessage }] = [dump(app.host), app.host];
    let stop = 0;
    do {
      expect(dump(app.host)).toBe(before);
      let left = ++stop;
      app.host.onMessage = (message: any) => {
        onMessage(message);
        if (message.type === 'writing' && --left === 0) app.host.send({ type: 'cancel-write' });
      };
      await app.apply();
    } while (app.session.state.failure);
    expect(stop).toBeGreaterThan(3);
  }, 60_000);
});

test('the preview and the result both have each layer’s own colour', async () => {
  const app = await open([icon('house', {}, [glyph(), glyph({ x: 2, fill: '#ff0000' })])], ['house']);
  const colours = app.session.state.answer.items.slice(0, 2).map(({ paint }) => paint.fills[0].color);
  expect(colours).toEqual(['#111111', '#ff0000']);
  await app.apply();
  const [result] = app.host.node('Weight=Bold').children;
  expect(result.children.map(({ fills }) => Math.round(fills[0].color.r))).toEqual([0, 1]);
});

test('the preview computes a few icons however many are selected', async () => {
  const { session } = await open([row({}, grid(60))], ['Sheet']);
  expect(session.state.answer.items.filter(({ unseen }) => !unseen)).toHaveLength(9);
  expect(session.state.answer.items).toHaveLength(15);
});

test('300 components cost calls in proportion', async () => {
  const [few, many] = [(await trafficOfFamily(30)).traffic, (await trafficOfFamily(300)).traffic];
  expect(many.calls).toBeLessThan(10.5 * few.calls);
  expect(many.handles).toBeLessThan(10.5 * few.handles);
}, 120_000);
