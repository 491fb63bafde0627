// A simulated document as JSON that can be opened again, and what of it a user sees.
import { decode } from 'fast-png';
import { createHash } from 'node:crypto';
import { pagePath } from '../../playground/figma/index.js';

/** A layer as `loadLayers` reads it, without the properties that have their first value. */
export function saveLayer(scene, layer) {
  const { props } = scene.create(layer.type);
  const changed = Object.entries(layer.props).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(props[key]),
  );
  const { type, id, width, height, transform, pluginData } = layer;
  return {
    ...{ type, id, width, height, relativeTransform: transform, pluginData },
    ...Object.fromEntries(changed),
    children: layer.children.map((child) => saveLayer(scene, child)),
  };
}

const STYLE = ['fills', 'strokes', 'strokeWeight', 'strokeCap', 'strokeJoin', 'dashPattern', 'opacity', 'blendMode'];

/** Every layer of the page, bottom first, with its style and, for a vector, its path. */
export function appearanceOf(host) {
  // Images are told by their pixels, and the numbers of a paint to the digits that show.
  const steady = (key, value) => {
    const image = key === 'imageHash' && host.scene.images.get(value);
    if (image) return createHash('sha1').update(decode(image).data).digest('hex');
    return typeof value === 'number' ? Math.round(value * 1000) / 1000 + 0 : value;
  };
  return host.figma.currentPage.findAll().map((node) => ({
    name: node.name,
    parent: node.parent.name,
    visible: node.visible,
    style: JSON.parse(JSON.stringify(Object.fromEntries(STYLE.map((key) => [key, node[key]])), steady)),
    path: node.type === 'VECTOR' ? pagePath(node) : '',
  }));
}
