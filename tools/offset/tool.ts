import { parseLength } from '../common/lengths.js';
import type { Preset, Tool } from '../common/tool.js';
import { computeOffset } from './compute.js';
import type { PictureFacts } from './notices.js';
import { OFFSET_PRESETS, shrinks } from './presets.js';
import { OFFSET_SCHEMA, type OffsetSettings, readingOf } from './settings.js';

/** With no panel to show a remembered unit, a bare number is in px. A preset knows which way it goes. */
function quick(text: string, preset?: Preset<OffsetSettings>): Partial<OffsetSettings> | null {
  const length = parseLength(text);
  if (!length || !OFFSET_SCHEMA.distance.accepts(length.px)) return null;
  const distance = shrinks(preset?.id) ? -Math.abs(length.px) : length.px;
  return { mode: 'offset', distance, distanceY: null, unit: length.unit, showProof: false };
}

export const offsetTool: Tool<OffsetSettings, PictureFacts> = {
  id: 'offset',
  label: 'Offset',
  emptyHint: 'Select a shape, text, picture or group to offset.',
  schema: OFFSET_SCHEMA,
  quick,
  quickExamples: ['8', '-4', '3 mm'],
  styled: () => true,
  asOneShape: { layers: 'united' },
  presets: OFFSET_PRESETS,
  reading: readingOf,
  compute: computeOffset,
};
