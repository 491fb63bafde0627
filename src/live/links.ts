// Which layers a result comes from. Figma copies plugin data with a layer, so a duplicate names its original's sources.
import { compose } from '../../protocol/transform.js';
import { read } from '../memo.js';
import { type Parent, ancestorsOf } from '../nodes.js';
import { carry } from './across.js';
import { type LiveRecord, type ResultNode, type SourceLink, readRecord, resultsIn } from './record.js';
import { isSamePose, leadOf, poseIn } from './stamp.js';

/** By duplicate and original source. Twins are told by where they lie, so they are kept before either can move. */
const twins = new Map<string, string | undefined>();

export function isPosed(result: ResultNode, link: SourceLink, source: SceneNode): boolean {
  const space = compose(carry(result, source, link.across), read(leadOf(source), 'absoluteTransform'));
  return isSamePose(link.pose, poseIn(result, space), result);
}

export function routeTo(result: ResultNode, source: SceneNode): Pick<SourceLink, 'up' | 'down'> {
  const line = [source, ...ancestorsOf(source)].map(({ id }) => id);
  const above = ancestorsOf(result).map(({ id }) => id);
  const up = above.findIndex((id) => line.includes(id));
  return { up, down: line.indexOf(above[up]) };
}

function findTwin(result: ResultNode, link: SourceLink): string | undefined {
  const scope: Parent | undefined = ancestorsOf(result)[link.up];
  let level = scope ? [scope as SceneNode] : [];
  for (let depth = 0; depth < link.down && level.length > 0; depth++) {
    const next: SceneNode[] = [];
    for (const node of level) if ('children' in node) for (const child of read(node, 'children')) next.push(child);
    level = next;
  }
  const others = level.filter(({ id, type }) => type === link.type && id !== link.id && id !== result.id);
  const posed = others.filter((node) => isPosed(result, link, node));
  const named = (nodes: SceneNode[]): SceneNode[] => nodes.filter((node) => read(node, 'name') === link.name);
  // Beside the original source, an unrelated layer may lie in the same spot.
  const besideOriginal = level.find(({ id }) => id === link.id);
  const alike = besideOriginal
    ? posed.filter(({ width, height }) => width === besideOriginal.width && height === besideOriginal.height)
    : posed;
  const byName = besideOriginal || scope?.type === 'PAGE' ? [] : named(others);
  return [named(alike), alike, byName].find((nodes) => nodes.length === 1)?.[0].id;
}

/** A duplicate is `alone` if any of its sources was not duplicated with it. It then names the original's. */
export function linksOf(result: ResultNode, record: LiveRecord): { ids: string[]; alone: boolean } {
  if (record.self === result.id) return { ids: record.sources.map(({ id }) => id), alone: false };
  const found = record.sources.map((link) => {
    const key = `${result.id} ${link.id}`;
    if (!twins.has(key)) twins.set(key, findTwin(result, link));
    return twins.get(key);
  });
  return { ids: found.map((id, i) => id ?? record.sources[i].id), alone: found.includes(undefined) };
}

/** The results that come from a layer, at any remove, if it holds any results. Reading them would feed them back. */
export function derivedFrom(source: SceneNode): Set<string> {
  const derived = new Set<string>();
  if (!('findAllWithCriteria' in source) || resultsIn(source).length === 0) return derived;
  const results = resultsIn(figma.currentPage).map((node) => {
    const record = readRecord(node);
    return { node, ids: typeof record === 'string' ? [] : linksOf(node, record).ids };
  });
  const tainted = new Set([source.id]);
  for (let before = -1; before < derived.size;) {
    before = derived.size;
    for (const { node, ids } of results) {
      if (derived.has(node.id) || !ids.some((id) => tainted.has(id))) continue;
      derived.add(node.id);
      for (const { id } of [node, ...ancestorsOf(node), ...('children' in node ? node.children : [])]) tainted.add(id);
    }
  }
  return derived;
}
