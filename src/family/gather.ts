// Gives an icon its copies: variants in its set, which is made if need be, or frames beside it.
import { compose, translation } from '../../protocol/transform.js';
import type { FamilyNames, VariantNames } from '../../protocol/variants.js';
import { noteMade } from '../edits.js';
import { type Parent, hasAutoLayout } from '../nodes.js';
import type { IconNode } from '../read/icons.js';
import type { Journal } from '../write/journal.js';
import { type Room, boxOf } from './room.js';
import { layoutOf } from './seat.js';

/** Between an icon and its copies, as a share of its width. */
const GAP = 1 / 3;

/** What is known of an icon before anything is written. */
export interface Member {
  node: IconNode;
  name: string;
  parent: Parent;
  index: number;
  /** The names of the weights that it gets. */
  weights: string[];
  /** Of the set that it is in. `width` is that of all its variants. */
  set?: { variants: VariantNames; width: number };
}

export interface Gathering {
  names: FamilyNames;
  journal: Journal;
  room: Room;
}

const stepFor = (width: number): number => Math.ceil(width * (1 + GAP));

/** The set takes the component's name, place and part in the layout. */
function makeSet({ node, name, parent, index }: Member, variantName: string, journal: Journal): ComponentSetNode {
  const { relativeTransform, constraints, description } = node as ComponentNode;
  const [[x], [y]] = boxOf(node);
  const layout = layoutOf(node, parent);
  journal.set(node, 'name', variantName);
  const set = figma.combineAsVariants([node as ComponentNode], parent, index);
  noteMade(set);
  // Never simply removed, as a new layer is: it holds the user's component.
  journal.note(() => {
    parent.insertChild(Math.min(index, parent.children.length), node);
    if (!set.removed) set.remove();
    Object.assign(node, layout, { relativeTransform });
  });
  if (layout.layoutPositioning === 'ABSOLUTE') {
    set.layoutPositioning = 'ABSOLUTE';
    node.layoutPositioning = 'AUTO';
  }
  Object.assign(set, { name, description, constraints, clipsContent: false, x, y });
  node.relativeTransform = compose(translation(-x, -y), relativeTransform);
  return set;
}

function addCopy(
  node: IconNode,
  name: string,
  [parent, index]: [Parent, number],
  by: number,
  journal: Journal,
): IconNode {
  const copy = journal.made(node.clone());
  copy.name = name;
  parent.insertChild(index, copy);
  const isFree = !hasAutoLayout(parent) || node.layoutPositioning === 'ABSOLUTE';
  if (isFree && hasAutoLayout(parent)) copy.layoutPositioning = 'ABSOLUTE';
  if (isFree) copy.relativeTransform = compose(translation(by, 0), node.relativeTransform);
  return copy;
}

/**
 * Returns a copy for each of the member's weights. They lie to the right of it, so that it stays the default variant.
 * Call for a parent's children from the top down, so that their indices hold.
 */
export function gather(member: Member, { names, journal, room }: Gathering): IconNode[] {
  const { node, name, parent, index, weights } = member;
  const [[left, right], [top, bottom]] = boxOf(node);
  const step = stepFor(right - left);
  if (member.set) {
    const { variants, width } = member.set;
    const beyond = (i: number): number => (i + 1) * (width + step - (right - left));
    // In an auto layout they come last, so that they push no variant along.
    const first = hasAutoLayout(parent) ? parent.children.length : index + 1;
    return weights.map((weight, i) =>
      addCopy(node, variants.nameFor(name, weight), [parent, first + i], beyond(i), journal),
    );
  }
  if (node.type === 'FRAME') {
    const holder = hasAutoLayout(parent) ? room.topOf(parent) : parent;
    const first = holder === parent ? index + 1 : holder.children.length;
    const copies = weights.map((weight, i) =>
      addCopy(node, `${name} ${weight}`, [holder, first + i], (i + 1) * step, journal),
    );
    room.replace(node, copies);
    return copies;
  }
  const nameOf = (weight: string): string => `${names.property}=${weight}`;
  const set = makeSet(member, nameOf(names.regular), journal);
  // The layers run from the lightest to the boldest.
  const copies = weights.map((weight, i) => addCopy(node, nameOf(weight), [set, 2 * i], (i + 1) * step, journal));
  set.resizeWithoutConstraints(weights.length * step + right - left, bottom - top);
  room.replace(node, [set]);
  return copies;
}

/** Every variant of a set needs a value for each of its properties. */
export function addProperty(set: Parent, variants: VariantNames, { names, journal }: Gathering): void {
  if (variants.hasProperty) return;
  for (const variant of set.children) journal.set(variant, 'name', variants.nameFor(variant.name, names.regular));
}
