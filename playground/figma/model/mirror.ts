// Instances follow their main components. What they show is worked out anew, so it is in no undo step and no event.
import { ancestors, isLinked, type Layer } from './layer.js';
import { arrange, arrangeUpward } from './layout.js';
import { constrainChildren, magnify } from './resize.js';
import type { Scene } from './scene.js';

/** An instance takes every other property from its main component, until that is overridden. */
const OWN = ['locked', 'constraints', 'layoutPositioning', 'isMask', 'maskType', 'exportSettings', 'expanded'];

/** The sublayers that each instance was last given. Undo may bring back an older list of children. */
const sublayers = new WeakMap<Layer, Layer[]>();

function inherited(layer: Layer, source: Layer): Partial<Layer> {
  const entries = Object.keys(layer.props).map((key) => {
    const isOwn = layer.overrides[key] || (!layer.source && OWN.includes(key));
    return [key, (isOwn ? layer : source).props[key]];
  });
  return {
    props: Object.fromEntries(entries),
    pluginData: (layer.overrides.pluginData ? layer : source).pluginData,
    relaunchData: source.relaunchData,
  };
}

function mirrorChildren(scene: Scene, instance: Layer, parent: Layer, original: Layer, made: Layer[]): void {
  const children = original.children.map((source) => {
    const id = `I${instance.id};${source.source ? source.id.slice(1) : source.id}`;
    const twin = scene.layers.get(id) ?? scene.create(source.type, id);
    const { transform, width, height, given, layoutShift, main } = source;
    scene.update(twin, { parent, source, main, transform, width, height, given, layoutShift, removed: false });
    scene.update(twin, inherited(twin, source));
    mirrorChildren(scene, instance, twin, source, made);
    made.push(twin);
    return twin;
  });
  scene.update(parent, { children });
}

function mirror(scene: Scene, instance: Layer): void {
  for (const old of sublayers.get(instance) ?? []) scene.update(old, { removed: true });
  const { main, overrides, scaleFactor, width, height, props } = instance;
  if (instance.removed || !main) return;
  const made: Layer[] = [];
  sublayers.set(instance, made);
  mirrorChildren(scene, instance, instance, main, made);
  const natural = { width: scaleFactor * main.width, height: scaleFactor * main.height };
  scene.update(instance, { ...inherited(instance, main), ...(!overrides.size && natural) });
  if (!overrides.name && main.parent?.type === 'COMPONENT_SET')
    scene.update(instance, { props: { ...instance.props, name: main.parent.props.name } });
  if (scaleFactor !== 1) for (const child of instance.children) magnify(scene, child, scaleFactor);
  constrainChildren(scene, instance, natural);
  if (made.some((layer) => layer.overrides.visible)) for (const layer of made) arrange(scene, layer);
  arrange(scene, instance);
  if (instance.width !== width || instance.height !== height || instance.props.visible !== props.visible)
    arrangeUpward(scene, instance.parent);
}

/** Brings up to date the instances that these edited layers bear on, and those that hold them in turn. */
export function followMains(scene: Scene, edited: Iterable<Layer>): void {
  const due = new Set<Layer>();
  const addInstances = (layer: Layer): void => {
    for (const instance of scene.instancesOf(layer)) due.add(instance);
  };
  const holders = new Set<Layer>();
  for (const layer of edited) for (let at: Layer | null = layer; at; at = at.parent) holders.add(at);
  for (const layer of holders) {
    if (isLinked(layer) || sublayers.has(layer)) due.add(layer);
    addInstances(layer);
  }
  for (const instance of due) {
    due.delete(instance);
    mirror(scene, instance);
    ancestors(instance).forEach(addInstances);
  }
  // Only the name of a set shows in its variants' instances.
  for (const set of edited) {
    if (set.type !== 'COMPONENT_SET') continue;
    for (const instance of set.children.flatMap((variant) => scene.instancesOf(variant))) {
      if (!instance.overrides.name) scene.update(instance, { props: { ...instance.props, name: set.props.name } });
    }
  }
}
