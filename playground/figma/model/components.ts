// Making instances, copies and sets of variants, and reading the names of variants.
import { boxAround, corners, invert, multiply, translation } from '../geometry/matrix.js';
import { insert } from './edits.js';
import { absoluteTransform, boxUnder, childSpace, type Layer } from './layer.js';
import { arrangeUpward, setTransform } from './layout.js';
import type { Scene } from './scene.js';

/** An instance with no parent yet. */
export function instantiate(scene: Scene, main: Layer): Layer {
  const instance = scene.create('INSTANCE');
  const props = { ...instance.props, constraints: main.props.constraints };
  scene.update(instance, { main, props, overrides: {}, width: main.width, height: main.height });
  return instance;
}

/** A copy with no parent yet, with plugin data and relaunch buttons. Components in it become instances, bar variants. */
export function copy(scene: Scene, layer: Layer, parent: Layer | null = null): Layer {
  if (layer.type === 'COMPONENT' && parent && parent.type !== 'COMPONENT_SET') {
    const instance = instantiate(scene, layer);
    scene.update(instance, { parent, transform: layer.transform, layoutShift: layer.layoutShift });
    return instance;
  }
  const twin = scene.create(layer.type);
  scene.update(twin, {
    ...layer,
    id: twin.id,
    parent,
    children: layer.main ? [] : layer.children.map((child) => copy(scene, child, twin)),
    source: null,
    ...(layer.source && { overrides: layer.main ? { ...layer.overrides, size: true } : {} }),
    ...(layer.props.remote && { props: { ...layer.props, remote: false } }),
    ...(!parent && { layoutShift: { x: 0, y: 0 } }),
  });
  return twin;
}

/** The set fits its variants, which stay where they are on the page. */
export function combineAsVariants(scene: Scene, members: Layer[], parent: Layer, index?: number): Layer {
  if (members.length === 0) throw new Error('First argument must be an array of at least one node');
  if (members.some(({ type }) => type !== 'COMPONENT')) throw new Error('A component set holds only components');
  if (members.some(({ props }) => props.remote)) throw new Error('A remote component is read-only');
  const transforms = members.map((member) => multiply(invert(childSpace(parent)), absoluteTransform(member)));
  const { x, y, width, height } = boxAround(members.flatMap((member, i) => corners(boxUnder(member, transforms[i]))));
  const set = scene.create('COMPONENT_SET');
  scene.update(set, { transform: translation(x, y), width, height });
  insert(scene, parent, index ?? parent.children.length, set);
  members.forEach((member, i) => {
    insert(scene, set, i, member);
    setTransform(scene, member, multiply(translation(-x, -y), transforms[i]));
  });
  arrangeUpward(scene, set);
  return set;
}

/** What a name such as "Size=24, Weight=Bold" says, or null if it is not of that form. */
function parseVariant({ props }: Layer): Record<string, string> | null {
  const pairs = (props.name as string).split(',').map((pair) => pair.split('=').map((word) => word.trim()));
  return pairs.every((pair) => pair.length === 2 && pair.every(Boolean)) ? Object.fromEntries(pairs) : null;
}

/** Each variant needs a value for every property, and a combination of its own. */
function variantsOf(set: Layer): Record<string, string>[] {
  const variants = set.children.map(parseVariant).filter((variant) => variant !== null);
  const keys = [...new Set(variants.flatMap(Object.keys))];
  const whole = variants.filter((variant) => keys.every((key) => key in variant));
  const combinations = new Set(whole.map((variant) => keys.map((key) => variant[key]).join()));
  if (combinations.size < set.children.length) throw new Error('Component set has existing errors');
  return variants;
}

export function variantProperties(component: Layer | null): Record<string, string> | null {
  const set = component?.parent;
  return set?.type === 'COMPONENT_SET' ? variantsOf(set)[set.children.indexOf(component!)] : null;
}

/** The variant at the top left. */
export const defaultVariant = (set: Layer): Layer =>
  [...set.children].sort(({ transform: a }, { transform: b }) => a[1][2] - b[1][2] || a[0][2] - b[0][2])[0];

/** A set has the properties that its variants came with. They have no effect on instances here. */
export function propertyDefinitions(layer: Layer): Record<string, object> {
  if (layer.parent?.type === 'COMPONENT_SET')
    throw new Error('Can only get component property definitions of a component set or non-variant component');
  if (layer.type !== 'COMPONENT_SET') return { ...layer.props.ownProperties };
  const variants = variantsOf(layer);
  const definitions = Object.entries(parseVariant(defaultVariant(layer))!).map(([key, defaultValue]) => {
    const variantOptions = [...new Set(variants.map((variant) => variant[key]))];
    return [key, { type: 'VARIANT', defaultValue, variantOptions }];
  });
  return Object.assign(Object.fromEntries(definitions), ...layer.children.map(({ props }) => props.ownProperties));
}
