// Updates or detaches results: all of them, or none.
import type { Computed, Recipe } from '../../protocol/messages.js';
import { type Result, inspect, isEdited } from '../live/inspect.js';
import { type Hidden, type ResultNode, isResult, readRecord, sourceKey } from '../live/record.js';
import { type Written, detach, remember, setRecord } from '../live/remember.js';
import { isOnThisPage } from '../nodes.js';
import { Refusal } from '../refusal.js';
import { createResults } from './apply.js';
import { hideAll, hidingFor, show } from './hide.js';
import { Journal } from './journal.js';
import { Pace } from './pace.js';
import { type Plan, anchorOf, findSources, planResults } from './plan.js';
import { rewrite } from './rewrite.js';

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

/** Its own slot for its own sources; or for some of them, as when one shape is split into a result for each. */
function planFor({ node, record, sources }: Result, byFirstSource: ReadonlyMap<string | undefined, Plan[]>): Plan {
  const ids = sources.map(({ id }) => id);
  const own = new Set(ids);
  const plans = ([] as Plan[]).concat(...[undefined, ...ids].map((id) => byFirstSource.get(id) ?? []));
  const fitting = plans.filter((plan) => plan.slot === record.slot && plan.sourceIds.every((id) => own.has(id)));
  const plan = fitting.find(({ sourceIds }) => sourceKey(sourceIds) === sourceKey(ids)) ?? fitting[0];
  if (!plan) throw new Refusal(`These settings give nothing in place of “${node.name}”, so nothing was changed.`);
  return plan;
}

/** Returns the results as they now are, with any that were added. */
export async function updateResults(
  ids: readonly string[],
  { layers, recipe }: Computed,
  { overwrite, chosen, restyle = false, pace = new Pace() }: UpdateOptions,
): Promise<SceneNode[]> {
  const plans = planResults(layers);
  const sources = await findSources(plans);
  const results = await Promise.all((await findResults(ids)).map((node) => checkResult(node, overwrite)));
  const byFirstSource = new Map<string | undefined, Plan[]>();
  for (const plan of plans)
    if (!byFirstSource.get(plan.sourceIds[0])?.push(plan)) byFirstSource.set(plan.sourceIds[0], [plan]);
  const matched = results.map((result) => planFor(result, byFirstSource));
  const taken = new Set(matched);
  // Results that were made with these are layers of their own by now, or were deleted on purpose.
  const known = new Set<string>();
  for (const { record, sources: own } of results) {
    for (const source of own) sources.set(source.id, source);
    for (const slot of record.slots) known.add(`${slot} ${sourceKey(own.map(({ id }) => id))}`);
  }
  const isNew = (plan: Plan): boolean => !taken.has(plan) && !known.has(`${plan.slot} ${sourceKey(plan.sourceIds)}`);

  const added = chosen ? plans.filter(isNew) : [];
  for (const { requests } of [...matched, ...added]) pace.expect(requests);

  return Journal.run(async (journal) => {
    const written: Written[] = [];
    let hidden = new Map<string, Hidden | undefined>();
    for (const { record, sources: own } of results)
      own.forEach((source, i) => {
        if (chosen) show(source, record.sources[i].hidden, journal);
        else hidden.set(source.id, record.sources[i].hidden);
      });
    for (const [i, result] of results.entries()) {
      // A source that shows nothing for now is still a source.
      const kept = { sourceIds: result.sources.map(({ id }) => id), slots: result.record.slots };
      const plan = chosen ? matched[i] : { ...matched[i], ...kept };
      await pace.before(plan.requests, journal);
      written.push(await rewrite(result, plan, anchorOf(plan, sources), restyle, journal));
    }
    written.push(...(await createResults(added, { sources, journal, pace })));
    if (chosen)
      hidden = hidingFor(
        written.map(({ plan }) => plan),
        sources,
        recipe,
      );
    if (chosen) hideAll(sources, hidden, journal);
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
    for (const { node, record, sources } of results) {
      sources.forEach((source, i) => show(source, record.sources[i].hidden, journal));
      const links = record.sources.map((link) => ({ ...link, hidden: undefined }));
      setRecord(node, JSON.stringify({ ...record, tool, settings, sources: links }), journal);
    }
  });
  return results.map(({ node }) => node);
}
