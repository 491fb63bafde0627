import type { Tool } from '../common/tool.js';
import { READING, computeIntersections } from './compute.js';
import type { Finding } from './findings.js';
import { INTERSECTIONS_SCHEMA, type IntersectionsSettings } from './settings.js';

export const intersectionsTool: Tool<IntersectionsSettings, Finding[]> = {
  id: 'intersections',
  label: 'Intersections',
  emptyHint: 'Select layers to see where their paths cross, touch or nearly meet.',
  schema: INTERSECTIONS_SCHEMA,
  mayHide: ({ output }) => output === 'closed',
  reading: () => READING,
  compute: computeIntersections,
};
