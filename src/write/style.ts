// Gives a result the look of its source.
import type { LayerRequest } from '../../protocol/messages.js';
import { placeFor } from '../destination.js';
import { ancestorsOf, isOnThisPage, opacityOf } from '../nodes.js';
import { DEFAULT_COLOR, type Painting, ownPaints, paintingOf } from '../paints.js';
import { compose, invert, isFiniteTransform } from '../transform.js';
import { imagePaint } from './image.js';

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

function colorOf(hex: string): RGB {
  const [r, g, b] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  return { r, g, b };
}

/** The paints, with gradients where they lie on the page, so that the result continues them. */
function paintsFor(result: VectorNode, painting: Painting | undefined, request: LayerRequest): readonly Paint[] {
  if (request.image) return [imagePaint(request.image, request)];
  if (request.color) return [{ type: 'SOLID', color: colorOf(request.color) }];
  const grown = request.placement === 'behind';
  const paints = painting?.paints.filter(isAssignable) ?? [];
  if (!painting || paints.length === 0)
    return [{ type: 'SOLID', color: request.form === 'line' ? colorOf('#000000') : DEFAULT_COLOR }];
  const toSource = compose(invert(boxOf(painting.node)), boxOf(result));
  return isFiniteTransform(toSource) ? paints.map((paint) => movePaint(paint, toSource, grown)) : paints;
}

function styleIdOf({ node, kind }: Painting): string {
  const id = kind === 'fill' ? (node as VectorNode).fillStyleId : (node as VectorNode).strokeStyleId;
  return typeof id === 'string' ? id : '';
}

/** Those of the properties that have one value for the whole layer. */
export function uniform<Key extends keyof VectorNode>(node: SceneNode, keys: readonly Key[]): Partial<VectorNode> {
  const values: Partial<VectorNode> = {};
  for (const key of keys) {
    const value = key in node ? (node as VectorNode)[key] : undefined;
    if (value !== undefined && value !== figma.mixed) values[key] = value;
  }
  return values;
}

export const STROKE_STYLE = ['strokeWeight', 'strokeCap', 'strokeJoin', 'strokeMiterLimit', 'dashPattern'] as const;

/** The result stands outside some layers round its source, so it takes on what they do to the paint. */
function blendingOf(source: SceneNode, parent: BaseNode): Pick<VectorNode, 'opacity'> & Partial<VectorNode> {
  const line = [source, ...ancestorsOf(source)];
  const passed = line.slice(
    0,
    line.findIndex((node) => node.id === parent.id),
  );
  const modes = passed.map((node) => ('blendMode' in node ? node.blendMode : undefined));
  const blendMode = modes.filter((mode) => mode && mode !== 'PASS_THROUGH' && mode !== 'NORMAL').pop();
  return {
    opacity: passed.reduce((product, node) => product * opacityOf(node), 1) || 1,
    ...(blendMode && { blendMode }),
  };
}

/** The stroke of a filled source, for a result that is measured from its path. */
async function addStroke(result: VectorNode, source: SceneNode, request: LayerRequest): Promise<void> {
  const painting: Painting = { node: source, kind: 'stroke', paints: ownPaints(source, 'stroke') };
  if (painting.paints.length === 0) return;
  result.strokes = paintsFor(result, painting, request);
  Object.assign(result, uniform(source, [...STROKE_STYLE, 'strokeAlign']));
  const styleId = styleIdOf(painting);
  if (styleId) await result.setStrokeStyleIdAsync(styleId).catch(() => undefined);
}

/** Call once the result is in place. */
export async function copyStyle(
  result: VectorNode,
  anchor: SceneNode | undefined,
  request: LayerRequest,
): Promise<void> {
  const isLine = request.form === 'line';
  const named = request.styleSourceId && (await figma.getNodeByIdAsync(request.styleSourceId));
  const model = named && isOnThisPage(named) ? named : anchor;
  const hasOwnPaint = Boolean(request.color ?? request.image);
  const painting =
    model && !hasOwnPaint ? paintingOf(model, isLine && !request.network ? 'stroke' : request.paint) : undefined;
  const paints = paintsFor(result, painting, request);
  result.strokes = isLine ? paints : [];
  result.fills = isLine ? [] : paints;
  if (isLine)
    result.strokeAlign =
      request.stroked && painting?.kind === 'stroke' ? (painting.node as VectorNode).strokeAlign : 'CENTER';
  if (isLine && painting?.kind === 'stroke') Object.assign(result, uniform(painting.node, STROKE_STYLE));
  if (isLine && request.strokeWeight !== undefined) result.strokeWeight = request.strokeWeight;
  if (request.stroked && painting && !isLine) await addStroke(result, painting.node, request);
  if (request.network) Object.assign(result, { strokeCap: 'ROUND', strokeJoin: 'ROUND' });

  const inherits = anchor && !hasOwnPaint;
  const blending = inherits
    ? blendingOf(painting?.node ?? anchor, placeFor(anchor, request.placement).parent)
    : undefined;
  Object.assign(result, blending, { opacity: request.opacity ?? blending?.opacity ?? 1 });

  const styleId = painting ? styleIdOf(painting) : '';
  if (!styleId) return;
  // A library's style may be out of reach. The paints above then stand.
  await (isLine ? result.setStrokeStyleIdAsync(styleId) : result.setFillStyleIdAsync(styleId)).catch(() => undefined);
}
