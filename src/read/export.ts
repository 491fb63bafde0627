// A picture's pixels, as it is cropped and placed: Figma's own export where that will do.
import { MAX_IMAGE_SIDE, type PictureParts } from '../../protocol/messages.js';
import { compose } from '../../protocol/transform.js';
import { ancestorsOf, isOnThisPage, isShown, opacityOf } from '../nodes.js';
import { isVisiblePaint, ownPaints } from '../paints.js';
import { colorOf } from './look.js';

/** Pixels on the longer side, at least. No more, as the steps of an enlarged picture would be traced as its drawing. */
const MIN_SIDE = 16;
/** And at most, where the panel draws them: it stands still meanwhile. */
const MAX_DRAWN_SIDE = 2048;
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

/** An export shows effects and opacity, and of a hidden layer nothing. */
function exportsPlainly(node: SceneNode): boolean {
  const shows = [node, ...ancestorsOf(node)].every((layer) => layer.type === 'PAGE' || isShown(layer));
  const hasEffects = 'effects' in node && node.effects.some(({ visible }) => visible);
  return shows && !hasEffects && opacityOf(node) === 1;
}

async function fillOf(paint: Paint): Promise<PictureParts['fills'][number]> {
  const opacity = paint.opacity ?? 1;
  if (paint.type !== 'IMAGE') {
    // A fade over a picture is no part of its outline.
    const alphas = 'gradientStops' in paint ? paint.gradientStops.map(({ color }) => color.a) : [];
    return { color: colorOf(paint), opacity: opacity * Math.min(1, ...alphas) };
  }
  const { imageHash, scaleMode, imageTransform: crop, scalingFactor, rotation = 0 } = paint;
  const image = imageHash && figma.getImageByHash(imageHash);
  if (!image) throw new Error('its image is missing');
  return { bytes: await image.getBytesAsync(), opacity, scaleMode, crop, tileScale: scalingFactor || 1, rotation };
}

async function partsOf(node: SceneNode, box: Rect, paints: readonly Paint[], side: number): Promise<PictureParts> {
  const scale = Math.min(side, MAX_DRAWN_SIDE) / Math.max(box.width, box.height);
  const [width, height] = [box.width, box.height].map((length) => Math.max(1, Math.round(scale * length)));
  const [across, down] = [width / box.width, height / box.height];
  const fromPage: Transform = [
    [across, 0, -across * box.x],
    [0, down, -down * box.y],
  ];
  const { fillGeometry } = node as VectorNode;
  return {
    width,
    height,
    size: [node.width, node.height],
    paths: fillGeometry.map(({ data, windingRule }) => ({ data, evenOdd: windingRule === 'EVENODD' })),
    toPixels: compose(fromPage, node.absoluteTransform),
    fills: await Promise.all(paints.map(fillOf)),
  };
}

/** A PNG of the layer's upright bounds on the page, or the parts to draw one from. A plain copy would be a write. */
export async function exportPicture(id: string): Promise<{ png: Uint8Array } | { parts: PictureParts }> {
  const node = await figma.getNodeByIdAsync(id);
  if (!isOnThisPage(node) || !node.absoluteBoundingBox) throw new Error('the layer is gone');
  const paints = ownPaints(node, 'fill').filter(isVisiblePaint);
  const images = paints.filter((paint): paint is ImagePaint => paint.type === 'IMAGE');
  const density = Math.max(0, ...(await Promise.all(images.map((paint) => densityOf(node, paint)))));
  const box = node.absoluteBoundingBox;
  const { width, height } = box;
  const value = Math.max(MIN_SIDE, Math.min(MAX_IMAGE_SIDE, Math.round(density * Math.max(width, height)) || 0));
  if (!exportsPlainly(node)) return { parts: await partsOf(node, box, paints, value) };
  const constraint = { type: width >= height ? 'WIDTH' : 'HEIGHT', value } as const;
  return { png: await node.exportAsync({ format: 'PNG', useAbsoluteBounds: true, constraint }) };
}
