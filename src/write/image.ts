// A picture as the fill of its layer.
import type { LayerRequest } from '../../protocol/messages.js';
import { compose, invert } from '../../protocol/transform.js';
import { readSubpaths } from './network.js';

/** Only a crop can follow a path that is turned or skewed within its layer, as in a rotated frame. */
export function imagePaint(image: Uint8Array, { pathData }: LayerRequest): ImagePaint {
  const corners = readSubpaths(pathData)[0].map(([from]) => from);
  const [start, right, , below] = corners;
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const imageToPath: Transform = [
    [right.x - start.x, below.x - start.x, start.x],
    [right.y - start.y, below.y - start.y, start.y],
  ];
  const imageTransform = compose(invert(imageToPath), [
    [Math.max(...xs) - left, 0, left],
    [0, Math.max(...ys) - top, top],
  ]);
  return { type: 'IMAGE', scaleMode: 'CROP', imageHash: figma.createImage(image).hash, imageTransform };
}

/** Changes the lowest image fill, and keeps its opacity, its adjustments and the other fills. */
export async function replaceImage(vector: VectorNode, paint: ImagePaint): Promise<void> {
  const fills = vector.fills === figma.mixed ? [] : vector.fills;
  const old = fills.find(({ type }) => type === 'IMAGE');
  // The plain setter refuses a pattern, which the user may have added.
  await vector.setFillsAsync(
    old ? fills.map((fill) => (fill === old ? { ...fill, ...paint } : fill)) : [paint, ...fills],
  );
}
