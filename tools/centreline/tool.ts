import { typicalSize, typicalThickness } from '../common/measures.js';
import type { Tool } from '../common/tool.js';
import { scanReading } from '../sources/scans.js';
import { BARE_PATHS } from '../sources/sources.js';
import { type Widths, computeCentreline } from './compute.js';
import { CENTRELINE_SCHEMA, type CentrelineSettings } from './settings.js';

/** Artwork that is thicker than this share of its size is a solid shape, and not strokes. */
const STROKE_OF_SIZE = 1 / 5;

export const centrelineTool: Tool<CentrelineSettings, Widths> = {
  id: 'centreline',
  label: 'Centreline',
  group: 'redraw',
  summary: 'Turn outlines back into strokes',
  emptyHint:
    'Select outlined strokes, lettering, a scanned drawing or any filled shape to find the line along its middle.',
  schema: CENTRELINE_SCHEMA,
  suits(sources) {
    const subjects = sources.layers.map((layer) => ({ layers: [layer], figure: sources.figure([layer], BARE_PATHS) }));
    return typicalThickness(subjects) < STROKE_OF_SIZE * typicalSize(subjects);
  },
  styled: () => true,
  reading: (settings) => scanReading(settings, settings.includeStrokes),
  compute: (settings, work) => computeCentreline(settings, work),
};
