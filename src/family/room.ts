// Finds room for sets and copies. Only they move: every other layer keeps its place and its size.
import { read } from '../memo.js';
import { type Parent, ancestorsOf, hasAutoLayout, isGroup } from '../nodes.js';
import { Refusal } from '../refusal.js';
import type { Journal } from '../write/journal.js';
import type { Pace } from '../write/pace.js';
import { type Box, EVERYWHERE, type Space, gridFor, holds, inRows, meet, union } from './boxes.js';
import { type Seat, leave, seatOf } from './seat.js';

/** Moving a layer is this share of the work of writing one. */
const WORK_OF_MOVE = 0.1;

/** In the space of its container, or of the page. */
export function boxOf(node: SceneNode, space: 'relativeTransform' | 'absoluteTransform' = 'relativeTransform'): Box {
  const [width, height] = [read(node, 'width'), read(node, 'height')];
  return read(node, space).map(([a, b, at]) => [
    at + Math.min(0, a * width) + Math.min(0, b * height),
    at + Math.max(0, a * width) + Math.max(0, b * height),
  ]) as Box;
}

/** A set, or a frame's copies, and where the layer that it comes from lay. */
interface Block {
  nodes: SceneNode[];
  home: Home;
  before: Box;
  onPage: Box;
  /** Only a set has one: a frame stays in its own. */
  seat?: Seat;
}

interface Home {
  parent: Parent;
  /** The slide or the page. */
  top: Parent;
  edge: Box;
  blocks: Block[];
}

function edgeOf(parent: Parent): Box {
  if (parent.type === 'PAGE') return EVERYWHERE;
  if (isGroup(parent)) return boxOf(parent);
  return [
    [0, parent.width],
    [0, parent.height],
  ];
}

const extentOf = ({ nodes }: Block): Box => union(nodes.map((node) => boxOf(node)));

function takenIn(parent: Parent, blocks: readonly Block[]): Box[] {
  const own = new Set<string>();
  for (const { nodes } of blocks) for (const { id } of nodes) own.add(id);
  return parent.children.filter(({ id }) => !own.has(id)).map((child) => boxOf(child));
}

function canStay({ parent, blocks }: Home, { edge, taken }: Space): boolean {
  const boxes = blocks.map(extentOf);
  return blocks.every(({ before }, i) => {
    const box = boxes[i];
    if (blocks[i].seat && holds(before, box)) return true;
    const isBackdrop = (other: Box): boolean => holds(other, before) && holds(other, box);
    return (
      !hasAutoLayout(parent) &&
      holds(edge, box) &&
      !taken.some((other) => meet(box, other) && !isBackdrop(other)) &&
      !boxes.some((other) => other !== box && meet(box, other))
    );
  });
}

/** Sets the blocks out in the order in which they were read. Says whether they fit. */
async function arrange(blocks: Block[], from: Box, space: Space, journal: Journal, pace: Pace): Promise<boolean> {
  const rows = inRows(blocks, ({ onPage }) => onPage);
  const ordered = ([] as Block[]).concat(...rows);
  const boxes = ordered.map(extentOf);
  const corners = gridFor(boxes, Math.max(...rows.map(({ length }) => length)), from, space);
  if (!corners) return false;
  for (const [i, { nodes }] of ordered.entries()) {
    await pace.spend(WORK_OF_MOVE * nodes.length, journal);
    const [x, y] = corners[i].map((at, axis) => at - boxes[i][axis][0]);
    for (const node of nodes) {
      journal.set(node, 'x', node.x + x);
      journal.set(node, 'y', node.y + y);
    }
  }
  return true;
}

/** Takes the blocks out of their parents, on to their slide or page. */
async function moveOut(top: Parent, blocks: Block[], journal: Journal, pace: Pace): Promise<void> {
  const end = top.children.length;
  for (const { parent } of new Set(blocks.map(({ home }) => home))) {
    if (parent.id === top.id) continue;
    const indices = new Map(parent.children.map(({ id }, i) => [id, i]));
    // From the top down, so that the indices hold.
    for (const { nodes, seat } of blocks.filter(({ home }) => home.parent === parent)) {
      await pace.spend(WORK_OF_MOVE * nodes.length, journal);
      for (const node of nodes.slice().reverse())
        if (indices.has(node.id)) leave(node, [parent, indices.get(node.id) as number], [top, end], seat, journal);
    }
  }
  const [x, y] = top.type === 'PAGE' ? [0, 0] : top.absoluteTransform.map(([, , at]) => at);
  const from = union(blocks.map(({ onPage }) => onPage)).map((span, axis) => span.map((at) => at - [x, y][axis]));
  if (!(await arrange(blocks, from as Box, { edge: edgeOf(top), taken: takenIn(top, blocks) }, journal, pace)))
    throw new Refusal('The copies would not fit on the slide, so nothing was changed.');
}

export class Room {
  private readonly homes = new Map<string, Home>();
  /** By the id of the watched layer. */
  private readonly blocks = new Map<string, Block>();

  /** Call before anything is written, from the top down, for each icon or for the set that it is in. */
  watch(layer: SceneNode): void {
    if (this.blocks.has(layer.id)) return;
    const ancestors = ancestorsOf(layer);
    const [parent, top] = [ancestors[0], ancestors.find(({ type }) => type === 'SLIDE') ?? figma.currentPage];
    const home = this.homes.get(parent.id) ?? { parent, top, edge: edgeOf(parent), blocks: [] };
    const seat = layer.type === 'FRAME' ? undefined : seatOf(layer as ComponentNode | ComponentSetNode, parent);
    const block = { nodes: [layer], home, before: boxOf(layer), onPage: boxOf(layer, 'absoluteTransform'), seat };
    home.blocks.push(block);
    this.homes.set(parent.id, home);
    this.blocks.set(layer.id, block);
  }

  /** It is these that need room, and not the watched layer. */
  replace({ id }: SceneNode, nodes: SceneNode[]): void {
    (this.blocks.get(id) as Block).nodes = nodes;
  }

  topOf(parent: Parent): Parent {
    return (this.homes.get(parent.id) as Home).top;
  }

  /** Those of one parent stay or go together, so that a library is not split. Returns the layers that have gone. */
  async make(journal: Journal, pace: Pace): Promise<SceneNode[]> {
    const moved: SceneNode[] = [];
    const leaving = new Map<string, Block[]>();
    for (const home of this.homes.values()) {
      const { parent, top, edge, blocks } = home;
      const space = { edge, taken: takenIn(parent, blocks) };
      if (canStay(home, space)) continue;
      for (const { nodes } of blocks) moved.push(...nodes);
      const isFree = parent.id !== top.id && !hasAutoLayout(parent) && !isGroup(parent);
      if (isFree && (await arrange(blocks, union(blocks.map(({ before }) => before)), space, journal, pace))) continue;
      leaving.set(top.id, (leaving.get(top.id) ?? []).concat(blocks));
    }
    for (const blocks of leaving.values()) await moveOut(blocks[0].home.top, blocks, journal, pace);
    return moved;
  }
}
