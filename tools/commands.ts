// Which job each command of the manifest runs. A tool's own id is a command too.
import type { Settings } from './common/settings.js';
import type { Tool } from './common/tool.js';
import { PROFILES } from './taper/settings.js';

interface Variant {
  tool: string;
  changes?: Settings;
  /** Further changes, for when the command shows no panel. */
  quickChanges?: Settings;
}

const weight = (direction: string): Variant => ({ tool: 'weight', changes: { direction } });

/** Commands are released, so none is ever taken out. One with a slash never shows the panel. */
const VARIANTS = new Map<string, Variant>([
  ['bolder', weight('bolder')],
  ['lighter', weight('lighter')],
  ['offset/bolder', weight('bolder')],
  ['offset/lighter', weight('lighter')],
  ...['sticker', 'inline', 'rings', 'cut-line'].map((tool) => [`offset/${tool}`, { tool }] as const),
  ...Object.entries(PROFILES).map(([name, stops]) => [`taper/${name}`, { tool: 'taper', changes: { stops } }] as const),
  ['smooth', { tool: 'clean-up', quickChanges: { hideOriginal: false } }],
  ['smooth/clean-up', { tool: 'clean-up' }],
  ['smooth/blob', { tool: 'blob' }],
]);

export function jobOf(tools: readonly Tool[], command: string): (Omit<Variant, 'tool'> & { tool: Tool }) | undefined {
  const variant = VARIANTS.get(command) ?? { tool: command };
  const tool = tools.find(({ id }) => id === variant.tool);
  return tool && { ...variant, tool };
}
