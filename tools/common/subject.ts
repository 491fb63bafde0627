import type { Figure } from '../../core/curve/shape.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import type { SceneItem } from './outcome.js';

/** The layers that are treated as one shape, bottom first. */
export interface Subject {
  layers: LayerSnapshot[];
  figure: Figure;
}

export type Layer = NonNullable<SceneItem['layer']>;

export function layerFor(
  { layers }: Subject,
  what: string,
  placement: Layer['placement'],
  paint: Layer['paint'],
): Layer {
  const anchor = layers[placement === 'above' ? layers.length - 1 : 0];
  const name = `${layers.length > 1 ? `${layers.length} layers` : anchor.name} ${what}`;
  return { name, sourceIds: layers.map(({ id }) => id), anchorId: anchor.id, placement, paint };
}
