// Puts a new layer into the tree, and exactly in place.
import type { Place } from '../destination.js';
import { hasAutoLayout } from '../nodes.js';
import { compose, invert, translation } from '../transform.js';

/** As a share of a coordinate: a few float32 steps. A layer further off than this is in another space than we took. */
const POSITION_NOISE = 1e-6;

/** Moves the layer so that its own origin is at (x, y) of `destination`, with the same axes. */
export function position(node: VectorNode, destination: Transform, x: number, y: number): void {
  node.relativeTransform = translation(x, y);
  // Figma does not document whether a section has coordinates of its own, so look at where the layer went.
  const wanted = compose(destination, translation(x, y));
  const actual = node.absoluteTransform;
  const size = Math.max(1, ...[x, y, destination[0][2], destination[1][2]].map(Math.abs));
  if ([0, 1].some((row) => Math.abs(actual[row][2] - wanted[row][2]) > POSITION_NOISE * size))
    node.relativeTransform = compose(node.relativeTransform, invert(actual), wanted);
}

export function insert(node: VectorNode, { parent }: Place, index: number): void {
  parent.insertChild(index, node);
  if (hasAutoLayout(parent)) node.layoutPositioning = 'ABSOLUTE';
}
