// What a job that replaces artwork leaves: something that works as the original did.
import { describe, expect, test } from '@jest/globals';
import * as make from '../../playground/figma/index.js';
import { TOOLS } from '../../tools/index.js';
import { areaOf } from '../support/flatten.js';
import { boundsOf, card, wire } from './live/wired.js';

const { boolean, component, componentSet, frame, group, instance, vector } = make;
const SCALE = { horizontal: 'SCALE', vertical: 'SCALE' };
const SHADOW = {
  type: 'DROP_SHADOW',
  color: { r: 0, g: 0, b: 0, a: 0.25 },
  offset: { x: 0, y: 4 },
  radius: 4,
  visible: true,
  blendMode: 'NORMAL',
};
const EXPORT = { format: 'SVG', suffix: '' };
const near = (values) => values.map((value) => expect.closeTo(value, 1));
const glyph = (props = {}) =>
  vector('M 4 4 L 20 4 L 20 20 L 4 20 Z', { name: 'Vector', fill: '#111111', constraints: SCALE, ...props });
const icon = (children = [glyph()], props = {}) =>
  component({ name: 'house', width: 24, height: 24, fill: '#ffffff', clipsContent: true, ...props }, children);
const shown = (node) => node.children.filter(({ visible }) => visible);
const state = (node) => node.children.map(({ name, visible }) => [name, visible]);

async function doing(command, layers) {
  const app = await wire(layers, {}, TOOLS);
  await app.launch({ command });
  return app;
}

describe('in a container', () => {
  test.each([
    ['lighter', [102, 10, 28, 28]],
    ['bolder', [98, 6, 36, 36]],
  ])('%s on a component changes every instance, at any size', async (command, [x, y, ...size]) => {
    const large = instance({ name: 'Large', main: 'house', x: 92, width: 48, height: 48 });
    const app = await doing(command, [icon(), large]);
    await app.make('house', { amount: 1 });
    const house = app.host.node('house');
    expect([house.visible, app.host.figma.currentPage.children.length, app.host.undoSteps]).toEqual([true, 2, 1]);
    expect(state(house)).toEqual([
      ['Vector', false],
      ['Vector', true],
    ]);
    expect(shown(app.host.node('Large')).map(boundsOf)).toEqual([near([x, y, ...size])]);
  });

  test('so does its quick action', async () => {
    const app = await doing('offset', [icon()]);
    await app.select('house');
    await app.launch({ command: 'offset/lighter', parameters: { text: '1' } });
    expect(shown(app.host.node('house')).map(boundsOf)).toEqual([near([5, 5, 14, 14])]);
  });

  test.each(['weight', 'round-corners', 'clean-up', 'taper', 'close-gaps'])('%s never hides it', async (command) => {
    const line = vector('M 4 4 L 20 4 L 20 20 L 4 20 L 4 4.1', {
      name: 'Line',
      stroke: '#111111',
      strokeWeight: 2,
      constraints: SCALE,
    });
    const app = await doing(command, [icon([line])]);
    const result = await app.make('house');
    expect([app.host.node('house').visible, result.parent.name, result.constraints]).toEqual([true, 'house', SCALE]);
    expect(state(result.parent)).toEqual([
      ['Line', false],
      ['Line', true],
    ]);
  });

  test('each variant of a set gets its own result', async () => {
    const variants = ['Size=S', 'Size=L'].map((name, i) => icon([glyph()], { name, x: 40 * i }));
    const app = await doing('lighter', [componentSet({ name: 'Set' }, variants)]);
    await app.make('Set', { amount: 1 });
    expect(app.host.node('Set').children.map((variant) => shown(variant).map(boundsOf))).toEqual([
      [near([5, 5, 14, 14])],
      [near([45, 5, 14, 14])],
    ]);
  });

  test('plain neighbours become one result, which follows each of them and can be updated with others', async () => {
    const halves = [0, 8].map((x) =>
      vector('M 4 4 L 12 4 L 12 20 L 4 20 Z', { name: `Half ${x}`, x, fill: '#111111' }),
    );
    const unpainted = card({ name: 'Bounds', x: 0, y: 0, width: 24, height: 24, fill: null });
    const app = await doing('lighter', [icon([unpainted, ...halves]), icon(halves, { name: 'other', x: 50 })]);
    await app.select('house', 'other');
    await app.apply({ amount: 1 });
    await app.apply({ amount: 2 });
    const house = app.host.node('house');
    expect(shown(house).map(boundsOf)).toEqual([[0, 0, 24, 24], near([6, 6, 12, 12])]);
    await app.edit(() => (house.children[1].x += 2));
    expect(boundsOf(shown(house)[1])).toEqual(near([8, 6, 10, 12]));
  });

  test.each([frame, group])('a layer in it keeps its own shadow, and a mask stays', async (holder) => {
    const parts = [
      card({ name: 'Mask', isMask: true }),
      card({ name: 'Plain' }),
      card({ name: 'Raised', effects: [SHADOW] }),
    ];
    const app = await doing('lighter', [holder({ name: 'Holder' }, parts)]);
    await app.make('Holder', { amount: 1 });
    expect(shown(app.host.node('Holder')).map(({ name, type, effects }) => [name, type, effects.length])).toEqual([
      ['Mask', 'RECTANGLE', 0],
      ['Plain', 'VECTOR', 0],
      ['Raised', 'VECTOR', 1],
    ]);
  });

  test('a job that adds goes beside it, and moves inside once it hides the original', async () => {
    const app = await doing('offset', [icon([glyph()], { fill: null })]);
    const result = await app.make('house', { distance: 1 });
    expect([result.name, result.parent.type]).toEqual(['house offset +1', 'PAGE']);
    await app.apply({ hideOriginal: true });
    expect([result.name, result.parent.name, result.parent.visible]).toEqual(['Vector', 'house', true]);
    expect([shown(result.parent).map(boundsOf), result.constraints]).toEqual([[near([3, 3, 18, 18])], SCALE]);
  });

  test('an instance is left alone, and its main component is one click away', async () => {
    const app = await doing('lighter', [icon(), instance({ name: 'Copy', main: 'house', x: 50 })]);
    await app.make('Copy');
    const { answer, layers } = app.session.state;
    expect([answer.notice.text, app.host.undoSteps]).toEqual([expect.stringMatching(/main component is the place/), 0]);
    app.session.goToMain(layers[0].instanceId);
    await app.settle();
    expect((await app.apply()).parent.name).toBe('house');
  });
});

