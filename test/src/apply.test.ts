import { expect, test } from '@jest/globals';
import { boolean, component, ellipse, frame, group, instance, layer, line } from '../../playground/figma/index.js';
import { pageBounds, pagePath, rectangle, solid } from '../../playground/figma/index.js';
import { ask, snapshots, start } from './plugin.js';

const TRIANGLE = [-5, -7, 40, -7, 10, 30];
const source = (props = {}) => rectangle({ name: 'S', x: 10, y: 20, width: 40, height: 30, fill: '#ff0000', ...props });
const other = (props = {}) => ellipse({ name: 'Other', width: 20, height: 20, ...props });
const names = (parent) => parent.children.map((child) => child.name);
const everything = (host) =>
  host.figma.currentPage.findAll().map((node) => [node.id, node.parent.id, node.absoluteBoundingBox]);

function request(host, anchor = 'S', fields = {}) {
  const { id } = host.node(anchor);
  const pathData = 'M -5 -7 L 40 -7 L 10 30 Z';
  const origin = { x: 100, y: 200 };
  return {
    name: 'R',
    sourceIds: [id],
    anchorId: id,
    placement: 'behind',
    paint: 'fill',
    form: 'area',
    pathData,
    origin,
    ...fields,
  };
}
const apply = (host, ...layers) => ask(host, { type: 'apply', requestId: 7, layers });

const row = (children, props = {}) =>
  frame({ name: 'P', x: 50, layoutMode: 'HORIZONTAL', itemSpacing: 8, ...props }, children);
const skewed = [
  [-1, 0.6, 300],
  [0, 0.8, 40],
];

test.each([
  ['a rotated frame', frame({ name: 'P', x: 70, y: 9, rotation: 30 }, [other(), source()]), ['Other', 'R', 'S']],
  ['a skewed, reflected frame', frame({ name: 'P', relativeTransform: skewed }, [source()]), ['R', 'S']],
  ['a group in a frame', frame({ x: 9, rotation: 70 }, [group({ name: 'P' }, [source()])]), ['R', 'S']],
  ['a section', layer('SECTION', { name: 'P', x: 500, y: 60 }, [source()]), ['R', 'S']],
  ['auto layout', row([other(), source()]), ['Other', 'R', 'S']],
  ['a group in auto layout', row([group({ name: 'G' }, [group({}, [source()])]), other()]), ['R', 'G', 'Other']],
  ['a boolean', frame({ name: 'P', x: 5 }, [boolean('UNION', { name: 'B' }, [other(), source()])]), ['R', 'B']],
  ['an instance', row([instance({ name: 'I' }, [frame({ rotation: 20 }, [source()])])]), ['R', 'I']],
  ['a mask group', frame({ name: 'P' }, [group({ name: 'G' }, [other({ isMask: true }), source()])]), ['R', 'G']],
  ['a frame with a mask', frame({ name: 'P' }, [other({ isMask: true }), source()]), ['R', 'Other', 'S']],
])('in %s, the result is in place, selected, one undo step, and moves nothing', async (_, tree, order) => {
  const host = start([tree]);
  const [{ destination }] = await snapshots(host, 'S');
  const before = everything(host);
  const answer = await apply(host, request(host));
  const result = host.node('R');
  expect(answer).toEqual({ type: 'applied', requestId: 7, layerIds: [result.id] });
  expect(names(host.node('P'))).toEqual(order);

  const drawn = pagePath(result)
    .match(/-?[\d.]+(e-?\d+)?/g)
    .map(Number);
  TRIANGLE.forEach((_, i) => {
    const [a, c, e] = destination[i % 2];
    const k = i - (i % 2);
    expect(drawn[i]).toBeCloseTo(a * (TRIANGLE[k] + 100) + c * (TRIANGLE[k + 1] + 200) + e, 3);
  });
  expect(host.figma.currentPage.selection.map((node) => node.id)).toEqual([result.id]);
  // Only a group that holds the result may grow.
  const fixed = ([id]) => id !== result.id && !(id === result.parent.id && result.parent.type === 'GROUP');
  expect(everything(host).filter(fixed)).toEqual(before.filter(fixed));
  expect(host.undoSteps).toBe(1);
  host.undo();
  expect(everything(host)).toEqual(before);
});

test('on the page, the destination is the page', async () => {
  const host = start([source({ rotation: 45 }), other()]);
  await apply(host, request(host, 'S', { placement: 'above' }));
  expect(names(host.figma.currentPage)).toEqual(['S', 'R', 'Other']);
  expect(pageBounds(host.node('R'))).toEqual({ x: 95, y: 193, width: 45, height: 37 });
});

test('the result of a variant goes beside its set', async () => {
  const host = start([layer('COMPONENT_SET', { name: 'Set' }, [component({ name: 'S' }, [other()])])]);
  await apply(host, request(host));
  expect(names(host.figma.currentPage)).toEqual(['R', 'Set']);
});

