// Follows the selection, and edits that may change its geometry.
import type { LayerSnapshot, LiveSelection } from '../protocol/messages.js';
import { placedNode, watchEdits } from './edits.js';
import { describeSelection } from './live/inspect.js';
import { isResult } from './live/record.js';
import { ancestorsOf, hasAutoLayout } from './nodes.js';
import { snapshotLayers } from './read/snapshot.js';

/** In ms. Longer spares reads during a drag on the canvas; shorter makes the preview follow sooner. */
const QUIET_TIME = 50;

/** Calls `send` after each change that alters the snapshots. Returns a function that sends them now. */
export function watchSelection(send: (layers: LayerSnapshot[], live?: LiveSelection) => void): () => Promise<void> {
  let timer: number | undefined;
  let lastSent = '';
  /** Layers that matter with all their contents: the selection, and auto layouts, where any child can move it. */
  let trees = new Set<string>();
  let ancestors = new Set<string>();

  /** A selected result depends on layers anywhere, even on a deleted one that may come back. */
  let showsResults = false;
  let turn = 0;

  const refresh = async (): Promise<void> => {
    if (timer !== undefined) clearTimeout(timer);
    timer = undefined;
    const selection = figma.currentPage.selection;
    trees = new Set(selection.map((node) => node.id));
    ancestors = new Set();
    for (const node of selection)
      for (const ancestor of ancestorsOf(node)) (hasAutoLayout(ancestor) ? trees : ancestors).add(ancestor.id);
    const layers = snapshotLayers(selection);
    const mine = ++turn;
    showsResults = selection.some(isResult);
    // Reading fails only if a layer goes meanwhile, which brings another turn.
    const live = showsResults ? await describeSelection(selection).catch(() => undefined) : undefined;
    const text = JSON.stringify([layers, live]);
    if (mine !== turn) return;
    if (text !== lastSent) send(layers, live);
    lastSent = text;
  };
  const schedule = (): void => {
    if (timer !== undefined) clearTimeout(timer);
    timer = setTimeout(refresh, QUIET_TIME);
  };
  const matters = (change: NodeChange): boolean => {
    const node = placedNode(change);
    if (!node) return true;
    return ancestors.has(node.id) || [node, ...ancestorsOf(node)].some(({ id }) => trees.has(id));
  };

  watchEdits((changes) => {
    if (showsResults || (trees.size > 0 && changes.some(matters))) schedule();
  }, schedule);
  figma.on('selectionchange', schedule);
  return () => {
    lastSent = '';
    return refresh();
  };
}
