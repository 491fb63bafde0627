// Keeps the page's results in step with their sources while the panel is open.
import type { LayerSnapshot } from '../../protocol/messages.js';
import { announceWrites, placedNode, watchEdits } from '../edits.js';
import { ancestorsOf } from '../nodes.js';
import { compute } from '../panel-link.js';
import { snapshotLayers } from '../read/snapshot.js';
import { explain } from '../refusal.js';
import { fitToast } from '../toast.js';
import { asUndoStep, inTurn } from '../write/step.js';
import { updateResults } from '../write/update.js';
import { type Result, inspect, isEdited, isStale } from './inspect.js';
import { type ResultNode, recordText, resultsIn } from './record.js';
import { leadOf } from './stamp.js';

/** In ms. Longer makes fewer undo steps of a drag on the canvas; shorter makes results follow sooner. */
const QUIET_TIME = 120;

interface Watch {
  /** The record as last seen. A change that is not ours is an undo, a redo or someone else's update. */
  text: string;
  rewound: boolean;
  /** The sources' stamps and places as last seen, and every state of them seen so far. */
  stamps?: string;
  state?: string;
  seen: Set<string>;
  /** The last line shown, so that a drag does not repeat it. */
  complaint?: string;
}

/** What has changed since the last sweep. */
interface Edits {
  /** Changed layers and whatever holds them. */
  ids: Set<string>;
  /** A layer was removed or given a new parent, so any source with contents may have changed. */
  structure: boolean;
  /** Other people's edits are followed by their own panel, if at all. */
  local: boolean;
}

const noEdits = (): Edits => ({ ids: new Set(), structure: false, local: false });
const watches = new Map<string, Watch>();

/** Call after writing results, so that their own results follow and the write is not taken for an undo. */
export function noteWritten<Nodes extends readonly SceneNode[]>(nodes: Nodes): Nodes {
  for (const node of nodes) {
    const watch = watches.get(node.id) ?? { seen: new Set<string>(), state: '' };
    watches.set(node.id, { ...watch, text: recordText(node as ResultNode), rewound: false, complaint: undefined });
  }
  announceWrites(nodes);
  return nodes;
}

async function refresh(result: Result, layers: LayerSnapshot[], text: string): Promise<void> {
  const { node, record } = result;
  const computed = await compute({ kind: 'refresh', tool: record.tool, settings: record.settings, layers });
  await asUndoStep(async () => {
    // An update, an undo or a deletion has overtaken this one.
    if (node.removed || recordText(node) !== text) return;
    noteWritten(await updateResults([node.id], computed, { overwrite: false, chosen: false }));
  });
}

/** The sources' snapshots, if they have come to a state that the result should follow. */
function changedSources({ node, sources }: Result, watch: Watch, edits: Edits): LayerSnapshot[] | undefined {
  const text = recordText(node);
  const justRewound = text !== watch.text;
  const touched = sources.some((source) => edits.ids.has(source.id) || (edits.structure && 'children' in source));
  const layers = touched || watch.stamps === undefined ? snapshotLayers(sources) : undefined;
  const stamps = layers?.map(({ basis }) => [basis?.stamp, basis?.pictures]).join() ?? watch.stamps;
  const state = JSON.stringify([stamps, sources.map((source) => leadOf(source).absoluteTransform)]);
  const changed = watch.state !== undefined && state !== watch.state;
  // After an undo, states that the sources have had before are steps of that undo, or of a redo.
  const retraced = justRewound || (watch.rewound && watch.seen.has(state));
  Object.assign(watch, { text, stamps, state, rewound: watch.rewound || justRewound });
  watch.seen.add(state);
  return changed && !retraced && edits.local ? (layers ?? snapshotLayers(sources)) : undefined;
}

async function follow(node: ResultNode, edits: Edits): Promise<void> {
  // In turn, so that a half-written result is never read.
  const due = await inTurn(async () => {
    const result = node.removed ? undefined : await inspect(node);
    if (!result || 'problem' in result || result.alone) return undefined;
    const watch = watches.get(node.id) ?? { text: recordText(node), rewound: false, seen: new Set<string>() };
    watches.set(node.id, watch);
    const layers = changedSources(result, watch, edits);
    return layers && isStale(result, layers) ? { result, layers, watch, edited: isEdited(result) } : undefined;
  });
  if (!due) return;
  const { result, layers, watch } = due;
  const { name } = node;
  const complaint = due.edited
    ? `Not updated, as it was changed by hand: “${name}”`
    : await refresh(result, layers, watch.text).catch((error) => `Not updated: ${explain(error)}`);
  if (!complaint || complaint === watch.complaint) return;
  watch.complaint = complaint;
  figma.notify(fitToast(complaint));
}

export function followSources(): void {
  let edits = noEdits();
  let timer: number | undefined;
  let sweeping = Promise.resolve();

  // Writing a result is an edit like any other, which is how results of results follow in their turn.
  const sweep = async (): Promise<void> => {
    const batch = edits;
    edits = noEdits();
    for (const node of resultsIn(figma.currentPage))
      await follow(node, batch).catch((error) => console.warn('Equidist could not read a result.', error));
  };
  const enqueue = (): void => void (sweeping = sweeping.then(sweep).catch((error) => console.warn(error)));

  watchEdits((changes) => {
    for (const change of changes) {
      const node = placedNode(change);
      edits.local ||= change.origin === 'LOCAL';
      edits.structure ||= !node;
      if (!change.node.removed) for (const { id } of [change.node, ...ancestorsOf(change.node)]) edits.ids.add(id);
    }
    if (timer !== undefined) clearTimeout(timer);
    timer = setTimeout(enqueue, QUIET_TIME);
  }, enqueue);
  enqueue();
}
