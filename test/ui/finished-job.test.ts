// What the jobs leave on the canvas, with the real tools and the real main thread.
import { describe, expect, test } from '@jest/globals';
import { differenceEuclidean, oklab, oklch } from 'culori';
import { encode } from 'fast-png';
import { ellipse, frame, group, picture, rectangle, solid, vector } from '../../playground/figma/index.js';
import { TOOLS } from '../../tools/index.js';
import { areaOf } from '../support/flatten.js';
import { boundsOf, card, wire } from './live/wired.js';

const open = (layers = [card()], storage = {}) => wire(layers, storage, TOOLS);
const doing = async (command, layers?) => {
  const app = await open(layers);
  await app.launch({ command });
  return app;
};
const hex = ([{ color }]) =>
  `#${[color.r, color.g, color.b].map((value) => (256 + Math.round(255 * value)).toString(16).slice(1)).join('')}`;
const names = ({ host }) => host.figma.currentPage.findAll().map(({ name }) => name);
const near = (values, digits = 1) => values.map((value) => expect.closeTo(value, digits));
const HOOP = ellipse({
  name: 'S',
  width: 50,
  height: 50,
  fill: null,
  stroke: '#8800cc',
  strokeWeight: 4,
  strokeAlign: 'CENTER',
});

describe('strokes', () => {
  test('count as they are painted', async () => {
    const result = await (await open([HOOP])).make('S', { distance: 3 });
    expect(boundsOf(result)).toEqual(near([-5, -5, 60, 60]));
    expect(result.vectorPaths[0].data.split('M')).toHaveLength(3);
  });

  test('from the path, a stroke-only circle gives a stroke-only circle', async () => {
    const result = await (await open([HOOP])).make('S', { distance: 3, includeStrokes: false });
    expect(boundsOf(result)).toEqual(near([-3, -3, 56, 56]));
    expect([result.fills, hex(result.strokes), result.strokeWeight]).toEqual([[], '#8800cc', 4]);
  });

  test('from the path, a fill with a stroke keeps both', async () => {
    const app = await open([card({ stroke: '#0000ff', strokeWeight: 2 })]);
    const result = await app.make('S', { distance: 6, includeStrokes: false });
    expect([hex(result.fills), hex(result.strokes), result.strokeAlign]).toEqual(['#ff0000', '#0000ff', 'INSIDE']);
  });
});

