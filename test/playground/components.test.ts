import { expect, test } from '@jest/globals';
import { component, componentSet, frame, Host, instance, rectangle, solid } from '../../playground/figma/index.js';

const constraints = { horizontal: 'SCALE', vertical: 'SCALE' };
const icon = (name = 'Icon', props = {}) =>
  component({ id: name, name, width: 24, height: 24, ...props }, [
    rectangle({ id: `${name} glyph`, name: 'Glyph', x: 2, y: 4, width: 20, height: 16, constraints }),
  ]);
const start = () => new Host({ layers: [instance({ id: 'big', main: 'Icon', width: 48, height: 72 }), icon()] });
const box = ({ x, y, width, height }: any) => [x, y, width, height];
const names = (node: any) => node.children.map(({ name }: any) => name);

test('an instance shows its component at its own size', async () => {
  const host = start();
  const big = host.node('big');
  expect([big.name, big.children[0].id]).toEqual(['Icon', 'Ibig;Icon glyph']);
  expect(box(big.children[0])).toEqual([4, 12, 40, 48]);
  expect(await big.getMainComponentAsync()).toBe(host.node('Icon'));
  expect((await host.node('Icon').getInstancesAsync()).map(({ id }: any) => id)).toEqual(['big']);
  expect(() => big.mainComponent).toThrow('getMainComponentAsync');
  expect(() => big.children[0].resize(1, 1)).toThrow('instance');
});

test('it follows what is added, hidden and removed, and undo, with no events of its own', async () => {
  const host = start();
  const [big, changed] = [host.node('big'), [] as string[]];
  host.figma.currentPage.on('nodechange', (event: any) => changed.push(...event.nodeChanges.map(({ id }: any) => id)));
  const added = host.figma.createVector();
  host.node('Icon').appendChild(added);
  host.node('Glyph').visible = false;
  const [glyph, twin] = big.children;
  expect([names(big), glyph.visible]).toEqual([['Glyph', 'Vector'], false]);
  host.edit(() => host.node('Glyph').remove());
  expect([names(big), glyph.removed]).toEqual([['Vector'], true]);
  host.undo();
  await host.settled();
  expect(changed.sort()).toEqual([added.id, 'Icon glyph']);
  host.undo();
  expect([names(big), glyph.visible, twin.removed, host.undoSteps]).toEqual([['Glyph'], true, true, 0]);
});

test('an override stands until it is undone, and the rest still follows', () => {
  const host = start();
  const [glyph] = host.node('big').children;
  host.node('Glyph').opacity = 0.5;
  host.edit(() => (glyph.fills = [solid('#ff0000')]));
  host.edit(() => Object.assign(host.node('Glyph'), { fills: [], opacity: 0.25 }));
  expect([glyph.fills, glyph.opacity]).toEqual([[solid('#ff0000')], 0.25]);
  host.undo();
  host.undo();
  expect([glyph.fills, glyph.opacity]).toEqual([[solid('#d9d9d9')], 0.5]);
});

test('a new instance takes the size and visibility of its component, and goes with undo', () => {
  const host = start();
  const made = host.node('Icon').createInstance();
  const [glyph] = made.children;
  host.node('Icon').resize(12, 12);
  host.node('Icon').visible = false;
  expect([made.width, glyph.width, made.visible, host.node('big').width]).toEqual([12, 10, false, 48]);
  host.undo();
  expect([made.removed, glyph.removed]).toEqual([true, true]);
});

test('an edit reaches an instance in an instance, and no component can show itself', () => {
  const button = component({ name: 'Button' }, [instance({ id: 'in', main: 'Icon', width: 48, height: 48 })]);
  const host = new Host({ layers: [instance({ id: 'out', main: 'Button' }), button, icon()] });
  host.node('Glyph').x = 3;
  expect(box(host.node('Iout;in;Icon glyph'))).toEqual([6, 8, 40, 32]);
  expect(() => host.node('Icon').appendChild(host.node('out'))).toThrow('itself');
});

