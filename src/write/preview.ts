// The result on the canvas before it is applied: locked layers that go again.
import { ABANDONED_AFTER, NAME_PREFIX, ensureOwner, writeMark } from '../preview-mark.js';
import { classify, noteTemporary } from '../temporary.js';
import { createResults } from './apply.js';
import { Journal } from './journal.js';
import { Pace } from './pace.js';
import { findSources, planResults } from './plan.js';

const shown = new Map<string, SceneNode>();
/** A preview is in the undo history, so undoing its removal would bring it back. */
let isInHistory = false;
let expiry: number | undefined;

/** Previews whose removal is an undo step that holds nothing of the user's. */
export const tidied = new Set<string>();

export const isShowing = ({ id }: SceneNode): boolean => shown.has(id);
export const hasPreviewed = (): boolean => expiry !== undefined;

/** The user's edit commits what we have written so far. */
export function noteUserStep(): void {
  isInHistory ||= shown.size > 0;
}

export function commitTidying(removedIds: readonly string[]): void {
  figma.commitUndo();
  for (const id of removedIds) tidied.add(id);
  isInHistory = shown.size > 0;
}

/** Returns the ids of the layers that it removed. One that the user has unlocked or renamed is theirs, and stays. */
export function clearPreview(): string[] {
  const nodes = Array.from(shown.values()).filter((node) => !node.removed && classify(node) === 'ours');
  shown.clear();
  for (const node of nodes) node.remove();
  return nodes.map(({ id }) => id);
}

/** Keeps previews out of the step that follows, whose undo would bring them back. */
export function clearPreviewForStep(): void {
  const removed = clearPreview();
  if (isInHistory) commitTidying(removed);
}

export async function showPreview(layers: readonly unknown[]): Promise<void> {
  clearPreview();
  if (layers.length === 0) return;
  const plans = planResults(layers);
  await ensureOwner();
  const sources = await findSources(plans);
  if (expiry !== undefined) clearTimeout(expiry);
  // Well before a colleague would take it for a leftover.
  expiry = setTimeout(clearPreview, ABANDONED_AFTER / 2);
  const onStart = (node: SceneNode): void => {
    shown.set(node.id, node);
    noteTemporary(node);
    node.locked = true;
    writeMark(node, false);
  };
  await Journal.run(async (journal) => {
    await createResults(plans, { sources, journal, pace: new Pace(), onStart });
    shown.forEach((node) => {
      node.name = NAME_PREFIX + node.name;
      writeMark(node, true);
    });
  });
}
