// Layers that are on the canvas only for a moment: previews, and copies to export. Nothing else takes notice of them.
import { attempt } from './nodes.js';
import { layersMarked } from './search.js';

const KEY = 'temporary';
const ids = new Set<string>();

export const isTemporary = ({ id }: { id: string }): boolean => ids.has(id);

/** The mark in its data lets the next start find it, should this run end without warning. */
export function markTemporary(node: SceneNode): void {
  for (const { id } of [node, ...('children' in node ? node.children : [])]) ids.add(id);
  node.setPluginData(KEY, '1');
  node.locked = true;
}

export function removeAll(nodes: readonly SceneNode[]): void {
  for (const node of nodes) if (!node.removed) node.remove();
}

/** Those of an earlier run, and those that an undo has brought back. */
export function removeLeftovers(): void {
  // One that a main component shows in its instances goes with its original.
  for (const node of layersMarked(figma.currentPage, KEY)) attempt(() => removeAll([node]));
}
