// Edits on whichever page is open.

export function watchEdits(onEdits: (changes: NodeChange[]) => void, onNewPage: () => void): void {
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
