// Hides a result's sources when the user asks, and shows them again.
import { isInFlow } from '../destination.js';
import type { Hidden } from '../live/record.js';
import { opacityOf } from '../nodes.js';
import type { Journal } from './journal.js';

/** An invisible layer gives up its place in auto layout, and its siblings would move. There it is made clear instead. */
export function hide(source: SceneNode, journal: Journal): Hidden {
  if (!isInFlow(source) || !('opacity' in source)) {
    journal.set(source, 'visible', false);
    return true;
  }
  const opacity = source.opacity || 1;
  journal.set(source, 'opacity', 0);
  return opacity;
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

export function hideAll(
  sources: ReadonlyMap<string, SceneNode>,
  ids: readonly string[],
  journal: Journal,
): Map<string, Hidden> {
  return new Map(Array.from(new Set(ids), (id) => [id, hide(sources.get(id) as SceneNode, journal)]));
}
