import { expect, test } from '@jest/globals';
import { readPath, tightBounds } from '../../playground/figma/geometry/path.js';
import {
  boolean,
  ellipse,
  frame,
  group,
  Host,
  instance,
  line,
  pageBounds,
  rectangle,
  vector,
} from '../../playground/figma/index.js';

const square = (name: string, x: number, y: number, side = 10) => rectangle({ name, x, y, width: side, height: side });
const draw = (host: Host, data: string) => {
  const node = host.figma.createVector();
  node.vectorPaths = [{ windingRule: 'NONZERO', data }];
  return node;
};
const near = (values: object) => Object.fromEntries(Object.entries(values).map(([k, v]) => [k, expect.closeTo(v, 3)]));

test.each([
  'M 0 0 H 10',
  'M 0 0 A 5 5 0 0 1 10 0',
  'M 0 0 l 10 0',
  'M 0,0 L 10,0',
  'M0 0L10 0',
  'M 0 0  L 10 0',
  'M 0 0 L 10 0 20 5',
  'M 0 0 L NaN 0',
  'M 0 0 L 1e99 0',
  'M 0 0 L 10',
  'L 10 0',
])('refuses the path "%s"', (data) => {
  expect(() => draw(new Host(), data)).toThrow('Failed to convert path');
});

test('rebases a path to its tight bounds, not to its handles', () => {
  const node = draw(new Host(), 'M 10 20 C 10 -20 50 -20 50 20 Z');
  expect([node.x, node.y, node.width, node.height]).toEqual([10, -10, 40, 30]);
  expect(node.vectorPaths[0].data).toBe('M 0 30 C 0 -10 40 -10 40 30 L 0 30 Z');
  node.x = 0;
  expect(pageBounds(node).x).toBe(0);
});

test('a new vector is on the page, with a black stroke and no fill', () => {
  const node = new Host().figma.createVector();
  expect([node.parent.type, node.strokeWeight, node.fills]).toEqual(['PAGE', 1, []]);
  expect(node.strokes[0].color).toEqual({ r: 0, g: 0, b: 0 });
});

test('keeps float32, and gives fillGeometry six digits', () => {
  const node = draw(new Host(), 'M 0 0 L 123.456789 0 L 0 1 Z');
  expect(node.vectorPaths[0].data).toContain('123.456787109375');
  expect(node.fillGeometry[0].data).toBe('M0 0L123.457 0L0 1L0 0Z');
  node.x = 100000.003;
  expect(node.x).toBe(100000);
});

test('corner radii are in fillGeometry but not in vectorPaths', () => {
  const host = new Host({ layers: [vector('M 0 0 L 40 0 L 40 40 L 0 40 Z', { name: 'v', cornerRadius: 10 })] });
  expect(host.node('v').vectorPaths[0].data).not.toContain('C');
  expect(host.node('v').fillGeometry[0].data).toContain('M10 0L30 0C35.5228 0 40 4.47715 40 10');
});

test('strokes are centred, doubled when aligned, and above a line', () => {
  const stroked = { stroke: '#000000', strokeWeight: 4 };
  const layers = [ellipse({ name: 'e', ...stroked, strokeAlign: 'INSIDE' }), line({ name: 'l', ...stroked })];
  const host = new Host({ layers });
  const bounds = (name: string) => tightBounds(readPath(host.node(name).strokeGeometry[0].data));
  expect(bounds('e')).toEqual(near({ x: -4, y: -4, width: 108, height: 108 }));
  expect(bounds('l')).toEqual({ x: 0, y: -4, width: 100, height: 4 });
  expect(host.node('l').fillGeometry).toEqual([]);
});

