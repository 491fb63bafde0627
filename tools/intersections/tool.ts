import type { Tool } from '../common/tool.js';
import { AS_DRAWN } from '../sources/sources.js';
import { computeIntersections } from './compute.js';
import type { Finding } from './findings.js';
import { INTERSECTIONS_SCHEMA, type IntersectionsSettings } from './settings.js';

export const intersectionsTool: Tool<IntersectionsSettings, Finding[]> = {
  id: 'intersections',
  label: 'Intersections',
  group: 'construct',
  summary: 'Find where paths cross, touch or nearly meet',
  emptyHint: 'Select layers to see where their paths cross, touch or nearly meet.',
  schema: INTERSECTIONS_SCHEMA,
  reading: () => AS_DRAWN,
  compute: computeIntersections,
};
