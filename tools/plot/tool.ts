import type { Tool } from '../common/tool.js';
import { turned } from './camera.js';
import { computePlot } from './compute.js';
import { sharesMesh } from './scene.js';
import { PLOT_SCHEMA, type PlotSettings } from './settings.js';

export const plotTool: Tool<PlotSettings, string> = {
  id: 'plot',
  label: 'Plot',
  group: 'construct',
  summary: 'Curves and shaded surfaces from formulas',
  emptyHint: '',
  needsNoSelection: true,
  schema: PLOT_SCHEMA,
  reading: () => ({ includeStrokes: false }),
  orbit: (settings) => (settings.kind === 'curve' ? undefined : (by) => turned(settings, by)),
  reuses: sharesMesh,
  compute: computePlot,
};
