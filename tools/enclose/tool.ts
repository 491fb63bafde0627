import type { Tool } from '../common/tool.js';
import { type Measures, computeEnclose } from './compute.js';
import { ENCLOSE_SCHEMA, type EncloseSettings } from './settings.js';

export const encloseTool: Tool<EncloseSettings, Measures> = {
  id: 'enclose',
  label: 'Enclose',
  group: 'construct',
  summary: 'A polygon or band that is sure to hold a shape',
  emptyHint: 'Select a shape, path or text to get a polygon that surely contains it, lies inside it or fits it best.',
  schema: ENCLOSE_SCHEMA,
  styled: () => true,
  reading: ({ includeStrokes }) => ({ includeStrokes }),
  compute: computeEnclose,
};
