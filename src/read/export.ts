// A picture's pixels, as it is cropped and placed, from Figma's own export.
import { MAX_IMAGE_SIDE } from '../../protocol/messages.js';
import { ancestorsOf, isOnThisPage, isShown, opacityOf } from '../nodes.js';
import { isVisiblePaint, ownPaints } from '../paints.js';
import { markTemporary, removeAll } from '../temporary.js';

/** Pixels on the longer side, at least. */
const MIN_SIDE = 64;
/** For an image whose size Figma will not tell. */
const USUAL_SIZE = { width: 1024, height: 1024 };

/** The image's pixels for each px of the layer. More than that would only trace its blur. */
async function densityOf({ width, height }: SceneNode, paint: ImagePaint): Promise<number> {
  if (paint.scaleMode === 'TILE') return 1 / (paint.scalingFactor || 1);
  const image = paint.imageHash ? figma.getImageByHash(paint.imageHash) : null;
  const size = (await image?.getSizeAsync().catch(() => undefined)) ?? USUAL_SIZE;
  if (paint.scaleMode === 'CROP' && paint.imageTransform) {
    const [[a], [b]] = paint.imageTransform;
    return Math.hypot(a * size.width, b * size.height) / width;
  }
  const [across, down] = (paint.rotation ?? 0) % 180 === 0 ? [size.width, size.height] : [size.height, size.width];
  return (paint.scaleMode === 'FIT' ? Math.max : Math.min)(across / width, down / height);
}

/** An export shows effects, and of a hidden layer nothing. A plain copy then stands in. */
function standInFor(node: SceneNode): SceneNode | undefined {
  const shows = [node, ...ancestorsOf(node)].every((layer) => layer.type === 'PAGE' || isShown(layer));
  const hasEffects = 'effects' in node && node.effects.some(({ visible }) => visible);
  if (shows && !hasEffects && opacityOf(node) === 1) return undefined;
  const copy = node.clone() as RectangleNode;
  try {
    markTemporary(copy);
    figma.currentPage.appendChild(copy);
    return Object.assign(copy, { relativeTransform: node.absoluteTransform, visible: true, opacity: 1, effects: [] });
  } catch (error) {
    removeAll([copy]);
    throw error;
  }
}

/** A PNG of the layer's upright bounds on the page. */
export async function exportPicture(id: string): Promise<Uint8Array> {
  const node = await figma.getNodeByIdAsync(id);
  if (!isOnThisPage(node) || !node.absoluteBoundingBox) throw new Error('the layer is gone');
  const images = ownPaints(node, 'fill').filter(
    (paint): paint is ImagePaint => paint.type === 'IMAGE' && isVisiblePaint(paint),
  );
  const density = Math.max(0, ...(await Promise.all(images.map((paint) => densityOf(node, paint)))));
  const { width, height } = node.absoluteBoundingBox;
  const value = Math.max(MIN_SIDE, Math.min(MAX_IMAGE_SIDE, Math.round(density * Math.max(width, height)) || 0));
  const standIn = standInFor(node);
  try {
    const constraint = { type: width >= height ? 'WIDTH' : 'HEIGHT', value } as const;
    return await (standIn ?? node).exportAsync({ format: 'PNG', useAbsoluteBounds: true, constraint });
  } finally {
    if (standIn) removeAll([standIn]);
  }
}
