// Gives a result the look of its source.
import type { Place } from '../destination.js';
import type { LayerRequest } from '../messages.js';
import { ancestorsOf, opacityOf } from '../nodes.js';
import { DEFAULT_COLOR, type Painting, paintingOf } from '../paints.js';
import { compose, invert, isFiniteTransform } from '../transform.js';

/** From the unit square, in which Figma places a layer's paints, to the page. */
function boxOf({ absoluteTransform, width, height }: SceneNode): Transform {
  // A level line has no height, and its gradient still runs along it.
  return compose(absoluteTransform, [
    [width || 1, 0, 0],
    [0, height || 1, 0],
  ]);
}

/** Figma refuses a whole list of fills for one that it cannot take as plain data, such as a pattern. */
function isAssignable(paint: Paint): boolean {
  return paint.type === 'SOLID' || 'gradientTransform' in paint || 'imageHash' in paint || 'videoHash' in paint;
}

function movePaint(paint: Paint, toSource: Transform, grown: boolean): Paint {
  if ('gradientTransform' in paint) return { ...paint, gradientTransform: compose(paint.gradientTransform, toSource) };
  if (paint.type !== 'IMAGE' || paint.scaleMode !== 'CROP' || !paint.imageTransform) return paint;
  const { imageTransform, ...uncropped } = paint;
  // A crop that stayed in place might leave the new margin bare.
  return grown ? { ...uncropped, scaleMode: 'FILL' } : { ...paint, imageTransform: compose(imageTransform, toSource) };
}

/** The paints, with gradients where they lie on the page, so that the result continues them. */
function paintsFor(result: VectorNode, painting: Painting | undefined, grown: boolean): readonly Paint[] {
  const paints = painting?.paints.filter(isAssignable) ?? [];
  if (!painting || paints.length === 0) return [{ type: 'SOLID', color: DEFAULT_COLOR }];
  const toSource = compose(invert(boxOf(painting.node)), boxOf(result));
  return isFiniteTransform(toSource) ? paints.map((paint) => movePaint(paint, toSource, grown)) : paints;
}

function styleIdOf({ node, kind }: Painting): string {
  const id = kind === 'fill' ? (node as VectorNode).fillStyleId : (node as VectorNode).strokeStyleId;
  return typeof id === 'string' ? id : '';
}

/** Call once the result is in place. */
export async function copyStyle(
  result: VectorNode,
  anchor: SceneNode,
  place: Place,
  request: LayerRequest,
): Promise<void> {
  const painting = paintingOf(anchor, request.paint);
  result.strokes = [];
  result.fills = paintsFor(result, painting, request.placement === 'behind');

  // The result stands outside these layers, so it takes on what they do to the paint.
  const source = painting?.node ?? anchor;
  const line = [source, ...ancestorsOf(source)];
  const passed = line.slice(
    0,
    line.findIndex((node) => node.id === place.parent.id),
  );
  result.opacity = passed.reduce((product, node) => product * opacityOf(node), 1) || 1;
  for (const node of passed) {
    const mode = 'blendMode' in node ? node.blendMode : undefined;
    if (mode && mode !== 'PASS_THROUGH' && mode !== 'NORMAL') result.blendMode = mode;
  }

  const styleId = painting ? styleIdOf(painting) : '';
  // A library's style may be out of reach. The paints above then stand.
  if (styleId) await result.setFillStyleIdAsync(styleId).catch(() => undefined);
}
