// A result that hides its source stands in for it: it takes its name, its place and all that it did.
import { type Place, claimIndex, constraintsFor, isInFlow, placeFor } from '../destination.js';
import { type Across, type LiveRecord, type ResultNode, piecesOf } from '../live/record.js';
import type { Written } from '../live/remember.js';
import { leadOf, styleStamp } from '../live/stamp.js';
import { read } from '../memo.js';
import { type Parent, ancestorsOf, instanceAround, isContainer, isGroup, isMask, opacityOf } from '../nodes.js';
import { Refusal } from '../refusal.js';
import { traitsOf } from '../traits.js';
import type { Journal } from './journal.js';
import type { Plan } from './plan.js';
import { insert } from './position.js';

const nearest = (node: SceneNode, type: NodeType): string | undefined =>
  ancestorsOf(node).find((ancestor) => ancestor.type === type)?.id;
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const refusal = (why: string): Refusal => new Refusal(`${why}, so nothing was changed.`);

/** `shares` is the number of results that take the anchor's place. */
function checkReplaceable(anchor: SceneNode, replaced: readonly SceneNode[], shares: number): void {
  for (const node of replaced) {
    const name = `“${read(node, 'name')}”`;
    if (instanceAround(node)) throw refusal(`${name} can only be replaced in its main component`);
    if (isContainer(node) && !isGroup(node)) throw refusal(`${name} holds other layers, and is never hidden`);
    if (isMask(node) && (replaced.length > 1 || shares > 1))
      throw refusal(`${name} is a mask, and needs one result of its own to go on masking`);
    if (node.id === anchor.id) continue;
    const pair = `One layer cannot stand in for both ${name} and “${read(anchor, 'name')}”`;
    if ([node, anchor].some((each) => nearest(each, 'BOOLEAN_OPERATION'))) throw refusal(`${pair} in a boolean`);
    if (nearest(node, 'COMPONENT') !== nearest(anchor, 'COMPONENT')) throw refusal(`${pair}, in different components`);
    if (!isSame(traitsOf(node), traitsOf(anchor))) throw refusal(`${pair}, whose effects, blending or exports differ`);
  }
}

export function asStandIn(plan: Plan, anchor: SceneNode, ids: string[]): Plan {
  const name = read(anchor, 'name');
  const requests = plan.grouped ? plan.requests : [{ ...plan.requests[0], name }];
  return { ...plan, name, requests, standsIn: { ids, ownName: plan.name } };
}

/** For a copy of the sources' icon. Every weight takes the same names, whichever source is its anchor. */
export function asCounterpart(plan: Plan, sources: ReadonlyMap<string, SceneNode>, across: Across): Plan {
  const requests = plan.requests.map((request) => {
    const model = sources.get(request.styleSourceId ?? '');
    return model ? { ...request, name: read(model, 'name') } : request;
  });
  const lowest = sources.get(plan.sourceIds[0]) as SceneNode;
  return { ...asStandIn({ ...plan, requests }, lowest, plan.sourceIds), across };
}

/** Each result takes the place of its anchor, and of its other sources that get no result. Throws if one cannot. */
export function asStandIns(plans: readonly Plan[], sources: ReadonlyMap<string, SceneNode>): Plan[] {
  const anchorIdOf = ({ requests: [{ anchorId, role = 'result' }] }: Plan): string | undefined =>
    role === 'result' ? anchorId : undefined;
  const shares = new Map<string | undefined, number>();
  for (const id of plans.map(anchorIdOf)) shares.set(id, (shares.get(id) ?? 0) + 1);
  return plans.map((plan) => {
    const anchor = sources.get(anchorIdOf(plan) ?? '');
    if (!anchor) return plan;
    const ids = plan.sourceIds.filter((id) => id === anchor.id || !shares.has(id));
    checkReplaceable(
      anchor,
      ids.map((id) => sources.get(id) as SceneNode),
      shares.get(anchor.id) as number,
    );
    return asStandIn(plan, anchor, ids);
  });
}

/** In the same boolean, group and mask. Directly above it, it also ends a mask that is only made clear. */
export const placeOver = (anchor: SceneNode): Place => ({
  parent: read(anchor, 'parent') as Parent,
  neighbour: anchor,
});

/** The innermost layer whose opacity and blending the vectors of a stand-in need not take on themselves. */
export function outerOf({ standsIn, grouped }: Plan, anchor: SceneNode): BaseNode | undefined {
  if (!standsIn) return undefined;
  return grouped && standsIn.ids.length === 1 ? anchor : (anchor.parent as BaseNode);
}

export function moveTo(node: ResultNode, place: Place, placement: 'above' | 'behind', journal: Journal): void {
  journal.keepPlace(node);
  insert(node, place.parent, claimIndex(place, placement));
}

/** Call once it is styled. `model` is its anchor. */
export async function takeOver({ node, plan, pieces }: Written, model: SceneNode, journal: Journal): Promise<void> {
  const { effects, exportSettings, blendMode } = traitsOf(model);
  const lead = leadOf(model);
  const isOurs = node.type === 'VECTOR' && (blendMode || effects.length > 0) && pieces[0].style === styleStamp(node);
  if ('constraints' in lead && !isInFlow(model))
    for (const { vector } of pieces) journal.set(vector, 'constraints', lead.constraints);
  if (node.type === 'GROUP' && plan.standsIn?.ids.length === 1) journal.set(node, 'opacity', opacityOf(model) || 1);
  if (blendMode) journal.set(node, 'blendMode', blendMode);
  if (exportSettings.length > 0) journal.set(node, 'exportSettings', exportSettings);
  if ('isMask' in model && model.isMask) {
    journal.set(node, 'isMask', true);
    journal.set(node, 'maskType', model.maskType);
  }
  if (effects.length > 0) {
    journal.set(node, 'effects', effects);
    const { effectStyleId } = model as VectorNode;
    // A library's style may be out of reach. The effects then stand.
    if (effectStyleId) await node.setEffectStyleIdAsync(effectStyleId).catch(() => undefined);
  }
  if (isOurs) pieces[0].style = styleStamp(pieces[0].vector);
}

/** Drops what it has from `model`. What the user has changed stays. */
export function handBack(node: ResultNode, model: SceneNode, journal: Journal): void {
  const [own, given] = [traitsOf(node), traitsOf(model)];
  if (node.isMask) journal.set(node, 'isMask', false);
  for (const key of ['effects', 'exportSettings'] as const)
    if (own[key].length > 0 && isSame(own[key], given[key])) journal.set(node, key, []);
}

/** Makes it a result beside its anchor again, for when that is shown. Its container stays the same. */
export function standAside(node: ResultNode, record: LiveRecord, anchor: SceneNode, journal: Journal): void {
  handBack(node, anchor, journal);
  const placement = record.placement === 'behind' ? 'behind' : 'above';
  if (node.parent?.id !== anchor.parent?.id) return;
  const place = placeFor(anchor, placement);
  moveTo(node, place, placement, journal);
  const constraints = constraintsFor(place);
  if (constraints) for (const vector of piecesOf(node)) journal.set(vector, 'constraints', constraints);
}