describe('style', () => {
  const apart = (a, b) => Math.abs(oklab(a).l - oklab(b).l);

  test.each(
    ['#ff0000', '#ffc53d', '#ffffff', '#000000', '#0d99ff'].flatMap((fill) =>
      ['#ffffff', '#111111', '#ffc53d'].map((ground) => [fill, ground]),
    ),
  )('by default a result shows against %s art on %s', async (fill, ground) => {
    const app = await open([frame({ fill: ground }, [card({ fill })])]);
    const [grown, shrunk] = [
      hex((await app.make('S', { distance: 4 })).fills),
      hex((await app.make('S', { distance: -4 })).fills),
    ];
    expect(Math.min(apart(grown, fill), apart(shrunk, fill))).toBeGreaterThan(0.245);
    expect(differenceEuclidean('oklab')(grown, ground)).toBeGreaterThan(0.08);
  });

  test.each(['offset', 'bisector', 'centreline', 'enclose', 'smooth-curve'])(
    '%s takes a line’s colour and weight',
    async (command) => {
      const app = await open();
      await app.launch({ command });
      const result = await app.make('S', { style: 'line', color: '#123456', weight: 3 });
      expect([result.fills, hex(result.strokes), result.strokeWeight]).toEqual([[], '#123456', 3]);
    },
  );

  test('the colour that shows most leads, however large a layer that it hides', async () => {
    const logo = group({ name: 'Logo' }, [card({ width: 42, fill: '#0000cc' }), card({ name: 'T', fill: '#cc0000' })]);
    const { h } = oklch(hex((await (await doing('blob', [logo])).make('Logo')).fills));
    expect(Math.abs(h - oklch('#cc0000').h)).toBeLessThan(10);
  });

  test('a style set by hand stays through an update, until another is chosen in the panel', async () => {
    const app = await open();
    const result = await app.make();
    await app.edit(() => (result.fills = [solid('#00ff00')]));
    await app.apply({ distance: 9 });
    expect(hex(result.fills)).toBe('#00ff00');
    await app.apply({ color: '#0000ff' });
    expect(hex(result.fills)).toBe('#0000ff');
  });

  test('a result remembers what was chosen for it, and the next selection gets its own', async () => {
    const app = await open([card({ width: 200, height: 200 }), card({ name: 'Icon', x: 400, width: 20, height: 20 })]);
    const result = await app.make();
    expect(JSON.parse(result.getPluginData('live')).settings.values).toMatchObject({
      distance: 8,
      style: 'fill',
      color: hex(result.fills),
    });
    await app.apply({ join: 'miter' });
    expect((await app.make('Icon')).name).toBe('Icon offset +0.8');
  });

  test('Lighter keeps each colour of a two-tone icon', async () => {
    const icon = group({ name: 'Icon' }, [
      card(),
      card({ name: 'Dot', x: 20, y: 30, width: 10, height: 10, fill: '#0000ff' }),
    ]);
    const result = await (await doing('lighter', [icon])).make('Icon', { amount: 1 });
    expect(result.children.map((child) => [hex(child.fills), ...boundsOf(child)])).toEqual([
      ['#ff0000', 11, 21, 38, 28],
      ['#0000ff', 20, 30, 10, 10],
    ]);
  });
});

describe('hiding the original', () => {
  test('is one undo step with the result, which stays live', async () => {
    const app = await open();
    const result = await app.make('S', { distance: -2, hideOriginal: true });
    const source = app.host.node('S');
    expect([source.visible, hex(result.fills), app.host.undoSteps]).toEqual([false, '#ff0000', 1]);
    await app.edit(() => (source.x += 100));
    expect([source.visible, boundsOf(result)]).toEqual([false, [112, 22, 36, 26]]);
    for (let step = 0; step < 3; step++) app.host.undo();
    expect([source.visible, result.removed]).toEqual([true, true]);
  });

  test.each([
    ['its button', (app) => app.session.showOriginal()],
    ['an update', (app) => app.apply({ hideOriginal: false })],
  ])('is taken back by %s', async (_, show) => {
    const app = await open();
    await app.make('S', { hideOriginal: true });
    expect(app.session.state.editing.hiding).toBe(true);
    await show(app);
    await app.settle();
    expect(app.host.node('S').visible).toBe(true);
    expect(app.session.state).toMatchObject({
      settings: { hideOriginal: false },
      editing: { state: 'current', hiding: false },
    });
  });

  test('in auto layout moves no sibling', async () => {
    const app = await open([
      frame({ layoutMode: 'HORIZONTAL', width: 200 }, [card({ opacity: 0.5 }), card({ name: 'Next' })]),
    ]);
    const result = await app.make('S', { distance: -2, hideOriginal: true });
    expect([app.host.node('S').opacity, result.opacity, app.host.node('Next').x]).toEqual([0, 0.5, 40]);
    await app.apply({ hideOriginal: false });
    expect(app.host.node('S').opacity).toBe(0.5);
  });

  test('is taken back if a write fails', async () => {
    const probe = await open();
    await probe.make('S', { hideOriginal: true });
    const app = await open();
    await app.select('S');
    app.host.failWrite(probe.host.nodes.writes.length);
    await app.apply({ hideOriginal: true });
    expect([app.host.node('S').visible, names(app)]).toEqual([true, ['S']]);
  });
});

