// Makes the layers of one Apply: all of them, or none.
import type { Recipe } from '../../protocol/messages.js';
import { constraintsFor, destinationOf, indexFor, placeFor } from '../destination.js';
import { type Written, remember } from '../live/remember.js';
import { styleStamp } from '../live/stamp.js';
import { translation } from '../transform.js';
import { hideAll } from './hide.js';
import { Journal } from './journal.js';
import { type Plan, anchorOf, findSources, planResults } from './plan.js';
import { draw, insert } from './position.js';
import { copyStyle } from './style.js';

/** `earlier` are results of the same step, which stay beneath it. */
async function create(
  plan: Plan,
  anchor: SceneNode | undefined,
  earlier: Set<string>,
  journal: Journal,
  onCreate?: (node: SceneNode) => void,
): Promise<Written> {
  const vectors = plan.requests.map(() => journal.made(figma.createVector()));
  const node = plan.grouped ? figma.group(vectors, figma.currentPage) : vectors[0];
  if (plan.grouped) node.name = plan.name;
  onCreate?.(node);
  const [{ placement }] = plan.requests;
  if (anchor) {
    const place = placeFor(anchor, placement);
    insert(node, place.parent, indexFor(place, placement, earlier));
    const constraints = constraintsFor(place);
    if (constraints) for (const vector of vectors) vector.constraints = constraints;
  }
  const destination = anchor ? destinationOf(anchor) : translation(0, 0);
  const pieces: Written['pieces'] = [];
  for (const [i, vector] of vectors.entries()) {
    vector.name = plan.requests[i].name;
    await draw(vector, plan.requests[i], destination);
    await copyStyle(vector, anchor, plan.requests[i]);
    pieces.push({ vector, style: styleStamp(vector) });
  }
  return { node, plan, pieces };
}

/** Moves results that have no anchor, together, to the middle of the viewport. */
function centre(results: Written[]): void {
  const nodes = results.map(({ node }) => node);
  const shift = (axis: 'x' | 'y', side: 'width' | 'height'): number => {
    const low = Math.min(...nodes.map((node) => node[axis]));
    const high = Math.max(...nodes.map((node) => node[axis] + node[side]));
    return Math.round(figma.viewport.center[axis] - (low + high) / 2);
  };
  const [x, y] = [shift('x', 'width'), shift('y', 'height')];
  for (const result of results) {
    for (const { vector } of result.pieces) vector.relativeTransform = translation(vector.x + x, vector.y + y);
    result.space = translation(x, y);
  }
}

export async function createResults(
  plans: readonly Plan[],
  sources: ReadonlyMap<string, SceneNode>,
  journal: Journal,
  onCreate?: (node: SceneNode) => void,
): Promise<Written[]> {
  const results: Written[] = [];
  const ids = new Set<string>();
  for (const plan of plans) {
    const result = await create(plan, anchorOf(plan, sources), ids, journal, onCreate);
    results.push(result);
    ids.add(result.node.id);
  }
  centre(results.filter(({ plan }) => !anchorOf(plan, sources)));
  return results;
}

/** Returns the new results, which are left selected. */
export async function applyLayers(layers: unknown, recipe?: Recipe): Promise<SceneNode[]> {
  const plans = planResults(layers);
  const sources = await findSources(plans);
  return Journal.run(async (journal) => {
    const results = await createResults(plans, sources, journal);
    const hidden = hideAll(sources, recipe?.hides ? Array.from(sources.keys()) : [], journal);
    if (recipe) for (const result of results) remember(result, recipe, sources, hidden, journal);
    const nodes = results.map(({ node }) => node);
    figma.currentPage.selection = nodes;
    return nodes;
  });
}
