// The results that some settings ask for, and the layer that each becomes. No geometry is computed here.
import type { Figure } from '../../core/curve/shape.js';
import { nameLength } from '../common/lengths.js';
import { type Layer, type Subject, layerFor } from '../common/subject.js';
import { ringDistances, ringTint } from './rings.js';
import type { OffsetSettings } from './settings.js';

export interface Task {
  subject: Subject;
  operation: 'offset' | 'parallel' | 'round';
  /** The subject's figure, or the part of it that the operation takes. */
  figure: Figure;
  distance: number;
  layer: Layer;
}

const halves = new WeakMap<Figure, [Figure, Figure]>();

/** The fills and the curves apart. They are kept, so that core keeps their trees. */
function halvesOf(figure: Figure): [Figure, Figure] {
  if (!halves.has(figure))
    halves.set(figure, [
      { fills: figure.fills, curves: [] },
      { fills: [], curves: figure.curves },
    ]);
  return halves.get(figure)!;
}

/** One result, or its rings from the bottom up. */
function stepped(subject: Subject, operation: Task['operation'], figure: Figure, settings: OffsetSettings): Task[] {
  const filled = figure.fills.length > 0;
  // A shrunk fill would be hidden behind its source, and anything else would hide its source from above.
  const shrunk = filled && settings.distance < 0;
  const sign = operation === 'parallel' && settings.side === 'left' ? -1 : 1;
  const layerAt = (distance: number): Layer => {
    const length = nameLength(Math.abs(distance), settings.unit);
    const signed = `${distance < 0 ? '-' : distance > 0 ? '+' : ''}${length}`;
    const side = (distance || sign) > 0 ? 'right' : 'left';
    const what = operation === 'parallel' ? `${side} ${length}` : filled ? `offset ${signed}` : `outline ${length}`;
    return layerFor(subject, what, shrunk ? 'above' : 'behind', filled ? 'fill' : 'stroke');
  };
  const distances = ringDistances(settings).map((distance) => sign * distance);
  const count = distances.length;
  const group = `${layerAt(distances[count - 1]).name} in ${count} steps`;
  return (shrunk ? distances : distances.reverse()).map((distance, i) => {
    const ring = count > 1 && { group, ...(operation === 'offset' && ringTint(i, count, shrunk)) };
    return { subject, operation, figure, distance, layer: { ...layerAt(distance), ...ring } };
  });
}

export function planTasks(subject: Subject, settings: OffsetSettings): Task[] {
  const { figure } = subject;
  const filled = figure.fills.length > 0;
  if (settings.mode === 'round') {
    const placement = settings.corners === 'inner' ? 'behind' : 'above';
    const layer = layerFor(subject, `rounded ${nameLength(settings.radius, settings.unit)}`, placement, 'fill');
    return filled ? [{ subject, operation: 'round', figure, distance: settings.radius, layer }] : [];
  }
  if (settings.side === 'both' || figure.curves.length === 0) return stepped(subject, 'offset', figure, settings);
  const [fills, curves] = halvesOf(figure);
  return [
    ...(filled ? stepped(subject, 'offset', fills, settings) : []),
    ...stepped(subject, 'parallel', curves, settings),
  ];
}
