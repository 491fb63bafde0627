// The mark in a preview's plugin data, which tells whose it is and whether the user has changed it. A stored format.
import { stamp } from '../protocol/fingerprint.js';
import { attempt } from './nodes.js';

export const MARK_KEY = 'temporary';
export const NAME_PREFIX = 'Preview of ';
/** In ms. Anyone's preview of this age is a leftover. */
export const ABANDONED_AFTER = 24 * 3_600_000;

/** The whole mark of earlier versions. */
const BARE = '1';
const OWNER_KEY = 'owner';

interface Mark {
  /** A copy of the layer has the same mark, and another id. */
  id: string;
  owner: string;
  time: number;
  /** Missing while the layer is being written. */
  names?: string;
}

/** `kept`: the user has made it their own. `foreign`: someone else may be looking at it. */
export type Standing = 'unmarked' | 'kept' | 'foreign' | 'copy' | 'ours';

/** Stands for this user. `figma.currentUser` would need a permission. */
let owner: string | undefined;

export async function loadOwner(): Promise<void> {
  const stored: unknown = owner ?? (await figma.clientStorage.getAsync(OWNER_KEY).catch(() => undefined));
  if (typeof stored === 'string') owner = stored;
}

/** Call before the first mark is written. */
export async function ensureOwner(): Promise<void> {
  await loadOwner();
  if (owner !== undefined) return;
  owner = stamp([Date.now(), Math.random()]);
  await figma.clientStorage.setAsync(OWNER_KEY, owner).catch(() => undefined);
}

export const childrenOf = (node: SceneNode): readonly SceneNode[] => ('children' in node ? node.children : []);

const namesOf = (node: SceneNode): string => stamp([node, ...childrenOf(node)].map(({ type, name }) => [type, name]));

export function writeMark(node: SceneNode, isFinished: boolean): void {
  const mark: Mark = { id: node.id, owner: owner ?? '', time: Date.now(), ...(isFinished && { names: namesOf(node) }) };
  node.setPluginData(MARK_KEY, JSON.stringify(mark));
}

export function standingOf(node: SceneNode): Standing {
  const text = node.getPluginData(MARK_KEY);
  if (text === '') return 'unmarked';
  if (!node.locked) return 'kept';
  if (text === BARE)
    return node.name.startsWith(NAME_PREFIX) && childrenOf(node).every(({ type }) => type === 'VECTOR')
      ? 'ours'
      : 'kept';
  const mark = attempt(() => JSON.parse(text) as Partial<Mark> | null);
  // A later version's, perhaps.
  if (typeof mark?.time !== 'number') return 'foreign';
  if (mark.names !== undefined && mark.names !== namesOf(node)) return 'kept';
  if (mark.id !== node.id) return 'copy';
  return mark.owner === owner || Date.now() - mark.time > ABANDONED_AFTER ? 'ours' : 'foreign';
}