describe('a result that stands in', () => {
  const traits = {
    constraints: { horizontal: 'STRETCH', vertical: 'SCALE' },
    effects: [SHADOW],
    blendMode: 'MULTIPLY',
    exportSettings: [EXPORT],
  };

  test.each(['bolder', 'lighter'])(
    '%s takes the name, place, constraints, effects, blending and exports',
    async (command) => {
      const app = await doing(command, [
        frame({ name: 'F' }, [card({ name: 'Under' }), card(traits), card({ name: 'Over' })]),
      ]);
      const result = await app.make();
      expect(shown(app.host.node('F')).map(({ name }) => name)).toEqual(['Under', 'S', 'Over']);
      await app.apply({ amount: 3 });
      for (const [key, value] of Object.entries(traits)) expect({ [key]: result[key] }).toMatchObject({ [key]: value });
      expect([result.name, app.session.state.editing.state]).toEqual(['S', 'current']);
    },
  );

  test('for a group in several colours, the group has them and its vectors do not', async () => {
    const parts = [card(), card({ name: 'Dot', x: 20, y: 30, width: 10, height: 10, fill: '#0000ff' })];
    const app = await doing('bolder', [
      group({ name: 'G', effects: [SHADOW], blendMode: 'MULTIPLY', opacity: 0.5 }, parts),
    ]);
    const result = await app.make('G');
    const looks = [result, ...result.children].map(({ effects, blendMode, opacity }) => [
      effects.length,
      blendMode,
      opacity,
    ]);
    expect([result.name, ...looks]).toEqual([
      'G',
      [1, 'MULTIPLY', 0.5],
      [0, 'PASS_THROUGH', 1],
      [0, 'PASS_THROUGH', 1],
    ]);
  });

  const masked = () => [
    group({ name: 'G' }, [card({ isMask: true, maskType: 'VECTOR' }), card({ name: 'Photo', width: 90 })]),
  ];
  const holed = () => [
    boolean('SUBTRACT', { name: 'B' }, [card({ name: 'Plate', x: 0, y: 0, width: 100, height: 100 }), card()]),
  ];
  const areaIn = (node) => Math.abs(node.fillGeometry.reduce((sum, { data }) => sum + areaOf(data), 0));

  test('for a mask still masks', async () => {
    const app = await doing('round-corners', masked());
    await app.make('S', { radius: 5 });
    expect(
      shown(app.host.node('G')).map(({ name, type, isMask, maskType }) => [name, type, isMask && maskType]),
    ).toEqual([
      ['S', 'VECTOR', 'VECTOR'],
      ['Photo', 'RECTANGLE', false],
    ]);
  });

  test('for a hole in a boolean is still a hole', async () => {
    const app = await doing('lighter', holed());
    await app.make('S', { amount: 5 });
    expect(areaIn(app.host.node('B'))).toBeCloseTo(10_000 - 30 * 20, 0);
  });

  test.each([
    ['its button', (app) => app.session.showOriginal()],
    ['an update', (app) => app.apply({ hideOriginal: false })],
  ])('steps aside when the original is shown by %s', async (_, show) => {
    for (const layers of [masked(), holed()]) {
      const app = await doing('lighter', layers);
      const result = await app.make('S', { amount: 5 });
      await show(app);
      await app.settle();
      expect([result.name, result.isMask, result.parent.type, boundsOf(result)]).toEqual([
        expect.stringMatching(/^S .*5/),
        false,
        'PAGE',
        near([15, 25, 30, 20]),
      ]);
      expect([app.host.node('S').visible, app.session.state.editing.state]).toEqual([true, 'current']);
    }
  });

  test.each([
    ['a mask', [group({}, [card({ isMask: true }), card({ name: 'T' })])], /is a mask/],
    ['operands', [boolean('SUBTRACT', {}, [card({ width: 90 }), card({ name: 'T' })])], /in a boolean/],
    ['different effects', [card({ effects: [SHADOW] }), card({ name: 'T' })], /effects/],
  ])('one layer for several is refused where they are %s', async (_, layers, line) => {
    const app = await doing('offset', layers);
    await app.select('S', 'T');
    await app.apply({ layers: 'united', hideOriginal: true });
    expect([app.session.state.failure.text, app.host.nodes.writes]).toEqual([expect.stringMatching(line), []]);
  });

  test('a write that fails at any point leaves all as it was', async () => {
    const layers = () => [icon([glyph({ effects: [SHADOW], isMask: false }), glyph({ name: 'Other' })])];
    const probe = await doing('lighter', layers());
    await probe.make('house');
    for (let write = 1; write < probe.host.nodes.writes.length; write += 5) {
      const app = await doing('lighter', layers());
      await app.select('house');
      app.host.failWrite(write);
      await app.apply();
      if (app.session.state.failure)
        expect(state(app.host.node('house'))).toEqual([
          ['Vector', true],
          ['Other', true],
        ]);
      else expect(shown(app.host.node('house'))).toHaveLength(2);
    }
  });
});

describe('scaling', () => {
  test.each([true, false])('a source with its result is no hand edit, with the panel open: %s', async (isOpen) => {
    const app = await doing('lighter', [icon()]);
    const result = await app.make('house', { amount: 1 });
    if (!isOpen) app.host.run.close();
    await app.edit(() => app.host.node('house').resize(48, 72));
    if (!isOpen) await app.launch({ command: 'update-result' });
    expect(boundsOf(result)).toEqual(near([9, 13, 30, 46]));
  });

  test.each([
    ['the result alone', (result) => result.resize(10, 10)],
    [
      'both, after moving a point',
      (result) => {
        result.vectorPaths = [{ windingRule: 'NONZERO', data: 'M 0 0 L 14 0 L 14 14 L 1 14 Z' }];
        result.parent.resize(48, 48);
      },
    ],
  ])('%s is one', async (_, edit) => {
    const app = await doing('lighter', [icon()]);
    const result = await app.make('house', { amount: 1 });
    await app.edit(() => edit(result));
    expect(app.session.state.editing.state).toBe('edited');
  });
});
