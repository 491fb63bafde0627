// Updates or detaches results: all of them, or none.
import type { Computed, Recipe } from '../../protocol/messages.js';
import { homesOf, isAcross } from '../live/across.js';
import { type Result, inspect, isEdited } from '../live/inspect.js';
import { type Across, type Hidden, type ResultNode, isResult, readRecord, sourceKey } from '../live/record.js';
import { type Written, detach, remember, rename, setRecord } from '../live/remember.js';
import { memoised } from '../memo.js';
import { ancestorsOf, isOnThisPage } from '../nodes.js';
import { Refusal } from '../refusal.js';
import { createResults } from './apply.js';
import { hideAll, hidingFor, show } from './hide.js';
import { Journal } from './journal.js';
import { Pace } from './pace.js';
import { type Plan, anchorOf, findSources, planResults } from './plan.js';
import { rewrite } from './rewrite.js';
import { asCounterpart, asStandIn, asStandIns, standAside } from './stand-in.js';

interface UpdateOptions {
  /** The user has agreed to lose hand edits. */
  overwrite: boolean;
  /** The user chose the settings just now, so results may be added and sources dropped. */
  chosen: boolean;
  /** The user chose another style, which replaces even one that was set by hand. */
  restyle?: boolean;
  pace?: Pace;
}

async function findResults(ids: readonly string[]): Promise<ResultNode[]> {
  const nodes = await Promise.all(ids.map((id) => figma.getNodeByIdAsync(id)));
  return nodes.map((node) => {
    if (isOnThisPage(node) && isResult(node)) return node;
    throw new Refusal('The result is deleted, detached or on another page, so nothing was changed.');
  });
}

async function checkResult(node: ResultNode, overwrite: boolean): Promise<Result> {
  const result = await inspect(node);
  if ('problem' in result) throw new Refusal(result.problem);
  if (!overwrite && (result.alone || isEdited(result)))
    throw new Refusal(`“${node.name}” was changed by hand, so it was not updated.`);
  return result;
}

/** The plans that may replace each result, by the id of one of its sources. A container's contents count as it does. */
function plansBySource(
  plans: readonly Plan[],
  sources: ReadonlyMap<string, SceneNode>,
): Map<string | undefined, Plan[]> {
  const bySource = new Map<string | undefined, Plan[]>();
  for (const plan of plans)
    for (const id of plan.sourceIds.length > 0 ? lineOf(plan.sourceIds[0], sources) : [undefined])
      if (!bySource.get(id)?.push(plan)) bySource.set(id, [plan]);
  return bySource;
}

const lineOf = (id: string, sources: ReadonlyMap<string, SceneNode>): string[] => [
  id,
  ...ancestorsOf(sources.get(id) as SceneNode).map((ancestor) => ancestor.id),
];

/** Its own slot for its own sources; or for some of them, as when one shape is split into a result for each. */
function planFor(
  { node, record, sources: own }: Result,
  bySource: ReadonlyMap<string | undefined, Plan[]>,
  sources: ReadonlyMap<string, SceneNode>,
): Plan {
  const ids = own.map(({ id }) => id);
  const owned = new Set(ids);
  const isOwn = (id: string): boolean => owned.has(id) || lineOf(id, sources).some((each) => owned.has(each));
  const plans = ([] as Plan[]).concat(...[undefined, ...ids].map((id) => bySource.get(id) ?? []));
  const fitting = plans.filter((plan) => plan.slot === record.slot && plan.sourceIds.every(isOwn));
  const plan = fitting.find(({ sourceIds }) => sourceKey(sourceIds) === sourceKey(ids)) ?? fitting[0];
  if (!plan) throw new Refusal(`These settings give nothing in place of “${node.name}”, so nothing was changed.`);
  return plan;
}

/** A plan for a result that only follows. A source that shows nothing for now is still a source. */
function following(plan: Plan, { record, sources }: Result): Plan {
  const sourceIds = sources.map(({ id }) => id);
  const kept = { ...plan, sourceIds, slots: record.slots };
  const replaced = sourceIds.filter((_, i) => record.sources[i].hidden);
  return record.standsIn ? asStandIn(kept, sources[record.standsIn.anchor], replaced) : kept;
}

