// Which of the page's results an edit may concern, so that all the others need not be read.
import type { Edit } from '../edits.js';
import type { Memo } from '../memo.js';
import { ancestorsOf, hasAutoLayout, isOnThisPage } from '../nodes.js';
import { wasMoved } from './inspect.js';
import { linksOf } from './links.js';
import { type ResultNode, isResult, readRecord, resultsIn } from './record.js';

/** Stand in the index for a layer's id: results whose sources have contents, or may change with a component or a style. */
const [CONTENTS, SHARED] = ['contents', 'shared'];
/** Marks a layer that matters only when it changes itself, and not when something in it does. */
const itself = (id: string): string => `${id} itself`;

/** The keys under which a result depends on one source. */
function keysFor(result: ResultNode, source: SceneNode): string[] {
  const around = new Set(ancestorsOf(result).map(({ id }) => id));
  const ancestors = ancestorsOf(source);
  const common = ancestors.findIndex(({ id }) => around.has(id));
  // What holds both moves both, but in auto layout any layer can push the source along.
  const holders = ancestors
    .slice(0, common + 1)
    .map((holder, i) => (hasAutoLayout(holder) ? holder.id : i < common ? itself(holder.id) : ''));
  const hasContents = 'children' in source;
  const isShared = hasContents || /^TEXT/.test(source.type) || ancestors.some(({ type }) => type === 'INSTANCE');
  return [...holders, hasContents ? CONTENTS : '', isShared ? SHARED : ''].filter(Boolean);
}

export class Dependents {
  private readonly byKey = new Map<string, Set<ResultNode>>();
  private readonly entries = new Map<string, { node: ResultNode; keys: string[] }>();

  /** Enters a result, or enters it afresh. Anything else is dropped. */
  async enter(node: SceneNode, memo: Memo): Promise<void> {
    this.drop(node.id);
    const record = memo.use(() => isOnThisPage(node) && isResult(node) && readRecord(node));
    if (typeof record !== 'object') return;
    const result = node as ResultNode;
    const { ids } = memo.use(() => linksOf(result, record));
    const found = await Promise.all(ids.map((id) => figma.getNodeByIdAsync(id)));
    const keys = [result.id, ...ids];
    memo.use(() => {
      const sources = found.filter(isOnThisPage);
      for (const source of sources) keys.push(...keysFor(result, source));
      // Once a source has moved on, there is no telling that the two had been moved together.
      if (sources.length === ids.length) wasMoved(result, record, sources);
    });
    this.entries.set(result.id, { node: result, keys });
    for (const key of keys) this.byKey.set(key, (this.byKey.get(key) ?? new Set()).add(result));
  }

  private drop(id: string): void {
    const entry = this.entries.get(id);
    for (const key of entry?.keys ?? []) this.byKey.get(key)?.delete(entry!.node);
    this.entries.delete(id);
  }

  /** Those whose sources may change with a component or a style, which sends no edit of their own. */
  sharing(): ResultNode[] {
    return Array.from(this.byKey.get(SHARED) ?? []);
  }

  /** Call with a memo in use. Our own write does not concern the result that it wrote. */
  concernedBy({ id, node, left, by }: Edit): ResultNode[] {
    const line = node ? [node, ...ancestorsOf(node)] : [];
    const pieces = by === 'plugin' && node && 'children' in node ? node.children : [];
    const keys = [id, itself(id), ...[...line, ...pieces].map((layer) => layer.id), ...(left ? [CONTENTS] : [])];
    const concerned: ResultNode[] = [];
    for (const key of new Set(keys)) this.byKey.get(key)?.forEach((result) => concerned.push(result));
    return by === 'plugin' ? concerned.filter((result) => result.id !== id) : concerned;
  }
}

/** The results that have come with an edit: the layer itself, and any in it. */
export function arrivals({ node, arrived }: Edit): SceneNode[] {
  return node && arrived ? [node, ...('findAllWithCriteria' in node ? resultsIn(node) : [])] : [];
}
