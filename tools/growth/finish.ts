// What is done to one subject's results once they are drawn. They come with the outermost first.
import { reverseContour } from '../../core/curve/shape.js';
import { contourItem } from '../common/contour-item.js';
import { boundaryOf } from '../common/edges.js';
import type { SceneItem } from '../common/outcome.js';
import { type Subject, layerFor } from '../common/subject.js';

/** Print shops and cutters take a thin magenta line for the cut. */
export const CUT_LINE = { color: '#ec008c', strokeWeight: 0.5 };

/** The outermost result of a subject again, as a line on top of the others and in their group. */
export function withCutLine(items: readonly SceneItem[]): SceneItem[] {
  if (items.length === 0) return [];
  const [outermost] = items;
  const group = outermost.layer!.group ?? outermost.layer!.name;
  const layer = {
    ...outermost.layer!,
    ...CUT_LINE,
    name: 'Cut line',
    opacity: 1,
    stroked: undefined,
    topmost: true as const,
  };
  const line: SceneItem = { ...outermost, form: 'line', ownLook: true, layer };
  return [...items, line].map((item) => ({ ...item, layer: { ...item.layer!, group } }));
}

/** On top of its subject, which would hide it from behind. */
export function raised(item: SceneItem, subject: Subject): SceneItem {
  const { anchorId, placement } = layerFor(subject, '', 'above', 'fill');
  return { ...item, layer: { ...item.layer!, anchorId, placement } };
}

/**
 * A picture's background would hide results behind it. They go on top instead, and where they are filled they leave
 * a window for the subject.
 */
export function overBackground(items: readonly SceneItem[], subject: Subject, areFilled: boolean): SceneItem[] {
  return items.map((item) => {
    const onTop = { ...raised(item, subject), surrounds: true };
    if (!areFilled || item.form === 'line') return onTop;
    const window = contourItem(boundaryOf(subject.figure).map(reverseContour), item.tolerance);
    return { ...onTop, pathData: `${item.pathData} ${window.pathData}`, nodes: item.nodes + window.nodes };
  });
}
