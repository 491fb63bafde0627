import { quickLength } from '../common/quick.js';
import type { Tool } from '../common/tool.js';
import { BARE_PATHS } from '../sources/sources.js';
import { computeSmoothCurve } from './compute.js';
import { SMOOTH_CURVE_SCHEMA, type SmoothCurveSettings } from './settings.js';

export const smoothCurveTool: Tool<SmoothCurveSettings> = {
  id: 'smooth-curve',
  label: 'Smooth curve',
  group: 'construct',
  summary: 'A flowing curve along a path, to one side of it, or between two',
  emptyHint: 'Select a path to follow with a smooth curve, or two paths to run between.',
  schema: SMOOTH_CURVE_SCHEMA,
  ...quickLength<SmoothCurveSettings>('within', ['2', '12'], () => ({ mode: 'near' })),
  styled: () => true,
  reading: () => BARE_PATHS,
  compute: computeSmoothCurve,
};
