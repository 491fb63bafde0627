// Keeps the page's results in step with their sources while the panel is open.
import { sourceStamp } from '../../protocol/fingerprint.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { type Edit, announceWrites, mayChangeInstances, watchEdits } from '../edits.js';
import { Memo, read } from '../memo.js';
import { isOnThisPage } from '../nodes.js';
import { compute } from '../panel-link.js';
import { explain } from '../refusal.js';
import { fitToast } from '../toast.js';
import { asUndoStep, inTurn } from '../write/step.js';
import { updateResults } from '../write/update.js';
import { Dependents, arrivals } from './dependents.js';
import { type Result, byId, inspect, isEdited, isStale, snapshotSources } from './inspect.js';
import { type ResultNode, isResult, recordText, resultsIn } from './record.js';
import { leadOf } from './stamp.js';

/** In ms. Longer makes fewer undo steps of a drag on the canvas; shorter makes results follow sooner. */
const QUIET_TIME = 120;

interface Watch {
  /** The record as last seen. A change that is not ours is an undo, a redo or someone else's update. */
  text: string;
  rewound: boolean;
  /** The sources' shapes and places as last seen, and every state of them seen so far. */
  state?: string;
  seen: Set<string>;
  /** The last line shown, so that a drag does not repeat it. */
  complaint?: string;
}

const watches = new Map<string, Watch>();

/** Call after writing results, so that their own results follow and the write is not taken for an undo. */
export function noteWritten<Nodes extends readonly SceneNode[]>(nodes: Nodes): Nodes {
  for (const node of nodes) {
    const watch = watches.get(node.id) ?? { seen: new Set<string>() };
    watches.set(node.id, { ...watch, text: recordText(node as ResultNode), rewound: false, complaint: undefined });
  }
  announceWrites(nodes);
  return nodes;
}

function watchOf(node: ResultNode): Watch {
  const watch = watches.get(node.id) ?? { text: recordText(node), rewound: false, seen: new Set<string>() };
  watches.set(node.id, watch);
  return watch;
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

/** Whether the sources have come to a state that the result should follow. */
function hasNews({ node, sources }: Result, layers: readonly LayerSnapshot[], watch: Watch): boolean {
  const text = recordText(node);
  const justRewound = text !== watch.text;
  const places = sources.map((source) => read(leadOf(source), 'absoluteTransform'));
  const state = JSON.stringify([layers.map((layer) => [sourceStamp(layer), layer.pictures]), places]);
  const changed = state !== watch.state;
  // After an undo, states that the sources have had before are steps of that undo, or of a redo.
  const retraced = justRewound || (watch.rewound && watch.seen.has(state));
  Object.assign(watch, { text, state, rewound: watch.rewound || justRewound });
  watch.seen.add(state);
  return changed && !retraced;
}

/** Other people's edits are only noted: their own panel follows them, if any does. */
async function follow(node: ResultNode, isLocal: boolean): Promise<void> {
  // In turn, so that a half-written result is never read.
  const due = await inTurn(async () => {
    const memo = new Memo();
    const result = memo.use(() => isOnThisPage(node) && isResult(node)) ? await inspect(node, memo) : undefined;
    if (!result || 'problem' in result || result.alone) return undefined;
    return memo.use(() => {
      const [watch, layers] = [watchOf(node), snapshotSources([result])];
      const isDue = hasNews(result, layers, watch) && isLocal && isStale(result, byId(layers));
      return isDue ? { result, layers, watch, edited: isEdited(result) } : undefined;
    });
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

/** Figma may report our own writes as the user's edits, before we announce them. */
function withoutEchoes(edits: readonly Edit[]): Edit[] {
  const announcedAt = new Map<string, number>();
  edits.forEach(({ id, by }, i) => by === 'plugin' && announcedAt.set(id, i));
  return edits.filter(({ id }, i) => i >= (announcedAt.get(id) ?? 0));
}

export function followSources(): void {
  let dependents = new Dependents();
  let edits: Edit[] = [];
  let timer: number | undefined;
  let sweeping = Promise.resolve();
  /** Counts this user's edits to components and styles, and says how many of them each page has had. */
  let sharedEdits = 0;
  const sharedSeen = new Map<string, number>();

  const enterAll = async (nodes: Iterable<SceneNode>, memo: Memo): Promise<void> => {
    for (const node of nodes) await dependents.enter(node, memo);
  };
  const index = async (): Promise<void> => {
    const memo = new Memo();
    dependents = new Dependents();
    const results = memo.use(() => resultsIn(figma.currentPage));
    memo.use(() => results.forEach(watchOf));
    await enterAll(results, memo);
  };

  /** The results to look at, and whether for an edit of this user's. */
  const concerned = async (): Promise<Map<ResultNode, boolean>> => {
    const [batch, memo, due] = [withoutEchoes(edits), new Memo(), new Map<ResultNode, boolean>()];
    const changed = new Set<SceneNode>();
    edits = [];
    // First, since a source may have changed just after its result was written.
    await enterAll(
      batch.filter(({ by }) => by === 'plugin').map(({ node }) => node as SceneNode),
      memo,
    );
    memo.use(() => {
      for (const given of batch) {
        const edit = given.node && !isOnThisPage(given.node) ? { ...given, node: undefined, left: true } : given;
        if (edit.by !== 'other' && mayChangeInstances(edit)) sharedEdits++;
        for (const node of arrivals(edit)) changed.add(node);
        for (const result of dependents.concernedBy(edit)) {
          due.set(result, due.get(result) || edit.by !== 'other');
          // Its source may now lie within other layers.
          if (edit.arrived) changed.add(result);
        }
      }
    });
    await enterAll(changed, memo);
    memo.use(() => changed.forEach((node) => isOnThisPage(node) && isResult(node) && watchOf(node)));
    if ((sharedSeen.get(figma.currentPage.id) ?? 0) < sharedEdits)
      for (const result of dependents.sharing()) due.set(result, true);
    sharedSeen.set(figma.currentPage.id, sharedEdits);
    return due;
  };

  // Writing a result is an edit like any other, which is how results of results follow in their turn.
  const sweep = async (): Promise<void> => {
    for (const [node, isLocal] of await inTurn(concerned))
      await follow(node, isLocal).catch((error) => console.warn('Equidist could not read a result.', error));
  };
  const enqueue = (step: () => Promise<void>): void =>
    void (sweeping = sweeping.then(step).catch((error) => console.warn(error)));
  const sweepSoon = (): void => {
    if (timer !== undefined) clearTimeout(timer);
    timer = setTimeout(() => enqueue(sweep), QUIET_TIME);
  };
  const onNewPage = (): void => enqueue(() => inTurn(index).then(sweep));

  watchEdits({
    onEdits(more) {
      edits = edits.concat(more);
      sweepSoon();
    },
    onStyle() {
      sharedEdits++;
      sweepSoon();
    },
    onNewPage,
  });
  onNewPage();
}
