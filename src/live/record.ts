// What a result remembers, in its plugin data. docs/reference/figma.md describes the format, which later releases must read.
import type { SnapshotTransform } from '../../protocol/messages.js';
import { once } from '../memo.js';
import { ancestorsOf, attempt } from '../nodes.js';
import { layersMarked } from '../search.js';

const RECORD_KEY = 'live';
export const PIECE_KEY = 'piece';
export const VERSION = 1;

/** True for a layer that was made invisible, or the opacity of one that was made clear. */
export type Hidden = true | number;

export type Size = [width: number, height: number];

/** The ids of the icon that holds a source, and of the copy of it that holds the result. */
export interface Across {
  from: string;
  to: string;
}

export interface SourceLink {
  id: string;
  stamp: string;
  /** From the source's space to the result's. */
  pose: SnapshotTransform;
  /** The rest finds the source's twin when both are duplicated: levels up to what holds both, and down from there. */
  up: number;
  down: number;
  type: string;
  name: string;
  /** The stamp of its image fills, if the result follows them. */
  pictures?: string;
  /** Set if this result hid it. */
  hidden?: Hidden;
  /** With the others, it counted as one piece of artwork. */
  bundled?: true;
  /** Of the layer that `pose` is of. */
  size?: Size;
  /** Set for another weight of an icon. `pose` is then as if the icon lay on its copy. */
  across?: Across;
}

export interface LiveRecord {
  version: typeof VERSION;
  tool: string;
  settings: unknown;
  /** The id of the layer that this was written on. Any other that carries it is a duplicate. */
  self: string;
  sources: SourceLink[];
  /** Which of the tool's results for these sources this is, and which were made with it. */
  slot: string;
  slots: string[];
  /** As the tool gave them. */
  name: string;
  placement: string;
  /** Set while it takes the place of the source at index `anchor`. `name` is then that source's. */
  standsIn?: { anchor: number; ownName: string };
  /** The number of vectors. */
  count: number;
  /** Where it was left in its container. */
  place: SnapshotTransform;
  /** From the page as it then was to the result's space, so that a result with no source can be moved freely. */
  space: SnapshotTransform;
}

/** On each vector of a result: how it was left, so that the user's changes can be told from ours. */
export interface Piece {
  version: typeof VERSION;
  name: string;
  shape: string;
  /** From its space to that of the result's first vector. */
  pose: SnapshotTransform;
  form: string;
  /** Stamps of the style that the tool asked for, and of the one that it got. */
  look: string;
  style: string;
  /** These tell whether it has only been scaled since. */
  size?: Size;
  sums?: [x: number, y: number, count: number];
}

export type ResultNode = VectorNode | GroupNode;

const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');
const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;
const isTransform = (value: SnapshotTransform): boolean =>
  value.length === 2 && value.every((row) => row.length === 3 && row.every(Number.isFinite));

const areNumbers = (values: number[] | undefined, count: number): boolean =>
  values === undefined || (values.length === count && values.every(Number.isFinite));

function isWhole({ version, tool, self, sources, slot, slots, name, placement, ...rest }: LiveRecord): boolean {
  const isLink = (link: SourceLink): boolean =>
    areTexts(link.id, link.stamp, link.type, link.name, link.pictures ?? '') &&
    (link.hidden === undefined ||
      link.hidden === true ||
      (typeof link.hidden === 'number' && link.hidden > 0 && link.hidden <= 1)) &&
    (link.across === undefined || areTexts(link.across.from, link.across.to)) &&
    isTransform(link.pose) &&
    areNumbers(link.size, 2) &&
    [link.up, link.down].every(isCount);
  return (
    version === VERSION &&
    areTexts(tool, self, slot, name, placement) &&
    slots.every((each) => areTexts(each)) &&
    sources.every(isLink) &&
    (rest.standsIn === undefined ||
      (areTexts(rest.standsIn.ownName) && isCount(rest.standsIn.anchor) && rest.standsIn.anchor < sources.length)) &&
    isCount(rest.count) &&
    [rest.place, rest.space].every(isTransform)
  );
}

/** Layers in an instance show their component's data, and cannot be written. Those that were put in its slot can. */
function isShownByInstance(node: ResultNode): boolean {
  const holders = ancestorsOf(node).filter(({ type }) => type === 'INSTANCE' || type === 'SLOT');
  if (!holders.some(({ type }) => type === 'INSTANCE')) return false;
  const record = holders[0].type === 'SLOT' && readRecord(node);
  return !record || (typeof record !== 'string' && node.id.endsWith(`;${record.self}`));
}

export function isResult(node: BaseNode): node is ResultNode {
  return (node.type === 'VECTOR' || node.type === 'GROUP') && recordText(node) !== '' && !isShownByInstance(node);
}

export function resultsIn(parent: BaseNode & ChildrenMixin): ResultNode[] {
  return once(parent, 'results', () => layersMarked(parent, RECORD_KEY).filter(isResult));
}

/** Figma allows 100 kB an entry, and a character may take three bytes. */
export const ENTRY_CHARACTERS = 30_000;

/** A long record goes on in further entries. */
export const recordKey = (part: number): string => (part === 0 ? RECORD_KEY : `${RECORD_KEY}${part}`);

export function recordText(node: ResultNode): string {
  return once(node, 'record text', () => {
    const parts = [node.getPluginData(recordKey(0))];
    while (parts[parts.length - 1] !== '') parts.push(node.getPluginData(recordKey(parts.length)));
    return parts.join('');
  });
}

export function readRecord(node: ResultNode): LiveRecord | 'newer' | 'damaged' {
  return once(node, 'record', () => {
    const stored = attempt(() => JSON.parse(recordText(node)));
    if (typeof stored?.version === 'number' && stored.version > VERSION) return 'newer';
    return attempt(() => isWhole(stored)) ? stored : 'damaged';
  });
}

export function readPiece(node: VectorNode): Piece | undefined {
  return attempt(() => {
    const piece: Piece = JSON.parse(node.getPluginData(PIECE_KEY));
    const { version, name, shape, pose, form, look, style } = piece;
    const isPlaced = isTransform(pose) && areNumbers(piece.size, 2) && areNumbers(piece.sums, 3);
    return version === VERSION && areTexts(name, shape, form, look, style) && isPlaced ? piece : undefined;
  });
}

/** The vectors that we made, bottom first. Anything else in a result's group is the user's, or another result. */
export function piecesOf(node: ResultNode): VectorNode[] {
  if (node.type === 'VECTOR') return [node];
  return once(node, 'pieces', () =>
    node.children.filter(
      (child): child is VectorNode =>
        child.type === 'VECTOR' && child.getPluginData(PIECE_KEY) !== '' && child.getPluginData(RECORD_KEY) === '',
    ),
  );
}

/** The same for the same sources, in any order. */
export const sourceKey = (ids: readonly string[]): string => [...ids].sort().join();
