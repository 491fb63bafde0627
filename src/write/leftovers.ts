// Removes previews that are out of use: those of a run that ended badly, copies, and those that an undo brings back.
import { watchChanges } from '../edits.js';
import { ancestorsOf, attempt } from '../nodes.js';
import { MARK_KEY, loadOwner } from '../preview-mark.js';
import { layersMarked } from '../search.js';
import { classify, isTemporary } from '../temporary.js';
import { clearPreview, commitTidying, hasPreviewed, isShowing, noteUserStep, tidied } from './preview.js';
import { inTurn } from './step.js';

/** In ms. A write ends Redo, so none is made in the midst of a run of undos. */
const QUIET_TIME = 100;
/** These can make a preview the user's, and their undo can make it a preview again. */
const TELLING = ['locked', 'name', 'parent', 'pluginData'];
/** What changes in a group when a preview comes or goes. */
const BOUNDS = ['x', 'y', 'width', 'height', 'relativeTransform'];

/** Marked layers that this user's edits have brought or changed since the last sweep. */
const suspects = new Set<SceneNode>();
let timer: number | undefined;
let userSteps = 0;

/** It comes and goes with its original in the main component. */
const isMirror = (node: SceneNode): boolean =>
  ancestorsOf(node).find(({ type }) => type === 'INSTANCE' || type === 'SLOT')?.type === 'INSTANCE';

/** A thorough sweep also takes a copy that is selected, and the mark off a layer that the user has kept. */
function sweep(nodes: Iterable<SceneNode>, isThorough: boolean): void {
  const removed: string[] = [];
  const isSelected = ({ id }: SceneNode): boolean => figma.currentPage.selection.some((each) => each.id === id);
  for (const node of nodes)
    attempt(() => {
      if (node.removed || isMirror(node)) return;
      const standing = classify(node);
      if (standing === 'kept' && isThorough) node.setPluginData(MARK_KEY, '');
      const isLeft = standing === 'ours' || (standing === 'copy' && (isThorough || !isSelected(node)));
      if (!isLeft || isShowing(node)) return;
      node.remove();
      removed.push(node.id);
    });
  if (removed.length > 0) commitTidying(removed);
}

const sweepPage = (): void => sweep(layersMarked(figma.currentPage, MARK_KEY), true);

function sweepSuspects(): void {
  const nodes = Array.from(suspects);
  suspects.clear();
  sweep(nodes, false);
}

function markedIn(change: NodeChange): SceneNode[] {
  const isNew = change.type === 'CREATE';
  const tells = change.type === 'PROPERTY_CHANGE' && change.properties.some((key) => TELLING.includes(key));
  if (!(isNew || tells) || change.node.removed) return [];
  const node = change.node as SceneNode;
  const within = isNew && 'children' in node ? layersMarked(node, MARK_KEY) : [];
  return [node, ...within].filter((each) => classify(each) !== 'unmarked');
}

const isSideEffect = (change: NodeChange, round: ReadonlySet<string>): boolean =>
  change.type === 'PROPERTY_CHANGE' && round.has(change.id) && change.properties.every((key) => BOUNDS.includes(key));

function onChanges(changes: readonly NodeChange[]): void {
  const back: SceneNode[] = [];
  for (const change of changes) {
    const marked = attempt(() => markedIn(change)) ?? [];
    if (change.origin !== 'LOCAL') continue;
    for (const node of marked) if (!isShowing(node)) suspects.add(node);
    if (change.type === 'CREATE' && !change.node.removed && tidied.delete(change.id))
      back.push(change.node as SceneNode);
  }
  const round = new Set<string>();
  for (const node of back) for (const { id } of ancestorsOf(node)) round.add(id);
  if (changes.some((change) => change.origin === 'LOCAL' && !isTemporary(change) && !isSideEffect(change, round))) {
    userSteps++;
    noteUserStep();
  } else if (back.length > 0) {
    // The undo took back only our tidying. To tidy again and no more would keep the user from ever getting past it.
    const seen = userSteps;
    void inTurn(async () => seen === userSteps && figma.triggerUndo());
  }
  if (suspects.size === 0) return;
  if (timer !== undefined) clearTimeout(timer);
  timer = setTimeout(() => inTurn(async () => sweepSuspects()), QUIET_TIME);
}

/** Sweeps the open page, now and whenever there is cause, until the plugin closes. */
export function keepTidy(): void {
  const sweepInTurn = (): void => void inTurn(() => loadOwner().then(sweepPage)).catch((error) => console.warn(error));
  watchChanges(onChanges);
  figma.on('currentpagechange', () => {
    // Undos on a page that is not open go unseen.
    tidied.clear();
    sweepInTurn();
  });
  sweepInTurn();
}

export function tidyAtClose(): void {
  clearPreview();
  sweepSuspects();
  if (hasPreviewed()) sweepPage();
}
