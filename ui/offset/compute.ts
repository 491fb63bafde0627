import type { Figure } from '../../core/curve/shape.js';
import { offsetFigure } from '../../core/offset/offset.js';
import type { LayerSnapshot } from '../../src/messages.js';
import { type Outcome, type SceneItem, blaming, nameLayers } from '../tool/outcome.js';
import type { Work } from '../tool/tool.js';
import type { OffsetSettings } from './settings.js';

/** The layers that make one result, bottom first. */
interface Group {
  layers: LayerSnapshot[];
  figure: Figure;
}

/** A shrunk fill would be hidden behind its source, and anything else would hide its source from above. */
function resultLayer({ layers, figure }: Group, distance: number): SceneItem['layer'] {
  const filled = figure.fills.length > 0;
  const shrunk = filled && distance < 0;
  const anchor = layers[shrunk ? layers.length - 1 : 0];
  const source = layers.length > 1 ? `${layers.length} layers` : anchor.name;
  const operation = filled ? `offset ${distance > 0 ? '+' : ''}${distance}` : `outline ${Math.abs(distance)}`;
  return {
    name: `${source} ${operation}`,
    sourceIds: layers.map(({ id }) => id),
    anchorId: anchor.id,
    placement: shrunk ? 'above' : 'behind',
    paint: filled ? 'fill' : 'stroke',
  };
}

function whyEmpty(groups: readonly Group[], distance: number): string {
  const layers = groups.flatMap((group) => group.layers);
  const names = nameLayers(layers);
  if (distance < 0)
    return `${names} ${layers.length > 1 ? 'shrink' : 'shrinks'} to nothing. Try a distance nearer to 0.`;
  return `${names} ${layers.length > 1 ? 'have' : 'has'} no area at this distance. Try a larger one.`;
}

export async function computeOffset(settings: OffsetSettings, { sources, steps }: Work): Promise<Outcome> {
  const { distance, join, miterLimit, cap, fillHoles, includeStrokes } = settings;
  const options = { join, miterLimit, cap, fillHoles, tolerance: settings.tolerance ?? undefined };
  const usable = sources.usable({ includeStrokes });
  if (usable.layers.length === 0) return { items: [], notice: usable.notice };

  const sets = settings.layers === 'united' ? [usable.layers] : usable.layers.map((layer) => [layer]);
  const groups = sets.map((layers): Group => ({ layers, figure: sources.figure(layers, { includeStrokes }) }));
  const results = await steps(groups, ({ layers, figure }, onProgress) =>
    blaming(layers, () => offsetFigure(figure, distance, { ...options, onProgress })),
  );
  const items = results.flatMap(({ pathData, nodes, tolerance }, i): SceneItem[] =>
    pathData
      ? [{ role: 'result', form: 'area', pathData, nodes, tolerance, layer: resultLayer(groups[i], distance) }]
      : [],
  );

  const empty = groups.filter((_, i) => !results[i].pathData);
  const dropsCurves = distance < 0 && groups.some(({ figure }) => figure.fills.length > 0 && figure.curves.length > 0);
  const text = [
    empty.length > 0 ? whyEmpty(empty, distance) : dropsCurves && 'Open paths cannot shrink, so they are left out.',
    usable.notice?.text,
  ]
    .filter(Boolean)
    .join(' ');
  return { items, notice: text ? { tone: 'warning', text } : undefined };
}