test('a clone of a component is a component, but in a cloned frame it is an instance', async () => {
  const host = new Host({ layers: [frame({ name: 'Sheet' }, [icon('Icon', { x: 7 })])] });
  expect(host.node('Icon').clone().type).toBe('COMPONENT');
  const [twin] = host.node('Sheet').clone().children;
  expect([twin.type, twin.x, names(twin)]).toEqual(['INSTANCE', 7, ['Glyph']]);
  expect(await twin.getMainComponentAsync()).toBe(host.node('Icon'));
});

test('variants stay in place and keep their instances', () => {
  const layers = [icon('W=Thin', { x: 10 }), icon('W=Bold', { x: 50 }), instance({ id: 'i', main: 'W=Bold' })];
  const host = new Host({ layers });
  const { figma } = host;
  const set = figma.combineAsVariants([host.node('W=Thin'), host.node('W=Bold')], figma.currentPage);
  set.name = 'House';
  expect([box(set), host.node('W=Bold').x]).toEqual([[10, 0, 64, 24], 40]);
  expect([host.node('i').name, host.node('i').variantProperties]).toEqual(['House', { W: 'Bold' }]);
  const third = host.node('W=Bold').clone();
  set.appendChild(third);
  expect(() => set.componentPropertyDefinitions).toThrow('errors');
  third.name = 'W=Black';
  expect(set.componentPropertyDefinitions).toEqual({
    W: { type: 'VARIANT', defaultValue: 'Thin', variantOptions: ['Thin', 'Bold', 'Black'] },
  });
  expect(() => third.componentPropertyDefinitions).toThrow('non-variant');
});

test('a set holds only components, is never empty, and is not made in Slides', () => {
  const host = new Host({ layers: [componentSet({ name: 'Set' }, [icon('A=1')])] });
  const [{ figma }, set] = [host, host.node('Set')];
  expect(() => figma.combineAsVariants([], figma.currentPage)).toThrow('at least one');
  expect(() => figma.combineAsVariants([figma.createFrame()], figma.currentPage)).toThrow('only components');
  expect(() => set.appendChild(figma.createFrame())).toThrow('only components');
  host.node('A=1').remove();
  expect(set.removed).toBe(true);
  const slides = new Host({ editorType: 'slides' }).figma;
  expect([slides.createComponent, slides.combineAsVariants]).toEqual([undefined, undefined]);
});

test('a remote component is on no page, and is read-only', async () => {
  const host = new Host({ layers: [icon('Icon', { remote: true }), instance({ id: 'i', main: 'Icon' })] });
  const main = await host.node('i').getMainComponentAsync();
  expect([main.remote, main.parent, names(main.createInstance())]).toEqual([true, null, ['Glyph']]);
  expect(() => (main.children[0].visible = false)).toThrow('read-only');
  expect(() => main.appendChild(host.figma.createVector())).toThrow('read-only');
});

test('a page is made, opened and removed, but not while it is open', async () => {
  const { figma } = new Host();
  const [first, page] = [figma.currentPage, figma.createPage()];
  await figma.setCurrentPageAsync(page);
  const made = figma.createComponent();
  expect(made.parent).toBe(page);
  expect(() => page.remove()).toThrow('current page');
  await figma.setCurrentPageAsync(first);
  page.remove();
  expect([figma.root.children.length, made.removed]).toEqual([1, true]);
});

test('among 300 components, an edit redraws only the instances of its own', () => {
  const keys = Array.from({ length: 300 }, (_, i) => `c${i}`);
  const host = new Host({ layers: keys.flatMap((key) => [icon(key), instance({ id: `${key} use`, main: key })]) });
  const stored = () => keys.map((key) => host.scene.find(`${key} use`).children);
  const before = stored();
  host.node('c7 glyph').x = 0;
  expect(stored().flatMap((children, i) => (children === before[i] ? [] : [i]))).toEqual([7]);
});
