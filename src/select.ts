// Selects layers for the panel.
import { ancestorsOf } from './nodes.js';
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

/** Selects and shows an instance's main component, on whichever page it is. */
export async function goToMain(instanceId: string): Promise<void> {
  const instance = await figma.getNodeByIdAsync(instanceId);
  const main = instance?.type === 'INSTANCE' ? await instance.getMainComponentAsync().catch(() => null) : null;
  const page = main && !main.remote ? ancestorsOf(main).pop() : undefined;
  if (!main || page?.type !== 'PAGE')
    return void figma.notify(
      main?.remote
        ? 'The main component is in a library. Open that file to change it.'
        : 'The main component is deleted. Restore it to change it.',
    );
  if (page.id !== figma.currentPage.id) await figma.setCurrentPageAsync(page);
  page.selection = [main];
  figma.viewport.scrollAndZoomIntoView([main]);
}
