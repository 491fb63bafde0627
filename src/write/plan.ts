// Sorts the layers of one Apply into results: single vectors, and groups of them.
import type { LayerRequest } from '../../protocol/messages.js';
import { type Across, sourceKey } from '../live/record.js';
import { Memo, read } from '../memo.js';
import { isOnThisPage } from '../nodes.js';
import { Refusal } from '../refusal.js';
import { checkRequests } from './check-request.js';

export interface Plan {
  name: string;
  grouped: boolean;
  /** Bottom first. */
  requests: LayerRequest[];
  sourceIds: string[];
  /** Its role, and its number among the results with that role and these sources. */
  slot: string;
  /** Of all the results with these sources. */
  slots: string[];
  /** The sources whose place it takes, and the name that its tool gave it. */
  standsIn?: { ids: string[]; ownName: string };
  /** It stands in for them in a copy of their icon, and they stay as they are. */
  across?: Across;
}

export function planResults(layers: unknown): Plan[] {
  const bundles = new Map<string | number, LayerRequest[]>();
  checkRequests(layers).forEach((request, i) => {
    const key = request.group === undefined ? i : JSON.stringify([request.anchorId, request.group]);
    if (!bundles.get(key)?.push(request)) bundles.set(key, [request]);
  });
  const slotsBySources = new Map<string, string[]>();
  return Array.from(bundles.values(), (requests) => {
    const [{ name, group, anchorId, role = 'result' }] = requests;
    const ids = new Set<string>();
    for (const request of requests) for (const id of request.sourceIds) ids.add(id);
    const sourceIds = Array.from(anchorId === undefined ? ids : ids.add(anchorId));
    const slots = slotsBySources.get(sourceKey(sourceIds)) ?? [];
    slotsBySources.set(sourceKey(sourceIds), slots);
    const slot = `${role}/${slots.filter((each) => each.startsWith(`${role}/`)).length}`;
    slots.push(slot);
    return { name: group ?? name, grouped: group !== undefined, requests, sourceIds, slot, slots };
  });
}

function checkSource(node: BaseNode | null | undefined): SceneNode {
  if (!node || read(node, 'removed') || node.type === 'PAGE' || node.type === 'DOCUMENT')
    throw new Refusal('A source layer has been deleted, so nothing was added. Select the artwork again.');
  const layer = node;
  if (!isOnThisPage(node))
    throw new Refusal(`“${layer.name}” is on another page, so nothing was added. Go back to it and try again.`);
  return node;
}

export async function findSources(plans: readonly Plan[], memo = new Memo()): Promise<Map<string, SceneNode>> {
  const sources = new Map<string, SceneNode>();
  for (const { sourceIds } of plans)
    for (const id of sourceIds.filter((each) => !sources.has(each))) {
      const node = await figma.getNodeByIdAsync(id);
      sources.set(
        id,
        memo.use(() => checkSource(node)),
      );
    }
  return sources;
}

/** Checked at each use: the user may have deleted it, or left its page, during a pause. */
export function anchorOf(
  { requests: [{ anchorId }] }: Plan,
  sources: ReadonlyMap<string, SceneNode>,
): SceneNode | undefined {
  return anchorId === undefined ? undefined : checkSource(sources.get(anchorId));
}
