// What a job that replaces artwork works on. A container stays, so the job goes to the layers in it.
import { isInFlow } from '../destination.js';
import { isAcross } from '../live/across.js';
import { isResult, readRecord } from '../live/record.js';
import { leadOf } from '../live/stamp.js';
import { once, read } from '../memo.js';
import { instanceAround, isContainer, isGroup, isMask, isShown } from '../nodes.js';
import { ownPaints, paintingOf } from '../paints.js';
import { isTemporary } from '../temporary.js';
import { isBare } from '../traits.js';

export interface Target {
  node: SceneNode;
  /** Neighbours in a container that one layer can stand in for have the same. */
  bundle?: string;
  /** The instance that it is, or is in, which cannot be changed. */
  instance?: InstanceNode;
}

const shownIn = (node: SceneNode & ChildrenMixin): SceneNode[] =>
  read(node, 'children').filter((child) => isShown(child) && !isTemporary(child));

/** It would lose nothing by becoming a part of one layer with its neighbours. */
function isPlain(node: SceneNode): boolean {
  return once(node, 'is plain', () => {
    if (!isBare(node) || ownPaints(node, 'fill').some(({ type }) => type === 'IMAGE')) return false;
    return !isContainer(node) || (isGroup(node) && shownIn(node).every(isPlain));
  });
}

const opens = (node: SceneNode): node is SceneNode & ChildrenMixin =>
  isContainer(node) && (!isGroup(node) || (node.type === 'GROUP' && !isResult(node) && !shownIn(node).every(isPlain)));

/** Quick to tell: whether its targets may be other than the layer itself. */
export const mayHaveTargets = (node: SceneNode): boolean => opens(node) || instanceAround(node) !== undefined;

/** A result that adds to its source goes on following it. */
function isAddition(node: SceneNode): boolean {
  const record = isResult(node) && readRecord(node);
  if (typeof record !== 'object' || isAcross(record)) return false;
  return record.sources.length > 0 && record.sources.every(({ hidden }) => !hidden);
}

const isArtwork = (node: SceneNode): boolean =>
  !isMask(node) && !isAddition(node) && (isContainer(node) || paintingOf(node, 'fill') !== undefined);

/** A property of its component shows and hides it. */
const isSwitched = (node: SceneNode): boolean => Boolean(read(node, 'componentPropertyReferences')?.visible);

function addContents(container: SceneNode & ChildrenMixin, targets: Target[], inIcon = false): void {
  let run: { bundle: string; constraints: string } | undefined;
  // Overrides go by the names of the layers round the artwork too, so a group round all of an icon stays.
  const isWrapped = inIcon && shownIn(container).filter(isArtwork).length === 1;
  for (const node of shownIn(container)) {
    const canJoin = isPlain(node) && !isInFlow(node) && !(inIcon && isSwitched(node));
    if (!canJoin) run = undefined;
    if (!isArtwork(node)) continue;
    if (node.type === 'INSTANCE') targets.push({ node, instance: node });
    else if ((isWrapped && node.type === 'GROUP' && !isResult(node)) || opens(node))
      addContents(node as GroupNode, targets, inIcon);
    else if (!canJoin) targets.push({ node, bundle: node.id });
    else {
      const constraints = JSON.stringify(read(leadOf(node) as VectorNode, 'constraints')) ?? '';
      if (run?.constraints !== constraints) run = { bundle: node.id, constraints };
      targets.push({ node, bundle: run.bundle });
    }
  }
}

export function iconTargets(icon: ComponentNode | FrameNode): Target[] {
  const targets: Target[] = [];
  addContents(icon, targets, true);
  return targets;
}

/** Bottom first. Masks in a container stay as they are, and go on masking. */
export function targetsOf(node: SceneNode): Target[] {
  const instance = instanceAround(node);
  if (instance || !opens(node)) return [{ node, instance }];
  const targets: Target[] = [];
  addContents(node, targets);
  return targets;
}
