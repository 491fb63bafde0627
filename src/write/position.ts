// Draws a layer, and puts it into the tree, and exactly in place.
import type { LayerRequest } from '../../protocol/messages.js';
import { AXIS_NOISE, compose, invert, translation } from '../../protocol/transform.js';
import { type Parent, hasAutoLayout } from '../nodes.js';
import { networkOf } from './network.js';

/** As a share of a coordinate: a few float32 steps. A layer further off than this is in another space than we took. */
const POSITION_NOISE = 1e-6;

/** Moves the layer so that its own origin is at (x, y) of `destination`, with the same axes. */
function position(node: VectorNode, destination: Transform, x: number, y: number): void {
  node.relativeTransform = translation(x, y);
  // Figma does not document whether a section has coordinates of its own, and the user may have moved a result
  // into another frame, so look at where the layer went.
  const wanted = compose(destination, translation(x, y));
  const actual = node.absoluteTransform;
  const size = Math.max(1, ...[x, y, destination[0][2], destination[1][2]].map(Math.abs));
  const limits = [AXIS_NOISE, AXIS_NOISE, POSITION_NOISE * size];
  if (actual.some((row, i) => row.some((value, j) => Math.abs(value - wanted[i][j]) > limits[j])))
    node.relativeTransform = compose(node.relativeTransform, invert(actual), wanted);
}

/** Gives the vector its path, in place in `destination`. */
export async function draw(vector: VectorNode, request: LayerRequest, destination: Transform): Promise<void> {
  const { pathData, origin, form, network } = request;
  // Figma moves the path's corner to the layer's origin, and the layer by as much the other way.
  vector.relativeTransform = translation(0, 0);
  if (network) await vector.setVectorNetworkAsync(networkOf(pathData, network === 'apart'));
  else vector.vectorPaths = [{ windingRule: form === 'line' ? 'NONE' : 'NONZERO', data: pathData }];
  position(vector, destination, origin.x + vector.x, origin.y + vector.y);
}

/** Takes the layer that `add` puts in `parent` out of any auto layout there. */
export function outOfFlow<Node extends VectorNode | GroupNode>(parent: Parent, add: () => Node): Node {
  if (!hasAutoLayout(parent)) return add();
  // A full grid gains a row for a new layer, and keeps it unless its rows are automatic.
  const rows = parent.layoutMode === 'GRID' && parent.gridAutoTracks !== 'ROWS' ? parent.gridRowCount : undefined;
  const node = add();
  node.layoutPositioning = 'ABSOLUTE';
  if (rows !== undefined && parent.gridRowCount !== rows) parent.gridRowCount = rows;
  return node;
}

export function insert(node: VectorNode | GroupNode, parent: Parent, index: number): void {
  outOfFlow(parent, () => {
    parent.insertChild(index, node);
    return node;
  });
}
