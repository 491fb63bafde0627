// What Apply asks the main thread to write.
import type { FamilyRequest, PanelMessage } from '../../protocol/messages.js';
import type { FamilyPlan, SceneItem } from '../../tools/common/outcome.js';
import type { Settings } from '../../tools/common/settings.js';
import type { Tool } from '../../tools/common/tool.js';
import { isRestyled } from '../../tools/style/settings.js';
import { type Answer, type Job, sourcesFor } from '../run/job.js';
import { layerRequests } from '../scene/layer-requests.js';
import { recipeFor } from './recipe.js';
import type { Reopened } from './reopen.js';

interface Answered {
  tool: Tool;
  settings: Settings;
  layers: Job['layers'] | null;
  answer: Answer | null;
  editing: Reopened | null;
}

function familyRequest(
  tools: readonly Tool[],
  { weights, ...names }: FamilyPlan,
  items: readonly SceneItem[],
  layers: Job['layers'],
): FamilyRequest {
  return {
    ...names,
    weights: weights.map(({ name, iconIds, tool, settings }) => ({
      name,
      iconIds,
      layers: layerRequests(
        items.filter(({ variant }) => variant === name),
        sourcesFor(layers),
      ),
      recipe: recipeFor(tools.find(({ id }) => id === tool) as Tool, { settings, layers }),
    })),
  };
}

/** Call once there is an answer. `verb` says afterwards what was done. */
export function writeFor(
  tools: readonly Tool[],
  state: Answered,
  requestId: number,
  overwrite: boolean,
): { message: PanelMessage; verb: string } {
  const { tool, settings, editing } = state;
  const [layers, { items, chosen, family }] = [state.layers!, state.answer!];
  if (family)
    return {
      message: { type: 'apply-family', ...familyRequest(tools, family, items, layers), requestId },
      verb: 'Added weights to',
    };
  const recipe = recipeFor(tool, { settings, layers }, chosen);
  const request = { layers: layerRequests(items, sourcesFor(layers)), recipe, requestId };
  if (!editing)
    return { message: { type: 'apply', ...request }, verb: recipe.hides ? 'Replaced' : 'Added and selected' };
  const restyle = isRestyled(editing.settings, { ...settings, ...chosen });
  return { message: { type: 'update', ...request, ids: editing.ids, overwrite, restyle }, verb: 'Updated' };
}
