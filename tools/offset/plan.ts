// The results that some settings ask for, and the layer that each becomes. No geometry is computed here.
import type { Figure } from '../../core/curve/shape.js';
import { nameLength } from '../common/lengths.js';
import type { SceneItem } from '../common/outcome.js';
import { type Layer, type Subject, areUnfilled, layerFor, layerForCoat } from '../common/subject.js';
import type { Coat } from '../sources/coats.js';
import { ringDistances, ringTint } from './rings.js';
import type { FullSettings, OffsetSettings } from './settings.js';

export interface Task {
  subject: Subject;
  operation: 'offset' | 'onePiece' | 'parallel' | 'round' | 'fillet';
  /** The subject's figure, or the part of it that the operation takes. */
  figure: Figure;
  distance: number;
  /** What its item has besides geometry. */
  item: Pick<SceneItem, 'form' | 'inset' | 'ramp'> & { layer: Layer };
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

/** Whether it is measured from the path of a stroke, and is to be stroked in the same way. */
export function keepsStroke({ layers }: Subject, settings: OffsetSettings): boolean {
  return (
    settings.keepsStroke && !settings.includeStrokes && layers.some(({ parts }) => parts.some(({ stroke }) => stroke))
  );
}

function formFor(subject: Subject, settings: FullSettings): SceneItem['form'] {
  const isUnfilled = areUnfilled(subject.layers);
  return isUnfilled && keepsStroke(subject, settings) ? 'line' : 'area';
}

/** One result, or its rings from the bottom up. */
function stepped(subject: Subject, operation: Task['operation'], figure: Figure, settings: FullSettings): Task[] {
  const filled = figure.fills.length > 0;
  // A shrunk fill would be hidden behind its source, and anything else would hide its source from above.
  const shrunk = filled && settings.distance < 0;
  const sign = operation === 'parallel' && settings.side === 'left' ? -1 : 1;
  const layerAt = (distance: number): Layer => {
    const length = nameLength(Math.abs(distance), settings.unit);
    const signed = `${distance < 0 ? '-' : distance > 0 ? '+' : ''}${length}`;
    const side = (distance || sign) > 0 ? 'right' : 'left';
    const plain = filled ? `offset ${signed}` : `outline ${length}`;
    const job =
      operation === 'onePiece' && settings.preset !== 'none' && `${settings.preset.replace('-', ' ')} ${length}`;
    const what = operation === 'parallel' ? `${side} ${length}` : job || plain;
    return layerFor(subject, what, shrunk ? 'above' : 'behind', filled ? 'fill' : 'stroke');
  };
  const distances = ringDistances(settings).map((distance) => sign * distance);
  const count = distances.length;
  const group = `${layerAt(distances[count - 1]).name} in ${count} steps`;
  return (shrunk ? distances : distances.reverse()).map((distance, i) => {
    const form = operation === 'parallel' ? 'line' : formFor(subject, settings);
    const ring = count > 1 && { group, ...(form === 'area' && ringTint(i, count, shrunk)) };
    const layer = { ...layerAt(distance), ...ring, ...(keepsStroke(subject, settings) && { stroked: true as const }) };
    const ramp = count > 1 ? (shrunk ? i : count - 1 - i) / (count - 1) : undefined;
    return { subject, operation, figure, distance, item: { form, layer, inset: shrunk, ramp } };
  });
}

/** The fills, and apart from them the open paths, which stay lines. */
function filleted(subject: Subject, figure: Figure, settings: FullSettings): Task[] {
  const name = `rounded ${nameLength(settings.radius, settings.unit)}`;
  const stroked = keepsStroke(subject, settings) && { stroked: true as const };
  return halvesOf(figure).flatMap((half): Task[] => {
    const isFill = half.fills.length > 0;
    const layer = { ...layerFor(subject, name, 'above', isFill ? 'fill' : 'stroke'), ...stroked };
    const item = { form: isFill ? formFor(subject, settings) : 'line', layer };
    return isFill || half.curves.length > 0
      ? [{ subject, operation: 'fillet', figure: half, distance: settings.radius, item }]
      : [];
  });
}

export function planTasks(subject: Subject, settings: FullSettings): Task[] {
  const { figure } = subject;
  const filled = figure.fills.length > 0;
  if (settings.mode === 'fillet') return filleted(subject, figure, settings);
  if (settings.mode === 'round') {
    const placement = settings.corners === 'inner' ? 'behind' : 'above';
    const layer = layerFor(subject, `rounded ${nameLength(settings.radius, settings.unit)}`, placement, 'fill');
    const item = {
      form: formFor(subject, settings),
      layer: { ...layer, ...(keepsStroke(subject, settings) && { stroked: true as const }) },
    };
    return filled ? [{ subject, operation: 'round', figure, distance: settings.radius, item }] : [];
  }
  if (settings.onePiece) return stepped(subject, 'onePiece', figure, settings);
  if (settings.side === 'both' || figure.curves.length === 0) return stepped(subject, 'offset', figure, settings);
  const [fills, curves] = halvesOf(figure);
  return [
    ...(filled ? stepped(subject, 'offset', fills, settings) : []),
    ...stepped(subject, 'parallel', curves, settings),
  ];
}

export const splitsByColour = ({ byColour, includeStrokes, mode, steps, onePiece }: OffsetSettings): boolean =>
  includeStrokes && (mode === 'fillet' || (byColour && mode === 'offset' && steps === 1 && !onePiece));

/** A group with a result for each coat of paint. */
export function planCoats(subject: Subject, coats: readonly Coat[], settings: FullSettings): Task[] {
  const plan = (figure: Figure): Task[] =>
    settings.mode === 'fillet' ? filleted(subject, figure, settings) : stepped(subject, 'offset', figure, settings);
  if (coats.length < 2) return plan(subject.figure);
  return coats.flatMap((coat, i) =>
    plan(coat.figure).map((task) => ({
      ...task,
      item: { ...task.item, layer: layerForCoat(subject, task.item.layer.name, coat, i) },
    })),
  );
}
