import { parseLength } from '../common/lengths.js';
import type { Tool } from '../common/tool.js';
import { BARE_PATHS, computeTaper } from './compute.js';
import { taperHandles } from './handles.js';
import { TAPER_PRESETS, TAPER_SCHEMA, type TaperSettings } from './settings.js';

function quick(text: string): Partial<TaperSettings> | null {
  const length = parseLength(text);
  return length && TAPER_SCHEMA.width.accepts(length.px) ? { width: length.px, unit: length.unit } : null;
}

export const taperTool: Tool<TaperSettings> = {
  id: 'taper',
  label: 'Taper',
  emptyHint: 'Select a path to give it a width that varies, or a shape to grow it unevenly.',
  schema: TAPER_SCHEMA,
  quick,
  quickExamples: ['12', '3 mm'],
  presets: TAPER_PRESETS,
  styled: () => true,
  reading: () => BARE_PATHS,
  handles: taperHandles,
  compute: computeTaper,
};
