import { quickLength } from '../common/quick.js';
import type { Tool } from '../common/tool.js';
import { growthOf } from '../growth/settings.js';
import { readingOf } from '../sources/subjects.js';
import { type WeightFacts, computeWeight } from './compute.js';
import { WEIGHT_SCHEMA, type WeightSettings } from './settings.js';

export const weightTool: Tool<WeightSettings, WeightFacts> = {
  id: 'weight',
  label: 'Weight',
  group: 'redraw',
  summary: 'Make an icon or lettering bolder or lighter, with its gaps kept open',
  emptyHint: 'Select icons or lettering to make them bolder or lighter.',
  schema: WEIGHT_SCHEMA,
  ...quickLength<WeightSettings>('amount', ['0.25', '1'], (px) =>
    px < 0 ? { amount: -px, direction: 'lighter' } : {},
  ),
  styled: () => true,
  reading: (settings) => readingOf(growthOf(settings)),
  compute: computeWeight,
};
