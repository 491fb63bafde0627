import type { Contour } from '../../core/curve/shape.js';
import { toCubics } from '../../core/curve/to-cubics.js';
import { decimalsFor, writePath } from '../../core/curve/write-path.js';
import type { SceneItem } from './outcome.js';

/** The geometry of a scene item, for exact contours of any degree. Lines and cubics are kept as they are. */
export function contourItem(
  exact: readonly Contour[],
  tolerance: number,
): Pick<SceneItem, 'pathData' | 'nodes' | 'tolerance'> {
  const contours = exact.map(({ segments, closed }) => ({
    // The rest of the tolerance is for rounding.
    segments: segments.flatMap((segment) => toCubics(segment, 0.9 * tolerance)),
    closed,
  }));
  const nodes = contours.reduce((sum, { segments, closed }) => sum + segments.length + (closed ? 0 : 1), 0);
  return { pathData: writePath({ contours }, decimalsFor(tolerance)), nodes, tolerance };
}
