// Follows the selection, and edits that may change its geometry.
import type { LayerSnapshot } from './messages.js';
import { ancestorsOf, hasAutoLayout } from './nodes.js';
import { snapshotLayers } from './read/snapshot.js';

/** In ms. Longer spares reads during a drag on the canvas; shorter makes the preview follow sooner. */
const QUIET_TIME = 50;

/** Calls `send` after each change that alters the snapshots. Returns a function that sends them now. */
export function watchSelection(send: (layers: LayerSnapshot[]) => void): () => void {
  let page = figma.currentPage;
  let timer: number | undefined;
  let lastSent = '';
  /** Layers that matter with all their contents: the selection, and auto layouts, where any child can move it. */
  let trees = new Set<string>();
  let ancestors = new Set<string>();

  const refresh = (): void => {
    if (timer !== undefined) clearTimeout(timer);
    timer = undefined;
    const selection = figma.currentPage.selection;
    trees = new Set(selection.map((node) => node.id));
    ancestors = new Set();
    for (const node of selection)
      for (const ancestor of ancestorsOf(node)) (hasAutoLayout(ancestor) ? trees : ancestors).add(ancestor.id);
    const layers = snapshotLayers(selection);
    const text = JSON.stringify(layers);
    if (text !== lastSent) send(layers);
    lastSent = text;
  };
  const schedule = (): void => {
    if (timer !== undefined) clearTimeout(timer);
    timer = setTimeout(refresh, QUIET_TIME);
  };
  const matters = (change: NodeChange): boolean => {
    // There is no asking where a removed or moved layer was.
    if (change.node.removed || (change.type === 'PROPERTY_CHANGE' && change.properties.includes('parent'))) return true;
    const { node } = change;
    return ancestors.has(node.id) || [node, ...ancestorsOf(node)].some(({ id }) => trees.has(id));
  };
  const onEdit = ({ nodeChanges }: NodeChangeEvent): void => {
    if (trees.size > 0 && nodeChanges.some(matters)) schedule();
  };

  page.on('nodechange', onEdit);
  figma.on('selectionchange', schedule);
  figma.on('currentpagechange', () => {
    if (!page.removed) page.off('nodechange', onEdit);
    page = figma.currentPage;
    page.on('nodechange', onEdit);
    schedule();
  });
  return () => {
    lastSent = '';
    refresh();
  };
}
