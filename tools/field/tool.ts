import type { Tool } from '../common/tool.js';
import { computeField } from './compute.js';
import { FIELD_SCHEMA, type FieldSettings, type Scale } from './settings.js';

export const fieldTool: Tool<FieldSettings, Scale> = {
  id: 'field',
  label: 'Distance field',
  group: 'construct',
  summary: 'Contour lines or a picture of distance',
  emptyHint: 'Select a shape, text or group to see the distance to it.',
  schema: FIELD_SCHEMA,
  styled: ({ output }) => output === 'contours',
  reading: ({ includeStrokes }) => ({ includeStrokes }),
  compute: computeField,
};
