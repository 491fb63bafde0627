import type { Tool } from '../tool/tool.js';
import { computeOffset } from './compute.js';
import { OffsetControls } from './controls.js';
import { OFFSET_SCHEMA, type OffsetSettings } from './settings.js';

export const offsetTool: Tool<OffsetSettings> = {
  id: 'offset',
  label: 'Offset',
  emptyHint: 'Select a shape, text or group to offset.',
  schema: OFFSET_SCHEMA,
  reading: ({ includeStrokes }) => ({ includeStrokes }),
  compute: computeOffset,
  Controls: OffsetControls,
};