/** Another weight of an icon stays in its own copy, whatever the settings say of hiding. */
function inItsCopy(plan: Plan, result: Result, sources: ReadonlyMap<string, SceneNode>): Plan {
  const across = result.record.sources[0].across as Across;
  const homes = homesOf(result.node, result.sources[0], across);
  const kept = { ...plan, sourceIds: result.sources.map(({ id }) => id), slots: result.record.slots };
  return asCounterpart(kept, sources, homes ? { from: homes[0].id, to: homes[1].id } : across);
}

/** Such a result was made before results stood in for their sources, and stays as it is. */
const onlyHides = ({ record }: Result): boolean =>
  !record.standsIn && record.slot.startsWith('result/') && record.sources.some(({ hidden }) => hidden);

/** Returns the results as they now are, with any that were added. */
export async function updateResults(
  ids: readonly string[],
  { layers, recipe }: Computed,
  { overwrite, chosen, restyle = false, pace = new Pace() }: UpdateOptions,
): Promise<SceneNode[]> {
  const asked = planResults(layers);
  const sources = await findSources(asked);
  const results = await Promise.all((await findResults(ids)).map((node) => checkResult(node, overwrite)));
  const touchesSources = chosen && !results.some(({ record }) => isAcross(record));
  const standsIn = touchesSources && recipe.hides && !results.some(onlyHides);
  const plans = standsIn ? memoised(() => asStandIns(asked, sources)) : asked;
  const matched = memoised(() => {
    const bySource = plansBySource(plans, sources);
    return results.map((result) => planFor(result, bySource, sources));
  });
  const taken = new Set(matched);
  // Results that were made with these are layers of their own by now, or were deleted on purpose.
  const known = new Set<string>();
  for (const { record, sources: own } of results) {
    for (const source of own) sources.set(source.id, source);
    for (const slot of record.slots) known.add(`${slot} ${sourceKey(own.map(({ id }) => id))}`);
  }
  const isNew = (plan: Plan): boolean => !taken.has(plan) && !known.has(`${plan.slot} ${sourceKey(plan.sourceIds)}`);

  const added = touchesSources ? plans.filter(isNew) : [];
  for (const { requests } of [...matched, ...added]) pace.expect(requests);

  return Journal.run(async (journal) => {
    const written: Written[] = [];
    let hidden = new Map<string, Hidden | undefined>();
    for (const { record, sources: own } of results)
      own.forEach((source, i) => {
        if (touchesSources) show(source, record.sources[i].hidden, journal);
        else hidden.set(source.id, record.sources[i].hidden);
      });
    for (const [i, result] of results.entries()) {
      const plan = isAcross(result.record)
        ? inItsCopy(matched[i], result, sources)
        : chosen
          ? matched[i]
          : following(matched[i], result);
      await pace.before(plan.requests, journal);
      written.push(await rewrite(result, plan, anchorOf(plan, sources), restyle, journal));
    }
    written.push(...(await createResults(added, { sources, journal, pace })));
    if (touchesSources)
      hidden = hidingFor(
        written.map(({ plan }) => plan),
        sources,
        recipe,
      );
    if (touchesSources) hideAll(sources, hidden, journal);
    for (const result of written) remember(result, recipe, sources, hidden, journal);
    return written.map(({ node }) => node);
  });
}

export async function detachResults(ids: readonly string[]): Promise<SceneNode[]> {
  const nodes = await findResults(ids);
  if (nodes.some((node) => typeof readRecord(node) === 'string'))
    throw new Refusal('This Equidist cannot read what the layer remembers, so it leaves that as it is.');
  await Journal.run(async (journal) => nodes.forEach((node) => detach(node, journal)));
  return [];
}

/** The results keep their geometry and their style, even if they were changed by hand. */
export async function showSources(
  ids: readonly string[],
  { tool, settings }: Pick<Recipe, 'tool' | 'settings'>,
): Promise<SceneNode[]> {
  const results = await Promise.all((await findResults(ids)).map((node) => checkResult(node, true)));
  await Journal.run(async (journal) => {
    for (const { node, record, sources } of results.filter((result) => !isAcross(result.record))) {
      sources.forEach((source, i) => show(source, record.sources[i].hidden, journal));
      const links = record.sources.map((link) => ({ ...link, hidden: undefined }));
      if (record.standsIn) standAside(node, record, sources[record.standsIn.anchor], journal);
      const name = record.standsIn?.ownName ?? record.name;
      if (name !== record.name) rename(node, record.name, name, journal);
      setRecord(
        node,
        JSON.stringify({ ...record, tool, settings, sources: links, name, standsIn: undefined }),
        journal,
      );
    }
  });
  return results.map(({ node }) => node);
}
