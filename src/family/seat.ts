// An auto layout or a group would close up behind a set that leaves it, so something of the same size takes its seat.
import { read } from '../memo.js';
import { type Parent, hasAutoLayout, isGroup } from '../nodes.js';
import type { Journal } from '../write/journal.js';

/** What a layer may lose by leaving an auto layout. */
const LAYOUT = ['layoutPositioning', 'layoutAlign', 'layoutGrow'] as const;

type Layout = Partial<Pick<FrameNode, (typeof LAYOUT)[number]>>;

export interface Seat {
  node: ComponentNode | ComponentSetNode;
  name: string;
  width: number;
  height: number;
  relativeTransform: Transform;
  layout: Layout;
}

export function layoutOf(node: SceneNode, parent: Parent): Layout {
  const keys = hasAutoLayout(parent) ? LAYOUT.filter((key) => key in node) : [];
  return Object.assign({}, ...keys.map((key) => ({ [key]: (node as FrameNode)[key] })));
}

export const seatOf = (node: Seat['node'], parent: Parent): Seat => ({
  node,
  name: read(node, 'name'),
  width: read(node, 'width'),
  height: read(node, 'height'),
  relativeTransform: read(node, 'relativeTransform'),
  layout: layoutOf(node, parent),
});

type Place = [parent: Parent, index: number];

/** A component leaves an instance of itself, so its sheet looks as it did. */
function keep({ node, name, width, height, relativeTransform, layout }: Seat, place: Place, journal: Journal): void {
  const keeper = journal.made(node.type === 'COMPONENT' ? node.createInstance() : figma.createFrame());
  Object.assign(keeper, keeper.type === 'FRAME' ? { name: `Space for ${name}`, fills: [] } : { name });
  if (keeper.type === 'FRAME') keeper.resize(width, height);
  place[0].insertChild(place[1], keeper);
  Object.assign(keeper, layout, { relativeTransform });
}

export function leave(node: SceneNode, from: Place, to: Place, seat: Seat | undefined, journal: Journal): void {
  const [parent, index] = from;
  const [{ relativeTransform }, layout] = [node, layoutOf(node, parent)];
  // An empty group would vanish, and a grid has no cell free until the set has left.
  if (seat && isGroup(parent)) keep(seat, [parent, index + 1], journal);
  journal.note(() => {
    parent.insertChild(index, node);
    Object.assign(node, layout, { relativeTransform });
  });
  to[0].insertChild(to[1], node);
  node.relativeTransform = relativeTransform;
  if (seat && hasAutoLayout(parent)) keep(seat, from, journal);
}
