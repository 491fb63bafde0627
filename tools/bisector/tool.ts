import { clamp } from '../../core/numeric/plane.js';
import type { Handle, Tool } from '../common/tool.js';
import type { Sources } from '../sources/sources.js';
import { computeBisector } from './compute.js';
import { BISECTOR_SCHEMA, type BisectorSettings } from './settings.js';
import { placePoint } from './sites.js';

function handles(settings: BisectorSettings, sources: Sources): Handle<BisectorSettings>[] {
  const point = placePoint(settings, sources);
  if (!point) return [];
  const { at, middle, unit } = point;
  const share = (length: number): number =>
    clamp(length / unit, BISECTOR_SCHEMA.pointX.min, BISECTOR_SCHEMA.pointX.max);
  return [{ label: 'Point', at, moveTo: ({ x, y }) => ({ pointX: share(x - middle.x), pointY: share(y - middle.y) }) }];
}

export const bisectorTool: Tool<BisectorSettings> = {
  id: 'bisector',
  label: 'Bisector',
  group: 'construct',
  summary: 'The line midway between shapes, or the territory of each',
  emptyHint: 'Select two layers for the line midway between them, more for their territories, or one to use a point.',
  schema: BISECTOR_SCHEMA,
  suits: ({ layers }) => layers.length > 1,
  styled: () => true,
  reading: ({ includeStrokes }) => ({ includeStrokes }),
  handles,
  compute: computeBisector,
};
