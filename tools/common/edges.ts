import { frameOf } from '../../core/curve/frame.js';
import type { Figure, Shape } from '../../core/curve/shape.js';
import { trueBoundary } from '../../core/region/boundary.js';
import { toleranceFor } from '../../core/tolerance.js';

// Kept, so that a drag repeats none of this work.
const edgesOf = new WeakMap<Figure, { asked: number | undefined; shape: Shape }>();

/** The true boundary of a figure's fills, and its open curves. */
export function edges(figure: Figure, asked?: number): Shape {
  const kept = edgesOf.get(figure);
  if (kept && kept.asked === asked) return kept.shape;
  const filled = figure.fills.length > 0 ? [trueBoundary(figure.fills, toleranceFor(asked, frameOf(figure)))] : [];
  const shape = { contours: [...filled, ...figure.curves].flatMap(({ contours }) => contours) };
  edgesOf.set(figure, { asked, shape });
  return shape;
}
