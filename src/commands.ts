// Commands that show no panel: quick actions, and the relaunch button that updates results.
import { byId, describeSelection, inspect, isEdited, isStale, snapshotSources } from './live/inspect.js';
import { type ResultNode, isResult } from './live/record.js';
import { Memo } from './memo.js';
import { compute, panelLoaded, suggest } from './panel-link.js';
import { snapshotLayers } from './read/snapshot.js';
import { Refusal, explain } from './refusal.js';
import { loadSettings } from './settings.js';
import { fitToast } from './toast.js';
import { applyLayers } from './write/apply.js';
import type { Pace } from './write/pace.js';
import { updateResults } from './write/update.js';

/** In ms. Longer gives a slow panel time to load; shorter keeps the user waiting less if it never loads. */
const SUGGESTION_PATIENCE = 1000;

const RESULTS_A_REPORT = 20;

const nameAll = (nodes: readonly SceneNode[]): string =>
  nodes.length > 1 ? `${nodes.length} layers` : `“${nodes[0].name}”`;

/** The typed text is offered as a suggestion, since a freeform parameter could show no error. */
export function offerSuggestions({ query, result }: ParameterInputEvent): void {
  const tooLate = new Promise<never>((_, reject) => setTimeout(reject, SUGGESTION_PATIENCE));
  Promise.race([panelLoaded(), tooLate])
    .then(() => suggest(figma.command, query))
    .then(
      (suggestions) => result.setSuggestions(suggestions),
      // If Figma will not run the panel this early, the text is checked when it is entered.
      (error) =>
        error instanceof Refusal ? result.setError(error.message) : result.setSuggestions(query ? [query] : []),
    );
}

export async function quickAction(command: string, text: string, pace: Pace): Promise<string> {
  const saved = await loadSettings();
  const [{ selection }, memo] = [figma.currentPage, new Memo()];
  const layers = memo.use(() => snapshotLayers(selection, { targets: 'read' }));
  const live = await describeSelection(selection, memo, 'read');
  const computed = await compute({ kind: 'quick', command, saved, text, layers, ...(live && { live }) });
  const names = nameAll(await applyLayers(computed.layers, computed.recipe, pace));
  const added = computed.recipe.hides ? `Replaced ${names}, and kept the original hidden.` : `Added ${names}.`;
  return computed.warning ? `${added} ${computed.warning}` : added;
}

/** Updates the selected results, and first any that they come from. Gives undefined if the user must be asked. */
export async function updateSelection(pace: Pace): Promise<string | undefined> {
  const selected = figma.currentPage.selection.filter(isResult);
  if (selected.length === 0) throw new Refusal('Select a result of Equidist to update it.');
  const selectedIds = new Set(selected.map(({ id }) => id));
  const updated: SceneNode[] = [];
  const visited = new Set<string>();
  const edited: ResultNode[] = [];
  const problems: string[] = [];

  const update = async (node: ResultNode): Promise<void> => {
    if (visited.has(node.id)) return;
    visited.add(node.id);
    const isSelected = selectedIds.has(node.id);
    const result = await inspect(node);
    if ('problem' in result) return void (isSelected && problems.push(result.problem));
    if (result.alone || isEdited(result)) return void (isSelected && edited.push(node));
    for (const source of result.sources.filter(isResult)) await update(source);
    const layers = snapshotSources([result]);
    if (!isStale(result, byId(layers))) return;
    const { tool, settings } = result.record;
    try {
      const computed = await compute({ kind: 'refresh', tool, settings, layers });
      updated.push(...(await updateResults([node.id], computed, { overwrite: false, chosen: false })));
    } catch (error) {
      problems.push(explain(error));
    }
  };
  for (const [i, node] of selected.entries()) {
    await update(node);
    if (i % RESULTS_A_REPORT === RESULTS_A_REPORT - 1) pace.report?.(i / selected.length);
    if (pace.isCancelled) break;
  }

  if (edited.length > 0) {
    if (problems.length > 0) figma.notify(fitToast(problems[0]), { error: true });
    figma.currentPage.selection = edited;
    return undefined;
  }
  const done = updated.length > 0 ? `Updated ${nameAll(updated)}.` : '';
  if (problems.length > 0) throw new Refusal(`${problems[0]} ${done}`.trim());
  return done || 'Already up to date.';
}
