// Components, their instances and their variants.
import { type Probe, refuses } from '../probe.js';
import { boxOf, outline, type Stage } from '../stage.js';

interface Icon {
  main: ComponentNode;
  glyph: RectangleNode;
  instance: InstanceNode;
}

function icon(stage: Stage): Icon {
  const main = stage.component([0, 0, 24, 24]);
  const glyph = Object.assign(stage.rectangle([2, 4, 20, 16], main), { name: 'glyph' });
  return { main, glyph, instance: main.createInstance() };
}

const shownIn = ({ children }: InstanceNode): string[] =>
  children.filter(({ visible }) => visible).map(({ name }) => name);

const variants = (stage: Stage): ComponentNode[] =>
  ['Thin', 'Bold'].map((weight, i) =>
    Object.assign(stage.component([10 + 40 * i, 0, 24, 24]), { name: `Size=24, Weight=${weight}` }),
  );

export const COMPONENTS: Probe<Stage>[] = [
  {
    claim: 'An instance and its component find each other, but only by waiting',
    expected: [true, 1, false, true],
    async observe(stage) {
      const { main, instance } = icon(stage);
      const [found, instances] = await Promise.all([instance.getMainComponentAsync(), main.getInstancesAsync()]);
      return [found === main, instances.length, main.remote, refuses(() => instance.mainComponent)];
    },
  },
  {
    claim: 'An instance mirrors the children that a plugin adds, hides, redraws and removes',
    expected: [['result'], 8, 1],
    observe(stage) {
      const { main, glyph, instance } = icon(stage);
      const result = Object.assign(stage.vector(outline([0, 0, 5, 5])), { name: 'result' });
      main.appendChild(result);
      glyph.visible = false;
      result.vectorPaths = [{ windingRule: 'NONZERO', data: outline([0, 0, 8, 8]) }];
      const seen = [shownIn(instance), instance.children[1].width];
      glyph.remove();
      return [...seen, instance.children.length];
    },
  },
  {
    claim: 'A sublayer of an instance has the id I<instance>;<original>, and the plugin data of its original',
    expected: [true, 'v'],
    observe(stage) {
      const { glyph, instance } = icon(stage);
      glyph.setPluginData('k', 'v');
      const [twin] = instance.children;
      return [twin.id === `I${instance.id};${glyph.id}`, twin.getPluginData('k')];
    },
  },
  {
    claim: 'A resized instance scales only the children whose constraints say SCALE, those added later too',
    expected: [
      [2, 4, 20, 16],
      [4, 12, 40, 48],
    ],
    observe(stage) {
      const { main, glyph, instance } = icon(stage);
      glyph.constraints = { horizontal: 'MIN', vertical: 'MIN' };
      instance.resize(48, 72);
      stage.rectangle([2, 4, 20, 16], main).constraints = { horizontal: 'SCALE', vertical: 'SCALE' };
      return instance.children.map(boxOf);
    },
  },
  {
    claim: 'An override in an instance outlasts an edit of the component',
    expected: [0.5, 3],
    observe(stage) {
      const { glyph, instance } = icon(stage);
      const twin = instance.children[0] as RectangleNode;
      twin.opacity = 0.5;
      Object.assign(glyph, { opacity: 0.25, x: 3 });
      return [twin.opacity, twin.x];
    },
  },
  {
    claim: 'Nothing can be inserted, moved or removed in an instance',
    expected: [true, true, true],
    observe(stage) {
      const { instance } = icon(stage);
      const [twin] = instance.children;
      return [() => instance.appendChild(stage.rectangle()), () => (twin.x = 9), () => twin.remove()].map(refuses);
    },
  },
  {
    claim: 'Hiding a component hides its instances',
    expected: false,
    harmless: true,
    observe(stage) {
      const { main, instance } = icon(stage);
      main.visible = false;
      return instance.visible;
    },
  },
  {
    claim: 'A sublayer that changes with its component sends no nodechange',
    expected: 0,
    harmless: true,
    async observe(stage) {
      const { glyph, instance } = icon(stage);
      const changes = await stage.changesFrom(() => (glyph.x = 3));
      return changes.filter(({ id }) => id === instance.children[0].id).length;
    },
  },
  {
    claim: 'A cloned component is a component, but in a cloned frame it is an instance',
    expected: ['COMPONENT', 'INSTANCE'],
    observe(stage) {
      const frame = stage.frame();
      return [stage.component(undefined, frame).clone().type, frame.clone().children[0].type];
    },
  },
  {
    claim: 'Variants keep their places and instances, and their names give their properties',
    expected: [50, true, 'Bold', ['Bold', 'Thin']],
    async observe(stage) {
      const [thin, bold] = variants(stage);
      const instance = bold.createInstance();
      const { Weight } = figma.combineAsVariants([thin, bold], stage.page).componentPropertyDefinitions;
      const isLinked = (await instance.getMainComponentAsync()) === bold;
      return [
        bold.absoluteTransform[0][2],
        isLinked,
        bold.variantProperties?.Weight,
        Weight.variantOptions?.slice().sort(),
      ];
    },
  },
  {
    claim: 'A component that leaves its set keeps its instances, and takes its old name back',
    expected: [true, true, 'house', true],
    async observe(stage) {
      const { main, instance } = icon(stage);
      main.name = 'Weight=Regular';
      const set = figma.combineAsVariants([main], stage.page);
      stage.page.appendChild(main);
      main.name = 'house';
      return [set.removed, !main.removed, main.name, (await instance.getMainComponentAsync()) === main];
    },
  },
  {
    claim: 'A clone of a variant joins its set with the same layers, and a set is resized without moving its variants',
    expected: [['glyph'], ['Bold', 'Regular'], [0, 0, 24, 24]],
    observe(stage) {
      const { main } = icon(stage);
      main.name = 'Weight=Regular';
      const set = figma.combineAsVariants([main], stage.page);
      const copy = Object.assign(main.clone(), { name: 'Weight=Bold' });
      set.insertChild(0, copy);
      Object.assign(main, { x: 0, y: 0 });
      set.resizeWithoutConstraints(88, 24);
      const options = set.componentPropertyDefinitions.Weight.variantOptions?.slice().sort();
      return [copy.children.map(({ name }) => name), options, boxOf(main)];
    },
  },
  {
    claim: 'The default variant is the one at the top left, whatever the order of the layers',
    expected: 'Size=24, Weight=Bold',
    harmless: true,
    observe(stage) {
      const [thin, bold] = variants(stage);
      const set = figma.combineAsVariants([thin, bold], stage.page);
      [thin.x, bold.x] = [40, 0];
      return set.defaultVariant.name;
    },
  },
  {
    claim: 'A new layer in a variant can be tied to a property that the component had before it joined the set',
    expected: true,
    observe(stage) {
      const { main, glyph } = icon(stage);
      glyph.componentPropertyReferences = { visible: main.addComponentProperty('Glyph', 'BOOLEAN', true) };
      main.name = 'Weight=Regular';
      const set = figma.combineAsVariants([main], stage.page);
      const copy = Object.assign(main.clone(), { name: 'Weight=Bold' });
      set.appendChild(copy);
      const result = stage.rectangle([0, 0, 5, 5], copy);
      result.componentPropertyReferences = glyph.componentPropertyReferences;
      return (result.componentPropertyReferences?.visible ?? '') in set.componentPropertyDefinitions;
    },
  },
  {
    claim: 'A set takes another component and nothing else, and is never empty',
    expected: [2, true, true, true],
    observe(stage) {
      const [thin, bold] = variants(stage);
      const set = figma.combineAsVariants([thin], stage.page);
      set.appendChild(bold);
      const count = set.children.length;
      const refused = [() => set.appendChild(stage.frame()), () => figma.combineAsVariants([], stage.page)].map(
        refuses,
      );
      for (const variant of [thin, bold]) variant.remove();
      return [count, ...refused, set.removed];
    },
  },
];
