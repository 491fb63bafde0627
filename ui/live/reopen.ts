// Selected results, as the panel holds them.
import type { LayerSnapshot, LiveSelection } from '../../protocol/messages.js';
import type { Settings } from '../../tools/common/settings.js';
import type { Tool } from '../../tools/common/tool.js';
import { UNKNOWN_SETTINGS, readRecipe } from './recipe.js';

type Broken = Extract<LiveSelection, { state: 'broken' }>;

export interface Reopened extends Omit<Exclude<LiveSelection, Broken>, 'tool' | 'settings'> {
  tool: Tool;
  settings: Settings;
  /** The same for as long as the results and their stored settings are. */
  key: string;
}

export interface Selection {
  layers: readonly LayerSnapshot[];
  live?: Reopened | Broken;
}

export function reopen(tools: readonly Tool[], live: LiveSelection): Reopened | Broken {
  if (live.state === 'broken') return live;
  const recipe = readRecipe(tools, live.tool, live.settings);
  if (!recipe) return { ids: live.ids, state: 'broken', problem: UNKNOWN_SETTINGS, detachable: false };
  return { ...live, ...recipe, key: JSON.stringify([live.ids, live.tool, live.settings]) };
}

/**
 * The sources that another job shares with the selected results. It works on the results themselves where they stand
 * in for hidden sources or for those in another icon, or have none.
 */
export function sharedSources(live: Selection['live'], tool?: Tool): readonly LayerSnapshot[] | undefined {
  if (!live || live.state === 'broken' || live.state === 'copy' || live.tool === tool) return undefined;
  return live.hiding || live.across || live.sources.length === 0 ? undefined : live.sources;
}
