// Which layers are previews, ours or anyone's. Nothing else takes notice of them.
import { type Standing, childrenOf, standingOf } from './preview-mark.js';

/** From the id of a preview, or of a vector in one, to that of the preview. */
const previews = new Map<string, string>();

/** An instance's counterpart of a layer has an id that ends with that layer's. */
export const isTemporary = ({ id }: { id: string }): boolean => previews.has(id.slice(id.lastIndexOf(';') + 1));

export function noteTemporary(node: SceneNode): void {
  for (const { id } of [node, ...childrenOf(node)]) previews.set(id, node.id);
}

/** Reads the layer's mark, and counts it as a preview or as artwork from now on. */
export function classify(node: SceneNode): Standing {
  const standing = standingOf(node);
  if (standing !== 'kept' && standing !== 'unmarked') noteTemporary(node);
  // A vector is still part of a preview for as long as it lies in it.
  else if (previews.has(node.id) && previews.get(node.id) !== node.parent?.id)
    for (const { id } of [node, ...childrenOf(node)]) previews.delete(id);
  return standing;
}
