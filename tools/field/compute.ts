import { controlBounds, shapesOf } from '../../core/curve/shape.js';
import { extent } from '../../core/numeric/plane.js';
import { type Outcome, blaming } from '../common/outcome.js';
import type { Work } from '../common/tool.js';
import { contourItems, contourLevels } from './contours.js';
import { pictureItem } from './picture.js';
import { type FieldSettings, type Scale, resolutionFor, scaleFor } from './settings.js';

export async function computeField(settings: FieldSettings, { sources, steps }: Work): Promise<Outcome<Scale>> {
  const { includeStrokes, sides } = settings;
  const { layers, notice } = sources.usable({ includeStrokes });
  if (layers.length === 0) return { items: [], notice };
  const figure = sources.figure(layers, { includeStrokes });
  const subject = { layers, figure };
  const bounds = controlBounds(shapesOf(figure));
  const scale = scaleFor(settings, extent(bounds));

  if (settings.output === 'image') {
    const resolution = settings.resolution ?? resolutionFor(extent(bounds) + 2 * scale.range);
    const items = await steps([subject], (_, onProgress) =>
      blaming(layers, () => pictureItem(subject, bounds, scale, { ...settings, resolution }, onProgress)),
    );
    return { items, data: scale, notice, chosen: { resolution } };
  }
  const filled = figure.fills.length > 0;
  const lines = await steps(contourLevels(scale, sides, filled), (level, onProgress) =>
    blaming(layers, () => contourItems(subject, level, scale, onProgress)),
  );
  const problem =
    (sides === 'inside' && !filled && 'Open paths have no inside. Choose Outside, or include their strokes.') ||
    (scale.spacing > scale.range && 'No line falls within the range. Use a closer spacing.') ||
    (lines.flat().length === 0 && 'The fill has no area, so it has no contours.');
  return { items: lines.flat(), data: scale, notice: problem ? { tone: 'warning', text: problem } : notice };
}