test('transforms skip groups, whose bounds follow their children', () => {
  const inner = group({ name: 'g' }, [square('a', 10, 20), square('b', 40, 20)]);
  const host = new Host({ layers: [frame({ x: 100, y: 100, rotation: 90 }, [inner])] });
  const [g, a] = [host.node('g'), host.node('a')];
  expect([g.x, g.y, g.width, a.x]).toEqual([10, 20, 40, 10]);
  expect(pageBounds(a)).toEqual(near({ x: 120, y: 80, width: 10, height: 10 }));
  a.x = 0;
  expect([g.x, g.width]).toEqual([0, 50]);
  g.y = 0;
  expect(a.y).toBe(0);
  expect('fillGeometry' in g).toBe(false);
  expect(
    () =>
      (a.relativeTransform = [
        [2, 0, 0],
        [0, 2, 0],
      ]),
  ).toThrow('cannot scale');
  a.remove();
  host.node('b').remove();
  expect(g.removed).toBe(true);
});

test('inserting in a boolean changes it', () => {
  const host = new Host({ layers: [boolean('SUBTRACT', { name: 'b' }, [square('a', 0, 0, 20)])] });
  host.node('b').appendChild(draw(host, 'M -5 -5 L 5 -5 L 5 25 L -5 25 Z'));
  expect(pageBounds(host.node('b'))).toEqual(near({ x: 5, y: 0, width: 15, height: 20 }));
});

test('auto layout moves a new child and its siblings until the child is absolute', () => {
  const row = frame({ name: 'row', layoutMode: 'HORIZONTAL', itemSpacing: 5, paddingLeft: 2 }, [square('a', 0, 0)]);
  const host = new Host({ layers: [row] });
  const node = draw(host, 'M 50 50 L 70 50 L 70 60 Z');
  expect(() => (node.layoutPositioning = 'ABSOLUTE')).toThrow('layoutMode');
  host.node('row').insertChild(0, node);
  node.x = 50;
  expect([node.x, host.node('a').x]).toEqual([2, 27]);
  node.layoutPositioning = 'ABSOLUTE';
  node.x = 50;
  expect([node.x, host.node('a').x]).toEqual([50, 2]);
});

test('instances refuse insertion, removal and moves at any depth', () => {
  const host = new Host({ layers: [instance({ name: 'i' }, [frame({ name: 'f' }, [square('a', 0, 0)])])] });
  for (const name of ['i', 'f']) {
    expect(() => host.node(name).appendChild(host.figma.createVector())).toThrow('instance');
  }
  expect(() => host.node('a').remove()).toThrow('not allowed');
  expect(() => (host.node('a').x = 1)).toThrow('instance');
});

test('grouping keeps layers in place, and a clone keeps plugin data', () => {
  const host = new Host({ layers: [frame({ name: 'f', x: 30, rotation: 90 }), square('a', 5, 6)] });
  const a = host.node('a');
  const made = host.figma.group([a], host.node('f'));
  expect([a.parent.id, made.parent.name]).toEqual([made.id, 'f']);
  expect(pageBounds(a)).toEqual(near({ x: 5, y: 6, width: 10, height: 10 }));
  a.setPluginData('k', 'v');
  expect(a.clone().getPluginData('k')).toBe('v');
});

test('a branching network gives a path for each branch, and can have mixed caps', async () => {
  const { figma } = new Host();
  const node = figma.createVector();
  const vertices = [
    { x: 5, y: 5 },
    { x: 0, y: 0, strokeCap: 'ROUND' },
    { x: 10, y: 0 },
    { x: 5, y: 9 },
  ];
  const network = { vertices, segments: [1, 2, 3].map((end) => ({ start: 0, end })) };
  expect(() => (node.vectorNetwork = network)).toThrow('setVectorNetworkAsync');
  await node.setVectorNetworkAsync(network);
  expect(node.vectorPaths).toEqual([{ windingRule: 'NONE', data: 'M 5 5 L 0 0 M 5 5 L 10 0 M 5 5 L 5 9' }]);
  expect(node.strokeCap).toBe(figma.mixed);
  node.strokeCap = 'SQUARE';
  expect(node.strokeCap).toBe('SQUARE');
  await expect(node.setVectorNetworkAsync({ vertices, segments: [{ start: 0, end: 9 }] })).rejects.toThrow('vertex');
});
