// A drawing for a laser or a blade: unfilled paths that all close. Parts then grow and holes shrink.
import type { Figure } from '../../core/curve/shape.js';
import { asCutPaths } from '../../core/redraw/cut-paths.js';
import type { LayerSnapshot } from '../../protocol/messages.js';
import { AS_DRAWN, type Sources } from '../sources/sources.js';

// Kept, so that core keeps its trees while the slider moves.
const known = new WeakMap<Figure, Figure | null>();

/** Null for any other artwork. */
export function cutDrawingOf(sources: Sources, layers: readonly LayerSnapshot[]): Figure | null {
  const isLines = layers.every(({ parts }) => parts.every(({ filled, stroke }) => stroke && !filled));
  if (!isLines) return null;
  const paths = sources.figure(layers, AS_DRAWN);
  if (!known.has(paths)) {
    const figure = asCutPaths(paths.curves);
    known.set(paths, figure.fills.length > 0 && figure.curves.length === 0 ? figure : null);
  }
  return known.get(paths)!;
}
