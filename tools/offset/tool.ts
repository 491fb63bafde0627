import { parseLength } from '../common/lengths.js';
import type { Tool } from '../common/tool.js';
import { computeOffset } from './compute.js';
import { OFFSET_SCHEMA, type OffsetSettings } from './settings.js';

/** With no panel to show a remembered unit, a bare number is in px. */
function quick(text: string): Partial<OffsetSettings> | null {
  const length = parseLength(text);
  if (!length || !OFFSET_SCHEMA.distance.accepts(length.px)) return null;
  return { mode: 'offset', distance: length.px, unit: length.unit, showProof: false };
}

export const offsetTool: Tool<OffsetSettings> = {
  id: 'offset',
  label: 'Offset',
  emptyHint: 'Select a shape, text or group to offset.',
  schema: OFFSET_SCHEMA,
  quick,
  quickExamples: ['8', '-4', '3 mm'],
  reading: ({ includeStrokes }) => ({ includeStrokes }),
  compute: computeOffset,
};
