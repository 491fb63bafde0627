import { quickLength } from '../common/quick.js';
import { areUnfilled } from '../common/subject.js';
import type { Tool } from '../common/tool.js';
import { BARE_PATHS } from '../sources/sources.js';
import { computeTaper } from './compute.js';
import { taperHandles } from './handles.js';
import { TAPER_SCHEMA, type TaperSettings } from './settings.js';

export const taperTool: Tool<TaperSettings> = {
  id: 'taper',
  label: 'Taper',
  group: 'redraw',
  summary: 'Turn a path into a brush line',
  emptyHint: 'Select a path to give it a width that varies, or a shape to grow it unevenly.',
  schema: TAPER_SCHEMA,
  ...quickLength<TaperSettings>('width', ['12', '3 mm']),
  suits: ({ layers }) => areUnfilled(layers),
  styled: () => true,
  reading: () => BARE_PATHS,
  handles: taperHandles,
  compute: computeTaper,
};
