// Offsets of layers that Figma treats in ways of its own, through the real tools.
import { describe, expect, test } from '@jest/globals';
import { frame, line, rectangle, solid, vector } from '../../playground/figma/index.js';
import { TOOLS } from '../../tools/index.js';
import { boundsOf, card, wire } from '../ui/live/wired.js';

const holder = (type, props, children) => ({ ...frame({ fills: [], ...props }, children), type });
const lineage = (node) => (node.type === 'PAGE' ? [] : [node.name, ...lineage(node.parent)]);

async function offsetOf(layers, name = 'S', settings = {}, options = {}) {
  const app = await wire(layers, {}, TOOLS, options);
  const result = await app.make(name, { distance: 5, ...settings });
  expect(app.session.state.failure).toBeNull();
  return { app, result };
}

describe('a mask', () => {
  const layers = (clipsContent) => [
    frame({ name: 'F', width: 300, height: 100, fills: [] }, [
      rectangle({ name: 'Mask', width: 20, height: 20, isMask: true }),
      rectangle({ name: 'Masked', width: 50, height: 50 }),
      frame({ name: 'Frame', x: 100, width: 30, height: 30, fill: '#00ff00', clipsContent }),
      rectangle({ name: 'S', x: 200, width: 40, height: 40 }),
    ]),
  ];

  test('stops at a frame that clips, and at no other', async () => {
    expect(boundsOf((await offsetOf(layers(true), 'F')).result)).toEqual([-5, -5, 250, 50]);
    expect(boundsOf((await offsetOf(layers(false), 'F')).result)).toEqual([-5, -5, 30, 30]);
  });

  test('does not move a result that lies beyond such a frame', async () => {
    const { result } = await offsetOf(layers(true));
    expect(result.parent.children.indexOf(result)).toBe(3);
  });
});

describe('a variable', () => {
  const [light, dark] = [solid('#ffffff').color, solid('#000000').color];
  async function inDarkFrame(remote) {
    const fills = [{ ...solid('#ffffff'), boundVariables: { color: { type: 'VARIABLE_ALIAS', id: 'surface' } } }];
    const app = await wire([frame({ name: 'S', fills, explicitVariableModes: { theme: 'dark' } })], {}, TOOLS);
    app.host.scene.variables.set('surface', { collectionId: 'theme', colours: { light, dark }, remote });
    return (await app.make('S', { style: 'source' })).fills[0];
  }

  test('keeps the mode of its source, and stays bound', async () => {
    expect(await inDarkFrame(false)).toMatchObject({ color: dark, boundVariables: { color: { id: 'surface' } } });
  });

  test('whose collection is out of reach gives its plain colour', async () => {
    const paint = await inDarkFrame(true);
    expect([paint.color, paint.boundVariables]).toEqual([dark, undefined]);
  });
});

test.each(['NONE', 'ROUND', 'SQUARE'])('a line with the cap %s is as long as its layer', async (strokeCap) => {
  const { result } = await offsetOf([line({ name: 'S', width: 100, stroke: '#000000', strokeWeight: 10, strokeCap })]);
  expect(boundsOf(result)).toEqual([-5, -15, 110, 20]);
});

test('a vector whose fill geometry holds nan is read from its network', async () => {
  const fillGeometry = [{ windingRule: 'NONZERO', data: 'M 0 0 L nan 0 L 40 30 Z' }];
  const { result } = await offsetOf([
    vector('M 0 0 L 40 0 L 40 30 L 0 30 Z', { name: 'S', fill: '#ff0000', fillGeometry }),
  ]);
  expect(boundsOf(result)).toEqual([-5, -5, 50, 40]);
});

test.each([
  [{ repeatType: 'LINEAR', axis: 'HORIZONTAL', unitType: 'PIXELS', offset: 50, count: 3 }, [5, 15, 150, 40]],
  [{ repeatType: 'LINEAR', axis: 'VERTICAL', unitType: 'RELATIVE', offset: 2, count: 2 }, [5, 15, 50, 100]],
  [{ repeatType: 'RADIAL', unitType: 'PIXELS', offset: 200, count: 4 }, [-90, 15, 240, 240]],
])('a transform group is offset with its repeats: %j', async (modifier, bounds) => {
  const transformModifiers = [{ type: 'REPEAT', ...modifier }];
  const { result } = await offsetOf(
    [{ type: 'TRANSFORM_GROUP', name: 'G', transformModifiers, children: [card()] }],
    'G',
  );
  expect(boundsOf(result)).toEqual(bounds);
});

test('a result goes into the slot of its source, and stays live there', async () => {
  const { app, result } = await offsetOf([
    holder('INSTANCE', { name: 'Card' }, [holder('SLOT', { name: 'Slot' }, [card()])]),
  ]);
  expect(lineage(result).slice(1)).toEqual(['Slot', 'Card']);
  await app.edit(() => (app.host.node('S').x = 30));
  expect([boundsOf(result), app.session.state.editing?.state]).toEqual([[25, 15, 50, 40], 'current']);
});

test.each([
  { complexStrokeProperties: { type: 'BRUSH', brushType: 'STRETCH', brushName: 'HEIST', direction: 'FORWARD' } },
  { complexStrokeProperties: { type: 'DYNAMIC', frequency: 1, wiggle: 2, smoothen: 0.5 } },
  { variableWidthStrokeProperties: { widthProfile: 'TAPER' } },
])('a line result keeps its stroke, through an update too: %j', async (pen) => {
  const app = await wire(
    [vector('M 0 0 L 30 20 L 60 0 L 90 20', { name: 'S', stroke: '#000000', strokeWeight: 4, ...pen })],
    {},
    TOOLS,
  );
  await app.launch({ command: 'smooth' });
  const result = await app.make();
  const [key] = Object.keys(pen);
  expect([app.session.state.editing.tool.id, result[key]]).toEqual(['clean-up', pen[key]]);
  await app.edit(() => app.host.node('S').resize(90, 80));
  expect([result.height > 30, result[key]]).toEqual([true, pen[key]]);
});

describe('in Figma Slides', () => {
  const deck = () => [
    {
      type: 'SLIDE_GRID',
      name: 'Deck',
      children: [
        {
          type: 'SLIDE_ROW',
          name: 'Row',
          children: [holder('SLIDE', { name: 'Slide', x: 500, width: 400, height: 200, fill: '#ffffff' }, [card()])],
        },
      ],
    },
  ];
  const slides = { editorType: 'slides' };

  test('a result lies inside the slide', async () => {
    const { result } = await offsetOf(deck(), 'S', {}, slides);
    expect([result.parent.name, boundsOf(result)]).toEqual(['Slide', [505, 15, 50, 40]]);
  });

  test('a result with no source lies in the middle of the slide', async () => {
    const app = await wire(deck(), {}, TOOLS, slides);
    await app.launch({ command: 'plot' });
    const result = await app.apply();
    const [x, y, width, height] = boundsOf(result);
    expect([result.parent.name, Math.round(x + width / 2), Math.round(y + height / 2)]).toEqual(['Slide', 700, 100]);
  });
});