test.each([
  ['behind', ['1', '2', 'I']],
  ['above', ['I', '1', '2']],
])('results %s one instance keep their order', async (placement, order) => {
  const host = start([instance({ name: 'I' }, [source(), other()])]);
  await apply(host, request(host, 'S', { name: '1', placement }), request(host, 'Other', { name: '2', placement }));
  expect(names(host.figma.currentPage)).toEqual(order);
  expect(host.undoSteps).toBe(1);
});

test('paints, style, opacity and blend mode come from the source', async () => {
  const host = start([source({ stroke: '#0000ff', fillStyleId: 'S:1', opacity: 0.5, blendMode: 'MULTIPLY' })]);
  await apply(host, request(host), request(host, 'S', { name: 'T', paint: 'stroke' }));
  const [result, stroked] = [host.node('R'), host.node('T')];
  expect([result.fills, result.strokes, result.fillStyleId]).toEqual([[solid('#ff0000')], [], 'S:1']);
  expect([result.opacity, result.blendMode]).toEqual([0.5, 'MULTIPLY']);
  expect([stroked.fills, stroked.fillStyleId]).toEqual([[solid('#0000ff')], '']);
});

test('a line lends its stroke, and a group the paint of its largest visible layer', async () => {
  const contents = [other(), source(), source({ name: 'Hidden', width: 900, fill: '#00ff00', visible: false })];
  const host = start([line({ name: 'L', stroke: '#0000ff' }), group({ name: 'G', opacity: 0.5 }, contents)]);
  await apply(host, request(host, 'L'), request(host, 'G', { name: 'T' }));
  expect(host.node('R').fills).toEqual([solid('#0000ff')]);
  expect([host.node('T').fills, host.node('T').opacity]).toEqual([[solid('#ff0000')], 0.5]);
});

test('a gradient stays where it is on the page', async () => {
  const gradientStops = [0, 1].map((position) => ({ position, color: { r: position, g: 0, b: 0, a: 1 } }));
  const gradientTransform = [
    [1, 0, 0],
    [0, 1, 0],
  ];
  const host = start([source({ fills: [{ type: 'GRADIENT_LINEAR', gradientStops, gradientTransform }] })]);
  // The source spans x from 10 to 50, and the result from 0 to 60.
  await apply(host, request(host, 'S', { pathData: 'M 0 10 L 60 10 L 60 60 L 0 60 Z', origin: { x: 0, y: 0 } }));
  const [scale, , shift] = host.node('R').fills[0].gradientTransform[0];
  expect((scale * 10) / 60 + shift).toBeCloseTo(0, 6);
  expect((scale * 50) / 60 + shift).toBeCloseTo(1, 6);
});

test('a cropped image fills a grown result, and a pattern gives way to grey', async () => {
  const imageTransform = [
    [0.5, 0, 0],
    [0, 0.5, 0],
  ];
  const image = { type: 'IMAGE', imageHash: 'h', scaleMode: 'CROP', imageTransform };
  const host = start([source({ fills: [image] }), other({ fills: [{ type: 'PATTERN' }] })]);
  await apply(host, request(host), request(host, 'Other', { name: 'T' }));
  expect(host.node('R').fills).toEqual([{ type: 'IMAGE', imageHash: 'h', scaleMode: 'FILL' }]);
  expect(host.node('T').fills).toEqual([{ type: 'SOLID', color: { r: 217 / 255, g: 217 / 255, b: 217 / 255 } }]);
});

test('whichever write fails, nothing stays and the panel is told', async () => {
  const open = () => start([row([source(), other()])]);
  const both = (host) => apply(host, request(host), request(host, 'Other'));
  const trial = open();
  await both(trial);
  expect(trial.nodes.writes.length).toBeGreaterThan(10);
  for (let n = 1; n <= trial.nodes.writes.length; n++) {
    const host = open();
    host.select('S');
    const before = everything(host);
    host.failWrite(n);
    expect(await both(host)).toMatchObject({
      type: 'failed',
      requestId: 7,
      message: expect.stringMatching(/nothing was changed/),
    });
    expect(everything(host)).toEqual(before);
    expect(host.figma.currentPage.selection.map((node) => node.name)).toEqual(['S']);
  }
});

test('a deleted source is named as the cause', async () => {
  const host = start([source(), other()]);
  const layers = [request(host, 'Other'), request(host)];
  host.edit(() => host.node('S').remove());
  expect((await apply(host, ...layers)).message).toMatch(/has been deleted/);
  expect(names(host.figma.currentPage)).toEqual(['Other']);
});

test.each([
  [{ pathData: '' }, /no path/],
  [{ pathData: 'M 0 0 L 1 1 H 5' }, /malformed/],
  [{ pathData: 'M 0 0 L NaN 1' }, /malformed/],
  [{ pathData: 'M 0 0 C 1 1' }, /malformed/],
  [{ pathData: 'M 0 0 L 99999999999 1' }, /too far/],
  [{ origin: { x: NaN, y: 0 } }, /not a number/],
  [{ origin: null }, /not a number/],
  [{ placement: 'inside' }, /unknown field/],
])('the request %j is refused before any write', async (fields, message) => {
  const host = start([source()]);
  expect((await apply(host, request(host), request(host, 'S', fields))).message).toMatch(message);
  expect(host.nodes.writes).toEqual([]);
});
