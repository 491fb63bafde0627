// The children of one parent, read once however many results go among them.
import type { LayerRequest } from '../protocol/messages.js';
import { once, read } from './memo.js';
import { type Parent, clipsContents, hasAutoLayout, isMask } from './nodes.js';

type Placement = LayerRequest['placement'];

/** Gap i lies before child i. */
class Siblings {
  private readonly children: readonly SceneNode[];
  private readonly indices: Map<string, number>;
  private readonly isFirstOnTop: boolean;
  /** How many results each gap has got. */
  private readonly added: number[];
  /** For each gap so far, the nearest gap beneath it that no mask covers. */
  private readonly unmasked = [0];

  constructor(parent: Parent) {
    this.children = read(parent, 'children');
    this.indices = new Map(this.children.map(({ id }, i) => [id, i]));
    this.added = new Array(this.children.length + 1).fill(0);
    // A grid may still hold this setting from another layout, but does not obey it.
    this.isFirstOnTop = hasAutoLayout(parent) && read(parent, 'layoutMode') !== 'GRID' && parent.itemReverseZIndex;
  }

  private gapBeside({ id }: SceneNode, placement: Placement): number {
    return (this.indices.get(id) as number) + ((placement === 'above') === this.isFirstOnTop ? 0 : 1);
  }

  private unmaskedFrom(gap: number): number {
    for (let i = this.unmasked.length - 1; i < gap; i++) {
      const [child, open] = [this.children[i], this.unmasked[i]];
      this.unmasked.push(
        isMask(child) || (open < i && !(clipsContents(child) && read(child, 'visible'))) ? open : i + 1,
      );
    }
    return this.unmasked[gap];
  }

  isMasked(neighbour: SceneNode, placement: Placement): boolean {
    const gap = this.gapBeside(neighbour, placement);
    return this.unmaskedFrom(gap) < gap;
  }

  /** The index for a new layer, which the caller must then insert. */
  claim(neighbour: SceneNode, placement: Placement): number {
    const beside = this.gapBeside(neighbour, placement);
    const gap = placement === 'behind' ? this.unmaskedFrom(beside) : beside;
    let index = gap + (this.isFirstOnTop ? 0 : this.added[gap]);
    for (let i = 0; i < gap; i++) index += this.added[i];
    this.added[gap]++;
    return index;
  }
}

export const siblingsIn = (parent: Parent): Siblings => once(parent, 'siblings', () => new Siblings(parent));
