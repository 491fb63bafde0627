import type { Outcome } from './common/outcome.js';
import type { Settings } from './common/settings.js';
import type { Tool, Work } from './common/tool.js';
import { applyStyle } from './style/apply-style.js';
import type { StyleSettings } from './style/settings.js';

/** A tool's results, painted as they will be on the canvas. */
export async function runTool(tool: Tool, settings: Settings, work: Work): Promise<Outcome> {
  const outcome = await tool.compute(settings, work);
  return tool.styled?.(settings) ? applyStyle(outcome, settings as StyleSettings, work.sources) : outcome;
}
