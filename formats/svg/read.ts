// Reads an SVG file as the shapes that it paints. It runs in a browser too, and opens nothing.
import { decode } from './decode.js';
import type { SvgDocument, SvgLength } from './document.js';
import { checkExpansion } from './expansion.js';
import { parseLength } from './units.js';
import { unreadable, viewBoxOf } from './values.js';
import { Walk } from './walk.js';
import { type SvgElement, faultAt, parseXml } from './xml.js';

export type { SvgDocument, SvgItem, SvgStroke } from './document.js';
export { paintedFigure } from './figure.js';
export { userUnitsPer } from './units.js';

function frameOf(root: SvgElement): Omit<SvgDocument, 'items' | 'warnings'> {
  const { viewBox, preserveAspectRatio = null } = root.attributes;
  const side = (name: string): SvgLength | null => {
    const text = root.attributes[name]?.trim();
    if (!text || text === 'auto') return null;
    const size = parseLength(text);
    if (!size || size.value < 0) throw unreadable(name, text, 'a size such as 24 or 210mm');
    return size.value > 0 ? size : null;
  };
  try {
    return { viewBox: viewBoxOf(viewBox), width: side('width'), height: side('height'), preserveAspectRatio };
  } catch (error) {
    throw faultAt(root, (error as Error).message);
  }
}

export function readSvg(bytes: Uint8Array): SvgDocument {
  const warnings = new Set<string>();
  const warn = (warning: string): void => void warnings.add(warning);
  const tree = parseXml(decode(bytes, warn), warn);
  checkExpansion(tree);
  const document: SvgDocument = { ...frameOf(tree.root), items: [], warnings: [] };
  const skipped = new Map<string, Set<SvgElement>>();
  const skip = (what: string, element: SvgElement): void =>
    void skipped.set(what, (skipped.get(what) ?? new Set()).add(element));
  const items = new Walk(tree, document, skip).run();
  for (const [what, elements] of skipped) {
    const [{ line }] = elements;
    warn(`${what} (${elements.size > 1 ? `${elements.size} places, the first on ` : ''}line ${line}).`);
  }
  return { ...document, items, warnings: [...warnings] };
}
