// Gives icons their other weights: all of them, or none.
import type { FamilyRequest, Recipe, WeightRequest } from '../../protocol/messages.js';
import { compose, invert } from '../../protocol/transform.js';
import { namesProblem } from '../../protocol/variants.js';
import { type Written, remember } from '../live/remember.js';
import { type Memo, memoised, read } from '../memo.js';
import { ancestorsOf } from '../nodes.js';
import { Refusal } from '../refusal.js';
import { Journal } from '../write/journal.js';
import type { Pace } from '../write/pace.js';
import { type Plan, findSources, planResults } from '../write/plan.js';
import { asCounterpart } from '../write/stand-in.js';
import { fill, retireTwins, twinsIn } from './fill.js';
import { addProperty, gather } from './gather.js';
import { findMembers } from './members.js';
import { Room } from './room.js';
import { growthOf } from './set-size.js';

/** Copying an icon is as much work as writing so many layers. */
const WORK_OF_COPY = 1;
const MOVED = 'There was no room, so they are in free space nearby.';

interface Weight {
  recipe: Recipe;
  sources: Map<string, SceneNode>;
  /** By icon. */
  plans: Map<string | undefined, Plan[]>;
}

async function planWeight({ layers, recipe, iconIds }: WeightRequest, memo: Memo): Promise<Weight> {
  const all = layers.length > 0 ? planResults(layers) : [];
  const [sources, icons] = [await findSources(all, memo), new Set(iconIds)];
  const plans: Weight['plans'] = new Map();
  for (const plan of all) {
    const source = sources.get(plan.sourceIds[0]) as SceneNode;
    const id = memo.use(() => ancestorsOf(source)).find((ancestor) => icons.has(ancestor.id))?.id;
    if (id === undefined) throw new Refusal(`“${source.name}” has left its icon, so nothing was changed.`);
    if (!plans.get(id)?.push(plan)) plans.set(id, [plan]);
  }
  return { recipe, sources, plans };
}

/** The recipe for sources that have moved on the page since they were read, as an auto layout moves them. */
function movedBy(move: Transform, recipe: Recipe, { sourceIds }: Plan): Recipe {
  const bases: Recipe['bases'] = {};
  for (const id of sourceIds) {
    const basis = recipe.bases[id];
    bases[id] = basis && { ...basis, space: compose(move, basis.space) };
  }
  return { ...recipe, bases };
}

/** `readAt` is where the icon lay when its artwork was read. */
async function fillCopy(
  [icon, copy]: SceneNode[],
  { recipe, sources, plans }: Weight,
  readAt: Transform,
  journal: Journal,
): Promise<SceneNode[]> {
  const across = { from: icon.id, to: copy.id };
  const own = (plans.get(icon.id) ?? []).map((plan) => asCounterpart(plan, sources, across));
  const twins = twinsIn(icon, copy);
  const results: Written[] = [];
  for (const plan of own) results.push(await fill(plan, sources, twins, journal));
  retireTwins(own, twins);
  const move = compose(icon.absoluteTransform, invert(readAt));
  for (const result of results)
    memoised(() => remember(result, movedBy(move, recipe, result.plan), sources, new Map(), journal));
  return results.map(({ node }) => node);
}

/** Returns the new results, and the sets and frames that are left selected. `tell` adds to the panel's message. */
export async function applyFamily(
  request: FamilyRequest,
  pace: Pace,
  tell: (note: string) => void,
): Promise<SceneNode[]> {
  const names = {
    property: request.property,
    regular: request.regular,
    others: request.weights.map(({ name }) => name),
  };
  const problem = namesProblem(names);
  if (problem) throw new Refusal(problem);
  const [{ memo }, room] = [pace, new Room()];
  const members = await findMembers(request, names, memo);
  const weights = new Map<string, Weight>();
  for (const weight of request.weights) {
    weights.set(weight.name, await planWeight(weight, memo));
    pace.expect(weight.layers, WORK_OF_COPY * weight.iconIds.length);
  }
  const places = memo.use(() => members.map(({ node }) => read(node, 'absoluteTransform')));
  memo.use(() => members.forEach(({ node, parent, set }) => room.watch(set ? (parent as ComponentSetNode) : node)));

  return Journal.run(async (journal) => {
    const gathering = { names, journal, room };
    const results: SceneNode[] = [];
    const [families, growths] = [new Set<SceneNode>(), new Map<string, () => void>()];
    for (const [i, member] of members.entries()) {
      const { node, parent, set } = member;
      const own = member.weights.map((name) => weights.get(name) as Weight);
      await pace.spend(WORK_OF_COPY * own.length, journal);
      for (const { plans } of own)
        for (const { requests } of plans.get(node.id) ?? []) await pace.before(requests, journal);
      if (node.removed || node.parent?.id !== parent.id)
        throw new Refusal(`“${member.name}” was moved or deleted meanwhile, so nothing was changed.`);
      if (set && !growths.has(parent.id)) {
        growths.set(parent.id, growthOf(parent as ComponentSetNode, journal));
        addProperty(parent, set.variants, gathering);
      }
      for (const [k, copy] of gather(member, gathering).entries())
        results.push(...(await fillCopy([node, copy], own[k], places[i], journal)));
      families.add(node.type === 'FRAME' ? node : (node.parent as ComponentSetNode));
    }
    growths.forEach((grow) => grow());
    const moved = await room.make(journal, pace);
    if (moved.length > 0) {
      figma.viewport.scrollAndZoomIntoView(moved);
      tell(MOVED);
    }
    figma.currentPage.selection = Array.from(families);
    return results.concat(Array.from(families));
  });
}
