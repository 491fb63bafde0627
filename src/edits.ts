// Edits on whichever page is open.
import { ancestorsOf, attempt } from './nodes.js';
import { isTemporary } from './temporary.js';

export interface Edit {
  id: string;
  /** Missing if the layer was removed. */
  node?: SceneNode;
  /** It was removed or given a new parent, and there is no asking where it was. */
  left: boolean;
  /** It is new, or it may have become a result or ceased to be one. */
  arrived: boolean;
  /** Made by this user, or by this plugin. */
  by: 'user' | 'other' | 'plugin';
}

export interface Watcher {
  onEdits(edits: readonly Edit[]): void;
  /** A style has changed. The layers that use it send no edits. */
  onStyle?(): void;
  onNewPage?(): void;
}

const watchers = new Set<Watcher>();
const changeWatchers = new Set<(changes: readonly NodeChange[]) => void>();
/** Layers that we made, until Figma has reported that. */
const unreported = new Set<string>();
let listening = false;

export const noteMade = ({ id }: BaseNode): void => void unreported.add(id);

/** Figma does not promise `nodechange` for a plugin's own writes, so they are announced here. Twice does no harm. */
export function announceWrites(nodes: readonly SceneNode[]): void {
  const edits = nodes.map((node): Edit => ({ id: node.id, node, left: false, arrived: false, by: 'plugin' }));
  watchers.forEach((watcher) => watcher.onEdits(edits));
}

function editOf(change: NodeChange): Edit | undefined {
  const { id, type, node, origin } = change;
  if (isTemporary(change)) return undefined;
  const properties = change.type === 'PROPERTY_CHANGE' ? change.properties : [];
  const isGone = type === 'DELETE' || node.removed;
  return {
    id,
    ...(!isGone && { node: node as SceneNode }),
    left: isGone || properties.includes('parent'),
    arrived: type === 'CREATE' || properties.includes('parent') || properties.includes('pluginData'),
    by: origin === 'LOCAL' ? 'user' : 'other',
  };
}

function listen(): void {
  if (listening) return;
  listening = true;
  let page = figma.currentPage;
  const listener = ({ nodeChanges }: NodeChangeEvent): void => {
    const changes = nodeChanges.filter(({ id, type }) => !(unreported.delete(id) && type === 'CREATE'));
    changeWatchers.forEach((watcher) => watcher(changes));
    const edits = changes.map(editOf).filter((edit): edit is Edit => edit !== undefined);
    if (edits.length > 0) watchers.forEach((watcher) => watcher.onEdits(edits));
  };
  page.on('nodechange', listener);
  figma.on('currentpagechange', () => {
    if (!page.removed) page.off('nodechange', listener);
    page = figma.currentPage;
    page.on('nodechange', listener);
    watchers.forEach((watcher) => watcher.onNewPage?.());
  });
  // An editor that has no styles may refuse the event.
  attempt(() => figma.on('stylechange', () => watchers.forEach((watcher) => watcher.onStyle?.())));
}

/** Returns a function that stops watching. */
export function watchEdits(watcher: Watcher): () => void {
  listen();
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** Changes to previews too, before they are told from edits. */
export function watchChanges(watcher: (changes: readonly NodeChange[]) => void): void {
  listen();
  changeWatchers.add(watcher);
}

/** Whether instances may have changed with it. A removed layer may have been in a main component too. */
export const mayChangeInstances = ({ node }: Edit): boolean =>
  !node || [node, ...ancestorsOf(node)].some(({ type }) => type === 'COMPONENT');
