import type { Figure } from '../../core/curve/shape.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import type { Coat } from '../sources/coats.js';
import { type SceneItem, nameLayers } from './outcome.js';

/** The layers that are treated as one shape, bottom first. */
export interface Subject {
  layers: LayerSnapshot[];
  figure: Figure;
}

export const areUnfilled = (layers: readonly LayerSnapshot[]): boolean =>
  layers.every(({ parts }) => parts.every(({ filled }) => !filled));

/** A sentence about subjects, with the verb for one layer or for many. */
export function sayOf(subjects: readonly Subject[], [one, many]: [string, string], rest: string): string {
  const layers = subjects.flatMap((subject) => subject.layers);
  return `${nameLayers(layers)} ${layers.length > 1 ? many : one} ${rest}`;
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

/** The layer for one of several coats of paint: in a group on top, or the artwork would cover those within it. */
export function layerForCoat(subject: Subject, group: string, { memberId, kind }: Coat, index: number): Layer {
  const place = layerFor(subject, '', 'above', 'fill');
  return { ...place, name: `Colour ${index + 1}`, group, paint: kind, styleSourceId: memberId };
}
