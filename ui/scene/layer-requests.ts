// The way back: scene items, through paper.js, to the layers that the main thread makes.
import { readPath } from '../../core/curve/read-path.js';
import { decimalsFor, writePath } from '../../core/curve/write-path.js';
import { EquidistError } from '../../core/errors.js';
import type { LayerRequest } from '../../protocol/messages.js';
import { type SceneItem, nameLayers } from '../../tools/common/outcome.js';
import type { Sources } from '../../tools/sources/sources.js';
import { itemToShape, paper, shapeToItem } from './paths.js';

const PAGE = [
  [1, 0, 0],
  [0, 1, 0],
];

export function layerRequests(
  items: readonly SceneItem[],
  sources: Pick<Sources, 'layers' | 'origin'>,
): LayerRequest[] {
  const layers = new Map(sources.layers.map((layer) => [layer.id, layer]));
  return items.flatMap(({ layer, role, form, pathData, tolerance }) => {
    if (!layer) return [];
    const anchor = layer.anchorId === undefined ? undefined : layers.get(layer.anchorId)!;
    const [[a, c, e], [b, d, f]] = anchor?.destination ?? PAGE;
    const toScene = new paper.Matrix(a, b, c, d, e - sources.origin.x, f - sources.origin.y);
    if (anchor && !toScene.isInvertible())
      throw new EquidistError('invalid-shape', `${nameLayers([anchor])} is in a frame that is squashed flat.`);

    const item = shapeToItem(readPath(pathData));
    item.transform(toScene.inverted());
    // Whole numbers, so that round coordinates stay round.
    const corner = item.bounds.topLeft.round();
    item.translate(corner.multiply(-1));
    // On the page, a rounding error is stretched by at most this.
    const stretch = Math.hypot(a, b, c, d);
    const written = writePath(itemToShape(item), decimalsFor(tolerance / stretch));
    return [{ ...layer, role, form, pathData: written, origin: { x: corner.x, y: corner.y } }];
  });
}
