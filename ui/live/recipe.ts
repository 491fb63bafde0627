// Settings on their way into a result, and back out of it.
import { sourceStamp } from '../../protocol/fingerprint.js';
import type { Recipe } from '../../protocol/messages.js';
import {
  FORMAT_VERSION,
  type Settings,
  areAccepted,
  loadSettings,
  storeSettings,
} from '../../tools/common/settings.js';
import { type Tool, hidesSources } from '../../tools/common/tool.js';
import { upgradeRecord } from '../../tools/released/upgrade.js';
import type { Job } from '../run/job.js';

export const UNKNOWN_SETTINGS = 'This result has settings that Equidist cannot read. It may need a newer version.';

/** `chosen` are the values of the automatic settings. */
export function recipeFor(tool: Tool, { settings, layers }: Omit<Job, 'tool'>, chosen?: Settings): Recipe {
  const followsPictures = tool.reading(settings).tracing !== undefined;
  const bases: Recipe['bases'] = {};
  for (const layer of layers) {
    const { id, space, pictures, bundle } = layer;
    if (space)
      bases[id] = {
        stamp: sourceStamp(layer),
        space,
        ...(followsPictures && { pictures }),
        ...(bundle && { bundled: true }),
      };
  }
  const hides = hidesSources(tool, settings);
  return { tool: tool.id, settings: storeSettings({ ...settings, ...chosen }), bases, ...(hides && { hides }) };
}

/** Null unless every stored value is understood: a default in its place would silently give another shape. */
export function readRecipe(
  tools: readonly Tool[],
  toolId: string,
  settings: unknown,
): { tool: Tool; settings: Settings } | null {
  const { tool: id, stored } = upgradeRecord(toolId, settings);
  const tool = tools.find((each) => each.id === id);
  const { version, values } = (stored ?? {}) as { version?: unknown; values?: unknown };
  if (!tool || typeof version !== 'number' || version > FORMAT_VERSION || !areAccepted(tool.schema, values))
    return null;
  return { tool, settings: loadSettings(tool.schema, stored) };
}
