// Makes the layers of one Apply: all of them as one undo step, or none.
import { destinationOf, indexFor, placeFor } from '../destination.js';
import type { LayerRequest } from '../messages.js';
import { ancestorsOf, attempt } from '../nodes.js';
import { Refusal } from '../refusal.js';
import { checkRequests } from './check-request.js';
import { insert, position } from './position.js';
import { copyStyle } from './style.js';

function checkSource(node: BaseNode | null | undefined): SceneNode {
  if (!node || node.removed || node.type === 'PAGE' || node.type === 'DOCUMENT')
    throw new Refusal('A source layer has been deleted, so nothing was added. Select the artwork again.');
  if (ancestorsOf(node).pop()?.id !== figma.currentPage.id)
    throw new Refusal(`“${node.name}” is on another page, so nothing was added. Go back to it and try again.`);
  return node;
}

async function findSources(requests: readonly LayerRequest[]): Promise<Map<string, SceneNode>> {
  const sources = new Map<string, SceneNode>();
  for (const { anchorId, sourceIds } of requests)
    for (const id of [anchorId, ...sourceIds])
      if (!sources.has(id)) sources.set(id, checkSource(await figma.getNodeByIdAsync(id)));
  return sources;
}

async function build(
  vector: VectorNode,
  request: LayerRequest,
  anchor: SceneNode,
  earlier: Set<string>,
): Promise<void> {
  vector.name = request.name;
  // Figma moves the path's corner to the layer's origin, and the layer by as much the other way.
  const { x, y } = vector;
  vector.vectorPaths = [{ windingRule: 'NONZERO', data: request.pathData }];
  const corner = { x: request.origin.x + vector.x - x, y: request.origin.y + vector.y - y };

  const place = placeFor(anchor, request.placement);
  insert(vector, place, indexFor(place, request.placement, earlier));
  position(vector, destinationOf(anchor), corner.x, corner.y);
  await copyStyle(vector, anchor, place, request);
}

/** Returns the ids of the new layers, which are left selected. */
export async function applyLayers(layers: unknown): Promise<string[]> {
  const requests = checkRequests(layers);
  const sources = await findSources(requests);
  const made: VectorNode[] = [];
  const ids = new Set<string>();
  try {
    for (const request of requests) {
      // The user may have deleted it while the last style was loading.
      const anchor = checkSource(sources.get(request.anchorId));
      const vector = figma.createVector();
      made.push(vector);
      await build(vector, request, anchor, ids);
      ids.add(vector.id);
    }
    figma.currentPage.selection = made;
  } catch (error) {
    for (const vector of made) attempt(() => vector.remove());
    throw error;
  }
  figma.commitUndo();
  return Array.from(ids);
}
