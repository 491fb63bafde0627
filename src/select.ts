// Selects layers for the panel.
import { isTemporary } from './temporary.js';

/** Those that are gone, or on another page, are passed over. */
export async function selectLayers(ids: readonly string[], opened: readonly string[] = []): Promise<void> {
  const nodes = await Promise.all([...new Set(ids)].map((id) => figma.getNodeByIdAsync(id)));
  const isHere = (node: BaseNode | null): boolean =>
    node === figma.currentPage || (node !== null && isHere(node.parent));
  const layers = nodes.filter((node): node is SceneNode => node !== null && !node.removed && isHere(node.parent));
  const chosen: SceneNode[] = [];
  for (const layer of layers) {
    if (!opened.includes(layer.id) || !('children' in layer)) chosen.push(layer);
    else for (const child of layer.children) if (child.visible && !isTemporary(child)) chosen.push(child);
  }
  if (chosen.length > 0) figma.currentPage.selection = chosen;
}
