// Edits on whichever page is open.

const watchers: ((changes: NodeChange[]) => void)[] = [];

/** Figma does not promise `nodechange` for a plugin's own writes, so they are announced here. Twice does no harm. */
export function announceWrites(nodes: readonly SceneNode[]): void {
  const changes: NodeChange[] = [];
  for (const written of nodes)
    for (const node of 'children' in written ? written.children : [written])
      changes.push({ type: 'PROPERTY_CHANGE', id: node.id, origin: 'LOCAL', node, properties: [] });
  for (const watcher of watchers) watcher(changes);
}

export function watchEdits(onEdits: (changes: NodeChange[]) => void, onNewPage: () => void): void {
  watchers.push(onEdits);
  let page = figma.currentPage;
  const listener = ({ nodeChanges }: NodeChangeEvent): void => onEdits(nodeChanges);
  page.on('nodechange', listener);
  figma.on('currentpagechange', () => {
    if (!page.removed) page.off('nodechange', listener);
    page = figma.currentPage;
    page.on('nodechange', listener);
    onNewPage();
  });
}

/** The changed layer, unless it was removed or given a new parent: there is no asking where such a layer was. */
export function placedNode(change: NodeChange): SceneNode | undefined {
  if (change.node.removed || (change.type === 'PROPERTY_CHANGE' && change.properties.includes('parent')))
    return undefined;
  return change.node;
}
