// Where a node's drawing lies on the page, for checking results.
import type { Box } from './geometry/matrix.js';
import { readPath, tightBounds, transformContours, writePath, type Contour, type PathEntry } from './geometry/path.js';

function pageContours(node: any): Contour[] {
  const entries: PathEntry[] = node.vectorPaths ?? node.fillGeometry ?? [];
  return entries.flatMap(({ data }) => transformContours(readPath(data), node.absoluteTransform));
}

/** A vector's paths, or another layer's fill, as path data in page coordinates. */
export const pagePath = (node: any): string => writePath(pageContours(node));

/** The tight bounds of `pagePath`. */
export const pageBounds = (node: any): Box => tightBounds(pageContours(node));
