import type { Tool } from '../common/tool.js';
import { type Widths, computeCentreline } from './compute.js';
import { CENTRELINE_SCHEMA, type CentrelineSettings } from './settings.js';

export const centrelineTool: Tool<CentrelineSettings, Widths> = {
  id: 'centreline',
  label: 'Centreline',
  group: 'redraw',
  summary: 'Turn outlines back into strokes',
  emptyHint: 'Select outlined strokes, lettering or any filled shape to find the line along its middle.',
  schema: CENTRELINE_SCHEMA,
  styled: () => true,
  reading: ({ includeStrokes }) => ({ includeStrokes }),
  compute: computeCentreline,
};
