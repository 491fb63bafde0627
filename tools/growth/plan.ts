// The results that a growth asks for, and the layer that each becomes. No geometry is computed here.
import type { Figure } from '../../core/curve/shape.js';
import { halvesOf } from '../common/edges.js';
import { nameLength } from '../common/lengths.js';
import type { SceneItem } from '../common/outcome.js';
import { type Layer, type Subject, areUnfilled, layerFor, layerForCoat } from '../common/subject.js';
import type { Coat } from '../sources/coats.js';
import { keepsStroke } from '../sources/subjects.js';
import { ringDistances, ringTint } from './rings.js';
import type { Growth, GrowthSettings } from './settings.js';

export interface Task {
  subject: Subject;
  operation: 'offset' | 'onePiece' | 'parallel';
  /** The subject's figure, or the part of it that the operation takes. */
  figure: Figure;
  distance: number;
  /** What its item has besides geometry. */
  item: Pick<SceneItem, 'form' | 'inset' | 'ramp'> & { layer: Layer };
}

/** One result, or its rings from the bottom up. */
function stepped(subject: Subject, operation: Task['operation'], figure: Figure, growth: Growth, job?: string): Task[] {
  const filled = figure.fills.length > 0;
  // A shrunk fill would be hidden behind its source, and anything else would hide its source from above.
  const shrunk = filled && growth.distance < 0;
  const sign = operation === 'parallel' && growth.side === 'left' ? -1 : 1;
  const layerAt = (distance: number): Layer => {
    const length = nameLength(Math.abs(distance), growth.unit);
    const signed = `${distance < 0 ? '-' : distance > 0 ? '+' : ''}${length}`;
    const side = (distance || sign) > 0 ? 'right' : 'left';
    const plain = filled ? `offset ${signed}` : `outline ${length}`;
    const what = operation === 'parallel' ? `${side} ${length}` : job ? `${job} ${length}` : plain;
    return layerFor(subject, what, shrunk ? 'above' : 'behind', filled ? 'fill' : 'stroke');
  };
  const distances = ringDistances(growth).map((distance) => sign * distance);
  const count = distances.length;
  const group = `${layerAt(distances[count - 1]).name} in ${count} steps`;
  const isStroked = keepsStroke(subject, growth);
  const form = operation === 'parallel' || (isStroked && areUnfilled(subject.layers)) ? 'line' : 'area';
  return (shrunk ? distances : distances.reverse()).map((distance, i) => {
    const ring = count > 1 && { group, ...(form === 'area' && ringTint(i, count, shrunk)) };
    const layer = { ...layerAt(distance), ...ring, ...(isStroked && { stroked: true as const }) };
    const ramp = count > 1 ? (shrunk ? i : count - 1 - i) / (count - 1) : undefined;
    return { subject, operation, figure, distance, item: { form, layer, inset: shrunk, ramp } };
  });
}

export function planTasks(subject: Subject, growth: Growth, job?: string): Task[] {
  const { figure } = subject;
  if (growth.onePiece) return stepped(subject, 'onePiece', figure, growth, job);
  if (growth.side === 'both' || figure.curves.length === 0) return stepped(subject, 'offset', figure, growth);
  const [fills, curves] = halvesOf(figure);
  return [
    ...(figure.fills.length > 0 ? stepped(subject, 'offset', fills, growth) : []),
    ...stepped(subject, 'parallel', curves, growth),
  ];
}

export const splitsByColour = ({ byColour, includeStrokes, steps, onePiece }: GrowthSettings): boolean =>
  includeStrokes && byColour && steps === 1 && !onePiece;

/** A group with a result for each coat of paint. */
export function planCoats(subject: Subject, coats: readonly Coat[], growth: Growth, job?: string): Task[] {
  if (coats.length < 2) return stepped(subject, 'offset', subject.figure, growth, job);
  return coats.flatMap((coat, i) =>
    stepped(subject, 'offset', coat.figure, growth, job).map((task) => ({
      ...task,
      item: { ...task.item, layer: layerForCoat(subject, task.item.layer.name, coat, i) },
    })),
  );
}
