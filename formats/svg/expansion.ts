// Counts what a document would draw before any of it is drawn, so that runaway `use` is refused at once.
import { MAX_ELEMENTS, MAX_NESTING, MAX_SVG_BYTES } from './limits.js';
import { type SvgElement, type SvgTree, faultAt, referent } from './xml.js';

export const GROUPS = new Set(['svg', 'g', 'a', 'switch']);

interface Size {
  count: number;
  /** In attributes, which are read again for each copy. */
  characters: number;
  height: number;
}

export function checkExpansion(tree: SvgTree): void {
  /** Null while an element is being measured. */
  const sizes = new Map<SvgElement, Size | null>();
  const measure = (element: SvgElement, depth: number): Size => {
    const known = sizes.get(element);
    if (known === null) throw faultAt(element, 'it contains itself, by way of <use>.');
    if (depth + (known?.height ?? 1) > MAX_NESTING)
      throw faultAt(element, `<use> nests elements past the limit of ${MAX_NESTING}.`, 'too-large');
    if (known) return known;
    sizes.set(element, null);
    const target = element.tag === 'use' && referent(tree, element.attributes.href);
    const isOpened = GROUPS.has(element.tag) || element.tag === 'symbol';
    const size = {
      count: 1,
      characters: element.tag === 'image' ? 0 : Object.values(element.attributes).join('').length,
      height: 1,
    };
    for (const inner of target ? [target] : isOpened ? element.children : []) {
      if (inner.tag === 'symbol' && !target) continue;
      const { count, characters, height } = measure(inner, depth + 1);
      size.characters += characters;
      size.count += count;
      size.height = Math.max(size.height, height + 1);
    }
    if (size.count > MAX_ELEMENTS)
      throw faultAt(element, `<use> expands it past the limit of ${MAX_ELEMENTS} elements.`, 'too-large');
    if (size.characters > MAX_SVG_BYTES)
      throw faultAt(element, `<use> expands it past the limit of ${MAX_SVG_BYTES / 1e6} MB.`, 'too-large');
    sizes.set(element, size);
    return size;
  };
  measure(tree.root, 0);
}
