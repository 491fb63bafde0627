// Gives a result the look of its source.
import type { LayerRequest } from '../../protocol/messages.js';
import { compose, invert, isFiniteTransform } from '../../protocol/transform.js';
import { placeFor } from '../destination.js';
import { Memo, read } from '../memo.js';
import { ancestorsOf, findLayer, opacityOf } from '../nodes.js';
import { DEFAULT_COLOR, type Painting, ownPaints, paintingOf } from '../paints.js';
import { imagePaint } from './image.js';
import type { Journal } from './journal.js';
import { hasVariables, matchModes, unbound } from './modes.js';
import { PLAIN_PEN, penOf, setPen, strokeStyleOf } from './pen.js';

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
  if (paints.every(({ type }) => type === 'SOLID')) return paints;
  const toSource = compose(invert(boxOf(painting.node)), boxOf(result));
  return isFiniteTransform(toSource) ? paints.map((paint) => movePaint(paint, toSource, grown)) : paints;
}

function styleIdOf({ node, kind }: Painting): string {
  const id = kind === 'fill' ? (node as VectorNode).fillStyleId : (node as VectorNode).strokeStyleId;
  return typeof id === 'string' ? id : '';
}

/** The result stands outside some layers round its source, so it takes on what they do to the paint. */
function blendingOf(source: SceneNode, parent: BaseNode): Pick<VectorNode, 'opacity'> & Partial<VectorNode> {
  const line = [source, ...ancestorsOf(source)];
  const passed = line.slice(
    0,
    line.findIndex((node) => node.id === parent.id),
  );
  const modes = passed.map((node) => ('blendMode' in node ? read(node, 'blendMode') : undefined));
  const blendMode = modes.filter((mode) => mode && mode !== 'PASS_THROUGH' && mode !== 'NORMAL').pop();
  return {
    opacity: passed.reduce((product, node) => product * opacityOf(node), 1) || 1,
    ...(blendMode && { blendMode }),
  };
}

/** Gives the result one kind of paint from its source, with that paint's variable modes and style. */
async function takePaints(
  result: VectorNode,
  kind: Painting['kind'],
  painting: Painting | undefined,
  request: LayerRequest,
  journal: Journal,
): Promise<void> {
  const paints = paintsFor(result, painting, request);
  const isInMode = !painting || !hasVariables(paints) || (await matchModes(result, painting.node, journal));
  result[kind === 'fill' ? 'fills' : 'strokes'] = isInMode ? paints : unbound(paints);
  const styleId = painting && isInMode ? styleIdOf(painting) : '';
  // A library's style may be out of reach. The paints then stand.
  if (styleId)
    await (kind === 'fill' ? result.setFillStyleIdAsync(styleId) : result.setStrokeStyleIdAsync(styleId)).catch(
      () => undefined,
    );
}

/** Everything of a stroke but its paint. `model` is the layer whose stroke it takes after, if there is one. */
async function shapeStroke(result: VectorNode, model: SceneNode | undefined, request: LayerRequest): Promise<void> {
  result.strokeAlign = model && request.stroked ? (model as VectorNode).strokeAlign : 'CENTER';
  if (model) Object.assign(result, strokeStyleOf(model));
  if (request.strokeWeight !== undefined) result.strokeWeight = request.strokeWeight;
  if (request.network) Object.assign(result, { strokeCap: 'ROUND', strokeJoin: 'ROUND' });
  await setPen(result, model && !request.network ? penOf(model) : PLAIN_PEN);
}

export interface Styling {
  journal: Journal;
  memo?: Memo;
  /** The layer whose opacity and blending apply to the result already, if that is not the parent of a result beside the anchor. */
  within?: BaseNode;
}

/** Call once the result is in place. */
export async function copyStyle(
  result: VectorNode,
  anchor: SceneNode | undefined,
  request: LayerRequest,
  { journal, memo = new Memo(), within }: Styling,
): Promise<void> {
  const isLine = request.form === 'line';
  const inherits = anchor && !(request.color ?? request.image);
  const model = inherits && ((request.styleSourceId && (await findLayer(request.styleSourceId))) || anchor);
  const painting = model
    ? memo.use(() => paintingOf(model, isLine && !request.network ? 'stroke' : request.paint))
    : undefined;
  if (isLine) {
    result.fills = [];
    await takePaints(result, 'stroke', painting, request, journal);
    await shapeStroke(result, painting?.kind === 'stroke' ? painting.node : undefined, request);
  } else {
    await takePaints(result, 'fill', painting, request, journal);
    const paints = request.stroked && painting ? ownPaints(painting.node, 'stroke') : [];
    if (painting && paints.length > 0) {
      await takePaints(result, 'stroke', { node: painting.node, kind: 'stroke', paints }, request, journal);
      await shapeStroke(result, painting.node, request);
    } else result.strokes = [];
  }
  const blending = inherits
    ? memo.use(() => blendingOf(painting?.node ?? anchor, within ?? placeFor(anchor, request.placement).parent))
    : undefined;
  Object.assign(result, blending, { opacity: request.opacity ?? blending?.opacity ?? 1 });
}
