// In a copy of an icon, results take the place of the copied artwork.
import { compose } from '../../protocol/transform.js';
import { destinationOf, isInFlow } from '../destination.js';
import { carry } from '../live/across.js';
import type { Written } from '../live/remember.js';
import { styleStamp } from '../live/stamp.js';
import { Memo } from '../memo.js';
import { type Parent, indexOf } from '../nodes.js';
import { Refusal } from '../refusal.js';
import type { Journal } from '../write/journal.js';
import { type Plan, anchorOf } from '../write/plan.js';
import { draw, insert } from '../write/position.js';
import { outerOf, takeOver } from '../write/stand-in.js';
import { copyStyle } from '../write/style.js';

/** Figma may drop a layer's ties to its component's properties when a variant is copied. */
function tie(node: SceneNode, model: SceneNode): void {
  const references = model.componentPropertyReferences;
  if (references && Object.keys(references).length > 0) node.componentPropertyReferences = references;
}

/** Each layer of the copy, by the id of its original. */
export function twinsIn(original: SceneNode, copy: SceneNode, twins = new Map<string, SceneNode>()): typeof twins {
  if (!('children' in original) || original.type === 'INSTANCE') return twins;
  const { children } = copy as FrameNode;
  original.children.forEach((child, i) => {
    twins.set(child.id, children[i]);
    tie(children[i], child);
    twinsIn(child, children[i], twins);
  });
  return twins;
}

/** A layer in the flow of an auto layout keeps its space, but not the name that overrides go by. */
function retire(twin: SceneNode): void {
  if (isInFlow(twin)) Object.assign(twin, { opacity: 0, name: `Space for ${twin.name}` });
  else twin.remove();
}

export async function fill(
  plan: Plan,
  sources: ReadonlyMap<string, SceneNode>,
  twins: ReadonlyMap<string, SceneNode>,
  journal: Journal,
): Promise<Written> {
  const memo = new Memo();
  const anchor = memo.use(() => anchorOf(plan, sources)) as SceneNode;
  const twin = twins.get(anchor.id);
  if (!twin) throw new Refusal(`“${anchor.name}” has left its icon, so nothing was changed.`);
  const vectors = plan.requests.map(() => journal.made(figma.createVector()));
  const node = plan.grouped ? journal.made(figma.group(vectors, figma.currentPage)) : vectors[0];
  if (plan.grouped) node.name = plan.name;
  insert(node, twin.parent as Parent, indexOf(twin) + 1);
  const destination = memo.use(() => compose(carry(node, anchor, plan.across), destinationOf(anchor)));
  for (const [i, vector] of vectors.entries()) {
    vector.name = plan.requests[i].name;
    await draw(vector, plan.requests[i], destination);
    await copyStyle(vector, anchor, plan.requests[i], { journal, memo, within: outerOf(plan, anchor) });
  }
  const written = { node, plan, pieces: vectors.map((vector) => ({ vector, style: styleStamp(vector) })) };
  await takeOver(written, anchor, journal);
  tie(node, anchor);
  return written;
}

/** Call once all the copy's results are in it. */
export function retireTwins(plans: readonly Plan[], twins: ReadonlyMap<string, SceneNode>): void {
  const ids = new Set(([] as string[]).concat(...plans.map(({ sourceIds }) => sourceIds)));
  twins.forEach((twin, id) => ids.has(id) && retire(twin));
}
