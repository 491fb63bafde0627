import type { Tool } from '../common/tool.js';
import { BARE_PATHS, computeTaper } from './compute.js';
import { taperHandles } from './handles.js';
import { TAPER_PRESETS, TAPER_SCHEMA, type TaperSettings } from './settings.js';

export const taperTool: Tool<TaperSettings> = {
  id: 'taper',
  label: 'Taper',
  emptyHint: 'Select a path to give it a width that varies, or a shape to grow it unevenly.',
  schema: TAPER_SCHEMA,
  presets: TAPER_PRESETS,
  styled: () => true,
  reading: () => BARE_PATHS,
  handles: taperHandles,
  compute: computeTaper,
};
