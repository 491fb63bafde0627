// The paints that a layer shows.
import { MAX_LAYERS } from './limits.js';
import { once, read } from './memo.js';
import { attempt, isContainer, isMask, isShown } from './nodes.js';
import { isTemporary } from './temporary.js';

type PaintKind = 'fill' | 'stroke';

export interface Painting {
  /** The layer that has the paints, which for a group is one of its contents. */
  node: SceneNode;
  kind: PaintKind;
  paints: readonly Paint[];
}

export const isVisiblePaint = (paint: Paint): boolean => paint.visible !== false && paint.opacity !== 0;

/** Of mixed fills, the first that show: those of a run of text or of a vector's region. */
function firstOfMixed(node: SceneNode): readonly Paint[] {
  const runs = attempt<readonly { fills?: readonly Paint[] }[] | undefined>(() => {
    if (node.type === 'TEXT') return node.getStyledTextSegments(['fills']);
    return node.type === 'VECTOR' ? node.vectorNetwork.regions : undefined;
  });
  return runs?.find((run) => run.fills?.some(isVisiblePaint))?.fills ?? [];
}

/** The layer's own paints of one kind, or none if none of them shows. */
export function ownPaints(node: SceneNode, kind: PaintKind): readonly Paint[] {
  if (kind === 'stroke') {
    const strokes = 'strokes' in node ? read(node, 'strokes') : [];
    return strokes.some(isVisiblePaint) && read(node as VectorNode, 'strokeWeight') !== 0 ? strokes : [];
  }
  const fills = 'fills' in node ? read(node, 'fills') : [];
  const paints = fills === figma.mixed ? once(node, 'first fills', () => firstOfMixed(node)) : fills;
  return paints.some(isVisiblePaint) ? paints : [];
}

/** The paints that stand for a layer: its own, or else those of the largest painted layer in it. */
export function paintingOf(root: SceneNode, wanted: PaintKind): Painting | undefined {
  const kinds: PaintKind[] = wanted === 'fill' ? ['fill', 'stroke'] : ['stroke', 'fill'];
  const sizeOf = (node: SceneNode): number => read(node, 'width') + read(node, 'height');
  const queue = [root];
  let best: Painting | undefined;
  for (let i = 0; i < queue.length && i < MAX_LAYERS; i++) {
    const node = queue[i];
    const kind = kinds.find((each) => ownPaints(node, each).length > 0);
    if (kind) best = best && sizeOf(best.node) >= sizeOf(node) ? best : { node, kind, paints: ownPaints(node, kind) };
    else if (isContainer(node))
      for (const child of read(node, 'children'))
        if (isShown(child) && !isMask(child) && !isTemporary(child)) queue.push(child);
  }
  return best;
}

/** Figma's colour for a new shape. */
export const DEFAULT_COLOR: RGB = { r: 217 / 255, g: 217 / 255, b: 217 / 255 };
