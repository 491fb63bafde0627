// Counts what a document would draw before any of it is drawn, so that runaway `use` is refused at once.
import { MAX_ELEMENTS, MAX_NESTING } from './limits.js';
import { type SvgElement, type SvgTree, faultAt, referent } from './xml.js';

export const GROUPS = new Set(['svg', 'g', 'a', 'switch']);

export function checkExpansion(tree: SvgTree): void {
  /** Null while an element is being measured. */
  const sizes = new Map<SvgElement, { count: number; height: number } | null>();
  const measure = (element: SvgElement, depth: number): { count: number; height: number } => {
    const known = sizes.get(element);
    if (known === null) throw faultAt(element, 'it contains itself, by way of <use>.');
    if (depth + (known?.height ?? 1) > MAX_NESTING)
      throw faultAt(element, `<use> nests elements past the limit of ${MAX_NESTING}.`, 'too-large');
    if (known) return known;
    sizes.set(element, null);
    const target = element.tag === 'use' && referent(tree, element.attributes.href);
    const isOpened = GROUPS.has(element.tag) || element.tag === 'symbol';
    const size = { count: 1, height: 1 };
    for (const inner of target ? [target] : isOpened ? element.children : []) {
      const { count, height } = inner.tag === 'symbol' && !target ? { count: 1, height: 1 } : measure(inner, depth + 1);
      size.count += count;
      size.height = Math.max(size.height, height + 1);
    }
    if (size.count > MAX_ELEMENTS)
      throw faultAt(element, `<use> expands it past the limit of ${MAX_ELEMENTS} elements.`, 'too-large');
    sizes.set(element, size);
    return size;
  };
  measure(tree.root, 0);
}
