// Writes results into their source's own markup, which stays as it is but for the root's frame.
import type { SvgDocument } from './document.js';
import { statedPage } from './page.js';
import { type SvgLayer, attributes, frameAttributes, pathElements } from './write.js';
import { SVG, type SvgElement, type SvgTree, USUAL_PREFIXES } from './xml.js';

interface Keeping {
  readonly behind: readonly SvgLayer[];
  readonly above: readonly SvgLayer[];
  /** Where the elements begin that are not to show. */
  readonly without: readonly number[];
  /** Whatever lies off the page must stay hidden, though the frame grows. */
  readonly clipsToPage: boolean;
}

const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
/** Their percentages are of the shape that they paint, unless they say otherwise. */
const OF_OWN_BOUNDS = /Gradient$|^(stop|filter|mask|pattern|fe[A-Z].*)$/;

/** Whether something is placed in percent of the page, and so would move if the page grew. */
function usesPercent({ tag, attributes: own, children }: SvgElement): boolean {
  const values = Object.entries(own).filter(([name]) =>
    /^(.?[xy]\d?|r|width|height|stroke-width|transform-origin)$/.test(name),
  );
  const isOfPage = !OF_OWN_BOUNDS.test(tag) || Object.values(own).includes('userSpaceOnUse');
  return (isOfPage && values.some(([, value]) => /%|center/.test(value!))) || children.some(usesPercent);
}

function bodyOf({ markup, bodyStart, root }: SvgTree, without: readonly number[]): string {
  const hidden = (element: SvgElement): SvgElement[] =>
    without.includes(element.start) ? [element] : element.children.flatMap(hidden);
  let [body, from] = ['', bodyStart];
  for (const {
    start,
    end,
    attributes: { id },
  } of without.length > 0 ? hidden(root) : []) {
    const isUsed = id && markup.includes(`#${id}`);
    body += markup.slice(from, start) + (isUsed ? `<defs>${markup.slice(start, end)}</defs>` : '');
    from = end;
  }
  return body + markup.slice(from, markup.lastIndexOf('<', root.end - 1));
}

export function writeBeside(document: SvgDocument, { behind, above, without, clipsToPage }: Keeping): string {
  const tree = document.tree!;
  const { markup, bodyStart, root, byId } = tree;
  const layers = [...behind, ...above];
  const frame = frameAttributes(document, layers);
  const opening = markup.slice(root.start, bodyStart - 1);
  const name = /^<([^\s>]+)/.exec(opening)![1];
  const kept = opening.replace(ATTRIBUTE, (whole, attribute: string) => (Object.hasOwn(frame, attribute) ? '' : whole));
  // Markup that was copied out of a page may lack what a file needs.
  const prefixes = [...USUAL_PREFIXES].filter(
    ([prefix]) => markup.includes(` ${prefix}:`) && !opening.includes(`xmlns:${prefix}`),
  );
  const missing = {
    xmlns: !/\sxmlns\s*=/.test(opening) && SVG,
    ...Object.fromEntries(prefixes.map(([prefix, address]) => [`xmlns:${prefix}`, address])),
  };
  const page = statedPage(document);
  let body = bodyOf(tree, without);
  if (page && page.join(' ') !== frame.viewBox && (clipsToPage || root.children.some(usesPercent))) {
    const [x, y, width, height] = page;
    const window = attributes({
      x,
      y,
      width,
      height,
      viewBox: page.join(' '),
      overflow: clipsToPage ? 'hidden' : 'visible',
    });
    body = `\n<${name}${window}>${body}</${name}>\n`;
  }
  const paths = pathElements(layers, (id) => byId.has(id)).map((element) => element && `\n${element}`);
  const [first, last] = [paths.slice(0, behind.length).join(''), paths.slice(behind.length).join('')];
  const head = `${markup.slice(0, root.start).trimStart()}${kept}${attributes({ ...missing, ...frame })}>`;
  return `${head}${first}${body}${last && `${last}\n`}</${name}>${markup.slice(root.end).trimEnd()}\n`;
}
