// The layers that a job works on, which for one that replaces artwork are not always those that are selected.
import type { LayerSnapshot } from '../../protocol/messages.js';

type Layers = readonly LayerSnapshot[];

const known = new WeakMap<Layers, Layers>();

/** The same array for the same selection. Null until Figma has been asked to read them. */
export function targetsIn(layers: Layers): Layers | null {
  if (!layers.some(({ targets }) => targets)) return layers;
  if (layers.some(({ targets }) => targets === 'unread')) return null;
  const all = known.get(layers) ?? layers.flatMap((layer) => (layer.targets as Layers | undefined) ?? layer);
  known.set(layers, all);
  return all;
}

const knownIcons = new WeakMap<Layers, Layers>();

/** The same for the artwork of the icons in the selection. */
export function iconArtworkIn(layers: Layers): Layers | null {
  if (layers.some(({ icons }) => !icons)) return null;
  const all = knownIcons.get(layers) ?? layers.flatMap(({ icons }) => icons ?? []);
  knownIcons.set(layers, all);
  return all;
}

/** The layers of each bundle together. The others are each alone, unless they have a key in common, `loose`. */
export function inBundles(layers: Layers, loose?: string): LayerSnapshot[][] {
  const sets = new Map<unknown, LayerSnapshot[]>();
  for (const layer of layers) {
    const key = layer.bundle ?? loose ?? layer;
    if (!sets.get(key)?.push(layer)) sets.set(key, [layer]);
  }
  return [...sets.values()];
}
