import type { Tool } from '../common/tool.js';
import { READING, computeSmooth } from './compute.js';
import { SMOOTH_SCHEMA, type SmoothSettings } from './settings.js';

export const smoothTool: Tool<SmoothSettings> = {
  id: 'smooth',
  label: 'Smooth',
  emptyHint: 'Select a path to smooth, two walls to run between, or shapes to wrap in a blob.',
  schema: SMOOTH_SCHEMA,
  styled: () => true,
  reading: () => READING,
  compute: computeSmooth,
};
