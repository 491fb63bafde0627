import { parseLength } from '../common/lengths.js';
import type { Preset, Tool } from '../common/tool.js';
import { computeSmooth } from './compute.js';
import { SMOOTH_SCHEMA, type SmoothSettings, readingOf } from './settings.js';

const PRESETS: readonly Preset<SmoothSettings>[] = [
  {
    id: 'clean-up',
    label: 'Clean up',
    hint: 'Simplify a rough path, and hide the original',
    settings: { hideOriginal: true },
  },
  { id: 'blob', label: 'Blob', hint: 'One soft shape behind everything', settings: { mode: 'blob' } },
];

function quick(text: string, preset?: Preset<SmoothSettings>): Partial<SmoothSettings> | null {
  const length = parseLength(text);
  if (!length) return null;
  const { px, unit } = length;
  return preset?.id === 'blob' ? { padding: px, unit } : { mode: 'simplify', within: px, unit };
}

export const smoothTool: Tool<SmoothSettings> = {
  id: 'smooth',
  label: 'Smooth',
  emptyHint: 'Select a path to simplify or smooth, shapes to wrap in a blob, or two walls to run between.',
  schema: SMOOTH_SCHEMA,
  quick,
  quickExamples: ['2', '12'],
  presets: PRESETS,
  styled: () => true,
  reading: readingOf,
  compute: computeSmooth,
};
