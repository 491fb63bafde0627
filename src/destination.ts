// Where a result goes: next to its source, or as near as it can be without changing anything of the user's.
import type { LayerRequest, SnapshotTransform } from '../protocol/messages.js';
import { leadOf } from './live/stamp.js';
import { type Parent, ancestorsOf, hasAutoLayout, isMask } from './nodes.js';
import { compose, translation } from './transform.js';

/** Any other parent is closed to new layers (an instance) or would be changed by one (a boolean, a set of variants). */
const OPEN_PARENTS = ['PAGE', 'FRAME', 'GROUP', 'COMPONENT', 'SECTION'];

interface Place {
  parent: Parent;
  /** The parent's child that the result goes next to: the source, or what holds it. */
  neighbour: SceneNode;
}

/** The nearest ancestor with coordinates of its own. Groups have none. */
function containerOf(node: SceneNode): Parent {
  return ancestorsOf(node).find((ancestor) => ancestor.type !== 'GROUP') as Parent;
}

function outsideClosedParents(source: SceneNode): SceneNode {
  let neighbour = source;
  for (const ancestor of ancestorsOf(source)) {
    // Nothing is open at any depth of an instance or boolean, but a variant in a set is.
    const closed =
      ancestor.type === 'COMPONENT_SET' ? ancestor === neighbour.parent : !OPEN_PARENTS.includes(ancestor.type);
    if (closed) neighbour = ancestor as SceneNode;
  }
  return neighbour;
}

/** The index of the lowest mask that would cut a layer put at `index`, or −1. */
function maskBelow(parent: Parent, index: number): number {
  return parent.children.slice(0, index).findIndex(isMask);
}

/** A grid may still hold this setting from another layout, but does not obey it. */
const isFirstOnTop = (parent: Parent): boolean =>
  hasAutoLayout(parent) && parent.layoutMode !== 'GRID' && parent.itemReverseZIndex;

function indexBeside({ parent, neighbour }: Place, placement: LayerRequest['placement']): number {
  const index = parent.children.findIndex((child) => child.id === neighbour.id);
  return (placement === 'above') === isFirstOnTop(parent) ? index : index + 1;
}

export function placeFor(source: SceneNode, placement: LayerRequest['placement']): Place {
  const first = outsideClosedParents(source);
  let place: Place = { parent: first.parent as Parent, neighbour: first };
  // A group grows round a new layer, and in auto layout that pushes its siblings aside.
  const inLayout = hasAutoLayout(containerOf(first));
  for (let at = place; at.parent.type === 'GROUP';) {
    const masked = maskBelow(at.parent, indexBeside(at, placement)) >= 0;
    at = { parent: at.parent.parent as Parent, neighbour: at.parent };
    const inFlow =
      inLayout && at.parent.type !== 'GROUP' && (at.neighbour as GroupNode).layoutPositioning !== 'ABSOLUTE';
    if (masked || inFlow) place = at;
  }
  return place;
}

/** Where in the parent's children the result goes. `earlier` are results of the same step, which stay beneath it. */
export function indexFor(place: Place, placement: LayerRequest['placement'], earlier: ReadonlySet<string>): number {
  const { children } = place.parent;
  let index = indexBeside(place, placement);
  const mask = placement === 'behind' ? maskBelow(place.parent, index) : -1;
  if (mask >= 0) return mask;
  if (isFirstOnTop(place.parent)) {
    if (placement === 'above') while (index > 0 && earlier.has(children[index - 1].id)) index--;
  } else if (placement === 'above') while (index < children.length && earlier.has(children[index].id)) index++;
  return index;
}

/** Whether auto layout places this layer, or the group that it is in. */
export function isInFlow(node: SceneNode): boolean {
  const line = [node, ...ancestorsOf(node)];
  const container = line.findIndex((layer, i) => i > 0 && layer.type !== 'GROUP');
  return hasAutoLayout(line[container]) && (line[container - 1] as FrameNode).layoutPositioning !== 'ABSOLUTE';
}

/** What keeps a result with its neighbour when their frame is resized. It never stretches: that would spoil its distances. */
export function constraintsFor({ neighbour }: Place): Constraints | undefined {
  const lead = leadOf(neighbour);
  const inFlow = hasAutoLayout(containerOf(neighbour)) && (neighbour as FrameNode).layoutPositioning !== 'ABSOLUTE';
  if (inFlow || !('constraints' in lead)) return undefined;
  const rigid = (type: ConstraintType): ConstraintType => (type === 'CENTER' || type === 'MAX' ? type : 'MIN');
  return { horizontal: rigid(lead.constraints.horizontal), vertical: rigid(lead.constraints.vertical) };
}

/** From the space of a result beside this source to the page. Leaving a group does not change it. */
export function destinationOf(source: SceneNode): SnapshotTransform {
  const container = containerOf(outsideClosedParents(source));
  return 'absoluteTransform' in container ? compose(container.absoluteTransform) : translation(0, 0);
}
