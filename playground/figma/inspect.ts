// Where a node's drawing lies on the page, for checking results.
import type { Dynamic } from './dynamic.js';
import type { Box } from './geometry/matrix.js';
import { readPath, tightBounds, transformContours, writePath, type Contour, type PathEntry } from './geometry/path.js';

function pageContours(node: Dynamic): Contour[] {
  const entries: PathEntry[] = node.vectorPaths ?? node.fillGeometry ?? [];
  return entries.flatMap(({ data }) => transformContours(readPath(data), node.absoluteTransform));
}

/** A vector's paths, or another layer's fill, as path data in page coordinates. */
export const pagePath = (node: Dynamic): string => writePath(pageContours(node));

/** The tight bounds of `pagePath`. */
export const pageBounds = (node: Dynamic): Box => tightBounds(pageContours(node));
