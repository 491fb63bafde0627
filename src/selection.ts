// Follows the selection, and edits that may change its geometry.
import type { LayerSnapshot, LiveSelection } from '../protocol/messages.js';
import { type Edit, mayChangeInstances, watchEdits } from './edits.js';
import { describeSelection } from './live/inspect.js';
import { isResult } from './live/record.js';
import { Memo, memoised } from './memo.js';
import { ancestorsOf, hasAutoLayout } from './nodes.js';
import { type Targeting, snapshotLayers } from './read/snapshot.js';
import { inTurn } from './write/step.js';

/** In ms. Longer spares reads during a drag on the canvas; shorter makes the preview follow sooner. */
const QUIET_TIME = 50;

let targets: Targeting = 'mark';

/** The contents of a large frame are slow to read, so that waits for a job that needs them. */
export const readTargets = (wanted: boolean | 'icons'): void =>
  void (targets = wanted === 'icons' ? wanted : wanted ? 'read' : 'mark');

/** Calls `send` after each change that alters the snapshots. Returns a function that sends them now. */
export function watchSelection(send: (layers: LayerSnapshot[], live?: LiveSelection) => void): () => Promise<void> {
  let timer: number | undefined;
  let lastSent = '';
  /** Layers that matter with all their contents: the selection, and auto layouts, where any child can move it. */
  let trees = new Set<string>();
  let ancestors = new Set<string>();

  /** A selected result depends on layers anywhere, even on a deleted one that may come back. */
  let showsResults = false;
  let selected = '';
  const keyOf = (nodes: readonly SceneNode[]): string =>
    nodes
      .map(({ id }) => id)
      .sort()
      .join();

  const readAndSend = async (): Promise<void> => {
    const [selection, memo] = [figma.currentPage.selection, new Memo()];
    selected = keyOf(selection);
    trees = new Set(selection.map((node) => node.id));
    ancestors = new Set();
    const layers = memo.use(() => {
      for (const node of selection)
        for (const ancestor of ancestorsOf(node)) (hasAutoLayout(ancestor) ? trees : ancestors).add(ancestor.id);
      showsResults = selection.some(isResult);
      return snapshotLayers(selection, { targets });
    });
    // Reading fails only if a layer goes meanwhile, which brings another turn.
    const live = await describeSelection(selection, memo, targets).catch(() => undefined);
    const text = JSON.stringify([layers, live]);
    if (text !== lastSent) send(layers, live);
    lastSent = text;
  };
  const refresh = (): Promise<void> => {
    if (timer !== undefined) clearTimeout(timer);
    timer = undefined;
    // In turn, so that a half-written result is never read.
    return inTurn(readAndSend);
  };
  const schedule = (): void => {
    if (timer !== undefined) clearTimeout(timer);
    timer = setTimeout(refresh, QUIET_TIME);
  };
  const matters = (edit: Edit): boolean => {
    const { node, left } = edit;
    if (!node || left || mayChangeInstances(edit)) return true;
    return ancestors.has(node.id) || [node, ...ancestorsOf(node)].some(({ id }) => trees.has(id));
  };

  watchEdits({
    onEdits(edits) {
      if (showsResults || (trees.size > 0 && memoised(() => edits.some(matters)))) schedule();
    },
    onStyle: schedule,
    onNewPage: schedule,
  });
  // Figma reports our own change of selection too, which may have been read by then.
  const scheduleIfOther = async (): Promise<void> =>
    void (keyOf(figma.currentPage.selection) === selected || schedule());
  figma.on('selectionchange', () => void setTimeout(() => inTurn(scheduleIfOther), 0));
  return () => {
    lastSent = '';
    return refresh();
  };
}
