// The state of a result: whether it can be updated, and whether it needs to be.
import { sourceStamp } from '../../protocol/fingerprint.js';
import type { LayerSnapshot, LiveSelection } from '../../protocol/messages.js';
import { Memo, read } from '../memo.js';
import { isOnThisPage } from '../nodes.js';
import { type Targeting, snapshotLayers } from '../read/snapshot.js';
import { isHidden } from '../write/hide.js';
import { homesOf, isAcross } from './across.js';
import { isPosed, linksOf } from './links.js';
import { type LiveRecord, type ResultNode, isResult, piecesOf, readPiece, readRecord, sourceKey } from './record.js';
import { isScaledTogether } from './scaled.js';
import { isSamePose, placeOf, poseIn, shapeStamp } from './stamp.js';

export interface Result {
  node: ResultNode;
  record: LiveRecord;
  /** In the order of the record's links. */
  sources: SceneNode[];
  /** Duplicated without its sources. */
  alone: boolean;
  /** Not where it was written, nor where its sources have taken it. */
  moved: boolean;
}

export interface Broken {
  problem: string;
  /** Data that we cannot read is left as it is. */
  detachable: boolean;
}

/** Where each result has been seen in line with a source, as after moving both. Noting it here spares an undo step. */
const restingPlaces = new Map<string, Transform[]>();

/** Notes the place too, if it is in line. */
export function wasMoved(node: ResultNode, record: LiveRecord, sources: SceneNode[]): boolean {
  const place = placeOf(node);
  const places = restingPlaces.get(node.id) ?? [];
  if (sources.length === 0 || [record.place, ...places].some((known) => isSamePose(known, place, node))) return false;
  if (!sources.some((source, i) => isPosed(node, record.sources[i], source))) return true;
  restingPlaces.set(node.id, [...places, place]);
  return false;
}

function brokenBy(node: ResultNode, record: 'newer' | 'damaged'): Broken {
  const problem = {
    newer: `“${node.name}” was made by a newer Equidist. Update the plugin to edit it.`,
    damaged: `The settings of “${node.name}” cannot be read, so it cannot be updated.`,
  }[record];
  return { problem, detachable: false };
}

/** Pass a memo to go on using what was read. */
export async function inspect(node: ResultNode, memo = new Memo()): Promise<Result | Broken> {
  const record = memo.use(() => readRecord(node));
  if (typeof record === 'string') return brokenBy(node, record);
  const name = memo.use(() => read(node, 'name'));
  const { ids, alone } = memo.use(() => linksOf(node, record));
  const found = await Promise.all(ids.map((id) => figma.getNodeByIdAsync(id)));
  return memo.use(() => {
    const sources = found.filter(isOnThisPage);
    if (node.removed || sources.length < ids.length)
      return {
        problem: `A source of “${name}” is deleted or on another page, so it cannot be updated.`,
        detachable: true,
      };
    if (!alone && record.sources.some(({ across }, i) => across && !homesOf(node, sources[i], across)))
      return { problem: `“${name}” or its source has left its icon, so it cannot be updated.`, detachable: true };
    return { node, record, sources, alone, moved: wasMoved(node, record, sources) };
  });
}

export function isEdited({ node, record, sources, moved }: Result): boolean {
  const vectors = piecesOf(node);
  const isIntact = (vector: VectorNode): boolean => {
    const piece = readPiece(vector);
    return (
      piece?.shape === shapeStamp(vector) &&
      isSamePose(piece.pose, poseIn(node, read(vector, 'absoluteTransform')), node)
    );
  };
  const isAsWritten = !moved && vectors.length === record.count && vectors.every(isIntact);
  return !isAsWritten && !isScaledTogether(node, record, sources);
}

/** The sources as they were read for the results. Those that are hidden already have no other `targets`. */
export function snapshotSources(results: readonly Result[], targets?: Targeting): LayerSnapshot[] {
  const [distinct, bundles] = [new Map<string, SceneNode>(), new Map<string, string>()];
  for (const { record, sources } of results)
    sources.forEach((source, i) => {
      distinct.set(source.id, source);
      if (record.sources[i].bundled) bundles.set(source.id, sources[0].id);
    });
  const hides = results.some(({ record }) => record.sources.some(({ hidden, across }) => hidden || across));
  return snapshotLayers(Array.from(distinct.values()), {
    bundles,
    targets: hides && targets !== 'icons' ? undefined : targets,
  });
}

export const byId = (layers: readonly LayerSnapshot[]): Map<string, LayerSnapshot> =>
  new Map(layers.map((layer) => [layer.id, layer]));

export function isStale({ node, record, sources }: Result, layers: ReadonlyMap<string, LayerSnapshot>): boolean {
  return record.sources.some((link, i) => {
    const layer = layers.get(sources[i].id);
    if (!layer || !isPosed(node, link, sources[i])) return true;
    return (link.pictures !== undefined && link.pictures !== layer.pictures) || link.stamp !== sourceStamp(layer);
  });
}

/** Whether one run of the tool gives all of them: they have the same settings, and the same sources or a bundle each. */
function belongTogether(results: Result[]): boolean {
  const agree = (key: (result: Result) => string): boolean => new Set(results.map(key)).size === 1;
  return (
    agree(({ record }) => JSON.stringify([record.tool, record.settings, isAcross(record)])) &&
    (agree(({ sources }) => sourceKey(sources.map(({ id }) => id))) ||
      results.every(({ record }) => record.sources.length === 1 || record.sources.every(({ bundled }) => bundled)))
  );
}

/** What the panel needs to reopen the selection, if that is one result or several like ones. */
export async function describeSelection(
  selection: readonly SceneNode[],
  memo: Memo,
  targets?: Targeting,
): Promise<LiveSelection | undefined> {
  if (selection.length === 0 || !memo.use(() => selection.every(isResult))) return undefined;
  const nodes = selection as ResultNode[];
  const ids = nodes.map(({ id }) => id).sort();
  const results: Result[] = [];
  for (const result of await Promise.all(nodes.map((node) => inspect(node, memo)))) {
    if ('problem' in result) return nodes.length === 1 ? { ids, state: 'broken', ...result } : undefined;
    results.push(result);
  }
  return belongTogether(results) ? memo.use(() => describe(ids, results, targets)) : undefined;
}

function describe(ids: string[], results: readonly Result[], targets?: Targeting): LiveSelection {
  const sources = snapshotSources(results, targets);
  const layers = byId(sources);
  const { tool, settings } = results[0].record;
  const hiding = results.some((result) =>
    result.sources.some((source, i) => isHidden(source, result.record.sources[i].hidden)),
  );
  const live = { ids, tool, settings, sources, hiding, ...(isAcross(results[0].record) && { across: true as const }) };
  if (results.some(({ alone }) => alone)) return { ...live, state: 'copy' };
  if (results.some(isEdited)) return { ...live, state: 'edited' };
  return { ...live, state: results.some((result) => isStale(result, layers)) ? 'stale' : 'current' };
}
