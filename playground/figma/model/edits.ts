// Edits to the tree and to a vector's drawing, with Figma's rules for each.
import { invert, multiply, roundMatrix, translation, type Point } from '../geometry/matrix.js';
import { allContours, checkNetwork, shiftNetwork, type Network } from '../geometry/network.js';
import { tightBounds } from '../geometry/path.js';
import {
  DECK_TYPES,
  absoluteTransform,
  ancestors,
  childSpace,
  descendants,
  isGroupLike,
  isInInstance,
  isRemote,
} from './layer.js';
import type { Layer } from './layer.js';
import { arrangeUpward, rebase, setTransform } from './layout.js';
import type { Scene } from './scene.js';

function detach(scene: Scene, layer: Layer): void {
  const { parent } = layer;
  if (parent) scene.update(parent, { children: parent.children.filter((child) => child !== layer) });
}

function afterLoss(scene: Scene, parent: Layer | null): void {
  if (parent?.children.length === 0 && (isGroupLike(parent) || parent.type === 'COMPONENT_SET')) remove(scene, parent);
  else arrangeUpward(scene, parent);
}

/** Whether a layer is, holds or shows this component. */
const shows = (layer: Layer, component: Layer): boolean =>
  layer === component || (layer.main ? [layer.main] : layer.children).some((each) => shows(each, component));

function checkComponents(parent: Layer, child: Layer): void {
  if (parent.type === 'COMPONENT_SET' && child.type !== 'COMPONENT')
    throw new Error('Cannot move node. A component set holds only components');
  if (isRemote(child)) throw new Error('Cannot move node. A remote component is read-only');
  const component = [parent, ...ancestors(parent)].find(({ type }) => type === 'COMPONENT');
  if (component && [child, ...descendants(child)].some(({ type }) => type === 'COMPONENT'))
    throw new Error('Cannot move node. A component cannot hold a component');
  if (component && shows(child, component)) throw new Error('Cannot move node. A component cannot show itself');
}

function checkMove(parent: Layer, child?: Layer): void {
  if (DECK_TYPES.includes(parent.type)) throw new Error('Cannot move node. The parent holds only slides');
  if (parent.type === 'INSTANCE' || (parent.type !== 'SLOT' && isInInstance(parent))) {
    throw new Error('Cannot move node. New parent is an instance or is inside of an instance');
  }
  if (child && isInInstance(child)) throw new Error('Cannot move node. Node is inside of an instance');
  if (child && [parent, ...ancestors(parent)].includes(child)) throw new Error('Cannot move a node into itself');
  if (child) checkComponents(parent, child);
}

/** The child keeps the numbers of its transform, so it jumps if its container changes. */
export function insert(scene: Scene, parent: Layer, index: number, child: Layer): void {
  checkMove(parent, child);
  if (!Number.isInteger(index) || index < 0 || index > parent.children.length) {
    throw new Error('Cannot insert node at an index outside the list of children');
  }
  const oldParent = child.parent;
  const others = (list: readonly Layer[]): Layer[] => list.filter((layer) => layer !== child);
  const children = [...others(parent.children.slice(0, index)), child, ...others(parent.children.slice(index))];
  detach(scene, child);
  scene.update(parent, { children });
  scene.update(child, { parent, ...(oldParent !== parent && { layoutShift: { x: 0, y: 0 } }) });
  scene.select(scene.selection);
  arrangeUpward(scene, parent);
  if (oldParent !== parent) afterLoss(scene, oldParent);
}

export function remove(scene: Scene, layer: Layer): void {
  if (isInInstance(layer)) throw new Error('Removing this node is not allowed');
  if (layer === scene.page) throw new Error('The current page cannot be removed');
  detach(scene, layer);
  for (const gone of [layer, ...descendants(layer)]) scene.update(gone, { removed: true });
  scene.select(scene.selection);
  afterLoss(scene, layer.parent);
}

/** Members stay where they are on the page, and keep their order. `holder` is an empty boolean to use for a group. */
export function group(
  scene: Scene,
  members: Layer[],
  parent: Layer,
  index = parent.children.length,
  holder?: Layer,
): Layer {
  if (members.length === 0) throw new Error('First argument must be an array of at least one node');
  for (const member of members) checkMove(parent, member);
  const order = members.length > 1 ? descendants(scene.root) : members;
  const sorted = [...members].sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const transforms = sorted.map((member) => multiply(invert(childSpace(parent)), absoluteTransform(member)));
  const oldParents = new Set(sorted.map((member) => member.parent));
  const made = holder ?? scene.create('GROUP');
  scene.update(parent, { children: [...parent.children.slice(0, index), made, ...parent.children.slice(index)] });
  scene.update(made, { parent, children: sorted });
  sorted.forEach((member, i) => {
    detach(scene, member);
    scene.update(member, { parent: made });
    setTransform(scene, member, transforms[i]);
  });
  arrangeUpward(scene, made);
  for (const oldParent of oldParents) if (!oldParent?.removed) afterLoss(scene, oldParent);
  return made;
}

/** Rebases the drawing to its tight bounds, and moves the layer so that it stays in place. A varying width may be lost, so here it is. */
export function setNetwork(scene: Scene, layer: Layer, network: Network): void {
  checkNetwork(network);
  const stored = shiftNetwork(network, { x: 0, y: 0 });
  const box = tightBounds(allContours(stored));
  const vectorNetwork = shiftNetwork(stored, { x: -box.x, y: -box.y });
  scene.update(layer, { props: { ...layer.props, vectorNetwork, variableWidthStrokeProperties: null }, given: {} });
  rebase(scene, layer, box);
}

/** Moves a layer by a step on the page, as dragging does. */
export function moveOnPage(scene: Scene, layer: Layer, { x, y }: Point): void {
  const onPage = multiply(translation(x, y), absoluteTransform(layer));
  const [[, , e], [, , f]] = roundMatrix(multiply(invert(childSpace(layer.parent)), onPage));
  const [[a, c], [b, d]] = layer.transform;
  setTransform(scene, layer, [
    [a, c, e],
    [b, d, f],
  ]);
  arrangeUpward(scene, layer.parent);
}
