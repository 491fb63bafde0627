import { frameOf } from '../../core/curve/frame.js';
import { offsetByProfile } from '../../core/offset/offset.js';
import { nameLength } from '../common/lengths.js';
import { median, roundAmount } from '../common/numbers.js';
import { type Outcome, type SceneItem, blaming } from '../common/outcome.js';
import { type Subject, areUnfilled, layerFor } from '../common/subject.js';
import type { Work } from '../common/tool.js';
import { warning } from '../common/warning.js';
import { BARE_PATHS, type Sources } from '../sources/sources.js';
import { leadingLook } from '../style/paintwork.js';
import { TAPER_SCHEMA, type TaperSettings } from './settings.js';
import { readStops } from './stops.js';

/** The automatic width as a share of the longer side, unless the path's own stroke is wider. It was chosen by eye. */
const OF_SIZE = 1 / 16;

/** A closed path with no fill stays a line. */
export function subjectsOf(sources: Sources): Subject[] {
  return sources.usable(BARE_PATHS).layers.map((layer) => {
    const outlines = areUnfilled([layer]);
    return { layers: [layer], figure: sources.figure([layer], { ...BARE_PATHS, outlines }) };
  });
}

export function widthOf({ width }: TaperSettings, subjects: readonly Subject[]): number {
  const suited = ({ layers, figure }: Subject): number =>
    Math.max(roundAmount(OF_SIZE * (frameOf(figure).size || 1)), leadingLook(layers[0])?.strokeWeight ?? 0);
  return width ?? Math.min(median(subjects.map(suited)), TAPER_SCHEMA.width.max);
}

export async function computeTaper(settings: TaperSettings, { sources, steps }: Work): Promise<Outcome> {
  const { notice } = sources.usable(BARE_PATHS);
  const subjects = subjectsOf(sources);
  if (subjects.length === 0) return { items: [], notice };
  const width = widthOf(settings, subjects);
  const options = {
    profile: readStops(settings.stops),
    smoothProfile: settings.between === 'smooth',
    tolerance: settings.tolerance ?? undefined,
  };
  const results = await steps(subjects, ({ layers, figure }, onProgress) =>
    blaming(layers, () => offsetByProfile(figure, width / 2, { ...options, onProgress })),
  );
  const isFilled = ({ figure }: Subject): boolean => figure.fills.length > 0;
  const name = `taper ${nameLength(width, settings.unit)}`;
  const items = subjects.flatMap((subject, i): SceneItem[] => {
    const layer = layerFor(subject, name, 'behind', isFilled(subject) ? 'fill' : 'stroke');
    return results[i].pathData ? [{ ...results[i], role: 'result', form: 'area', layer }] : [];
  });
  return {
    items,
    notice: warning(items.length === 0 && 'The width is 0 all along, so there is nothing to draw.', notice?.text),
    chosen: { width },
    wish: settings.hideOriginal || !subjects.some(isFilled) ? { style: 'source' } : undefined,
  };
}
