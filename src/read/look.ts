// The colours of a layer, for the preview and for choosing a result's own.
import { stamp } from '../../protocol/fingerprint.js';
import type { Look, PaintSnapshot, PartSnapshot, PictureSnapshot } from '../../protocol/messages.js';
import { compose, invert, isFiniteTransform } from '../../protocol/transform.js';
import { read } from '../memo.js';
import { ancestorsOf } from '../nodes.js';
import { isVisiblePaint, ownPaints } from '../paints.js';

/** Stands for a paint that has no one colour. */
const GREY = '#999999';
/** Figma's own, for a page that names none. */
const CANVAS = '#f5f5f5';

const hexOf = ({ r, g, b }: RGB): string =>
  `#${[r, g, b].map((value) => (256 + Math.round(255 * value)).toString(16).slice(1)).join('')}`;

export function colorOf(paint: Paint): string {
  if (paint.type === 'SOLID') return hexOf(paint.color);
  return 'gradientStops' in paint && paint.gradientStops.length > 0
    ? hexOf(paint.gradientStops[paint.gradientStops.length >> 1].color)
    : GREY;
}

/** `box` leads from the layer's unit square to the page. */
function copyPaint(paint: Paint, opacity: number, box: Transform): PaintSnapshot {
  const plain = { color: colorOf(paint), opacity: opacity * (paint.opacity ?? 1) };
  if (!('gradientStops' in paint) || paint.gradientStops.length < 2) return plain;
  const toPage = compose(box, invert(paint.gradientTransform));
  if (!isFiniteTransform(toPage)) return plain;
  const along = (share: number): [number, number] =>
    toPage.map(([x, y, move]) => share * x + y / 2 + move) as [number, number];
  const radial = paint.type !== 'GRADIENT_LINEAR';
  const stops = paint.gradientStops.map(({ position, color }) => ({
    at: position,
    color: hexOf(color),
    opacity: color.a,
  }));
  return { ...plain, gradient: { radial, from: along(radial ? 0.5 : 0), to: along(1), stops } };
}

/** Letters are known better by their outlines, and a frame's export would hold its contents. */
function pictureOf(
  node: SceneNode,
  part: PartSnapshot,
  fills: readonly Paint[],
  strokes: readonly Paint[],
): PictureSnapshot | undefined {
  if (!fills.some(({ type }) => type === 'IMAGE') || node.type === 'TEXT' || node.type === 'TEXT_PATH')
    return undefined;
  if (node.type !== 'BOOLEAN_OPERATION' && 'children' in node && node.children.length > 0) return undefined;
  const box = node.absoluteBoundingBox;
  if (!box || box.width <= 0 || box.height <= 0) return undefined;
  const axes = part.transform.map(([a, b]) => [a, b]);
  return {
    id: node.id,
    key: stamp([fills, strokes, axes, part.paths, part.stroke]),
    box: [box.x, box.y, box.width, box.height],
  };
}

export function readLook(node: SceneNode, part: PartSnapshot, opacity: number, isRepeat = false): Look {
  const [fills, strokes] = [ownPaints(node, 'fill'), ownPaints(node, 'stroke')].map((paints) =>
    paints.filter(isVisiblePaint),
  );
  const [width, height] = [read(node, 'width'), read(node, 'height')];
  const box = compose(part.transform, [
    [width || 1, 0, 0],
    [0, height || 1, 0],
  ]);
  const weight = strokes.length > 0 ? read(node as VectorNode, 'strokeWeight') : 0;
  const picture = !isRepeat && pictureOf(node, part, fills, strokes);
  return {
    fills: fills.map((paint) => copyPaint(paint, opacity, box)),
    strokes: strokes.map((paint) => copyPaint(paint, opacity, box)),
    strokeWeight: typeof weight === 'number' ? weight : 1,
    size: width + height,
    ...(picture && { picture }),
  };
}

/** The top paint of the nearest filled layer round this one, or else the page's. */
export function backdropOf(node: SceneNode): string {
  for (const ancestor of ancestorsOf(node)) {
    if (ancestor.type === 'BOOLEAN_OPERATION') continue;
    const paints = ancestor.type === 'PAGE' ? read(ancestor, 'backgrounds') : ownPaints(ancestor, 'fill');
    const top = paints.filter((paint) => isVisiblePaint(paint) && (paint.opacity ?? 1) >= 0.5).pop();
    if (top) return colorOf(top);
  }
  return CANVAS;
}
