import type { Tool } from '../common/tool.js';
import { weightTool } from '../weight/tool.js';
import { WEIGHT_DEFAULTS, computeFamily } from './compute.js';
import { FAMILY_SCHEMA, type FamilySettings } from './settings.js';

export const familyTool: Tool<FamilySettings> = {
  id: 'family',
  label: 'Family',
  group: 'redraw',
  summary: 'Give icon components Light and Bold variants',
  emptyHint: 'Select icon components, or a frame full of them, to give each three weights.',
  schema: FAMILY_SCHEMA,
  takesIcons: true,
  suits: () => false,
  reading: () => weightTool.reading(WEIGHT_DEFAULTS),
  compute: computeFamily,
};
