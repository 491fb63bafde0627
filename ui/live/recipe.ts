// Settings on their way into a result, and back out of it.
import { sourceStamp } from '../../protocol/fingerprint.js';
import type { Recipe } from '../../protocol/messages.js';
import { type Settings, loadSettings, storeSettings } from '../../tools/common/settings.js';
import type { Tool } from '../../tools/common/tool.js';
import type { Job } from '../run/job.js';

export const UNKNOWN_SETTINGS = 'This result has settings that Equidist cannot read. It may need a newer version.';

/** `chosen` are the values of the automatic settings. */
export function recipeFor(tool: Tool, { settings, layers }: Omit<Job, 'tool'>, chosen?: Settings): Recipe {
  const followsPictures = tool.reading(settings).tracing !== undefined;
  const bases: Recipe['bases'] = {};
  for (const layer of layers) {
    const { id, space, pictures } = layer;
    if (space) bases[id] = { stamp: sourceStamp(layer), space, ...(followsPictures && { pictures }) };
  }
  const hides = settings.hideOriginal === true && (tool.mayHide ?? tool.styled)?.(settings);
  return { tool: tool.id, settings: storeSettings({ ...settings, ...chosen }), bases, ...(hides && { hides }) };
}

/** Null unless every stored value is understood: a default in its place would silently give another shape. */
export function readRecipe(
  tools: readonly Tool[],
  id: string,
  stored: unknown,
): { tool: Tool; settings: Settings } | null {
  const tool = tools.find((each) => each.id === id);
  const { version, values } = (stored ?? {}) as { version?: unknown; values?: unknown };
  const newest = (storeSettings({}) as { version: number }).version;
  if (!tool || typeof version !== 'number' || version > newest || typeof values !== 'object' || !values) return null;
  const fields = new Map(Object.entries(tool.schema));
  const understood = Object.entries(values).every(([key, value]) => fields.get(key)?.accepts(value));
  return understood ? { tool, settings: loadSettings(tool.schema, stored) } : null;
}
