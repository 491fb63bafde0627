// Makes room for layers that have grown: their neighbours move aside, and the frames round them grow in turn.
import { read } from '../memo.js';
import { type Parent, ancestorsOf, hasAutoLayout, isGroup } from '../nodes.js';
import { Refusal } from '../refusal.js';
import type { Journal } from '../write/journal.js';
import type { Pace } from '../write/pace.js';
import { type Span, TOUCH, spread } from './spread.js';

export type Box = [x: Span, y: Span];

const AXES = ['x', 'y'] as const;
/** Moving a layer is this share of the work of writing one. */
const WORK_OF_MOVE = 0.05;

/** In the space of its container. */
export function boxOf(node: SceneNode): Box {
  const [width, height] = [read(node, 'width'), read(node, 'height')];
  return read(node, 'relativeTransform').map(([a, b, at]) => [
    at + Math.min(0, a * width) + Math.min(0, b * height),
    at + Math.max(0, a * width) + Math.max(0, b * height),
  ]) as Box;
}

const union = (boxes: readonly Box[]): Box =>
  boxes.reduce((all, box) => all.map(([low, high], i) => [Math.min(low, box[i][0]), Math.max(high, box[i][1])]) as Box);
const lengthOf = ([low, high]: Span): number => high - low;

/** Layers that move as one, and the box that they have grown from. */
interface Block {
  nodes: SceneNode[];
  before: Box;
}

interface Holder {
  node: Parent;
  depth: number;
  /** By the id of the child that was there before. */
  blocks: Map<string, Block>;
  /** Its size, and how far its contents reached. A page and a group have no edge to keep them in. */
  edge?: { size: number[]; reach: number[] };
}

function reachIn(node: Parent): number[] {
  const shown = read(node, 'children').filter((child) => read(child, 'visible'));
  return shown.length > 0 ? union(shown.map(boxOf)).map(([, high]) => high) : [0, 0];
}

/** Its contents stay as they are, and so does a side that hugs them. */
function enlarge(node: FrameNode, [width, height]: number[], journal: Journal): void {
  const modes = hasAutoLayout(node) && {
    primaryAxisSizingMode: node.primaryAxisSizingMode,
    counterAxisSizingMode: node.counterAxisSizingMode,
  };
  const resize = (across: number, down: number): void => {
    node.resizeWithoutConstraints(across, down);
    Object.assign(node, modes);
  };
  const before = [node.width, node.height];
  journal.note(() => resize(before[0], before[1]));
  resize(width, height);
}

export class Room {
  private readonly holders = new Map<string, Holder>();

  /** Call before anything is written, for each layer that will grow or get company. */
  watch(layer: SceneNode): void {
    const ancestors = ancestorsOf(layer);
    for (const [i, node] of ancestors.entries()) {
      const child = i === 0 ? layer : (ancestors[i - 1] as SceneNode);
      const known = this.holders.get(node.id);
      const holder: Holder = known ?? { node, depth: ancestors.length - i, blocks: new Map() };
      holder.blocks.set(child.id, { nodes: [child], before: boxOf(child) });
      if (known) return;
      this.holders.set(node.id, holder);
      if (node.type !== 'PAGE' && !isGroup(node))
        holder.edge = { size: [node.width, node.height], reach: reachIn(node) };
      if (node.type === 'SLIDE') return;
    }
  }

  /** These now stand where the watched layer did. */
  replace(parent: Parent, { id }: SceneNode, nodes: SceneNode[]): void {
    (this.holders.get(parent.id)?.blocks.get(id) as Block).nodes = nodes;
  }

  async make(journal: Journal, pace: Pace): Promise<void> {
    for (const holder of Array.from(this.holders.values()).sort((a, b) => b.depth - a.depth)) {
      const { node } = holder;
      await pace.spend(WORK_OF_MOVE * holder.blocks.size, journal);
      // A set's new variants lie beyond all the old ones.
      if (!hasAutoLayout(node) && node.type !== 'COMPONENT_SET') await moveAside(holder, journal, pace);
      keepIn(holder, journal);
    }
  }
}

function growthOf({ nodes, before }: Block): number[] {
  return union(nodes.map(boxOf)).map((span, axis) => Math.max(0, lengthOf(span) - lengthOf(before[axis])));
}

async function moveAside({ node, blocks }: Holder, journal: Journal, pace: Pace): Promise<void> {
  const all = Array.from(blocks.values(), (block) => ({ ...block, growth: growthOf(block) }));
  if (all.every(({ growth }) => growth.every((by) => by <= TOUCH))) return;
  const taken = new Set<string>();
  for (const { nodes } of all) for (const { id } of nodes) taken.add(id);
  for (const child of node.children)
    if (!taken.has(child.id)) all.push({ nodes: [child], before: boxOf(child), growth: [0, 0] });
  const across = spread(all.map(({ before: [x, y], growth }) => ({ along: x, across: y, growth: growth[0] })));
  const down = spread(
    all.map(({ before: [x, y], growth }, i) => ({
      along: y,
      across: [x[0] + across[i], x[1] + across[i] + growth[0]],
      growth: growth[1],
    })),
  );
  for (const [i, { nodes }] of all.entries())
    for (const [axis, by] of [across[i], down[i]].entries())
      for (const each of by > 0 ? nodes : []) {
        await pace.spend(WORK_OF_MOVE, journal);
        journal.set(each, AXES[axis], each[AXES[axis]] + by);
      }
}

/** The size at which a grid's cells hold its children, if its tracks share the space. */
function sizeOfGrid({ node, blocks, edge }: Holder): number[] {
  const grid = node as FrameNode;
  const widest = Array.from(blocks.values()).reduce(
    (most, { nodes, before }) => Math.max(most, lengthOf(boxOf(nodes[0])[0]) - lengthOf(before[0])),
    0,
  );
  return [edge!.size[0] + grid.gridColumnCount * widest, 0];
}

/** Grows a frame that its contents have outgrown, and leaves it the margin that it had. */
function keepIn(holder: Holder, journal: Journal): void {
  const { node, edge } = holder;
  if (!edge) return;
  const frame = node as FrameNode;
  const size = [frame.width, frame.height];
  const least = hasAutoLayout(node) && node.layoutMode === 'GRID' ? sizeOfGrid(holder) : [0, 0];
  const wanted = reachIn(node).map((reach, axis) => {
    const isOut = reach > Math.max(size[axis], edge.reach[axis]) + TOUCH;
    return Math.max(least[axis], isOut ? reach + Math.max(0, edge.size[axis] - edge.reach[axis]) : size[axis]);
  });
  if (wanted.every((side, axis) => side <= size[axis])) return;
  if (node.type === 'SLIDE') throw new Refusal('The copies would not fit on the slide, so nothing was changed.');
  enlarge(frame, wanted, journal);
}
