// Where a result goes: next to its source, or as near as it can be without changing anything of the user's.
import type { LayerRequest, SnapshotTransform } from '../protocol/messages.js';
import { compose, translation } from '../protocol/transform.js';
import { leadOf } from './live/stamp.js';
import { read } from './memo.js';
import { type Parent, ancestorsOf, hasAutoLayout, isGroup } from './nodes.js';
import { siblingsIn } from './siblings.js';

/** Any other parent is closed to new layers (an instance) or would be changed by one (a boolean, a transform group). */
const OPEN_PARENTS = ['PAGE', 'FRAME', 'GROUP', 'COMPONENT', 'SECTION', 'SLOT', 'SLIDE'];

export interface Place {
  parent: Parent;
  /** The parent's child that the result goes next to: the source, or what holds it. */
  neighbour: SceneNode;
}

/** The nearest ancestor with coordinates of its own. Groups have none. */
function containerOf(node: SceneNode): Parent {
  return ancestorsOf(node).find((ancestor) => !isGroup(ancestor)) as Parent;
}

function outsideClosedParents(source: SceneNode, slotsAreOpen = true): SceneNode {
  let neighbour = source;
  for (const ancestor of ancestorsOf(source)) {
    // A slot takes new layers although its instance does not, and a slide although its row does not.
    if (ancestor.type === 'SLIDE' || (ancestor.type === 'SLOT' && slotsAreOpen)) break;
    // Nothing is open at any depth of an instance or boolean, but a variant in a set is.
    const closed =
      ancestor.type === 'COMPONENT_SET'
        ? ancestor.id === read(neighbour, 'parent')?.id
        : !OPEN_PARENTS.includes(ancestor.type);
    if (closed) neighbour = ancestor as SceneNode;
  }
  return neighbour;
}

export function placeFor(source: SceneNode, placement: LayerRequest['placement'], slotsAreOpen = true): Place {
  const first = outsideClosedParents(source, slotsAreOpen);
  let place: Place = { parent: read(first, 'parent') as Parent, neighbour: first };
  // A group grows round a new layer, and in auto layout that pushes its siblings aside.
  const inLayout = hasAutoLayout(containerOf(first));
  for (let at = place; at.parent.type === 'GROUP';) {
    const masked = siblingsIn(at.parent).isMasked(at.neighbour, placement);
    at = { parent: read(at.parent, 'parent') as Parent, neighbour: at.parent };
    const inFlow =
      inLayout && at.parent.type !== 'GROUP' && read(at.neighbour as GroupNode, 'layoutPositioning') !== 'ABSOLUTE';
    if (masked || inFlow) place = at;
  }
  return place;
}

/** Where in the parent's children a result goes. Those put there before with the same memo stay beneath it. */
export function claimIndex({ parent, neighbour }: Place, placement: LayerRequest['placement']): number {
  return siblingsIn(parent).claim(neighbour, placement);
}

/** Whether auto layout places this layer, or the group that it is in. */
export function isInFlow(node: SceneNode): boolean {
  const line = [node, ...ancestorsOf(node)];
  const container = line.findIndex((layer, i) => i > 0 && !isGroup(layer));
  return hasAutoLayout(line[container]) && read(line[container - 1] as FrameNode, 'layoutPositioning') !== 'ABSOLUTE';
}

/** What keeps a result with its neighbour when their frame is resized. It never stretches: that would spoil its distances. */
export function constraintsFor({ neighbour }: Place): Constraints | undefined {
  const lead = leadOf(neighbour);
  if (isInFlow(neighbour) || !('constraints' in lead)) return undefined;
  const rigid = (type: ConstraintType): ConstraintType => (type === 'CENTER' || type === 'MAX' ? type : 'MIN');
  const { horizontal, vertical } = read(lead, 'constraints');
  return { horizontal: rigid(horizontal), vertical: rigid(vertical) };
}

/** From the space of a result beside this source to the page. Leaving a group does not change it. */
export function destinationOf(source: SceneNode): SnapshotTransform {
  const container = containerOf(outsideClosedParents(source));
  return 'absoluteTransform' in container ? compose(read(container, 'absoluteTransform')) : translation(0, 0);
}
