// Makes a series of writes whole or nothing. Figma's own undo could take one of the user's edits with it.
import { noteMade } from '../edits.js';
import { type Parent, attempt, hasAutoLayout, indexOf, uniform } from '../nodes.js';
import { penOf, setPen, strokeStyleOf } from './pen.js';

/** Those whose writes are not finished. */
const open = new Set<Journal>();

export class Journal {
  private readonly undos: (() => unknown)[] = [];
  private readonly madeIds = new Set<string>();
  private readonly surplus: VectorNode[] = [];

  /** Notes how to take back the write that comes next. */
  note(undo: () => unknown): void {
    this.undos.push(undo);
  }

  made<Node extends SceneNode>(node: Node): Node {
    this.note(() => node.removed || node.remove());
    this.madeIds.add(node.id);
    noteMade(node);
    return node;
  }

  /** Removing a new layer takes back everything that was written to it. */
  isNew({ id }: SceneNode): boolean {
    return this.madeIds.has(id);
  }

  keepPlace(node: VectorNode | GroupNode): void {
    const parent = node.parent as Parent;
    const { relativeTransform, layoutPositioning } = node;
    const index = indexOf(node);
    this.note(() => {
      const within = node.parent?.id === parent.id;
      // Within a parent, an index counts the layer's old place too.
      if (!within || indexOf(node) !== index)
        parent.insertChild(within && indexOf(node) < index ? index + 1 : index, node);
      if (hasAutoLayout(parent)) node.layoutPositioning = layoutPositioning;
      if (node.type === 'VECTOR') node.relativeTransform = relativeTransform;
    });
  }

  keepDrawing(vector: VectorNode): void {
    const { vectorNetwork, relativeTransform } = vector;
    const pen = penOf(vector);
    this.note(async () => {
      await vector.setVectorNetworkAsync(vectorNetwork);
      vector.relativeTransform = relativeTransform;
      await setPen(vector, pen);
    });
  }

  keepStyle(vector: VectorNode): void {
    const { fills, strokes, ...style } = uniform(vector, ['fills', 'strokes', 'opacity', 'blendMode']);
    Object.assign(style, strokeStyleOf(vector));
    const { fillStyleId, strokeStyleId } = uniform(vector, ['fillStyleId', 'strokeStyleId']);
    const pen = penOf(vector);
    this.note(async () => {
      Object.assign(vector, style);
      await setPen(vector, pen);
      // The plain setters refuse patterns.
      if (fills) await vector.setFillsAsync(fills as Paint[]);
      if (strokes) await vector.setStrokesAsync(strokes);
      if (fillStyleId) await vector.setFillStyleIdAsync(fillStyleId as string);
      if (strokeStyleId) await vector.setStrokeStyleIdAsync(strokeStyleId);
    });
  }

  set<Node extends SceneNode, Key extends keyof Node>(node: Node, key: Key, value: Node[Key]): void {
    const before = node[key];
    if (before === value) return;
    this.note(() => (node[key] = before));
    node[key] = value;
  }

  /** A removal cannot be taken back, so all are made at the end, in one write. */
  discard(vector: VectorNode): void {
    this.surplus.push(vector);
  }

  /** Runs `write`, and takes back whatever it did if it throws. */
  static async run<T>(write: (journal: Journal) => Promise<T>): Promise<T> {
    const journal = new Journal();
    open.add(journal);
    try {
      const value = await write(journal);
      journal.removeSurplus();
      return value;
    } catch (error) {
      await journal.takeBack();
      throw error;
    } finally {
      open.delete(journal);
    }
  }

  /** For when the plugin is closed during a pause. Figma then waits for no promise. */
  static abandonAll(): void {
    for (const journal of open)
      for (const undo of journal.undos.splice(0).reverse())
        attempt(() => Promise.resolve(undo()).catch(() => undefined));
  }

  private removeSurplus(): void {
    if (this.surplus.length === 0) return;
    // Top first, so that they come back bottom first, each to its index.
    for (const vector of [...this.surplus].reverse()) this.keepPlace(vector);
    figma.group(this.surplus, figma.currentPage).remove();
  }

  private async takeBack(): Promise<void> {
    for (const undo of this.undos.reverse()) {
      try {
        await undo();
      } catch (error) {
        console.warn('Equidist could not take back a write.', error);
      }
    }
  }
}
