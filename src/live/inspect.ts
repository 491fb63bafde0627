// The state of a result: whether it can be updated, and whether it needs to be.
import type { LayerSnapshot, LiveSelection } from '../../protocol/messages.js';
import { isOnThisPage } from '../nodes.js';
import { snapshotLayers } from '../read/snapshot.js';
import { isHidden } from '../write/hide.js';
import { isPosed, linksOf } from './links.js';
import { type LiveRecord, type ResultNode, isResult, piecesOf, readPiece, readRecord } from './record.js';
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

function wasMoved(node: ResultNode, record: LiveRecord, sources: SceneNode[]): boolean {
  const place = placeOf(node);
  const places = restingPlaces.get(node.id) ?? [];
  if (sources.length === 0 || [record.place, ...places].some((known) => isSamePose(known, place, node))) return false;
  if (!sources.some((source, i) => isPosed(node, record.sources[i], source))) return true;
  restingPlaces.set(node.id, [...places, place]);
  return false;
}

export async function inspect(node: ResultNode): Promise<Result | Broken> {
  const record = readRecord(node);
  const { name } = node;
  if (record === 'newer')
    return { problem: `“${name}” was made by a newer Equidist. Update the plugin to edit it.`, detachable: false };
  if (record === 'damaged')
    return { problem: `The settings of “${name}” cannot be read, so it cannot be updated.`, detachable: false };
  const { ids, alone } = linksOf(node, record);
  const found = await Promise.all(ids.map((id) => figma.getNodeByIdAsync(id)));
  const sources = found.filter(isOnThisPage);
  if (node.removed || sources.length < ids.length)
    return {
      problem: `A source of “${name}” is deleted or on another page, so it cannot be updated.`,
      detachable: true,
    };
  return { node, record, sources, alone, moved: wasMoved(node, record, sources) };
}

export function isEdited({ node, record, moved }: Result): boolean {
  const vectors = piecesOf(node);
  const isIntact = (vector: VectorNode): boolean => {
    const piece = readPiece(vector);
    return piece?.shape === shapeStamp(vector) && isSamePose(piece.pose, poseIn(node, vector.absoluteTransform), node);
  };
  return moved || vectors.length !== record.count || !vectors.every(isIntact);
}

export function isStale({ node, record, sources }: Result, layers: readonly LayerSnapshot[]): boolean {
  const bases = new Map(layers.map(({ id, basis }) => [id, basis]));
  return record.sources.some((link, i) => {
    const basis = bases.get(sources[i].id);
    const isRepainted = link.pictures !== undefined && link.pictures !== basis?.pictures;
    return link.stamp !== basis?.stamp || isRepainted || !isPosed(node, link, sources[i]);
  });
}

export const sourceKey = (ids: readonly string[]): string => [...ids].sort().join();

/** Whether one run of the tool gives all of them: they have the same settings, and the same sources or one each. */
function belongTogether(results: Result[]): boolean {
  const agree = (key: (result: Result) => string): boolean => new Set(results.map(key)).size === 1;
  return (
    agree(({ record }) => JSON.stringify([record.tool, record.settings])) &&
    (agree(({ sources }) => sourceKey(sources.map(({ id }) => id))) ||
      results.every(({ sources }) => sources.length === 1))
  );
}

/** What the panel needs to reopen the selection, if that is one result or several like ones. */
export async function describeSelection(selection: readonly SceneNode[]): Promise<LiveSelection | undefined> {
  const nodes = selection.filter(isResult);
  if (nodes.length === 0 || nodes.length < selection.length) return undefined;
  const ids = nodes.map(({ id }) => id).sort();
  const results: Result[] = [];
  for (const result of await Promise.all(nodes.map(inspect))) {
    if ('problem' in result) return nodes.length === 1 ? { ids, state: 'broken', ...result } : undefined;
    results.push(result);
  }
  if (!belongTogether(results)) return undefined;
  const byId = new Map<string, SceneNode>();
  for (const result of results) for (const source of result.sources) byId.set(source.id, source);
  const sources = snapshotLayers(Array.from(byId.values()));
  const { tool, settings } = results[0].record;
  const hiding = results.some((result) =>
    result.sources.some((source, i) => isHidden(source, result.record.sources[i].hidden)),
  );
  const live = { ids, tool, settings, sources, hiding };
  if (results.some(({ alone }) => alone)) return { ...live, state: 'copy' };
  if (results.some(isEdited)) return { ...live, state: 'edited' };
  return { ...live, state: results.some((result) => isStale(result, sources)) ? 'stale' : 'current' };
}