describe('what removes things', () => {
  test('says so if the first release saved it, and is off in a quick action', async () => {
    const app = await open([HOOP], {
      'settings/offset': { version: 1, settings: { version: 1, values: { fillHoles: true, includeStrokes: true } } },
    });
    await app.select('S');
    expect(app.session.state.answer.notice.text).toMatch(/Fill holes” is on/);
    await app.launch({ command: 'offset', parameters: { text: '2' } });
    expect(app.host.node('S offset +2').vectorPaths[0].data.split('M')).toHaveLength(3);
  });
});

describe('quick actions', () => {
  test.each(['sticker', 'bolder', 'lighter', 'inline', 'rings', 'cut-line'])('%s needs no text', async (id) => {
    const app = await open();
    await app.select('S');
    await app.launch({ command: `offset/${id}` });
    expect([app.said(), app.host.run.closed, app.host.undoSteps]).toEqual([
      expect.stringMatching(/^(Added “S |Replaced “S”)/),
      true,
      1,
    ]);
  });

  test('a typed distance goes the command’s way', async () => {
    const app = await open();
    await app.select('S');
    await app.launch({ command: 'offset/lighter', parameters: { text: '2' } });
    expect([app.said(), app.host.node('S').visible]).toEqual(['Replaced “S”, and kept the original hidden.', false]);
  });

  test('a sticker can have its cut line as a second layer', async () => {
    const app = await doing('sticker', [card(), card({ name: 'T', x: 200 })]);
    await app.select('S', 'T');
    const [border, cut] = (await app.apply({ distance: 5, cutLine: true })).children;
    expect([hex(border.fills), boundsOf(border), boundsOf(cut)]).toEqual([
      '#ffffff',
      near([5, 15, 240, 40]),
      boundsOf(border),
    ]);
    expect([cut.name, cut.fills, hex(cut.strokes)]).toEqual(['Cut line', [], '#ec008c']);
  });
});

describe('pictures', () => {
  /** A red disc in the middle of 200 × 100 pixels. */
  function disc(radius, ground = [0, 0, 0, 0]) {
    const data = new Uint8Array(4 * 200 * 100);
    for (let i = 0; i < 200 * 100; i++) {
      const cover = Math.min(1, Math.max(0, radius + 0.5 - Math.hypot((i % 200) - 99.5, Math.floor(i / 200) - 49.5)));
      data.set(
        [255, 0, 0, 255].map((value, c) => Math.round(cover * value + (1 - cover) * ground[c])),
        4 * i,
      );
    }
    return Buffer.from(encode({ width: 200, height: 100, data })).toString('base64');
  }
  const photo = (png, props = {}) => picture(png, { name: 'S', width: 100, height: 100, ...props });
  const crop = {
    scaleMode: 'CROP',
    imageTransform: [
      [0.5, 0, 0.5],
      [0, 1, 0],
    ],
  };

  test.each([
    ['filling its layer', {}, [18, 18, 64, 64]],
    ['fitted', { paint: { scaleMode: 'FIT' } }, [33, 33, 34, 34]],
    ['cropped', { paint: crop }, [-2, 18, 34, 64]],
    ['cropped and turned', { paint: crop, rotation: 90 }, [18, -32, 64, 34]],
    ['faint', { opacity: 0.3 }, [18, 18, 64, 64]],
    ['with a shadow', { effects: [{ type: 'DROP_SHADOW', visible: true }] }, [18, 18, 64, 64]],
    ['hidden', { visible: false }, [18, 18, 64, 64]],
  ])('one is outlined by its alpha when it is %s', async (_, props, bounds) => {
    const app = await open([photo(disc(30), props)]);
    const result = await app.make('S', { distance: 2 });
    boundsOf(result).forEach((value, i) => expect(Math.abs(value - bounds[i])).toBeLessThan(0.4));
    expect(names(app)).toEqual(['S offset +2', 'S']);
  });

  test('one with no alpha counts by its exact box, and its plain background can be dropped', async () => {
    const app = await open([photo(disc(30, [250, 250, 250, 255]))]);
    const result = await app.make('S', { distance: 2, join: 'miter' });
    expect([boundsOf(result), result.vectorNetwork.vertices.length]).toEqual([[-2, -2, 104, 104], 4]);
    expect(app.session.state.answer.data).toEqual({ hasBackground: true });
    await app.apply({ picture: 'subject', join: 'round' });
    expect(boundsOf(result)).toEqual(near([18, 18, 64, 64], 0));
    // On top of the background, as a band round the subject.
    expect(names(app)).toEqual(['S', 'S offset +2']);
    expect(areaOf(result.vectorPaths[0].data) / (Math.PI * (32 ** 2 - 30 ** 2))).toBeCloseTo(1, 1);
  });

  test('the result follows another picture, and is out of date if that came while the panel was closed', async () => {
    const [small, large] = [photo(disc(20)), photo(disc(40), { name: 'Other', x: 500 })];
    const app = await open([small, large]);
    const result = await app.make('S', { distance: 2 });
    await app.edit(() => (app.host.node('S').fills = large.fills));
    expect(boundsOf(result)).toEqual(near([8, 8, 84, 84], 0));
    app.host.run.close();
    app.host.edit(() => (app.host.node('S').fills = small.fills));
    await app.launch();
    expect(app.session.state.editing.state).toBe('stale');
  });

  test('one that Figma will not export counts by its box, with a warning', async () => {
    const app = await open([photo('bm90IGEgcGljdHVyZQ==')]);
    await app.select('S');
    expect(app.session.state.answer.notice).toMatchObject({
      tone: 'warning',
      text: expect.stringMatching(/counts by its box: Figma would not/),
    });
  });
});

