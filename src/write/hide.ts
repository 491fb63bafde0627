// Hides a result's sources when the user asks, and shows them again.
import type { Recipe } from '../../protocol/messages.js';
import { isInFlow } from '../destination.js';
import type { Hidden } from '../live/record.js';
import { opacityOf } from '../nodes.js';
import type { Journal } from './journal.js';
import type { Plan } from './plan.js';

/** An invisible layer gives up its place in auto layout, and its siblings would move. There it is made clear instead. */
function howToHide(source: SceneNode): Hidden {
  return isInFlow(source) && 'opacity' in source ? opacityOf(source) || 1 : true;
}

export function isHidden(source: SceneNode, hidden: Hidden | undefined): boolean {
  return hidden !== undefined && (hidden === true ? !source.visible : opacityOf(source) === 0);
}

/** A source that the user has shown meanwhile is left alone. */
export function show(source: SceneNode, hidden: Hidden | undefined, journal: Journal): void {
  if (!isHidden(source, hidden)) return;
  if (hidden === true) journal.set(source, 'visible', true);
  else journal.set(source as VectorNode, 'opacity', hidden as number);
}

/** Call last, as results take their opacity from their sources. */
export function hideAll(
  sources: ReadonlyMap<string, SceneNode>,
  hidden: ReadonlyMap<string, Hidden | undefined>,
  journal: Journal,
): void {
  hidden.forEach((how, id) => {
    const source = sources.get(id) as VectorNode;
    if (how === true) journal.set(source, 'visible', false);
    else if (how !== undefined) journal.set(source, 'opacity', 0);
  });
}

/** How each source of these results is to be hidden, if the recipe asks for that. */
export function hidingFor(
  plans: readonly Plan[],
  sources: ReadonlyMap<string, SceneNode>,
  recipe: Recipe | undefined,
): Map<string, Hidden | undefined> {
  const hidden = new Map<string, Hidden | undefined>();
  for (const { sourceIds, standsIn } of recipe?.hides ? plans : [])
    for (const id of standsIn?.ids ?? sourceIds)
      if (!hidden.has(id)) hidden.set(id, howToHide(sources.get(id) as SceneNode));
  return hidden;
}
