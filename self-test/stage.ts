// What a probe draws with. Figma puts new layers on whichever page is open, so each step checks that it is ours.

export type Box = [x: number, y: number, width: number, height: number];

/** In ms: long enough for Figma to send a batch of events. */
const EVENT_DELAY = 500;

export const BLACK: SolidPaint = { type: 'SOLID', color: { r: 0, g: 0, b: 0 } };

export const boxOf = ({ x, y, width, height }: Rect): Box => [x, y, width, height];

export const outline = ([x, y, width, height]: Box): string =>
  `M ${x} ${y} L ${x + width} ${y} L ${x + width} ${y + height} L ${x} ${y + height} Z`;

export const numbersIn = (paths: VectorPaths): number[] =>
  (
    paths
      .map(({ data }) => data)
      .join(' ')
      .match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []
  ).map(Number);

/** The box round all points of some path data, handles included. */
export function extentOf(paths: VectorPaths): Box {
  const [xs, ys] = [0, 1].map((axis) => numbersIn(paths).filter((_, i) => i % 2 === axis));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return [x, y, Math.max(...xs) - x, Math.max(...ys) - y];
}

export class Stage {
  constructor(readonly page: PageNode) {}

  get isOpen(): boolean {
    return !this.page.removed && figma.currentPage === this.page;
  }

  /** Runs an action that writes to the open page. */
  make<T>(action: () => T): T {
    if (!this.isOpen) throw new Error('The scratch page is no longer open');
    return action();
  }

  rectangle(box: Box = [0, 0, 100, 100], parent?: ChildrenMixin): RectangleNode {
    return Object.assign(
      this.place(() => figma.createRectangle(), box, parent),
      { fills: [BLACK] },
    );
  }

  frame(box: Box = [0, 0, 100, 100], parent?: ChildrenMixin): FrameNode {
    return Object.assign(
      this.place(() => figma.createFrame(), box, parent),
      { fills: [], clipsContent: false },
    );
  }

  component(box: Box = [0, 0, 100, 100], parent?: ChildrenMixin): ComponentNode {
    return this.place(() => figma.createComponent(), box, parent);
  }

  /** Black, with no stroke. */
  vector(data: string, windingRule: VectorPath['windingRule'] = 'NONZERO'): VectorNode {
    const node = this.make(() => figma.createVector());
    return Object.assign(node, { vectorPaths: [{ windingRule, data }], fills: [BLACK], strokes: [] });
  }

  pause(): Promise<void> {
    return new Promise((resolve) => setTimeout(() => resolve(), EVENT_DELAY));
  }

  /** The `nodechange` entries that an action causes. */
  async changesFrom(action: () => void): Promise<NodeChange[]> {
    await this.pause();
    const changes: NodeChange[] = [];
    const listener = ({ nodeChanges }: NodeChangeEvent): void => void changes.push(...nodeChanges);
    this.page.on('nodechange', listener);
    try {
      this.make(action);
      await this.pause();
    } finally {
      if (!this.page.removed) this.page.off('nodechange', listener);
    }
    return changes;
  }

  /** At most once in a probe, after a write of its own: so it can never reach a step of the user's. */
  async undo(): Promise<void> {
    this.make(() => figma.triggerUndo());
    await this.pause();
  }

  private place<T extends SceneNode & LayoutMixin>(
    create: () => T,
    [x, y, width, height]: Box,
    parent?: ChildrenMixin,
  ): T {
    const node = this.make(create);
    parent?.appendChild(node);
    node.resize(width, height);
    return Object.assign(node, { x, y });
  }
}