describe('the preview on the canvas', () => {
  async function previewing(layers?) {
    const app = await open(layers);
    await app.select('S');
    app.session.prefer({ onCanvas: true });
    app.session.change({ distance: 5 });
    await app.settle();
    return app;
  }

  test('is locked, follows the settings, and leaves nothing after Apply and its undo', async () => {
    const app = await previewing();
    app.session.change({ distance: 7 });
    await app.settle();
    const [preview] = app.host.figma.currentPage.children;
    expect([names(app), preview.locked, boundsOf(preview)]).toEqual([
      ['Preview of S offset +7', 'S'],
      true,
      [3, 13, 54, 44],
    ]);
    await app.apply();
    expect(names(app)).toEqual(['S offset +7', 'S']);
    app.host.undo();
    expect(names(app)).toEqual(['S']);
  });

  test.each([
    ['the panel closes', (app) => app.host.run.close()],
    ['the tool changes', (app) => app.session.open(TOOLS.find(({ id }) => id === 'intersections'))],
    ['nothing is selected', (app) => app.host.select()],
    ['it is turned off', (app) => app.session.prefer({ onCanvas: false })],
  ])('goes when %s', async (_, action) => {
    const app = await previewing();
    action(app);
    await app.settle();
    expect(names(app)).toEqual(['S']);
  });

  test('is removed at the next start if it was left behind', async () => {
    const app = await open([
      vector('M 0 0 L 9 0 L 0 9 Z', { name: 'Preview of S', locked: true, pluginData: { temporary: '1' } }),
      card(),
    ]);
    expect(names(app)).toEqual(['S']);
  });

  test('does not count as part of a group that another result follows', async () => {
    const app = await open([group({ name: 'G' }, [card(), rectangle({ width: 5, height: 5 })])]);
    const outer = await app.make('G', { distance: 1 });
    const before = boundsOf(outer);
    await app.select('S');
    app.session.prefer({ onCanvas: true });
    app.session.change({ distance: 30 });
    await app.settle();
    expect([names(app).length, boundsOf(outer)]).toEqual([5, before]);
  });
});
